import { join } from "node:path";
import { createVin, fixed } from "@vin-id/core";
import { installSql } from "@vin-id/postgres";
import { newDatabase, onMysql, scratchFolder, sql } from "@vin-id/testing";
import { vinPrimaryColumn, withVin } from "@vin-id/typeorm";
import { DataSource, EntitySchema } from "typeorm";
import { describe, expect, onTestFinished, test } from "vitest";

const driverFor = (type) => (type === "mariadb" && onMysql ? "mysql" : type);

/** Tables that began with serial keys. */
export function schemaCases(servers) {
  const vin = createVin({ types: { staff: 1 }, coordinator: fixed({ shard: 2 }) });
  const source = (type, url, id, synchronize, name = "boss") => {
    const boss = { type: "many-to-one", target: "staff", joinColumn: { name } };
    const entities = [new EntitySchema({ name: "staff", columns: { id }, relations: { boss } })];
    const db = new DataSource({
      type: driverFor(type),
      [type === "better-sqlite3" ? "database" : "url"]: url,
      entities,
      synchronize,
    });
    onTestFinished(() => db.isInitialized && db.destroy());
    return db;
  };
  const serial = (type, generated = "increment") => ({ type, primary: true, generated });

  describe("moving from serial keys", () => {
    test.each([
      ["postgres", serial("int"), true],
      ["postgres", serial("int", "identity"), true],
      ["postgres", serial("int"), false],
      ["mariadb", serial("int"), false],
      ["mariadb", serial("bigint"), false],
      ["mariadb", { ...serial("bigint"), unsigned: true }, false],
      ["postgres", serial("bigint", "identity"), true],
      ["postgres", { ...serial("int"), name: "pk" }, true],
      ["mariadb", { ...serial("int"), name: "pk" }, false],
    ])(
      "on %s from %j is refused, and the ALTER that it prints keeps keys and links",
      async (type, old, databaseDefault) => {
        const url = await newDatabase(servers[type]);
        const boss = old.name ? "chief" : "boss";
        await source(type, url, old, true, boss).initialize();
        await sql(url, `${databaseDefault ? installSql(vin) : ""} INSERT INTO staff (${boss}) VALUES (NULL), (1)`);
        const next = (synchronize) =>
          withVin(source(type, url, vinPrimaryColumn({ databaseDefault }), synchronize), vin).initialize();
        await expect(next(true)).rejects.toMatchObject({ code: "VIN_SCHEMA" });
        const { message } = await (await next(false)).driver
          .createSchemaBuilder()
          .log()
          .catch((error) => error);
        await sql(url, message.slice(message.indexOf("\n")));
        const db = await next(true);
        const { id } = await db.manager.save("staff", { boss: { id: "2" } });
        expect(
          await sql(url, "SELECT concat(id) AS id, concat(coalesce(boss, 0)) AS boss FROM staff ORDER BY staff.id"),
        ).toEqual([
          { id: "1", boss: "0" },
          { id: "2", boss: "1" },
          { id, boss: "2" },
        ]);
        expect((await db.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
      },
    );

    test.each(["postgres", "mariadb"])(
      "on %s a data source that was never wrapped reads, but drops no key",
      async (type) => {
        const url = await newDatabase(servers[type]);
        await source(type, url, serial("int"), true).initialize();
        await sql(url, "INSERT INTO staff (boss) VALUES (NULL)");
        const refusal = { code: "VIN_SCHEMA", message: expect.stringContaining("would drop staff.id") };
        await expect(source(type, url, vinPrimaryColumn(), true).initialize()).rejects.toMatchObject(refusal);
        const db = await source(type, url, vinPrimaryColumn(), false).initialize();
        await expect(db.driver.createSchemaBuilder().log()).rejects.toMatchObject(refusal);
        expect(await db.manager.find("staff")).toEqual([{ id: "1" }]);
      },
    );

    describe.each(["postgres", "mariadb"])("on %s, an integer column that is not known to hold keys", (type) => {
      const [int, wide] = ["int", "bigint"].map((width) => ({ type: width, nullable: true }));
      const counter = (width) => ({ id: serial(width), n: wide });
      const open = (url, columns, synchronize = true) => {
        const entities = [new EntitySchema({ name: "staff", columns: { id: vinPrimaryColumn(), ...columns } })];
        const db = withVin(new DataSource({ type: driverFor(type), url, entities, synchronize }), vin);
        onTestFinished(() => db.isInitialized && db.destroy());
        return db.initialize();
      };
      const cases = [
        ["on its own", { n: int }, { n: wide }],
        ["with a default", { n: { type: "smallint", default: 3 } }, { n: { type: "bigint", default: 3 } }],
        ["under a new name", { old: int }, { n: wide }],
        ["with a counter, in an application that has no VIN column yet", counter("int"), counter("bigint")],
        ...(type === "postgres"
          ? [["as an array", { n: { ...int, array: true } }, { n: { ...wide, array: true } }]]
          : []),
      ];

      test.each(cases)("is not dropped %s, and the ALTER keeps its values", async (_, before, after) => {
        const url = await newDatabase(servers[type]);
        await open(url, before);
        await sql(url, `INSERT INTO staff VALUES (5, ${before.n?.array ? "'{7}'" : 7})`);
        await expect(open(url, after)).rejects.toMatchObject({ code: "VIN_SCHEMA" });
        const { driver } = await open(url, after, false);
        const { message } = await driver
          .createSchemaBuilder()
          .log()
          .catch((error) => error);
        await sql(url, message.slice(message.indexOf("\n")));
        expect((await driver.createSchemaBuilder().log()).upQueries).toEqual([]);
        expect(await sql(url, "SELECT * FROM staff")).toEqual([{ id: "5", n: before.n?.array ? ["7"] : "7" }]);
      });

      test("may still be removed, and a bigint added", async () => {
        const url = await newDatabase(servers[type]);
        await open(url, { old: int, other: int });
        await sql(url, "INSERT INTO staff VALUES (5, 7, 7)");
        await open(url, { n: wide });
        expect(await sql(url, "SELECT * FROM staff")).toEqual([{ id: "5", n: null }]);
      });
    });

    test("nor does it drop the default that databaseDefault asks for", async () => {
      const url = await newDatabase(servers.postgres);
      const open = (synchronize) => source("postgres", url, vinPrimaryColumn({ databaseDefault: true }), synchronize);
      await sql(url, installSql(vin));
      await withVin(open(true), vin).initialize();
      await expect((await open(false).initialize()).driver.createSchemaBuilder().log()).rejects.toThrow(
        /drop the default of staff.id. Wrap/,
      );
    });

    test("bigserial keys need no help, and nor does synchronize on an empty table", async () => {
      for (const [type, rows] of [["bigint", "(NULL), (1)"], ["int"]]) {
        const url = await newDatabase(servers.postgres);
        await source("postgres", url, serial(type), true).initialize();
        await sql(url, `${installSql(vin)} ${rows ? `INSERT INTO staff (boss) VALUES ${rows}` : ""}`);
        await withVin(source("postgres", url, vinPrimaryColumn({ databaseDefault: true }), true), vin).initialize();
        const stored = await sql(url, "INSERT INTO staff DEFAULT VALUES; SELECT id, boss FROM staff ORDER BY id");
        expect(vin.is("staff", stored.pop().id)).toBe(true);
        expect(stored).toEqual(
          rows
            ? [
                { id: "1", boss: null },
                { id: "2", boss: "1" },
              ]
            : [],
        );
      }
    });

    test.each([true, false])("on SQLite only the model changes, with synchronize: %s", async (synchronize) => {
      const file = join(scratchFolder(), "old.db");
      const old = await source("better-sqlite3", file, serial("integer"), true).initialize();
      await old.query("INSERT INTO staff (boss) VALUES (NULL), (1)");
      const { manager } = await withVin(
        source("better-sqlite3", file, vinPrimaryColumn(), synchronize),
        vin,
      ).initialize();
      const { id } = await manager.save("staff", { boss: { id: "2" } });
      const { id: last } = await manager.save("staff", { boss: { id } });
      expect(await manager.find("staff", { loadRelationIds: true, order: { id: "ASC" } })).toEqual([
        { id: "1", boss: null },
        { id: "2", boss: "1" },
        { id, boss: "2" },
        { id: last, boss: id },
      ]);
      expect(vin.is("staff", id)).toBe(true);
    });

    test("withVin is refused after a synchronize that has dropped databaseDefault", async () => {
      const db = source(
        "postgres",
        await newDatabase(servers.postgres),
        vinPrimaryColumn({ databaseDefault: true }),
        true,
      );
      await db.initialize();
      expect(() => withVin(db, vin)).toThrow(/Call withVin before initialize/);
    });
  });
}
