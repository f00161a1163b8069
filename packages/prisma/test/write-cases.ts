import { createVin, fixed } from "@vin-id/core";
import { withVin } from "@vin-id/prisma";
import { keyClock } from "@vin-id/testing";
import { adapterContract } from "@vin-id/testing/adapter-contract";
import { beforeEach, describe, expect, test } from "vitest";
import { empty } from "./clients.ts";

export const types = { User: 1, Post: 2, Comment: 3, Line: 4 };

export function deepFreeze(value) {
  if (value && [Object, Array].includes(value.constructor))
    for (const inner of Object.values(Object.freeze(value))) deepFreeze(inner);
  return value;
}

/** The cases that every database must pass. `plain` is a client without the extension. */
export function writeCases(name, { plain, Prisma, vinSchema }) {
  const vin = createVin({ types, coordinator: fixed({ shard: 0 }), clock: keyClock });
  const prisma = plain.$extends(withVin(vin, vinSchema));
  const typesOf = async (model, key = "id") => (await plain[model].findMany()).map((row) => vin.parse(row[key]).type);
  const all = (count, type) => Array(count).fill(type);

  adapterContract(`Prisma on ${name}`, async (own) => {
    await empty(plain);
    const db = plain.$extends(withVin({ ...own, types }, vinSchema));
    return {
      addUser: async (data) => (await db.user.create({ data })).id,
      addUsers: (emails) => db.user.createMany({ data: emails.map((email) => ({ email })) }),
      addUserWithPosts: (email, titles) =>
        db.user.create({ data: { email, posts: { create: titles.map((title) => ({ title })) } } }),
      upsertUser: async (email, name) =>
        (await db.user.upsert({ where: { email }, create: { email, name }, update: { name } })).id,
      addUserThenFail: (email) =>
        db.$transaction((tx) =>
          tx.user.create({ data: { email } }).then(() => Promise.reject(new Error("on purpose"))),
        ),
      readUsersWithPosts: () => db.user.findMany({ include: { posts: true } }),
      storedKeys: async (table) =>
        (await plain.$queryRawUnsafe(`SELECT concat(id) AS k FROM ${table} ORDER BY id`)).map(({ k }) => k),
      close: async () => {},
    };
  });

  describe(`Prisma on ${name}`, () => {
    beforeEach(() => empty(plain));

    test("fills create with no arguments, and createMany of one object, under a mapped key not named id", async () => {
      await prisma.comment.create();
      await prisma.comment.create({});
      await prisma.comment.createMany({ data: { create: "a field named create", key: undefined } });
      expect(await typesOf("comment", "key")).toEqual(all(3, "Comment"));
    });

    test.skipIf(name === "MySQL")("fills createManyAndReturn", async () => {
      const rows = await prisma.user.createManyAndReturn({ data: [{ email: "a" }, { email: "b", id: 5n }] });
      expect(rows.map(({ id }) => vin.is("User", id) || id).sort()).toEqual([5n, true]);
    });

    test("fills every nested verb under create, update and upsert", async () => {
      const comments = {
        create: {},
        createMany: { data: [{}, {}] },
        connectOrCreate: { where: { key: 1n }, create: {} },
      };
      const post = { title: "t", comments };
      const posts = { create: [post], connectOrCreate: [{ where: { id: 1n }, create: post }] };
      const user = await prisma.user.create({ data: { email: "a", posts }, include: { posts: true } });
      const where = { id: user.posts[0].id };
      const upsert = [
        { where: { id: 1n }, create: post, update: {} },
        { where, create: post, update: { comments } },
      ];
      await prisma.user.update({
        where: { id: user.id },
        data: { posts: { upsert, update: { where, data: { comments } } } },
      });
      for (const email of ["a", "b"])
        await prisma.user.upsert({ where: { email }, create: { email, posts }, update: { posts } });
      expect(await typesOf("post")).toEqual(all(7, "Post"));
      expect(await typesOf("comment", "key")).toEqual(all(36, "Comment"));
    });

    test("fills both shapes of a to-one update, and a to-one upsert", async () => {
      const { key } = await prisma.comment.create();
      const by = (email) => ({ title: "t", author: { create: { email } } });
      const upsert = { create: by("a"), update: by("b") };
      for (const post of [
        { upsert },
        { upsert },
        { update: by("c") },
        { update: { data: by("d") } },
        { update: { where: { title: "t" }, data: by("e") } },
      ]) {
        await prisma.comment.update({ where: { key }, data: { post } });
      }
      expect([await typesOf("user"), await typesOf("post")]).toEqual([all(5, "User"), ["Post"]]);
    });

    test("leaves alone a key that is a foreign key, and a model with another default", async () => {
      const user = await prisma.user.create({
        data: { email: "a", profile: { create: {} } },
        include: { profile: true },
      });
      expect(user.profile.userId).toBe(user.id);
      expect(await prisma.legacy.create({ data: { name: "n" } })).toEqual({ id: 7n, name: "n" });
    });

    test("fills marked columns and parts of a composite key, but keeps an explicit null", async () => {
      const line = await prisma.line.create({ data: { order: 1 } });
      expect([vin.is("Line", line.number), vin.is("Line", line.public), line.number === line.public]).toEqual([
        true,
        true,
        false,
      ]);
      expect((await prisma.line.create({ data: { order: 1, public: null } })).public).toBeNull();
    });

    test("leaves Json, Decimal, Date, Bytes and DbNull untouched, and frozen arguments usable twice", async () => {
      const json = { create: { title: "x" }, comments: { create: [{}] }, data: { id: 2 ** 60 } };
      const args = deepFreeze({ data: { title: "t", data: json } });
      const [first, second] = [await prisma.post.create(args), await prisma.post.create(args)];
      expect([first.data, second.id > first.id]).toEqual([
        (await plain.post.create({ data: { ...args.data, id: 1n } })).data,
        true,
      ]);
      const values = { price: new Prisma.Decimal("12.25"), due: new Date(1e12), file: new Uint8Array([1, 2]) };
      const line = await prisma.line.create({ data: { order: 1, ...values, note: Prisma.DbNull } });
      // Prisma 5 gives bytes as a Buffer.
      expect({ ...line, file: new Uint8Array(line.file) }).toMatchObject({ ...values, note: null });
      expect(await plain.line.count({ where: { note: { equals: Prisma.DbNull } } })).toBe(1);
    });

    test.each([
      [{ author: { create: { email: "a" } } }, 1],
      [{ title: "new" }, 0],
      [{ colour: "red" }, 0],
      [{ colour: "red", author: { create: { email: "a" } } }, 0],
      [{ author: { create: { email: "a", colour: "red" } } }, 0],
      [{ author: { create: { email: 5 } } }, 0],
      [{ author: { create: { name: "no email" } } }, 0],
      [{ author: { create: [{ email: "a" }] } }, 0],
      [{ comments: { create: {} } }, 0],
    ])("reads the ambiguous to-one update { data: %j } as a client without the extension does", async (data, users) => {
      const outcome = async (client, value) => {
        await empty(plain);
        await plain.comment.create({ data: { key: 1n, post: { create: { id: 1n, title: "old" } } } });
        await client.comment.update({ where: { key: 1n }, data: { post: { update: { data: value } } } });
        return [await plain.post.findFirst({ omit: { authorId: true } }), await plain.user.count()];
      };
      const withKeys = users ? { author: { create: { email: "a", id: 2n } } } : data;
      const expected = await outcome(plain, withKeys);
      expect([await outcome(prisma, data), expected[1]]).toEqual([expected, users]);
    });

    test("keeps the order and the rollback of a batch transaction", async () => {
      const add = (email) => prisma.user.create({ data: { email } });
      const [, count] = await prisma.$transaction([add("a"), prisma.user.count(), add("b")]);
      await expect(prisma.$transaction([add("c"), add("a")])).rejects.toMatchObject({ code: "P2002" });
      expect([count, await plain.user.count()]).toEqual([1, 2]);
    });

    test("refuses a rounded number wherever a write takes a key", async () => {
      const id = 2 ** 60;
      for (const write of [
        prisma.post.create({ data: { title: "t", authorId: id } }),
        prisma.post.create({ data: { title: "t", author: { connect: { id } } } }),
        prisma.user.create({ data: { email: "a", posts: { createMany: { data: [{ title: "t", id }] } } } }),
        prisma.post.updateMany({ data: { authorId: { set: id } } }),
        prisma.line.delete({ where: { order_number: { order: 1, number: id } } }),
        prisma.post.deleteMany({ where: { OR: [{ author: { is: { id: { in: [id] } } } }] } }),
      ]) {
        await expect(write).rejects.toMatchObject({
          code: "VIN_ROUNDED_KEY",
          message: expect.stringMatching(/ for \w+\.\w+ is a JS number/),
        });
      }
    });

    test("refuses a rounded number wherever a read takes one, and in a BigInt with no relation", async () => {
      const id = 2 ** 60;
      const where = { id };
      for (const call of [
        () => prisma.user.findUnique({ where }),
        () => prisma.user.findMany({ cursor: where }),
        () => prisma.user.findFirst({ where: { OR: [{ posts: { some: { authorId: { in: [1, id] } } } }] } }),
        () => prisma.user.findMany({ include: { posts: { select: { comments: { cursor: { key: id } } } } } }),
        () => prisma.user.findMany({ select: { _count: { select: { posts: { where } } } } }),
        () => prisma.user.findFirst().posts({ where }),
        () => prisma.user.create({ data: { email: "a" }, include: { posts: { where } } }),
        () => prisma.user.count({ where: { id: { toJSON: () => id } } }),
        () => prisma.post.groupBy({ by: "title", having: { id: { _max: { gt: id } } } }),
        () => prisma.line.findUnique({ where: { order_number: { order: 1, number: id } } }),
        () => prisma.$transaction([prisma.user.count(), prisma.user.aggregate({ where, _count: true })]),
        () => prisma.legacy.create({ data: { id, name: "a" } }),
      ]) {
        await expect(call(), String(call)).rejects.toMatchObject({ code: "VIN_ROUNDED_KEY", statusCode: 400 });
      }
      expect(await prisma.line.count({ where: { price: id } })).toBe(0);
    });

    test("refuses to write a model that a stale vinSchema lacks, and still reads it", async () => {
      const { User: _, ...models } = vinSchema.models;
      const stale = plain.$extends(withVin(vin, { ...vinSchema, models }));
      for (const write of [stale.user.create({ data: { id: 1n, email: "a" } }), stale.user.deleteMany()])
        await expect(write).rejects.toThrow(/User is not in vinSchema. Run `prisma generate`/);
      expect(await stale.user.findMany()).toEqual([]);
    });

    test("fails at once when the extension is bypassed", async () => {
      await expect(plain.user.create({ data: { email: "a" } })).rejects.toThrow(/null|default value/i);
      expect(await plain.user.count()).toBe(0);
    });

    test("fills the nested creates that an earlier extension adds", async () => {
      const create = ({ args, query }) => query({ data: { ...args.data, posts: { create: { title: "welcome" } } } });
      await plain
        .$extends({ query: { user: { create } } })
        .$extends(withVin(vin, vinSchema))
        .user.create({ data: { email: "a" } });
      expect(await typesOf("post")).toEqual(["Post"]);
    });

    test.runIf(Prisma.skip)("works under strictUndefinedChecks, with Prisma.skip", async () => {
      await prisma.user.upsert({
        where: { email: "a" },
        create: { email: "a", posts: { create: { title: "t" } } },
        update: {},
      });
      const skipping = (client) =>
        client.user.create({ data: { email: "b", id: Prisma.skip, name: Prisma.skip, posts: Prisma.skip } });
      expect(vin.is("User", (await skipping(prisma)).id)).toBe(true);
    });
  });
}
