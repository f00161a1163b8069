// MySQL compares quoted digits as doubles, and without strict mode it clamps what does not fit.

import { createVin, fixed } from "@vin-id/core";
import { withVin } from "@vin-id/drizzle";
import { vinColumns } from "@vin-id/drizzle/mysql";
import { publicIds } from "@vin-id/formats/public-id";
import { sql as query } from "@vin-id/testing";
import { mysqlOrMariadb } from "@vin-id/testing/database";
import { eq, gt, inArray, notInArray, sql } from "drizzle-orm";
import { int, mysqlTable } from "drizzle-orm/mysql-core";
import { drizzle as proxy } from "drizzle-orm/mysql-proxy";
import { drizzle } from "drizzle-orm/mysql2";
import mysql from "mysql2/promise";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";

const server = await mysqlOrMariadb();
const client = await mysql.createConnection({ uri: server.url, supportBigNumbers: true, bigNumberStrings: true });
afterAll(() => client.end().then(server.stop));

const started = Date.now();
const vin = createVin({ types: { Box: 1 }, coordinator: fixed({ shard: 0 }), clock: () => started });
const ids = publicIds(vin, { key: new Uint8Array(16) });
const keys = await vin.generateMany("Box", 20);
await client.query("CREATE TABLE boxes (id bigint PRIMARY KEY, owner bigint, label varchar(30), n int)");
await client.query("INSERT INTO boxes VALUES ?", [keys.map((key, n) => [key, key, String(key), n])]);

describe.each([
  ["bigint", { mode: "bigint" }, (key) => key],
  ["string", { mode: "string" }, String],
  ["public", { publicIds: ids }, (key) => ids.encode(key)],
])("keys of one millisecond are told apart in %s mode", (_, options, show) => {
  const { vinId, vinRef } = vinColumns(vin, options);
  const boxes = mysqlTable("boxes", { id: vinId("Box", "id"), owner: vinRef("owner", { type: "Box" }), n: int("n") });
  const db = withVin(drizzle({ client }));
  const [third, last] = [keys[3], keys[18]].map(show);
  const select = (where) => db.select({ n: boxes.n }).from(boxes).where(where).orderBy(boxes.n).prepare();

  test.each([
    ["a list with a NULL", (key) => inArray(boxes.owner, [key, null])],
    ["a list with a number", (key) => sql`${boxes.owner} in (${key}, 7)`],
    ["a list that is left out", (key) => sql`not ${notInArray(boxes.owner, [key, sql`0`])}`],
    ["a function", (key) => sql`coalesce(owner, 0) = ${key}`],
    ["a CASE", (key) => sql`case ${boxes.owner} when ${key} then 1 when 0 then 0 end`],
    ["a tuple", (key) => sql`(${boxes.owner}, 1) in ((${key}, 1), (0, 2))`],
    ["a search", (key) => sql`field(${boxes.owner}, ${key}, 0) = 1`],
  ])("by %s", async (_, where) => {
    expect(await select(where(third)).execute()).toEqual([{ n: 3 }]);
    expect(await select(where(sql.placeholder("key"))).execute({ key: third })).toEqual([{ n: 3 }]);
  });

  test("by a range, in a stream, and without withVin", async () => {
    const streamed = [];
    const list = select(inArray(boxes.owner, [sql.placeholder("key"), null]));
    for await (const { n } of list.iterator({ key: third })) streamed.push(n);
    expect([streamed, await select(gt(boxes.owner, last)).execute()]).toEqual([[3], [{ n: 19 }]]);
    const plain = drizzle({ client }).select({ n: boxes.n }).from(boxes);
    expect(await plain.where(inArray(boxes.owner, [third, null]))).toEqual([{ n: 3 }]);
  });
});

test("digits stay text for a text column, and a logger can still write parameters as JSON", async () => {
  const boxes = mysqlTable("boxes", { owner: vinColumns(vin).vinRef("owner", { mode: "string" }), n: int("n") });
  const logged = [];
  const db = withVin(drizzle({ client, logger: { logQuery: (_, params) => logged.push(JSON.stringify(params)) } }));
  const key = String(keys[3]);
  for (const where of [sql`label = ${key}`, eq(boxes.owner, key), sql`owner in (${key})`]) {
    expect(await db.select({ n: boxes.n }).from(boxes).where(where)).toEqual([{ n: 3 }]);
    expect(logged.at(-1)).toBe(`["${key}"]`);
  }
});

test("a proxy is given only parameters that a prepared statement takes", async () => {
  const boxes = mysqlTable("boxes", { owner: vinColumns(vin).vinRef("owner", { mode: "string" }), n: int("n") });
  const run = async (text, params, method) => {
    const result = await client.execute({ sql: text, rowsAsArray: method === "all" }, params);
    return { rows: method === "all" ? result[0] : result };
  };
  const list = withVin(proxy(run)).select({ n: boxes.n }).from(boxes);
  expect(await list.where(inArray(boxes.owner, [String(keys[3]), null]))).toEqual([{ n: 3 }]);
});

describe("a move that is not finished", () => {
  const { vinId, vinRef } = vinColumns(vin);
  const notes = mysqlTable("notes", { id: vinId("Box", "id"), box: vinRef("box") });
  async function open(columns, mode = "") {
    await query(server.url, `DROP TABLE IF EXISTS notes; CREATE TABLE notes (${columns})`);
    await client.query("SET SESSION sql_mode = ?", [mode]);
    const log = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => vi.restoreAllMocks());
    return { db: withVin(drizzle({ client })), warnings: () => log.mock.calls.map(String) };
  }
  const tooNarrow = (name) => ({ code: "VIN_SCHEMA", message: expect.stringContaining(`notes.${name} is int`) });

  test("no key goes into a narrow column, until the column has been widened", async () => {
    const { db } = await open("id int PRIMARY KEY, box int");
    await expect(db.insert(notes).values({})).rejects.toMatchObject(tooNarrow("id"));
    await db.insert(notes).values({ id: 1n, box: 2n });
    for (const write of [
      () => db.update(notes).set({ box: keys[0] }),
      () => db.transaction((tx) => tx.execute(sql`update ignore notes set box = ${String(keys[0])}`)),
    ])
      await expect(write()).rejects.toMatchObject(tooNarrow("box"));
    await query(server.url, "ALTER TABLE notes MODIFY box bigint");
    await db.update(notes).set({ box: keys[0] });
    expect(await db.select().from(notes)).toEqual([{ id: 1n, box: keys[0] }]);
  });

  test("AUTO_INCREMENT and a lax mode are each said once", async () => {
    const { db, warnings } = await open("id bigint PRIMARY KEY AUTO_INCREMENT, box bigint");
    for (const _ of [1, 2]) await db.insert(notes).values({});
    expect(warnings()).toEqual([
      expect.stringContaining("notes.id still has AUTO_INCREMENT"),
      expect.stringContaining("not in strict mode"),
    ]);
  });

  test("a statement that waits for the catalog keeps its place in a transaction", async () => {
    const { db } = await open("id bigint PRIMARY KEY, box bigint", "STRICT_ALL_TABLES");
    const read = await db.transaction(async (tx) => {
      const [, rows] = await Promise.all([tx.insert(notes).values({}).execute(), tx.select().from(notes).execute()]);
      return rows;
    });
    expect(read).toHaveLength(1);
  });

  test("and on a single connection outside one", async () => {
    const { db } = await open("id bigint PRIMARY KEY, box bigint", "STRICT_ALL_TABLES");
    const insert = db.insert(notes).values({ id: keys[0] });
    expect((await Promise.all([insert.execute(), db.select().from(notes).execute()]))[1]).toHaveLength(1);
  });

  test("the catalog knows a temporary table, whatever its names and comments hold", async () => {
    const { db } = await open("id bigint");
    await client.query(
      "CREATE TEMPORARY TABLE notes (`a``\n  ``box`` bigint` text COMMENT '\n  `box` bigint', box int)",
    );
    onTestFinished(() => client.query("DROP TEMPORARY TABLE notes"));
    await expect(db.update(notes).set({ box: keys[0] })).rejects.toMatchObject(tooNarrow("box"));
  });
});
