import { createVin, fixed } from "@vin-id/core";
import { newDatabase } from "@vin-id/testing";
import { vinPrimaryColumn, withVin } from "@vin-id/typeorm";
import pg from "pg";
import { DataSource, EntitySchema } from "typeorm";
import { describe, expect, onTestFinished, test } from "vitest";

const text = { type: "text", nullable: true };

/** What only Postgres has. */
export function postgresCases(serverUrl) {
  const vin = createVin({ types: { row: 1 }, coordinator: fixed({ shard: 2 }) });
  async function open(columns, rest, extra) {
    const entities = [new EntitySchema({ name: "row", columns: { id: vinPrimaryColumn(), ...columns }, ...rest })];
    const url = await newDatabase(serverUrl);
    const db = await withVin(
      new DataSource({ type: "postgres", url, entities, extra, synchronize: true }),
      vin,
    ).initialize();
    onTestFinished(() => db.destroy());
    const rows = db.getRepository("row");
    const idsBy = async (order) => (await rows.find({ order, withDeleted: true })).map(({ id }) => ({ id }));
    return { db, rows, idsBy, insert: (values) => db.createQueryBuilder().insert().into("row").values(values) };
  }

  describe("TypeORM on Postgres", () => {
    test("ON CONSTRAINT reports the rows that it updated and skipped", async () => {
      const uniques = ["email", "handle"].map((column) => ({ name: `by_${column}`, columns: [column] }));
      const { rows, insert, idsBy } = await open({ email: text, handle: text, note: text }, { uniques });
      await rows.insert(["a", "b", "c"].map((email) => ({ email, handle: email, note: "same" })));
      const values = [
        { email: "c", handle: "a", note: "same" },
        { email: "a", handle: "b", note: "hit" },
      ];
      const { identifiers } = await insert(values)
        .orUpdate(["note"], "by_handle", { skipUpdateIfNoValuesChanged: true })
        .execute();
      expect(identifiers).toEqual((await idsBy({ handle: "ASC" })).slice(0, 2));
    });

    test("a row outside a partial index keeps its own key, even beside one that is skipped", async () => {
      const indices = [{ columns: ["email"], unique: true, where: "gone IS NULL" }];
      const { rows, idsBy } = await open({ email: text, note: text, gone: text }, { indices });
      await rows.insert({ email: "a", note: "live" });
      const values = [
        { id: "5", email: "a", note: "archived", gone: "yes" },
        { email: "a", note: "live", gone: null },
      ];
      const options = { conflictPaths: ["email"], indexPredicate: "gone IS NULL", skipUpdateIfNoValuesChanged: true };
      expect((await rows.upsert(values, options)).identifiers).toEqual(await idsBy({ note: "ASC" }));
    });

    test("an upsert on a value that the database changes or computes gives the stored keys", async () => {
      const { rows, insert, idsBy } = await open({
        at: { type: "timestamptz", precision: 0, unique: true },
        email: text,
        lower: { type: "text", unique: true, generatedType: "STORED", asExpression: "lower(email)" },
      });
      const row = { at: new Date(1_750_000_000_123), email: "A" };
      await rows.insert({ ...row });
      const byTime = await rows.upsert({ ...row }, ["at"]);
      const byLower = await insert({ at: new Date(), email: "a" }).orUpdate(["email"], ["lower"]).execute();
      expect([byTime.identifiers, byLower.identifiers]).toEqual([await idsBy(), await idsBy()]);
    });

    test("a skipped row is found by a unique column that it left to its default", async () => {
      const { insert, idsBy } = await open({ slot: { type: "int", unique: true, default: 7 }, note: text });
      const add = async () => (await insert({ note: "a" }).orIgnore().execute()).identifiers;
      expect([await add(), await add()]).toEqual([await idsBy(), await idsBy()]);
    });

    test("an SQL expression runs once, whether its row is skipped or not", async () => {
      const { db, insert } = await open({ email: { ...text, unique: true }, ticket: { type: "int", unique: true } });
      await db.query("CREATE SEQUENCE tickets");
      for (const _ of [1, 2])
        await insert({ email: "a", ticket: () => "nextval('tickets')" })
          .orIgnore()
          .execute();
      expect(await db.query("SELECT last_value::int FROM tickets")).toEqual([{ last_value: 2 }]);
    });

    test("20,000 rows of three columns fit in one statement, as they do with serial keys", async () => {
      const { rows, idsBy } = await open({ a: text, b: text, c: text });
      const { identifiers } = await rows.insert(Array.from({ length: 20_000 }, () => ({ a: "a", b: "b", c: "c" })));
      expect(JSON.stringify(identifiers)).toBe(JSON.stringify(await idsBy({ id: "ASC" })));
    });

    test("an insert inside a common table expression gets a key", async () => {
      const { db, insert, idsBy } = await open({ note: text });
      await vin.ready();
      const select = db.createQueryBuilder().addCommonTableExpression(insert({ note: "a" }).returning("id"), "added");
      expect(await select.select("id").from("added", "added").getRawMany()).toEqual(await idsBy());
    });

    test("a driver that parses bigints as numbers gives an error, not a page with rows missing", async () => {
      const getTypeParser = (oid) => (oid === 20 ? Number : pg.types.getTypeParser(oid));
      const relations = { boss: { type: "many-to-one", target: "row" } };
      const { db, rows } = await open({}, { relations }, { types: { getTypeParser } });
      const id = String(2n ** 60n + 1n);
      await rows.insert([{ id: "1" }, { id }]);
      expect(await rows.findOne({ where: { id: "1" }, relations: { boss: true } })).toEqual({ id: "1", boss: null });
      for (const read of [
        () => rows.findOne({ where: { id }, relations: { boss: true } }),
        () => rows.findAndCount({ relations: { boss: true }, take: 10 }),
        () => rows.createQueryBuilder().getRawMany(),
        () => db.query("SELECT id FROM row"),
      ]) {
        const error = await read().catch((error) => error);
        expect([error.name, error.code, error.statusCode]).toEqual(["VinError", "VIN_ROUNDED_KEY", undefined]);
      }
    });

    test("a foreign key that the user's transformer reads as a number is refused", async () => {
      const bossId = {
        type: "bigint",
        nullable: true,
        transformer: { to: (id) => id, from: (id) => id && Number(id) },
      };
      const { rows } = await open({ bossId }, { relations: { boss: { type: "many-to-one", target: "row" } } });
      await rows.insert({ bossId: (await rows.save({})).id });
      const { code, statusCode } = await rows.find().catch((error) => error);
      expect([code, statusCode]).toEqual(["VIN_ROUNDED_KEY", undefined]);
    });
  });
}
