import { createVin, fixed } from "@vin-id/core";
import { withVin } from "@vin-id/prisma";
import { HANG_MS, keyClock, matrix, newDatabase, oldest, onMysql, sql } from "@vin-id/testing";
import { mysqlOrMariadb } from "@vin-id/testing/database";
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { empty, esmClient, loadClient, serialBlog, serialTables, tables } from "./clients.ts";
import { differentialCases } from "./differential-cases.ts";
import { types, writeCases } from "./write-cases.ts";

// The adapter for MySQL came with Prisma 6, and is installed for 7 alone.
describe.skipIf(matrix || oldest)(`Prisma on ${onMysql ? "MySQL" : "MariaDB"}`, async () => {
  if (matrix || oldest) return;
  const { PrismaMariaDb } = await import("@prisma/adapter-mariadb");
  const server = await mysqlOrMariadb();
  const clients = [];
  afterAll(() => Promise.all(clients.map((client) => client.$disconnect())).then(server.stop));

  async function open(ddl, options, settings = {}) {
    const url = await newDatabase(server.url);
    await sql(url, ddl);
    const generated = await loadClient({ provider: "mysql", client: esmClient, ...options });
    const { hostname: host, port, username: user, password, pathname } = new URL(url);
    const where = { host, port: Number(port), user, password, database: pathname.slice(1) };
    const another = (more = settings) => {
      const adapter = new PrismaMariaDb({ ...where, allowPublicKeyRetrieval: true, ...more });
      clients.push(new generated.PrismaClient({ adapter, transactionOptions: { timeout: HANG_MS, maxWait: HANG_MS } }));
      return clients.at(-1);
    };
    return { ...generated, url, another, plain: another() };
  }

  const narrowModels = `
    model User {
      id    BigInt @id @default(dbgenerated())
      boss  Int?   @map("boss_id")
      posts Post[]
      likes Post[] @relation("likes")
      @@map("users")
    }
    model Post {
      id       BigInt  @id @default(dbgenerated())
      authorId BigInt?
      author   User?   @relation(fields: [authorId], references: [id])
      fans     User[]  @relation("likes")
    }`;
  const narrowTables = `
    CREATE TABLE users (id bigint PRIMARY KEY AUTO_INCREMENT, boss_id int);
    CREATE TABLE Post (id bigint PRIMARY KEY, authorId int);
    CREATE TABLE _likes (A bigint, B int, UNIQUE (A, B));`;
  const [blog, serial, narrow] = await Promise.all([
    open(tables("mysql"), { client: 'provider = "prisma-client-js"' }),
    open(serialTables("mysql"), { models: [serialBlog()] }),
    open(narrowTables, { models: [narrowModels] }, { connectionLimit: 1, initSql: "SET sql_mode = ''" }),
  ]);
  writeCases("MySQL", blog);
  differentialCases(serial, blog, "mysql");

  const vin = createVin({ types, coordinator: fixed({ shard: 3 }), clock: keyClock });

  test("keys of one millisecond are told apart", async () => {
    const started = Date.now();
    const keys = await createVin({ types, coordinator: fixed({ shard: 4 }), clock: () => started }).generateMany(
      "User",
      20,
    );
    const db = withVin(blog.another(), vin, blog.vinSchema);
    await empty(db);
    await db.user.createMany({ data: keys.map((id) => ({ id, email: String(id) })) });
    await db.post.createMany({ data: keys.map((authorId, n) => ({ authorId, title: String(n) })) });
    const key = keys[3];
    for (const authorId of [key, { in: [key, 7] }, { in: [String(key), "7"] }, { gte: key, lte: key }])
      expect(await db.post.findMany({ where: { authorId } })).toMatchObject([{ title: "3" }]);
    expect(await db.$queryRaw`SELECT title FROM posts WHERE authorId IN (${key}, NULL)`).toEqual([{ title: "3" }]);
    expect(await db.$queryRaw`SELECT title FROM posts WHERE coalesce(authorId, 0) = ${key}`).toEqual([{ title: "3" }]);
    expect(await db.post.deleteMany({ where: { authorId: { notIn: [...keys.slice(1), 7] } } })).toEqual({ count: 1 });
  });

  test("a stand-in for a generator needs no layout", async () => {
    const db = withVin(blog.another(), { types, generate: async () => 5n }, blog.vinSchema);
    await empty(db);
    expect((await db.user.create({ data: { email: "a" } })).id).toBe(5n);
  });

  describe.each([
    ["withVin(client)", (client) => withVin(client, vin, narrow.vinSchema)],
    ["$extends(withVin())", (client) => client.$extends(withVin(vin, narrow.vinSchema))],
  ])("through %s, in a move that is not finished", (_, wrap) => {
    const tooNarrow = (name) => ({ code: "VIN_SCHEMA", message: expect.stringContaining(`${name} is int`) });
    const stored = () => sql(narrow.url, "SELECT (SELECT count(*) FROM Post) + (SELECT count(*) FROM users) AS n");
    let said = [];
    beforeEach(async () => {
      await sql(narrow.url, "DELETE FROM Post; DELETE FROM users");
      const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
      onTestFinished(() => warn.mockRestore());
      said = warn.mock.calls;
    });

    test.each([
      ["a field", "Post.authorId", (db, key) => db.post.create({ data: { authorId: key } })],
      ["a mapped field", "users.boss_id", (db, key) => db.user.updateMany({ data: { boss: { set: key } } })],
      ["a nested create", "Post.authorId", (db) => db.user.create({ data: { posts: { create: {} } } })],
      ["a new parent", "Post.authorId", (db) => db.post.create({ data: { author: { create: {} } } })],
      ["a many-to-many relation", "_likes.B", (db) => db.post.create({ data: { fans: { create: {} } } })],
      [
        "a transaction that holds the only connection",
        "Post.authorId",
        (db, key) =>
          db.$transaction((tx) => Promise.all([tx.user.count(), tx.post.create({ data: { authorId: key } })])),
      ],
      ["a batch", "Post.authorId", (db, key) => db.$transaction([db.post.create({ data: { authorId: key } })])],
    ])("no key is clamped by %s", async (_, column, write) => {
      await expect(write(wrap(narrow.another()), await vin.generate("User"))).rejects.toMatchObject(tooNarrow(column));
      expect(Number((await stored())[0].n)).toBe(0);
    });

    test("in strict mode an old key can still be linked, unless errors are ignored", async () => {
      const db = wrap(narrow.another({}));
      await db.user.create({ data: { id: 1n, posts: { create: {} } } });
      await expect(db.user.create({ data: { posts: { create: {} } } })).rejects.toThrow(/out of range/i);
      const posts = { createMany: { data: [{}], skipDuplicates: true } };
      await expect(db.user.create({ data: { posts } })).rejects.toMatchObject(tooNarrow("Post.authorId"));
      expect(await db.post.findMany()).toMatchObject([{ authorId: 1n }]);
    });

    test("AUTO_INCREMENT is said once, by name", async () => {
      const db = wrap(narrow.another({}));
      for (const _ of [1, 2]) await db.user.create({ data: {} });
      expect(said).toEqual([[expect.stringContaining("users.id still has AUTO_INCREMENT")]]);
    });
  });
});
