import { createClient } from "@libsql/client";
import { createVin, fixed } from "@vin-id/core";
import { withVin } from "@vin-id/drizzle";
import { vinColumns } from "@vin-id/drizzle/pg";
import { increasing, keyClock, matrix, oldest, onMysql } from "@vin-id/testing";
import { adapterContract } from "@vin-id/testing/adapter-contract";
import * as orm from "drizzle-orm";
import { eq, inArray, sql } from "drizzle-orm";
import { drizzle as d1 } from "drizzle-orm/d1";
import { bigint, pgTable, withReplicas } from "drizzle-orm/pg-core";
import mysql from "mysql2/promise";
import pg from "pg";
import { beforeEach, describe, expect, test } from "vitest";
import { coldCases } from "./cold-cases.ts";
import { differentialCases, differentialTables } from "./differential-cases.ts";
import { drivers, mysqlServer, sqliteUrl } from "./drivers.ts";
import { guardCases } from "./guard-cases.ts";
import { keyCases } from "./key-cases.ts";
import { publicCases } from "./public-cases.ts";
import { createTables, defineDifferential, defineSchema, dialects, types } from "./schema.ts";
import { statementCases } from "./statement-cases.ts";

const vin = createVin({ types, coordinator: fixed({ shard: 0 }), clock: keyClock });
await vin.ready();
const ODD = 2n ** 60n + 1n;
/** better-sqlite3 throws where the others reject. */
const failure = (work) => expect((async () => await work())()).rejects;

for (const [name, { dialect, drizzle, client }] of Object.entries(onMysql ? { mysql2: drivers.mysql2 } : drivers)) {
  const { users, posts, comments, options } = defineSchema(dialect, vin);
  const plain = drizzle({ client, ...options });
  const db = withVin(drizzle({ client, ...options }));
  for (const statement of createTables(dialect))
    await (dialect === "sqlite" ? db.run(sql.raw(statement)) : db.execute(sql.raw(statement)));
  const empty = async () => {
    for (const table of [users, posts, comments]) await db.delete(table);
  };
  const keys = async (table) =>
    (
      await db
        .select({ key: sql`concat(${table.id})` })
        .from(table)
        .orderBy(table.id)
    ).map(({ key }) => key);
  const returningId = (insert, table) =>
    dialect === "mysql" ? insert.$returningId() : insert.returning({ id: table.id });
  // Drizzle 1.0's nested reads, and 0.45's to-one ones, use SQL that MariaDB lacks.
  const nests = dialect !== "mysql" || !matrix || onMysql;
  const sync = name === "better-sqlite3";

  const side = async (prefix, own) => {
    const { options, ...tables } = defineDifferential(dialect, prefix, own);
    // Serial keys need no setting on libsql.
    const made = drizzle({
      client: !own && name === "libsql" ? createClient({ url: sqliteUrl() }) : client,
      ...options,
    });
    for (const statement of differentialTables(dialect, prefix, !own))
      await (dialect === "sqlite" ? made.run(sql.raw(statement)) : made.execute(sql.raw(statement)));
    return { db: own ? withVin(made) : made, dialect, ...tables };
  };
  differentialCases(name, await side("serial_"), await side("vin_", vin));

  adapterContract(`Drizzle on ${name}`, async (own) => {
    await empty();
    if (sync) await own.ready();
    const { users, posts, options } = defineSchema(dialect, Object.assign(own, { types }));
    const db = withVin(drizzle({ client, ...options }));
    const addUser = async (user) => (await returningId(db.insert(users).values(user), users))[0].id;
    const fail = () => {
      throw new Error("on purpose");
    };
    return {
      synchronous: sync,
      addUser,
      addUsers: async (emails) => await db.insert(users).values(emails.map((email) => ({ email }))),
      async addUserWithPosts(email, titles) {
        const authorId = await addUser({ email });
        await db.insert(posts).values(titles.map((title) => ({ title, authorId })));
      },
      async upsertUser(email, name) {
        const insert = db.insert(users).values({ email, name });
        if (dialect !== "mysql")
          return (await insert.onConflictDoUpdate({ target: users.email, set: { name } }).returning())[0].id;
        await insert.onDuplicateKeyUpdate({ set: { name } });
        return (await db.select().from(users).where(eq(users.email, email)))[0].id;
      },
      addUserThenFail: async (email) =>
        db.transaction((tx) =>
          sync ? fail(tx.insert(users).values({ email }).run()) : tx.insert(users).values({ email }).then(fail),
        ),
      readUsersWithPosts: async () =>
        nests
          ? db.query.users.findMany({ with: { posts: true } })
          : [{ ...(await db.select().from(users))[0], posts: await db.select().from(posts) }],
      storedKeys: (table) => keys({ users, posts }[table]),
      close: async () => {},
    };
  });

  describe(`Drizzle on ${name}`, () => {
    beforeEach(empty);
    coldCases(name, dialect, db);
    publicCases(drivers[name], vin, nests);
    statementCases(drivers[name], vin);
    const seed = async () => {
      await db.insert(users).values({ id: ODD, email: "a" });
      await db.insert(posts).values({ id: ODD + 2n, authorId: ODD, title: "t", likes: 3 });
      await db.insert(comments).values({ id: String(ODD + 4n), postId: String(ODD + 2n) });
    };
    const post = { id: ODD + 2n, authorId: ODD, title: "t", likes: 3 };

    guardCases({ name, dialect, vin, another: (more) => drizzle({ client, ...options, ...more }) });
    keyCases({
      db,
      vin,
      dialect,
      users,
      posts,
      comments,
      keys,
      another: (more) => drizzle({ client, ...options, ...more }),
    });

    test("a multi-row insert reports each row's own key", async () => {
      const ids = await returningId(
        db.insert(users).values([{ email: "a", id: 5n }, { email: "b" }, { email: "c" }]),
        users,
      );
      expect(ids.map(({ id }) => String(id))).toEqual(await keys(users));
    });

    test("string mode gives strings, and filters tell neighbouring keys apart", async () => {
      const [{ id }] = await returningId(db.insert(comments).values({ postId: null }), comments);
      await db.insert(comments).values([{ id: String(ODD) }, { id: String(ODD + 1n) }]);
      expect([typeof id, vin.parse(id).type]).toEqual(["string", "Comment"]);
      expect(
        await db
          .select()
          .from(comments)
          .where(inArray(comments.id, [String(ODD), "1"])),
      ).toEqual([{ id: String(ODD), postId: null }]);
      await failure(() => db.insert(comments).values({ id: "12abc" })).toMatchObject({ code: "VIN_INVALID_ID" });
    });

    test("a prepared insert mints anew on each run, and reports the keys it stored", async () => {
      const insert = returningId(
        db.insert(posts).values([{ title: sql.placeholder("title") }, { title: "fixed" }]),
        posts,
      ).prepare("add");
      const ids = [...(await insert.execute({ title: "a" })), ...(await insert.execute({ title: "b" }))].map(
        ({ id }) => id,
      );
      expect([ids.map(String), increasing(ids), ids.length]).toEqual([await keys(posts), true, 4]);
    });

    test("a prepared insert takes any object of values, and leaves it as it is", async () => {
      class Form {
        #title = "class";
        get title() {
          return this.#title;
        }
      }
      const insert = db
        .insert(posts)
        .values({ title: sql.placeholder("title") })
        .prepare("any");
      const given = [
        Object.assign(Object.create(null), { title: "bare" }),
        { title: "odd", constructor: null },
        new Form(),
      ];
      for (const values of given) await insert.execute(Object.freeze(values));
      expect((await db.select().from(posts).orderBy(posts.id)).map(({ title }) => title)).toEqual([
        "bare",
        "odd",
        "class",
      ]);
    });

    test("the SQL of an insert that is not run has keys, whichever database renders it", async () => {
      const insert = db.insert(posts).values({});
      const rendered = [insert.toSQL(), plain.dialect.sqlToQuery(insert.getSQL())];
      expect(rendered.map(({ params }) => vin.parse(params[0]).type)).toEqual(["Post", "Post"]);
    });

    test("a prepared insert mints anew in nested transactions, and keeps a key given by placeholder", async () => {
      const twice = (tx) => {
        const insert = tx.insert(posts).values({}).prepare("blank");
        return sync ? [insert.run(), insert.run()] : insert.execute().then(() => insert.execute());
      };
      await db.transaction((tx) => tx.transaction(twice));
      await db
        .insert(posts)
        .values({ id: sql.placeholder("id") })
        .prepare("given")
        .execute({ id: 7n });
      expect((await keys(posts)).map((key) => vin.parse(key).type ?? key)).toEqual(["7", "Post", "Post"]);
    });

    test.runIf(nests)("nested reads are exact at any depth, in transactions too", async () => {
      await seed();
      const read = (source) => source.query.users.findMany({ with: { posts: { with: { comments: true } } } });
      const likes = name === "libsql" ? expect.anything() : 3;
      const expected = [
        {
          id: ODD,
          email: "a",
          name: null,
          posts: [{ ...post, likes, comments: [{ id: String(ODD + 4n), postId: String(ODD + 2n) }] }],
        },
      ];
      expect(await read(db)).toEqual(expected);
      expect(await db.transaction((tx) => (sync ? read(tx).sync() : read(tx)))).toEqual(expected);
    });

    test.runIf(dialect !== "mysql")("nested reads keep to columns, extras, order and limit", async () => {
      await seed();
      const nested = async (config) => (await db.query.users.findFirst({ with: { posts: config } })).posts[0];
      const upper = ({ title }) => sql`upper(${title})`;
      const extras = matrix ? { loud: upper } : (fields) => ({ loud: upper(fields).as("loud") });
      const orderBy = (fields, { desc }) => [desc(fields.id)];
      expect(await nested({ columns: { id: true }, limit: 1, orderBy })).toEqual({ id: post.id });
      expect(await nested({ columns: { id: false, likes: false }, extras })).toEqual({
        authorId: ODD,
        title: "t",
        loud: "T",
      });
      expect(await nested({ columns: {}, with: { author: { columns: { id: true } } } })).toEqual({
        author: { id: ODD },
      });
    });

    test.runIf(nests)("without withVin a nested key is exact, or an error that names withVin", async () => {
      await seed();
      const read = async () =>
        (await plain.query.users.findFirst({ columns: { email: true }, with: { posts: true } })).posts[0].id;
      if (matrix) expect(await read()).toBe(post.id);
      else await failure(read).toMatchObject({ code: "VIN_ROUNDED_KEY", message: expect.stringContaining("withVin") });
    });

    test.runIf(dialect === "sqlite" && !oldest)(
      "refuses a NULL key, which SQLite would replace with the highest plus one",
      async () => {
        await seed();
        const select = db.select({ id: sql`null`.as("id"), email: posts.title, name: posts.title }).from(posts);
        await failure(() => db.insert(users).select(select)).toMatchObject({ code: "VIN_MISSING_KEY" });
        await failure(() => db.insert(users).values({ id: null, email: "b" })).toMatchObject({
          code: "VIN_MISSING_KEY",
        });
        await db.insert(users).select(db.select({ id: posts.id, email: posts.title, name: posts.title }).from(posts));
        expect(await keys(users)).toEqual([ODD, post.id].map(String));
      },
    );

    test.runIf(sync)("other integers stay numbers, and the application's own client is untouched", async () => {
      await seed();
      expect(await db.select().from(posts)).toEqual([post]);
      expect(client.prepare("SELECT id FROM posts").get()).toEqual({ id: Number(post.id) });
    });

    test.runIf(name === "libsql")("a batch gets its keys, and a missing intMode is named", async () => {
      await db.batch([db.insert(posts).values({}), db.insert(posts).values({})]);
      expect((await keys(posts)).map((key) => vin.parse(key).type)).toEqual(["Post", "Post"]);
      const rounding = withVin(drizzle({ client: createClient({ url: sqliteUrl() }), ...options }));
      await rounding.run(sql.raw(createTables(dialect)[1]));
      await rounding.insert(posts).values({});
      const read = rounding.select().from(posts);
      for (const attempt of [
        () => read,
        () => rounding.batch([read]),
        () => rounding.transaction((tx) => tx.select().from(posts)),
      ]) {
        await failure(attempt).toMatchObject({ code: "VIN_ROUNDED_KEY", message: expect.stringContaining("intMode") });
      }
    });

    test.runIf(dialect === "mysql")(
      "$returningId reports a key that is not the first column, or says that it cannot",
      async () => {
        const [core, table, columns] = dialects.mysql;
        const late = table("users", { email: core.text(), id: columns(vin).vinId("User").primaryKey() });
        const insert = db.insert(late).values({ email: "a" }).$returningId();
        if (oldest) await failure(() => insert).toThrow(/Put id first in users, or upgrade/);
        else expect((await insert).map(({ id }) => String(id))).toEqual(await keys(users));
      },
    );

    test.runIf(dialect === "mysql")(
      "refuses $returningId where rows may be skipped, and names the big-number flags",
      async () => {
        await failure(() => db.insert(users).ignore().values({ email: "a" }).$returningId()).toMatchObject({
          code: "VIN_UNSUPPORTED",
        });
        await seed();
        const connection = await mysql.createConnection(mysqlServer.url);
        const read = () =>
          withVin(drizzle({ client: connection, ...options }))
            .select()
            .from(posts)
            .finally(() => connection.end());
        if (matrix) expect(await read()).toEqual([post]);
        else
          await failure(read).toMatchObject({
            code: "VIN_ROUNDED_KEY",
            message: expect.stringContaining("supportBigNumbers"),
          });
      },
    );

    test.runIf(name === "node-postgres")(
      "covers read replicas and inserts under with(), and catches a parser that rounds",
      async () => {
        await seed();
        const [primary, replica] = [0, 1].map(() => drizzle({ client, ...options }));
        if (oldest) {
          expect(() => withVin(withReplicas(primary, [replica]))).toThrow(/hides its replicas. Wrap each/);
          for (const member of [primary, replica]) withVin(member);
        }
        const replicated = withVin(withReplicas(primary, [replica]));
        expect((await replicated.query.users.findFirst({ with: { posts: true } })).posts).toEqual([post]);
        const insert = db
          .with(db.$with("one").as(db.select().from(users)))
          .insert(posts)
          .values({})
          .prepare("with");
        await Promise.all([insert.execute(), insert.execute()]);
        expect(await keys(posts)).toHaveLength(3);
        const parser = pg.types.getTypeParser(20);
        pg.types.setTypeParser(20, Number);
        const rounded = await db
          .select()
          .from(users)
          .catch((error) => error)
          .finally(() => pg.types.setTypeParser(20, parser));
        expect(rounded).toMatchObject({ code: "VIN_ROUNDED_KEY" });
      },
    );
  });
}

test("an array of references is exact in a nested read", async () => {
  const { drizzle, client } = drivers["node-postgres"];
  const { vinId, vinRef } = vinColumns(vin);
  const lists = pgTable("lists", { id: vinId("Post"), members: vinRef().array() });
  const self = ({ one }) => ({ self: one(lists, { fields: [lists.id], references: [lists.id] }) });
  const options = matrix
    ? {
        relations: orm.defineRelations({ lists }, (r) => ({
          lists: { self: r.one.lists({ from: r.lists.id, to: r.lists.id }) },
        })),
      }
    : { schema: { lists, links: orm.relations(lists, self) } };
  const db = withVin(drizzle({ client, ...options }));
  await db.execute("CREATE TABLE lists (id bigint, members bigint[])");
  await db.insert(lists).values({ members: [ODD, null] });
  expect((await db.query.lists.findFirst({ with: { self: true } })).self.members).toEqual([ODD, null]);
});

test("a database whose queries are not promises, or of another dialect, is refused", async () => {
  const { drizzle, client } = drivers["node-postgres"];
  const lazy = Object.assign(drizzle({ client }), { select: () => ({ from: () => ({}) }) });
  expect(() => withVin(lazy)).toThrow(/does not run its queries as promises, as with Effect/);
  if (!matrix) return;
  const onlyIn1 = "drizzle-orm/cockroach";
  const { drizzle: cockroach } = await import(onlyIn1);
  expect(() => withVin(cockroach({ client }))).toThrow(/no columns for Drizzle's CockroachDialect/);
});

test.runIf(matrix && !onMysql)("the database that Neon's $withAuth() gives is covered", async () => {
  const { drizzle } = await import("drizzle-orm/neon-http");
  const pool = drivers["node-postgres"].client;
  const tokens = new Set();
  const query = (text, values, { authToken }) =>
    tokens.add(authToken) && pool.query({ text, values, rowMode: "array" });
  const cold = createVin({ types, coordinator: fixed({ shard: 4 }) });
  const { users } = defineSchema("pg", cold);
  const db = withVin(drizzle({ client: { query } })).$withAuth("token");
  const upsert = db
    .insert(users)
    .values({ email: sql.placeholder("email") })
    .onConflictDoUpdate({ target: users.email, set: { id: sql`excluded.id` } })
    .returning()
    .prepare("upsert");
  const ids = [];
  for (const email of ["one", "two", "one"]) ids.push((await upsert.execute({ email }))[0].id);
  expect([ids[2], increasing(ids.slice(0, 2)), [...tokens]]).toEqual([ids[0], true, ["token"]]);
});

test("D1 is refused, with the reason", () => {
  expect(() => withVin(d1({ prepare() {} }))).toThrow(/D1 .* take no bigint/);
});

test.runIf(matrix)("the AWS Data API gets the requests that it would for a native bigint column", async () => {
  const { drizzle } = await import("drizzle-orm/aws-data-api/pg");
  const use = async (wrap, id, ref) => {
    const requests = [];
    const send = async ({ input: { sql, parameters } }) => {
      requests.push({ sql, parameters });
      return { records: [[{ stringValue: String(ODD) }, { stringValue: String(ODD + 2n) }]] };
    };
    const db = wrap(drizzle({ client: { send }, database: "app", resourceArn: "a", secretArn: "b" }));
    const table = pgTable("rows", { id, ref });
    const made = await db
      .insert(table)
      .values({ id: ODD, ref: ODD + 2n })
      .returning();
    const found = await db.select().from(table).where(eq(table.id, ODD));
    return { requests, made, found };
  };
  const { vinId, vinRef } = vinColumns(vin);
  const native = await use((db) => db, bigint({ mode: "bigint" }), bigint({ mode: "bigint" }));
  expect([native.requests[1].sql, native.found]).toEqual([
    expect.stringContaining(":1::bigint"),
    [{ id: ODD, ref: ODD + 2n }],
  ]);
  expect(await use(withVin, vinId("User"), vinRef())).toEqual(native);
});

test("a method that this version should have and lacks is named", () => {
  const needs = [
    ["node-postgres", "dialect", matrix ? "_sqlToQuery" : "buildRelationalQueryWithoutPK"],
    ["mysql2", "dialect", "buildRelationalQuery"],
    ["mysql2", "dialect", "buildUpdateQuery"],
    ["libsql", "session", "batch"],
  ];
  for (const [name, part, method] of needs) {
    const db = drivers[name].drizzle({ client: drivers[name].client });
    db[part][method] = undefined;
    expect(() => withVin(db)).toThrow(`has no ${method}()`);
  }
});

test("withVin can be handed to map", () => {
  const { drizzle, client } = drivers["node-postgres"];
  const replicas = [drizzle({ client }), drizzle({ client })];
  expect(replicas.map(withVin)).toEqual(replicas);
});
