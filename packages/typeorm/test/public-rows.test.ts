import { createVin, fixed } from "@vin-id/core";
import { publicIds } from "@vin-id/formats/public-id";
import { publicRows, VinPrimaryColumn, withVin } from "@vin-id/typeorm";
import {
  ChildEntity,
  Column,
  DataSource,
  Entity,
  Equal,
  ForeignKey,
  In,
  IsNull,
  JoinColumn,
  ManyToOne,
  Not,
  Or,
} from "typeorm";
import { afterAll, expect, test } from "vitest";
import { Animal, entities, Folder, Line, Post, Tag, types, User } from "./entities.ts";

@ChildEntity()
class Cat extends Animal {
  @ManyToOne(() => User) owner;
}

@ChildEntity()
class Mascot extends Animal {
  @ManyToOne(() => Post) @JoinColumn({ name: "postId" }) owner;
}

// 0.3.20 has no @ForeignKey, so there a relation declares the reference.
const reference = (target) => ForeignKey?.(target) ?? ((prototype) => ManyToOne(target)(prototype, "reader"));

@Entity()
class Review {
  @VinPrimaryColumn("Note") id;
  @Column("bigint") @reference(() => User) readerId;
  @ManyToOne(() => Post, { lazy: true }) post;
  @Column("varchar") secret;
}

const vin = createVin({ types, coordinator: fixed({ shard: 0 }) });
const ids = publicIds(vin, { key: new Uint8Array(16) });
const options = { type: "better-sqlite3", database: ":memory:", synchronize: true };
const db = withVin(new DataSource({ ...options, entities: [...entities, Cat, Mascot, Review] }), vin);
const rows = publicRows(db, ids);
const { manager } = await db.initialize();
afterAll(() => db.destroy());

const user = await manager.save(User, { email: "a", profile: {}, posts: [{ title: "t", tags: [{}] }] });
const [post] = user.posts;
await manager.update(Tag, post.tags[0].id, { ownerId: user.id });
const [id, postId, tagId] = [user.id, post.id, post.tags[0].id].map(ids.encode);

test("encodes keys, foreign keys and relation IDs at any depth, and leaves other bigints", async () => {
  const found = await manager.findAndCount(User, { relations: { profile: true, posts: { tags: true } } });
  const posts = [{ id: postId, title: "t", authorId: id, tags: [{ id: tagId, weight: 3, ownerId: user.id }] }];
  expect(rows.encode("User", found)).toMatchObject([
    [{ id, createdAt: expect.any(String), profile: { userId: id }, posts }],
    1,
  ]);
  const bare = await manager.findOne(Post, { where: { id: post.id }, loadRelationIds: true });
  expect(rows.encode(Post, bare)).toMatchObject({ author: id, tags: [tagId] });
});

test("follows embedded keys, trees, inheritance, lazy relations, @ForeignKey and an entity's own toJSON", async () => {
  const line = await manager.save(Line, { key: { order: 1 } });
  const { id: folderId } = await manager.save(Folder, { children: [{}] });
  await manager.save(Cat, { owner: user });
  await manager.insert(Review, { readerId: user.id, post: { id: post.id }, secret: "s" });
  const [review] = await manager.find(Review);
  await review.post;
  review.toJSON = function () {
    return { ...this, secret: undefined };
  };
  const encoded = [
    rows.encode(Line, line),
    rows.encode(Folder, await manager.getTreeRepository(Folder).findTrees()),
    rows.encode(Animal, await manager.find(Cat, { relations: { owner: true } })),
    rows.encode(Review, review),
  ];
  expect(JSON.stringify(encoded)).not.toMatch(/\d{18}|secret/);
  expect(encoded).toMatchObject([
    { key: { order: 1, number: ids.encode(line.key.number) }, receipt: ids.encode(line.receipt) },
    [{ id: ids.encode(folderId), children: [{ id: expect.stringMatching(/^folder_/) }] }],
    [{ owner: { id } }],
    { readerId: id, __post__: { id: postId } },
  ]);
});

test("tells apart two children of an entity that use one name for different relations", () => {
  const animals = [manager.create(Cat, { owner: { id: user.id } }), manager.create(Mascot, { owner: { id: post.id } })];
  expect(rows.encode(Animal, animals)).toMatchObject([{ owner: { id } }, { owner: { id: postId } }]);
});

test("decodes a body that save() takes, from a class instance too", async () => {
  class Dto {
    title = id;
    author = id;
    tags = [{ id: tagId }];
  }
  const saved = await manager.save(Post, rows.decode("Post", new Dto()));
  const stored = await manager.findOne(Post, { where: { id: saved.id }, loadRelationIds: true });
  expect(stored).toMatchObject({ title: id, author: user.id, tags: [post.tags[0].id] });
  const createdAt = new Date();
  expect(rows.decode(User, { createdAt, posts: null })).toEqual({ createdAt, posts: null });
});

test("decodes inside find operators", async () => {
  const where = rows.decode(Post, { id: Or(IsNull(), In([postId])), author: Not(IsNull()), title: Not(id) });
  expect(await manager.countBy(Post, where)).toBe(1);
  expect(() => rows.decode(Post, { author: In([user.id]) })).toThrow(expect.objectContaining({ statusCode: 400 }));
});

test("a decoded filter or entity does what one with raw keys does", async () => {
  const filters = (key) => [
    { id: undefined, title: "t" },
    { id: Equal(key) },
    { where: [{ id: key }], order: { id: "ASC" } },
  ];
  expect(filters(postId).map((filter) => rows.decode(Post, filter))).toStrictEqual(filters(post.id));
  const tag = manager.create(Tag, { weight: 77 });
  const twins = [1, 2].map(() => Object.assign(new Post(), { title: "twin", author: { id }, tags: [tag] }));
  await manager.save(rows.decode(Post, twins));
  expect(await manager.countBy(Tag, { weight: 77 })).toBe(1);
  await manager.delete(Post, { title: "twin" });
});

test("knows an entity by its class under any property, and refuses other keys when strict", async () => {
  const keys = { "Tag.ownerId": "User", "User.postIds": "Post" };
  const [bare, strict] = [{}, keys].map((declared) => publicRows(db, ids, { keys: declared, strict: true }));
  const found = await manager
    .createQueryBuilder(User, "u")
    .leftJoinAndMapOne("u.tag", Tag, "t", "t.ownerId = u.id")
    .loadRelationIdAndMap("u.postIds", "u.posts")
    .getMany();
  const expected = [{ id, tag: { id: tagId, ownerId: id }, postIds: expect.arrayContaining([postId]) }];
  expect(strict.encode(User, { data: found, meta: { total: 1 } })).toMatchObject({ data: expected });
  expect(strict.encode(User, { toJSON: () => ({ items: found }) })).toMatchObject({ items: expected });
  expect(() => bare.encode(User, found)).toThrow(/"(Tag.ownerId|User.postIds)" reads as a raw key/);
});

test("anything but the right model's public ID is a 400", () => {
  for (const bad of [postId, user.id, Number(user.id), 1, "", true]) {
    for (const body of [{ author: bad }, { author: { id: bad } }, { author: { profile: { userId: [bad] } } }])
      expect(() => rows.decode("Post", body), JSON.stringify(body)).toThrow(
        expect.objectContaining({ statusCode: 400 }),
      );
  }
  expect(() => rows.decode("Post", { id: { _type: "raw" } })).toThrow(expect.objectContaining({ statusCode: 400 }));
});

test("refuses raw rows, an unknown entity, and entities that refer to each other", async () => {
  const raw = await manager.createQueryBuilder(Post, "p").getRawMany();
  expect(() => rows.encode(Post, raw)).toThrow('"p_id" may hold keys');
  expect(() => rows.encode(Post, { author: Number(user.id) })).toThrow("lost digits");
  expect(() => rows.encode("Usr", user)).toThrow('no entity "Usr"');
  expect(() => publicRows(new DataSource(options), ids).encode(User, user)).toThrow("initialize()");
  const cycle = { id: user.id, posts: [] };
  cycle.posts.push({ author: cycle });
  expect(() => rows.encode(User, cycle)).toThrow("contains itself");
});
