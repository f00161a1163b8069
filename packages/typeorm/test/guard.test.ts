// Where rounded numbers are refused, beside an entity that has nothing to do with VIN.
import { createVin, fixed } from "@vin-id/core";
import { emptyDatabase } from "@vin-id/testing/database";
import { vinPrimaryColumn, withVin } from "@vin-id/typeorm";
import pg from "pg";
import { Between, DataSource, EntitySchema } from "typeorm";
import { afterAll, describe, expect, test } from "vitest";

const vin = createVin({ types: { owner: 1 }, coordinator: fixed({ shard: 0 }) });
const ODD = String(2n ** 60n + 1n);
const asNumber = { to: (value) => value, from: (value) => value && Number(value) };
const types = { getTypeParser: (oid, format) => (oid === 20 ? Number : pg.types.getTypeParser(oid, format)) };
const setUps = {
  "Postgres with a transformer": [{ type: "postgres", url: await emptyDatabase() }, { transformer: asNumber }],
  "Postgres with a parser for bigints": [{ type: "postgres", url: await emptyDatabase(), extra: { types } }],
  SQLite: [{ type: "better-sqlite3", database: ":memory:" }],
};
const operations = {
  "a save": (rows) => rows.save({ n: 3, at: 1_797_833_000_000 * 1e6 }),
  "a read": (rows) => rows.find({ order: { n: "ASC" } }),
  "a change to a row that was read": async (rows) => rows.save({ ...(await rows.findOneBy({ n: 1 })), bytes: 9 }),
  "a range": (rows) => rows.countBy({ bytes: Between(0, 1e18) }),
  "a sum": (rows) => rows.sum("at"),
  "raw SQL": (rows) => rows.query("SELECT at, max(at) AS last FROM sample GROUP BY at ORDER BY at"),
};
const sources = [];
afterAll(() => Promise.all(sources.map((db) => db.destroy())));

describe.each(Object.entries(setUps))("on %s", async (name, [connection, column]) => {
  async function open(wrap) {
    const big = { type: "bigint", nullable: true, ...column };
    const entities = [
      new EntitySchema({ name: "sample", columns: { n: { type: "int", primary: true }, at: big, bytes: big } }),
      new EntitySchema({
        name: "owner",
        columns: { id: vinPrimaryColumn() },
        relations: { boss: { type: "many-to-one", target: "owner" } },
      }),
    ];
    const db = await wrap(new DataSource({ ...connection, entities, synchronize: true })).initialize();
    sources.push(db);
    return async (work) => {
      await db.query("DELETE FROM sample");
      await db.query("INSERT INTO sample VALUES (1, 1797832000000000000, 5), (2, 1797831000000000000, 6)");
      return work(db.getRepository("sample"), db.getRepository("owner"));
    };
  }
  const plain = await open((db) => db);
  const keys = await open((db) => withVin(db, vin, { guard: "keys" }));
  const all = await open((db) => withVin(db, vin));

  test.each(Object.entries(operations))('with "keys", %s is as without VIN', async (_, work) =>
    expect(await keys(work)).toStrictEqual(await plain(work)),
  );

  test("by default the refusal names the option", () =>
    expect(all(operations["a save"])).rejects.toThrow('give withVin the option { guard: "keys" }'));

  test('with "keys", keys and foreign keys are still exact, or refused', () =>
    keys(async (_, owners) => {
      await expect(owners.insert({ boss: { id: Number(ODD) } })).rejects.toThrow(
        /^(?!.*guard).*for owner\.id .* has lost digits/,
      );
      await owners.insert({ id: ODD });
      for (const read of [
        () => owners.find({ relations: { boss: true }, take: 1 }),
        () => owners.query("SELECT id FROM owner"),
      ]) {
        const found = await read().then(
          ([{ id }]) => id,
          ({ code }) => code,
        );
        expect(found).toBe(name.includes("parser") ? "VIN_ROUNDED_KEY" : ODD);
      }
    }));

  test.runIf(name === "SQLite")(
    "a key stays exact in a compound select, and a cached statement sees a new column",
    () =>
      keys(async (rows, owners) => {
        await owners.upsert({ id: ODD }, ["id"]);
        const either = "SELECT n FROM sample WHERE n = 9";
        expect(await rows.query(`${either} UNION ALL SELECT id FROM owner UNION ALL ${either}`)).toEqual([{ n: ODD }]);
        await rows.query("CREATE TABLE later AS SELECT 1 AS a");
        await rows.query("SELECT * FROM later");
        await rows.query("ALTER TABLE later ADD b integer DEFAULT 7");
        expect(await rows.query("SELECT * FROM later")).toStrictEqual([{ a: 1, b: 7 }]);
      }),
  );

  test.runIf(name.includes("parser"))("an error in reading what a write returns says that the write happened", () =>
    all(async (rows) => {
      const write = rows.createQueryBuilder().update().set({ bytes: 9 }).returning("at").execute();
      await expect(write).rejects.toThrow(/has lost digits.* The write itself has happened[^.]*\.$/);
      await expect(rows.find()).rejects.toThrow(/^(?!.*write itself).*has lost digits/);
      expect(await rows.countBy({ bytes: 9 })).toBe(2);
    }),
  );
});

test("a driver that is only a Pool works, and a parser that is set on one connection is noticed", async () => {
  const db = await withVin(
    new DataSource({ type: "postgres", url: await emptyDatabase(), driver: { Pool: pg.Pool }, poolSize: 1 }),
    vin,
  ).initialize();
  sources.push(db);
  expect(await db.query(`SELECT ${ODD} AS id`)).toEqual([{ id: ODD }]);
  db.driver.master.on("acquire", (client) => client.setTypeParser(20, Number));
  await expect(db.query(`SELECT ${ODD} AS id`)).rejects.toMatchObject({ code: "VIN_ROUNDED_KEY" });
});

test("refuses a guard that it does not know, and a second one", () => {
  const source = () => new DataSource(setUps.SQLite[0]);
  expect(() => withVin(source(), vin, { guard: "none" })).toThrow(/cannot use the guard "none"/);
  expect(() => withVin(source(), vin, { gaurd: "keys" })).toThrow(/no option "gaurd"/);
  expect(() => withVin(withVin(source(), vin), vin, { guard: "keys" })).toThrow(/already has another guard/);
});
