import { createRequire } from "node:module";
import { createVin, fixed } from "@vin-id/core";
import { installSql } from "@vin-id/postgres";
import { keyClock, matrix, newDatabase, oldest, onMysql, sql } from "@vin-id/testing";
import { adapterContract } from "@vin-id/testing/adapter-contract";
import { emptyDatabase, mysqlOrMariadb } from "@vin-id/testing/database";
import { vinPrimaryColumn, withVin } from "@vin-id/typeorm";
import { DataSource, EntitySchema, EventSubscriber } from "typeorm";
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { conflictCases } from "./conflict-cases.ts";
import { entities, Post, types, User } from "./entities.ts";
import { postgresCases } from "./postgres-cases.ts";
import { saveCases } from "./save-cases.ts";
import { schemaCases } from "./schema-cases.ts";

const [postgresUrl, mysqlServer] = await Promise.all([emptyDatabase(), mysqlOrMariadb()]);
const sources = [];
afterAll(async () => {
  await Promise.all(sources.map((db) => db.destroy()));
  await mysqlServer.stop();
});

const sqlite = { type: "better-sqlite3", database: ":memory:" };
const connections = {
  postgres: { type: "postgres", url: postgresUrl },
  mariadb: { type: onMysql ? "mysql" : "mariadb", url: mysqlServer.url },
  // The same server, to which TypeORM then sends no RETURNING.
  mysql: { type: "mysql", url: await newDatabase(mysqlServer.url) },
  sqlite,
};
const generator = (shard, registry = types) =>
  createVin({ types: registry, coordinator: fixed({ shard }), clock: keyClock });
const pending = async (db) => (await db.driver.createSchemaBuilder().log()).upQueries.map(({ query }) => query);

test("runs on the intended TypeORM", () => {
  expect("name" in new DataSource(sqlite)).toBe(matrix || oldest);
});

for (const [dialect, connection] of Object.entries(onMysql ? { mysql: connections.mysql } : connections)) {
  const vin = generator(0);
  const db = await withVin(new DataSource({ ...connection, entities, synchronize: true }), vin).initialize();
  sources.push(db);
  const empty = async () => {
    for (const table of ["vote", "posts_tags_tag", "posts", "tag", "profile", "users"])
      await db.query(`DELETE FROM ${table}`);
  };
  const queries = async (work) => {
    const log = vi.spyOn(db.logger, "logQuery");
    await work();
    const seen = log.mock.calls.map(([query]) => query);
    log.mockRestore();
    return seen;
  };

  adapterContract(`TypeORM on ${dialect}`, async (own) => {
    await empty();
    const source = new DataSource({ ...connection, entities, synchronize: dialect === "sqlite" });
    const users = (await withVin(source, { ...own, types }).initialize()).getRepository(User);
    return {
      addUser: async (user) => (await users.save(user)).id,
      addUsers: (emails) => users.insert(emails.map((email) => ({ email }))),
      addUserWithPosts: (email, titles) => users.save({ email, posts: titles.map((title) => ({ title })) }),
      upsertUser: async (email, name) => (await users.upsert({ email, name }, ["email"])).identifiers[0].id,
      addUserThenFail: (email) =>
        source.transaction((tx) => tx.save(User, { email }).then(() => Promise.reject(new Error("on purpose")))),
      readUsersWithPosts: () => users.find({ relations: { posts: true } }),
      storedKeys: async (table) =>
        (await source.query(`SELECT concat(id) AS k FROM ${table} ORDER BY id`)).map(({ k }) => k),
      close: () => source.destroy(),
    };
  });

  describe(`TypeORM on ${dialect}`, () => {
    beforeEach(empty);
    saveCases({ db, vin, queries });
    conflictCases({ db, vin, queries, dialect });
    // TypeORM's mysql driver misreads MariaDB's catalog, with or without VIN.
    test.skipIf(dialect === "mysql" && !onMysql)("a second migration finds no change", async () =>
      expect(await pending(db)).toEqual([]),
    );
  });
}

if (!onMysql) postgresCases(postgresUrl);
schemaCases({ postgres: postgresUrl, mariadb: mysqlServer.url });

describe.skipIf(onMysql)("withVin", () => {
  const source = (options) => {
    const db = new DataSource({ ...sqlite, entities, synchronize: true, ...options });
    onTestFinished(() => db.isInitialized && db.destroy());
    return db;
  };
  const shardOf = async (db) => generator(0).parse((await db.manager.save(Post, { title: "t" })).id).shard;

  test("works before initialize(), after it, twice, and through a second initialize()", async () => {
    const vin = generator(1);
    for (const db of [
      await withVin(withVin(source(), vin), vin).initialize(),
      withVin(await source().initialize(), vin),
    ]) {
      expect(await shardOf(db)).toBe(1);
      await db.destroy();
      await db.initialize();
      expect([await shardOf(db), vin.is("Post", (await db.manager.find(Post))[0].id), db.subscribers.length]).toEqual([
        1,
        true,
        1,
      ]);
    }
  });

  test("fills keys in the migrations that initialize() runs", async () => {
    class Seed1700000000000 {
      up = async ({ manager, connection }) => {
        await manager.query("CREATE TABLE posts (id bigint PRIMARY KEY NOT NULL, title text, authorId bigint)");
        await connection.manager.insert(Post, { title: "seed" });
      };
    }
    const vin = generator(1);
    const db = await withVin(
      source({ synchronize: false, migrationsRun: true, migrations: [Seed1700000000000] }),
      vin,
    ).initialize();
    expect(vin.is("Post", (await db.manager.find(Post))[0].id)).toBe(true);
  });

  test("leaves the user's subscribers where they were", async () => {
    class Own {}
    EventSubscriber()(Own);
    expect((await withVin(source({ subscribers: [Own] }), generator(1)).initialize()).subscribers[0]).toBeInstanceOf(
      Own,
    );
  });

  test("survives a library that assigns its own createQueryBuilder, and is loud about one that redefines it", async () => {
    const db = await withVin(source(), generator(1)).initialize();
    const { createQueryBuilder } = DataSource.prototype;
    db.createQueryBuilder = (...args) => createQueryBuilder.apply(db, args);
    const { id } = await db.manager.save(User, { email: "a" }, { listeners: false });
    expect((await db.manager.upsert(User, { email: "a" }, ["email"])).identifiers).toEqual([{ id }]);
    Object.defineProperty(db, "createQueryBuilder", { value: createQueryBuilder });
    await expect(db.manager.upsert(User, { id: "5", email: "a" }, ["email"])).rejects.toThrow(
      /no longer sees its inserts/,
    );
  });

  test("keeps two data sources apart, and leaves a third alone", async () => {
    const [one, two, plain] = await Promise.all(
      [withVin(source(), generator(1)), withVin(source(), generator(2)), source()].map((db) => db.initialize()),
    );
    expect([await shardOf(one), await shardOf(two)]).toEqual([1, 2]);
    await expect(shardOf(plain)).rejects.toThrow(/Wrap the data source: withVin/);
    expect(() => withVin(one, generator(3))).toThrow(/already has another generator/);
  });

  test("without it, SQLite's rounded key is an error that names it", async () => {
    const db = await source().initialize();
    await db.manager.insert(Post, { id: "1152921504606846977", title: "t" });
    await expect(db.manager.find(Post)).rejects.toThrow(/withVin/);
  });

  test.each(["postgres", "mariadb"])("a rounded key in a cascade leaks no connection on %s", async (dialect) => {
    const options = { ...connections[dialect], database: undefined, synchronize: false, poolSize: 1 };
    const db = await withVin(source(options), generator(1)).initialize();
    await expect(db.manager.save(Post, { id: "1", tags: [{ id: 2 ** 60 }] })).rejects.toMatchObject({
      code: "VIN_ROUNDED_KEY",
    });
    expect(await db.manager.countBy(Post, { id: "1" })).toBe(0);
  });

  test("refuses other arguments, and databaseDefault outside Postgres", async () => {
    for (const args of [
      [generator(1), source()],
      [source(), {}],
    ])
      expect(() => withVin(...args)).toThrow(/Call withVin\(dataSource, vin\)/);
    const Tag = new EntitySchema({ name: "Tag", columns: { id: vinPrimaryColumn({ databaseDefault: true }) } });
    await expect(withVin(source({ entities: [Tag] }), generator(1)).initialize()).rejects.toThrow(/needs Postgres/);
  });

  test("a VIN key that is also a foreign key takes the related row's key, and needs no type", async () => {
    const post = { type: "one-to-one", target: "Post", joinColumn: { name: "id" } };
    const Cover = new EntitySchema({ name: "Cover", columns: { id: vinPrimaryColumn() }, relations: { post } });
    const own = [Cover, new EntitySchema({ name: "Post", columns: { id: vinPrimaryColumn() } })];
    const { manager } = await withVin(source({ entities: own }), generator(1)).initialize();
    const { id } = await manager.save("Post", {});
    await manager.save(Cover, { post: { id } });
    expect(await manager.find(Cover)).toEqual([{ id }]);
  });

  test("an upsert gives its connection back", async () => {
    const options = { ...connections.postgres, database: undefined, synchronize: false };
    const db = await withVin(source(options), generator(1)).initialize();
    await db.manager.upsert(User, { email: "pooled" }, ["email"]);
    expect(db.driver.master.idleCount).toBe(db.driver.master.totalCount);
  });

  test("one error names every type that the registry lacks, in lines that can be pasted", async () => {
    const { message } = await withVin(source(), generator(1, { User: 1, Retired: 7 }))
      .initialize()
      .catch((error) => error);
    const pasted = { User: 1, ...new Function(`return {${message.slice(message.indexOf("\n"))}}`)() };
    expect([Object.keys(pasted).sort(), Object.values(pasted)]).toEqual([
      Object.keys(types).sort(),
      [1, 8, 9, 10, 11, 12, 13, 14, 15, 16],
    ]);
    await withVin(source(), generator(1, pasted)).initialize();
  });

  test("fails initialize() for a type that is not in the registry", async () => {
    const { Tag: _, ...rest } = types;
    const db = withVin(source(), generator(1, rest));
    await expect(db.initialize()).rejects.toMatchObject({
      code: "VIN_UNKNOWN_TYPE",
      message: expect.stringContaining('Tag.id has the type "Tag"'),
    });
    expect(db.isInitialized).toBe(false);
  });

  test.each([
    ["mariadb", { supportBigNumbers: false }, "supportBigNumbers"],
    ["mariadb", { extra: { bigNumberStrings: false } }, "bigNumberStrings"],
    ["postgres", { parseInt8: true }, "parseInt8"],
  ])("fails initialize() on %s with %j", async (dialect, flags, name) => {
    const db = withVin(source({ ...connections[dialect], database: undefined, ...flags }), generator(1));
    await expect(db.initialize()).rejects.toMatchObject({
      code: "VIN_ROUNDED_KEY",
      message: expect.stringContaining(name),
    });
    createRequire(import.meta.url)("pg").defaults.parseInt8 = false;
  });

  test.each(["public", "ids"])("declares vin_next in the %s schema as the default, with no drift", async (schema) => {
    const [vin, url] = [generator(1), await emptyDatabase()];
    await sql(url, installSql(vin, { schema }));
    const Tag = new EntitySchema({
      name: "Tag",
      columns: { id: vinPrimaryColumn({ databaseDefault: schema === "public" || { schema } }) },
    });
    const db = await withVin(source({ type: "postgres", database: undefined, url, entities: [Tag] }), vin).initialize();
    const ids = [
      (await db.manager.save(Tag, {})).id,
      (await db.query("INSERT INTO tag DEFAULT VALUES RETURNING id"))[0].id,
    ];
    expect(ids.map(vin.parse)).toMatchObject([
      { type: "Tag", shard: 1 },
      { type: "Tag", shard: 7 },
    ]);
    expect(await pending(db)).toEqual([]);
  });
});

test("an insert that waits for its keys is not sent after its transaction's rollback", async () => {
  const db = await withVin(new DataSource({ ...sqlite, entities, synchronize: true }), generator(5)).initialize();
  onTestFinished(() => db.destroy());
  const inserts = [];
  const work = async (manager) => {
    inserts.push(manager.insert(User, { email: "a" }));
    throw new Error("on purpose");
  };
  await expect(db.transaction(work)).rejects.toThrow("on purpose");
  await expect(inserts[0]).rejects.toThrow("rolled back while this insert waited");
  expect(await db.manager.count(User)).toBe(0);
});
