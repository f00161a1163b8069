// MySQL compares quoted digits as doubles, and without strict mode it clamps what does not fit.
import { createVin, fixed } from "@vin-id/core";
import { newDatabase, onMysql, sql } from "@vin-id/testing";
import { mysqlOrMariadb } from "@vin-id/testing/database";
import { vinPrimaryColumn, withVin } from "@vin-id/typeorm";
import { Between, DataSource, EntitySchema, In, Not, TableColumn } from "typeorm";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";

const server = await mysqlOrMariadb();
const sources = [];
afterAll(() => Promise.all(sources.map((db) => db.destroy())).then(server.stop));

const started = Date.now();
const vin = createVin({ types: { box: 1 }, coordinator: fixed({ shard: 0 }), clock: () => started });
const keys = (await vin.generateMany("box", 20)).map(String);

async function open(table, columns, mode = "STRICT_ALL_TABLES") {
  const url = await newDatabase(server.url);
  await sql(url, `CREATE TABLE box (${table})`);
  const entities = [new EntitySchema({ name: "box", columns: { id: vinPrimaryColumn(), ...columns } })];
  const db = withVin(new DataSource({ type: onMysql ? "mysql" : "mariadb", url, entities, poolSize: 1 }), vin);
  sources.push(await db.initialize());
  await db.query("SET SESSION sql_mode = ?", [mode]);
  return { db, url, boxes: db.getRepository("box") };
}

describe("keys of one millisecond are told apart", async () => {
  const { db, boxes } = await open("id bigint PRIMARY KEY, owner bigint, label varchar(30), n int", {
    owner: { type: "bigint" },
    label: { type: "varchar" },
    n: { type: "int" },
  });
  await boxes.insert(keys.map((id, n) => ({ id, owner: id, label: id, n })));
  const key = keys[3];
  const where = (condition) => boxes.createQueryBuilder("b").where(condition, { key, list: [key, "7"] });

  test.each([
    ["a list with a NULL", () => boxes.findBy({ owner: In([key, null]) })],
    ["a list with a number", () => boxes.findBy({ id: In([key, 7]) })],
    ["a list that is left out", () => boxes.findBy({ owner: Not(In([...keys.filter((one) => one !== key), 7])) })],
    ["a range", () => boxes.findBy({ owner: Between(key, BigInt(key)) })],
    ["a function", () => where("coalesce(b.owner, 0) = :key").getMany()],
    ["a CASE", () => where("CASE b.owner WHEN :key THEN 1 WHEN 0 THEN 0 END").getMany()],
    ["a tuple", () => where("(b.owner, 1) IN ((:key, 1), (0, 2))").getMany()],
    ["a list with small keys as text", () => where("b.owner + 0 IN (:...list)").getMany()],
    ["a cast, where VIN cannot tell", () => where("round(b.owner) = CAST(:key AS SIGNED)").getMany()],
    ["a text column, for which they stay text", () => boxes.findBy({ label: In([key, null]) })],
    ["raw SQL", () => db.query("SELECT n FROM box WHERE owner IN (?)", [[key, null]])],
    ["raw SQL with a name as a parameter", () => db.query("SELECT n FROM ?? WHERE owner IN (?)", ["box", [key, null]])],
    [
      "a temporary table",
      async () => {
        await db.query("CREATE TEMPORARY TABLE copy SELECT * FROM box");
        return db.query("SELECT n FROM copy WHERE owner IN (?, NULL)", [key]);
      },
    ],
  ])("by %s", async (_, read) => expect((await read()).map(({ n }) => n)).toEqual([3]));

  test("by a stream, an update and a delete", async () => {
    const stream = await where("b.owner IN (:key, NULL)").stream();
    expect(await stream.toArray()).toHaveLength(1);
    const one = { owner: In([keys[19], null]) };
    expect([(await boxes.update(one, { n: 99 })).affected, (await boxes.delete(one)).affected]).toEqual([1, 1]);
  });
});

describe("a move that is not finished", () => {
  const madeBy = { madeBy: { type: "int", nullable: true } };
  const tooNarrow = (name) => ({ code: "VIN_SCHEMA", message: expect.stringContaining(`box.${name} is int`) });
  function warnings() {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    return warn.mock.calls;
  }

  test("no key goes into a narrow column, until the column has been widened", async () => {
    warnings();
    const { boxes, url } = await open("id int PRIMARY KEY, madeBy int", madeBy, "");
    await expect(boxes.save({})).rejects.toMatchObject(tooNarrow("id"));
    await boxes.save({ id: "1", madeBy: 2 });
    for (const key of [keys[0], BigInt(keys[0])])
      await expect(boxes.update("1", { madeBy: key })).rejects.toMatchObject(tooNarrow("madeBy"));
    const rows = [["3", keys[0]]];
    await expect(boxes.query("INSERT INTO box VALUES ?", [rows])).rejects.toMatchObject(tooNarrow("madeBy"));
    await sql(url, "ALTER TABLE box MODIFY id bigint");
    const { id } = await boxes.save({});
    expect(await sql(url, "SELECT * FROM box ORDER BY id")).toEqual([
      { id: "1", madeBy: 2 },
      { id, madeBy: null },
    ]);
  });

  test("changeColumn in a migration may widen a column only while it holds nothing", async () => {
    const { db, url } = await open("id bigint PRIMARY KEY, madeBy int, unused int", {});
    await sql(url, "INSERT INTO box VALUES (1, 2, NULL)");
    const runner = db.createQueryRunner();
    const widen = (name) =>
      runner.changeColumn("box", name, new TableColumn({ name, type: "bigint", isNullable: true }));
    await expect(widen("madeBy")).rejects.toThrow("changeColumn would drop box.madeBy");
    await widen("unused");
    await runner.release();
    expect(await sql(url, "SELECT * FROM box")).toEqual([{ id: "1", madeBy: 2, unused: null }]);
  });

  test("AUTO_INCREMENT is said once, by name", async () => {
    const said = warnings();
    const { boxes } = await open("id bigint PRIMARY KEY AUTO_INCREMENT, madeBy int", madeBy);
    for (const _ of [1, 2]) await boxes.save({});
    expect(said).toEqual([[expect.stringContaining("box.id still has AUTO_INCREMENT")]]);
  });

  test("reading the catalog does not fix a transaction's snapshot", async () => {
    const { db, url } = await open("id bigint PRIMARY KEY", {});
    const seen = await db.transaction(async (tx) => {
      await tx.insert("box", {});
      await sql(url, "INSERT INTO box VALUES (1)");
      return tx.count("box");
    });
    expect(seen).toBe(2);
  });

  test("a statement that waits for the catalog is not overtaken on its connection", async () => {
    const { db } = await open("id bigint PRIMARY KEY", {});
    const both = (tx) =>
      Promise.all([tx.query("INSERT INTO box VALUES (?)", [keys[0]]), tx.query("SELECT id FROM box")]);
    expect((await db.transaction(both))[1]).toEqual([{ id: keys[0] }]);
  });
});
