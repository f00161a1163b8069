// With number keys, an application must see exactly what it saw with `Int` serial ones, down to each value's type.
import { join } from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import { createVin, fixed, layouts } from "@vin-id/core";
import { withVin } from "@vin-id/prisma";
import { HANG_MS, matrix, newDatabase, oldest, onMysql, scratchFolder, sql } from "@vin-id/testing";
import { emptyDatabase, mysqlOrMariadb } from "@vin-id/testing/database";
import Database from "better-sqlite3";
import pg from "pg";
import { afterAll, describe, expect, test } from "vitest";
import { empty, esmClient, loadClient, serialBlog, serialTables, tables } from "./clients.ts";
import { differentialCases } from "./differential-cases.ts";
import { types } from "./write-cases.ts";

const cleanups = [];
afterAll(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup();
});

/** Each makes a database, and gives a function that makes an adapter for it and one that runs SQL in it. */
const databases = {
  async postgresql() {
    const connectionString = await emptyDatabase();
    const pool = new pg.Pool({ connectionString });
    cleanups.push(() => pool.end());
    return [() => new PrismaPg(pool), (text) => sql(connectionString, text)];
  },
  async mysql() {
    const { PrismaMariaDb } = await import("@prisma/adapter-mariadb");
    const url = await newDatabase(mysqlServer.url);
    const { hostname: host, port, username: user, password, pathname } = new URL(url);
    const settings = { host, port: Number(port), user, password, database: pathname.slice(1) };
    return [() => new PrismaMariaDb({ ...settings, allowPublicKeyRetrieval: true }), (text) => sql(url, text)];
  },
  async sqlite() {
    const { PrismaBetterSqlite3 } = await import("@prisma/adapter-better-sqlite3");
    const url = join(scratchFolder(), "test.db");
    return [() => new PrismaBetterSqlite3({ url }), (text) => new Database(url).exec(text).close()];
  },
};

// The other adapters are installed for Prisma 7 alone.
const providers = onMysql ? (matrix ? [] : ["mysql"]) : matrix || oldest ? ["postgresql"] : Object.keys(databases);
const mysqlServer = providers.includes("mysql") && (await mysqlOrMariadb());
if (mysqlServer) cleanups.push(mysqlServer.stop);

async function open(provider, generated, ddl) {
  const [adapter, run] = await databases[provider]();
  await run(ddl);
  const another = () => {
    const client = new generated.PrismaClient({
      adapter: adapter(),
      transactionOptions: { timeout: HANG_MS, maxWait: HANG_MS },
    });
    cleanups.push(() => client.$disconnect());
    return client;
  };
  return { ...generated, run, another, plain: another() };
}

const operations = {
  aggregates: (db) => db.post.aggregate({ _min: { id: true, authorId: true }, _max: { id: true }, _count: true }),
  groups: (db) => db.post.groupBy({ by: ["authorId"], _max: { id: true }, orderBy: { _max: { id: "asc" } } }),
  "a cursor, a list and a range": async (db) => {
    const ids = (await db.post.findMany({ orderBy: { id: "asc" } })).map(({ id }) => id);
    const where = { id: { in: ids, gte: ids[0] ?? 0 } };
    return db.post.findMany({
      where,
      cursor: { id: ids[0] ?? 0 },
      skip: 1,
      orderBy: { id: "asc" },
      include: { author: true },
    });
  },
  "a cursor and distinct in a relation, which Prisma works out itself": async (db) => {
    const cursor = { id: (await db.post.findFirst({ orderBy: { id: "desc" } }))?.id ?? 0 };
    const page = (options) =>
      db.user.findMany({ orderBy: { id: "asc" }, include: { posts: { orderBy: { id: "asc" }, ...options } } });
    return [await page({ cursor, take: -1 }), await page({ distinct: ["authorId"] })];
  },
  "an integer in raw SQL that is no column": (db) =>
    db.$queryRawUnsafe("SELECT length(email) AS n, 7 AS seven FROM users ORDER BY id"),
  "raw SQL": (db, { name }) =>
    db.$queryRaw`SELECT u.id, u.name, (SELECT count(*) FROM posts) AS n FROM users u WHERE email <> ${name} ORDER BY id`,
};
const rawAggregate = {
  "a raw aggregate": (db) => db.$queryRawUnsafe("SELECT max(id) AS id, count(id) AS n FROM users"),
};

const layout = layouts.safeInteger;
const vin = createVin({ types, layout, coordinator: fixed({ shard: 1 }) });

describe.skipIf(providers.length === 0)("number keys", () => {
  describe.each(providers)("on %s", async (provider) => {
    const client =
      provider === "postgresql" ? `${esmClient}\npreviewFeatures = ["relationJoins"]` : 'provider = "prisma-client-js"';
    const [withInts, withNumbers] = await Promise.all([
      loadClient({ provider, client, models: [serialBlog("Int")] }),
      loadClient({ provider, client, numbers: true }),
    ]);
    const serial = await open(provider, withInts, serialTables(provider, "integer"));
    const ours = await open(provider, withNumbers, tables(provider));
    // On SQLite, Prisma gives a bigint for every expression, whatever the keys are.
    const all = provider === "sqlite" ? operations : { ...operations, ...rawAggregate };
    differentialCases(serial, ours, provider, { layout, operations: all });
    if (provider === "postgresql") {
      const widened = await open(provider, withInts, serialTables(provider));
      test("a widened column takes no value that could not be read back", async () => {
        const before = withVin(widened.another(), vin, widened.vinSchema, { mode: "number" });
        const create = before.post.create({ data: { title: "t", authorId: 1e17 } });
        await expect(create).rejects.toMatchObject({ statusCode: 400 });
      });
      test("a relation is whole when one of its two queries meets wide columns and the other does not", async () => {
        const ddl = `${serialTables(provider)}; ALTER TABLE posts ALTER "authorId" TYPE integer`;
        const halfway = await open(provider, withInts, ddl);
        const before = withVin(halfway.another(), vin, halfway.vinSchema, { mode: "number" });
        const { id } = await before.user.create({ data: { email: "a", posts: { create: { title: "t" } } } });
        const read = (model, relation) =>
          model.findFirst({ relationLoadStrategy: "query", include: { [relation]: true } });
        expect([await read(before.user, "posts"), await read(before.post, "author")]).toMatchObject([
          { posts: [{ authorId: id }] },
          { author: { id } },
        ]);
      });
      const narrow = await open(provider, withInts, serialTables(provider, "integer"));
      describe("before widen, in number mode", () =>
        differentialCases(serial, narrow, provider, { layout, operations: all, options: { mode: "number" } }));
      describe("after widen, with the client from before", () =>
        differentialCases(serial, widened, provider, { layout, operations: all, options: { mode: "number" } }));
    }

    const db = withVin(ours.another(), vin, ours.vinSchema);

    test("the highest key is exact wherever it is read, and other BigInt fields stay bigints", async () => {
      const id = Number.MAX_SAFE_INTEGER;
      await empty(db);
      await db.user.create({ data: { id, email: "a", posts: { create: { id: id - 1, title: "t" } } } });
      expect(await db.user.findUnique({ where: { id }, include: { posts: true } })).toMatchObject({
        id,
        posts: [{ id: id - 1, authorId: id }],
      });
      expect(await db.legacy.create({ data: { name: "n" } })).toEqual({ id: 7n, name: "n" });
    });

    test("a stored value past 2^53 is never rounded", async () => {
      await empty(db);
      await ours.run(
        `INSERT INTO users (id, email) VALUES (1, 'a'); INSERT INTO posts VALUES (9007199254740993, 't', NULL, 1)`,
      );
      // From 6 on, Prisma refuses most of these itself.
      for (const read of [
        () => db.post.findMany(),
        () => db.user.findMany({ include: { posts: true } }),
        () => db.user.findUnique({ where: { id: 1 } }).posts(),
        () => db.post.aggregate({ _max: { id: true } }),
        () => db.$queryRaw`SELECT id FROM posts`,
      ])
        await expect(read(), String(read)).rejects.toThrow(/a JS number would round|too large to represent/);
      await expect(db.post.findUnique({ where: { id: 2 ** 53 } })).rejects.toThrow("No key of this layout");
      await ours.run("DELETE FROM posts");
    });

    test("a layout that can pass 2^53 is refused at once", () => {
      const wide = createVin({ types, coordinator: fixed({ shard: 1 }) });
      expect(() => withVin(ours.another(), wide, ours.vinSchema)).toThrow(/below 2\^53.*layouts.safeInteger/);
      expect(() => ours.plain.$extends(withVin(wide, ours.vinSchema))).toThrow(/below 2\^53/);
    });
  });
});

test.runIf(providers.includes("postgresql"))(
  "raw SQL gives numbers from the table of a many-to-many relation",
  async () => {
    const model = (name, other) => `model ${name} {\nid BigInt @id @default(dbgenerated())\nothers ${other}[]\n}`;
    const generated = await loadClient({
      client: esmClient,
      numbers: true,
      models: [model("User", "Post"), model("Post", "User")],
    });
    const ddl = 'CREATE TABLE "_PostToUser" ("A" bigint, "B" bigint); INSERT INTO "_PostToUser" VALUES (1, 2)';
    const db = withVin((await open("postgresql", generated, ddl)).plain, vin, generated.vinSchema);
    expect(await db.$queryRaw`SELECT * FROM "_PostToUser"`).toEqual([{ A: 1, B: 2 }]);
  },
);
