import { createVin, fixed } from "@vin-id/core";
import { publicIds } from "@vin-id/formats/public-id";
import { publicRows, withVin } from "@vin-id/prisma";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { callsOn, written } from "./arguments.ts";
import { empty } from "./clients.ts";
import { types } from "./write-cases.ts";

export function publicRowsCases({ plain, vinSchema, Prisma }) {
  const vin = createVin({ types, coordinator: fixed({ shard: 2 }) });
  const prisma = plain.$extends(withVin(vin, vinSchema));
  const ids = publicIds(vin, { key: new Uint8Array(16) });
  const rows = publicRows(vinSchema, ids);
  const include = { profile: true, posts: { include: { comments: true, author: true } }, _count: true };
  const seed = () =>
    prisma.user.create({
      data: {
        email: "a",
        profile: { create: {} },
        posts: { create: { title: "t", data: { id: 5 }, comments: { create: {} } } },
      },
      include,
    });
  const badRequest = expect.objectContaining({ statusCode: 400 });

  describe("publicRows", () => {
    beforeEach(() => empty(plain));

    test("encodes keys and foreign keys at any depth, and decodes them back", async () => {
      const user = await seed();
      const [id, postId, key] = [user.id, user.posts[0].id, user.posts[0].comments[0].key].map(ids.encode);
      const author = { id, email: "a", name: null };
      const encoded = rows.encode("User", user);
      expect(encoded).toEqual({
        ...author,
        profile: { userId: id, bio: null },
        posts: [
          { id: postId, title: "t", data: { id: 5 }, authorId: id, author, comments: [{ key, create: null, postId }] },
        ],
        _count: { posts: 1 },
      });
      expect([rows.decode("User", encoded), rows.encode("User", [user]), rows.encode("User", null)]).toEqual([
        user,
        [encoded],
        null,
      ]);
    });

    test("a bigint that is no key stays decimal, even if it looks like one", async () => {
      const { id } = await seed();
      const legacy = await prisma.legacy.create({ data: { id, name: "n" } });
      const line = await prisma.line.create({ data: { order: 1, price: "1.50", due: new Date(0) } });
      const totals = await prisma.post.aggregate({
        _max: { authorId: true },
        _sum: { authorId: true },
        _count: { id: true },
      });
      expect(rows.encode("Legacy", legacy)).toEqual({ id: String(id), name: "n" });
      expect(rows.encode("User", { id, views: id, data: { id } })).toEqual({
        id: ids.encode(id),
        views: `${id}`,
        data: { id: `${id}` },
      });
      expect(rows.encode("Post", { data: { id: `${id}` } })).toEqual({ data: { id: `${id}` } });
      expect(rows.encode("Line", line)).toMatchObject({
        order: 1,
        number: ids.encode(line.number),
        price: "1.5",
        due: new Date(0).toJSON(),
      });
      expect(rows.encode("Post", totals)).toEqual({
        _max: { authorId: ids.encode(id) },
        _sum: { authorId: `${id}` },
        _count: { id: 1 },
      });
    });

    test("decodes nested writes and filters, where fields share names with Prisma's words", async () => {
      const user = rows.encode("User", await seed());
      const [{ id: postId, comments }] = user.posts;
      const json = { authorId: user.id };
      const data = {
        posts: {
          update: [
            {
              where: { id: postId },
              data: { data: json, comments: { deleteMany: { postId }, create: { create: user.id } } },
            },
          ],
          createMany: { data: [{ id: ids.encode(await vin.generate("Post")), title: "u", data: json }] },
        },
        profile: { update: { where: { userId: { in: [user.id] } }, data: { bio: "b" } } },
      };
      const where = {
        id: user.id,
        OR: [{ posts: { some: { comments: { some: { key: { not: { lt: comments[0].key } } } } } } }],
      };
      expect(await prisma.user.count({ where: rows.decode("User", where) })).toBe(1);
      const { posts } = await prisma.user.update({
        where: { email: "a" },
        data: rows.decode("User", data),
        include,
      });
      expect([posts.map(({ data }) => data), posts.flatMap(({ comments }) => comments)[0].create]).toEqual([
        [json, json],
        user.id,
      ]);
      const { number } = rows.encode("Line", await prisma.line.create({ data: { order: 1 } }));
      expect(
        await prisma.line.findUnique({ where: rows.decode("Line", { order_number: { order: 1, number } }) }),
      ).not.toBeNull();
    });

    test("reads a to-one update, a selection and a count as Prisma does", async () => {
      const { id, posts } = await seed();
      const other = await prisma.user.create({ data: { email: "b" } });
      const move = (authorId) =>
        rows.decode("Comment", { post: { update: { data: { authorId } } }, postId: Prisma.skip });
      await prisma.comment.update({ where: { key: posts[0].comments[0].key }, data: move(ids.encode(other.id)) });
      expect(await prisma.post.findFirst()).toMatchObject({ authorId: other.id, data: { id: 5 } });
      expect(() => move(String(id))).toThrow(badRequest);
      const args = { select: { id: true, posts: { where: { id: ids.encode(posts[0].id) } } }, orderBy: { id: "desc" } };
      expect((await prisma.user.findFirst(rows.decode("User", args))).posts).toHaveLength(1);
      expect(rows.encode("Post", await prisma.post.count({ select: { id: true } }))).toEqual({ id: 1 });
      expect(rows.decode("User", ids.encode(id))).toBe(id);
    });

    test("any arguments decode to those with raw keys, and Prisma accepts them", async () => {
      const user = await seed();
      const other = await prisma.user.create({ data: { email: "b", posts: { create: { title: "u" } } }, include });
      const stored = {
        User: [user.id, other.id],
        Post: [user.posts[0].id, other.posts[0].id],
        Comment: [user.posts[0].comments[0].key],
        unused: {},
      };
      for (const type of ["User", "Post", "Comment"]) stored.unused[type] = await vin.generate(type);
      const calls = callsOn(stored, ids.encode(user.id), (name) => prisma.post.fields[name]);
      const decoded = ({ model, args }) => rows.decode(model, written(args, ids.encode));
      fc.assert(
        fc.property(calls, (call) => void expect(decoded(call)).toStrictEqual(written(call.args, BigInt))),
        { seed: 24, numRuns: 3000 },
      );
      // This holds the grammar above to Prisma's. A row that is missing, or there twice, is no fault of the arguments.
      for (const call of fc.sample(calls, { seed: 24, numRuns: 100 })) {
        const failure = await prisma[call.model.toLowerCase()][call.method](decoded(call)).then(
          () => undefined,
          (error) => error,
        );
        // This client has strictUndefinedChecks.
        if (failure) expect(failure.code ?? failure.message).toMatch(/^P20(02|03|16|17|18|25)$|explicitly `undefined`/);
      }
    });

    test("a field that is declared a key is one in results, filters and data", async () => {
      const { id } = await seed();
      const declared = publicRows(vinSchema, ids, {
        keys: { "Legacy.id": "User", "Legacy.name": "User" },
        strict: true,
      });
      const text = ids.encode(id);
      await prisma.legacy.create(declared.decode("Legacy", { data: { id: text, name: text } }));
      const found = await prisma.legacy.findMany(
        declared.decode("Legacy", { where: { id: { in: [text] }, name: text } }),
      );
      expect([found, declared.encode("Legacy", found)]).toEqual([[{ id, name: `${id}` }], [{ id: text, name: text }]]);
      expect(declared.encode("Legacy", await prisma.legacy.count({ select: { id: true } }))).toEqual({ id: 1 });
      expect(() => publicRows(vinSchema, ids, { strict: true }).encode("Legacy", found)).toThrow('"Legacy.id": "User"');
    });

    test("a key that is declared inside JSON is found by its public ID", async () => {
      const declared = publicRows(vinSchema, ids, { keys: { "Line.note.ownerId": "User" } });
      const ownerId = ids.encode(await vin.generate("User"));
      for (const note of [{ ownerId }, Prisma.DbNull, Prisma.JsonNull])
        await prisma.line.create({ data: declared.decode("Line", { order: 1, note }) });
      for (const note of [{ path: ["ownerId"], equals: ownerId }, { equals: { ownerId } }, { equals: Prisma.DbNull }])
        expect(await prisma.line.count(declared.decode("Line", { where: { note } }))).toBe(1);
    });

    test("anything but the right model's public ID is a 400, wherever it stands", async () => {
      const { id, posts } = await seed();
      const wrong = [
        ids.encode(posts[0].id),
        String(id),
        Number(id),
        1,
        "",
        true,
        new Date(0),
        [ids.encode(id)],
        { increment: 1 },
        { in: ["1"] },
      ];
      for (const bad of wrong) {
        for (const body of [
          { authorId: bad },
          { author: { connectOrCreate: { where: { id: bad } } } },
          { NOT: [{ author: { is: { id: bad } } }] },
        ])
          expect(() => rows.decode("Post", body), JSON.stringify(body)).toThrow(badRequest);
      }
      const deep = JSON.parse(`${'{"data":'.repeat(5000)}1${"}".repeat(5000)}`);
      expect(() => rows.decode("Post", deep)).toThrow(badRequest);
    });

    test("__proto__ and constructor in a body stay data", () => {
      const text = '{"__proto__":{"authorId":"1"},"constructor":{"id":"1"},"data":{"__proto__":1}}';
      const body = rows.decode("Post", JSON.parse(text));
      expect([body.authorId, JSON.stringify(body)]).toEqual([undefined, text]);
    });

    test("refuses what would let a key out raw", async () => {
      const user = await seed();
      const { idTypes: _, ...first } = vinSchema.models.Post;
      expect(() => rows.encode("User", { items: [user] })).toThrow('"items" may hold keys');
      expect(() => rows.encode("Post", { data: user.posts, total: 1 })).toThrow('"data" may hold keys');
      expect(() => rows.encode("User", user.posts[0].comments)).toThrow('"key" may hold keys');
      expect(() => rows.encode("Profile", [user.id])).toThrow("bare key");
      expect(() => rows.encode("User", prisma.user.findMany())).toThrow("Await it");
      expect(() => rows.encode("Post", user)).toThrow(expect.objectContaining({ code: "VIN_WRONG_TYPE" }));
      expect(() => rows.encode("Usr", user)).toThrow('no model "Usr"');
      expect(() => publicRows({ version: 1, models: { Post: first } }, ids)).toThrow("prisma generate");
    });
  });
}
