import { join } from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import { createVin, fixed } from "@vin-id/core";
import { installSql } from "@vin-id/postgres";
import { withVin } from "@vin-id/prisma";
import { matrix, oldest, scratchFolder, sql } from "@vin-id/testing";
import { emptyDatabase } from "@vin-id/testing/database";
import Database from "better-sqlite3";
import pg from "pg";
import { afterAll, expect, test } from "vitest";
import { empty, esmClient, loadClient, serialBlog, serialTables, tables } from "./clients.ts";
import { differentialCases } from "./differential-cases.ts";
import { nestedWriteProperty } from "./nested-writes.ts";
import { publicRowsCases } from "./public-rows-cases.ts";
import { transactionCases } from "./transaction-cases.ts";
import { types, writeCases } from "./write-cases.ts";

const cleanups = [];
afterAll(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup();
});

async function connect(options, adapter) {
  const client = await loadClient(options);
  const plain = new client.PrismaClient({ adapter });
  cleanups.push(() => plain.$disconnect());
  return { ...client, plain };
}

const vin = createVin({ types, coordinator: fixed({ shard: 1 }) });
function adapterFor(connectionString) {
  if (!oldest) return new PrismaPg({ connectionString });
  const pool = new pg.Pool({ connectionString });
  cleanups.push(() => pool.end());
  return new PrismaPg(pool);
}
async function onPostgres(options, ddl = tables("postgresql")) {
  const url = await emptyDatabase();
  await sql(url, ddl);
  return { url, ...(await connect(options, adapterFor(url))) };
}

const [esm, commonJs] = await Promise.all([
  onPostgres({ client: `${esmClient}\npreviewFeatures = ["strictUndefinedChecks"]` }),
  onPostgres({ client: 'provider = "prisma-client-js"\npreviewFeatures = ["relationJoins"]' }),
]);
writeCases("Postgres", esm);
nestedWriteProperty(esm);
publicRowsCases(esm);
const serial = await onPostgres(
  { client: `${esmClient}\npreviewFeatures = ["strictUndefinedChecks"]`, models: [serialBlog()] },
  serialTables(),
);
const another = () => new esm.PrismaClient({ adapter: adapterFor(esm.url) });
differentialCases(serial, { ...esm, another });
transactionCases({ ...esm, another }, !matrix && !oldest);

test('with the guard "keys", only keys and their foreign keys refuse a rounded number', async () => {
  const client = another();
  cleanups.push(() => client.$disconnect());
  const [id, options] = [2 ** 60, { guard: "keys" }];
  const other = async (db) => [
    await empty(esm.plain),
    await db.legacy.create({ data: { id, name: "a" } }),
    await db.legacy.count({ where: { id } }),
  ];
  await expect(other(esm.plain.$extends(withVin(vin, esm.vinSchema)))).rejects.toThrow('{ guard: "keys" }');
  for (const db of [
    withVin(client, vin, esm.vinSchema, options),
    esm.plain.$extends(withVin(vin, esm.vinSchema, options)),
  ]) {
    expect(await other(db)).toEqual(await other(esm.plain));
    for (const call of [db.user.count({ where: { id } }), db.post.create({ data: { title: "t", authorId: id } })])
      await expect(call).rejects.toThrow(/^(?!.*guard).*has lost digits/);
  }
});

test("the CommonJS client gets its keys, and a Prisma whose joins round them does without", async () => {
  const id = 2n ** 60n + 1n;
  await commonJs.plain.user.create({ data: { id: 1n, email: "a", posts: { create: { id, title: "t" } } } });
  const read = async (prisma, relationLoadStrategy) =>
    (await prisma.user.findFirst({ relationLoadStrategy, include: { posts: true } })).posts[0].id;
  expect((await read(commonJs.plain, "join")) === id).toBe(!matrix);
  for (const wrap of [
    (plain) => plain.$extends(withVin(vin, commonJs.vinSchema)),
    (plain) => withVin(plain, vin, commonJs.vinSchema),
  ]) {
    const prisma = wrap(commonJs.plain);
    expect([await read(prisma), await read(prisma, "join").catch(({ code }) => code)]).toEqual([
      id,
      matrix ? "VIN_ROUNDED_KEY" : id,
    ]);
    expect(vin.is("Comment", (await prisma.comment.create()).key)).toBe(true);
  }
});

test("withVin(client) covers every client that shares it, and leaves it a PrismaClient", async () => {
  await empty(esm.plain);
  const adapter = adapterFor(esm.url);
  const base = new esm.PrismaClient({ adapter, log: [{ emit: "event", level: "query" }] });
  cleanups.push(() => base.$disconnect());
  const audit = ({ args, query }) => base.comment.create({ data: {} }).then(() => query(args));
  const audited = base.$extends({ client: { $primary: () => base }, query: { user: { create: audit } } });
  const closed = createVin({ types, coordinator: fixed({ shard: 1 }) });
  await closed.close();
  expect(withVin(base, closed, esm.vinSchema)).toBe(base);
  const addPost = ({ args, query }) => query({ data: { ...args.data, posts: { create: { title: "t" } } } });
  const prisma = withVin(audited, vin, esm.vinSchema).$extends({ query: { user: { create: addPost } } });
  const queries = [];
  base.$on("query", ({ query }) => queries.push(query));
  await prisma.user.create({ data: { email: "a" } });
  await prisma.$primary().user.create({ data: { email: "b" } });
  await base.$transaction((tx) => tx.user.create({ data: { email: "c" } }));
  const counts = await base.$transaction([base.user.count(), base.post.count(), base.comment.count()]);
  expect([counts, queries.length > 0]).toEqual([[3, 1, 1], true]);
});

test.skipIf(matrix || oldest)("a createMany of 40,000 rows gets 40,000 keys", async () => {
  await empty(esm.plain);
  await esm.plain
    .$extends(withVin(vin, esm.vinSchema))
    .comment.createMany({ data: Array.from({ length: 40_000 }, () => ({})) });
  expect(await sql(esm.url, 'SELECT count(*)::int FROM "Comment" WHERE (comment_key >> 11) & 511 = 3')).toEqual([
    { count: 40_000 },
  ]);
  await sql(esm.url, 'TRUNCATE "Comment"');
});

test("with a vin_next default, the extension and raw SQL both give keys, on a table that began with serial ones", async () => {
  const { plain, vinSchema, url } = await onPostgres(
    {
      client: esmClient,
      models: ['model Post {\nid BigInt @id @default(dbgenerated("vin_next(2)"))\n}\nmodel User {\nid BigInt @id\n}'],
    },
    `CREATE TABLE "Post" (id serial PRIMARY KEY); INSERT INTO "Post" DEFAULT VALUES; ${installSql(vin)}
     ALTER TABLE "Post" ALTER id TYPE bigint, ALTER id SET DEFAULT vin_next(2); DROP SEQUENCE "Post_id_seq"`,
  );
  await plain.$extends(withVin(vin, vinSchema)).post.create({ data: {} });
  await expect(plain.$extends(withVin(vin, vinSchema)).user.create({ data: {} })).rejects.toMatchObject({
    code: "VIN_SCHEMA",
    message: expect.stringMatching(/User.id has no default.*db pull.*dbgenerated/),
  });
  await sql(url, 'INSERT INTO "Post" DEFAULT VALUES');
  const [old, ...added] = await plain.post.findMany({ orderBy: { id: "asc" } });
  expect([old.id, ...added.map(({ id }) => `${vin.parse(id).type} ${vin.parse(id).shard}`).sort()]).toEqual([
    1n,
    "Post 1",
    "Post 7",
  ]);
});

if (!matrix && !oldest) {
  const file = join(scratchFolder(), "test.db");
  new Database(file).exec(tables("sqlite")).close();
  const { PrismaBetterSqlite3 } = await import("@prisma/adapter-better-sqlite3");
  const sqlite = await connect({ provider: "sqlite", client: esmClient }, new PrismaBetterSqlite3({ url: file }));
  writeCases("SQLite", sqlite);

  test("on SQLite, tables that were made for serial keys need no change", async () => {
    const { PrismaLibSql } = await import("@prisma/adapter-libsql");
    const serial = tables("sqlite")
      .replaceAll("bigint", "integer")
      .replaceAll("PRIMARY KEY,", "PRIMARY KEY AUTOINCREMENT,");
    for (const Adapter of [PrismaBetterSqlite3, PrismaLibSql]) {
      const old = join(scratchFolder(), "old.db");
      new Database(old).exec(`${serial} INSERT INTO users (email) VALUES ('old')`).close();
      const client = new sqlite.PrismaClient({ adapter: new Adapter({ url: `file:${old}`, intMode: "bigint" }) });
      cleanups.push(() => client.$disconnect());
      const prisma = withVin(client, vin, sqlite.vinSchema);
      const id = 2n ** 60n + 1n;
      const { posts } = await prisma.user.create({
        data: { id, email: "new", posts: { create: { title: "t" } } },
        include: { posts: true },
      });
      expect(vin.is("Post", posts[0].id)).toBe(true);
      expect(await prisma.user.findMany({ include: { posts: true }, orderBy: { id: "asc" } })).toMatchObject([
        { id: 1n },
        { id, posts: [{ id: posts[0].id, authorId: id }] },
      ]);
    }
  });

  test("libsql needs intMode: bigint", async () => {
    const { PrismaLibSql } = await import("@prisma/adapter-libsql");
    const create = (email, options) => {
      const client = new sqlite.PrismaClient({ adapter: new PrismaLibSql({ url: `file:${file}`, ...options }) });
      return client
        .$extends(withVin(vin, sqlite.vinSchema))
        .user.create({ data: { email } })
        .finally(() => client.$disconnect());
    };
    expect(vin.is("User", (await create("exact", { intMode: "bigint" })).id)).toBe(true);
    await expect(create("default")).rejects.toThrow(/safely/);
  });
}
