import { installSql } from "@vin-id/postgres";
import { sql, until } from "@vin-id/testing";
import { emptyDatabase } from "@vin-id/testing/database";
import pg from "pg";
import { describe, expect, test } from "vitest";
import { hasty, make } from "./generator.ts";

test.each(["read committed", "serializable"])(
  "50 connections that start at once under %s create the table safely",
  async (level) => {
    const url = await emptyDatabase();
    await sql(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET default_transaction_isolation = '${level}'`);
    const vins = Array.from({ length: 50 }, () => make(url));
    const ids = (await Promise.all(vins.map((vin) => vin.generateMany("User", 50)))).flat();
    expect(new Set(ids).size).toBe(2500);
    expect(new Set(vins.map((vin) => JSON.stringify(vin.status().lane))).size).toBe(50);
  },
);

test("a grant is durable even when the application has turned synchronous_commit off", async () => {
  const url = await emptyDatabase();
  const vin = make(url);
  await sql(url, installSql(vin));
  const call = `SET synchronous_commit = off; SELECT vin_grant('${vin.layout.key}', '', 0, 2048, 'a', 0, 1, 0); SHOW synchronous_commit`;
  expect(await sql(url, call)).toEqual([{ synchronous_commit: "local" }]);
});

test.each(["DROP TABLE vin_data.vin_state", "DROP SCHEMA vin_data, public CASCADE"])(
  "treats `%s` under a running generator as a loss of state",
  async (drop) => {
    const url = await emptyDatabase();
    const vin = make(url);
    await vin.ready();
    const [{ to }] = (await vin.inspect()).grants;
    await sql(url, drop);
    await until(async () => (await vin.inspect()).grants.length > 0);
    expect(vin.parse(await make(url).generate("User")).timestamp).toBeGreaterThan(to);
  },
);

test("refuses a range that includes the shard of vin_next, and the reverse", async () => {
  const [url, other] = [await emptyDatabase(), await emptyDatabase()];
  const shards = { min: 7, max: 7 };
  await sql(url, installSql(make(url)));
  await expect(make(url, {}, { shards }).ready()).rejects.toMatchObject({ code: "VIN_SHARD_TAKEN" });
  await make(other, {}, { shards }).ready();
  await expect(sql(other, installSql(make(other)))).rejects.toThrow(/holds a lane in shard 7/);
});

test("with install: false it creates nothing, names the fix, and starts once the SQL is there", async () => {
  const url = await emptyDatabase();
  const vin = hasty(url, { install: false });
  const objects = () =>
    sql(
      url,
      "SELECT proname FROM pg_proc WHERE proname LIKE 'vin%' UNION SELECT relname FROM pg_class WHERE relname LIKE 'vin%'",
    );
  await expect(vin.ready()).rejects.toMatchObject({
    code: "VIN_UNAVAILABLE",
    message: expect.stringMatching(/missing.*Apply installSql/),
  });
  await sql(url, installSql(vin));
  await vin.generate("User");
  await sql(url, "DROP SCHEMA public, vin_data CASCADE");
  await vin.time.until(() => vin.status().renewalFailures > 1);
  expect(await objects()).toEqual([]);
});

test("a table that does not keep large numbers is refused", async () => {
  const url = await emptyDatabase();
  const vin = make(url);
  await sql(url, `${installSql(vin)} ALTER TABLE vin_data.vin_state ALTER to_ms TYPE real`);
  await expect(vin.ready()).rejects.toMatchObject({
    code: "VIN_UNSUPPORTED",
    message: expect.stringContaining("large numbers"),
  });
});

test("a renewal reads few pages while an old snapshot keeps every version of every lane", async () => {
  const url = await emptyDatabase();
  const [vin, db, report] = [make(url), await new pg.Client(url).connect(), await new pg.Client(url).connect()];
  const renew = (id) => `vin_grant('${vin.layout.key}', '', 0, 14336, ${id}, 0, 1, 0)`;
  await db.query(`${installSql(vin)} SELECT ${renew("n::text")} FROM generate_series(1, 100) n`);
  await report.query("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
  for (let second = 0; second < 300; second++)
    await db.query("UPDATE vin_data.vin_state SET to_ms = to_ms + 1000 WHERE id LIKE 'lane:%'");
  const pages = async () =>
    (await db.query(`EXPLAIN (ANALYZE, BUFFERS, FORMAT JSON) SELECT ${renew("'1'")}`)).rows[0]["QUERY PLAN"][0].Plan[
      "Shared Hit Blocks"
    ];
  const { rows } = await db.query("SELECT pg_relation_size('vin_data.vin_state') / 8192 AS pages");
  expect(Math.min(await pages(), await pages(), await pages())).toBeLessThan(rows[0].pages / 5);
  await Promise.all([db.end(), report.end()]);
});

describe("in an application's own schema", () => {
  const tables = async (url) =>
    (await sql(url, "SELECT schemaname FROM pg_tables WHERE tablename = 'vin_state' ORDER BY 1")).flatMap(
      Object.values,
    );

  test.each([
    ["that has tables", "CREATE TABLE app.notes (id bigint);"],
    ["that a migration is run in", "SET search_path = app;"],
  ])("%s, the table goes beside it, and stays there", async (_, before) => {
    const url = await emptyDatabase();
    const vin = make(url, { schema: "app" });
    await sql(url, `CREATE SCHEMA app; ${before} ${installSql(vin, { schema: "app" })}`);
    const id = await vin.generateOrdered("User");
    await sql(url, `DROP TABLE IF EXISTS app.notes; ${installSql(vin, { schema: "app" })}`);
    expect([await tables(url), (await vin.generateOrdered("User")) > id]).toEqual([["vin_data_app"], true]);
  });

  test("a table that is in it already stays in use, and one that has been out of use never comes back", async () => {
    const url = await emptyDatabase();
    const vin = make(url, { schema: "app" });
    const install = installSql(vin, { schema: "app" });
    await sql(
      url,
      `${install} CREATE TABLE app.notes (id bigint); CREATE SCHEMA vin_data_app; CREATE TABLE vin_data_app.vin_state (stale text)`,
    );
    await sql(url, install);
    expect(await tables(url)).toEqual(["app"]);
    const before = await vin.generateOrdered("User");
    await sql(url, "DROP TABLE app.vin_state");
    expect([(await vin.generateOrdered("User")) > before, await tables(url)]).toEqual([true, ["vin_data_app"]]);
  });

  test("an odd name stays text", async () => {
    const [url, schema] = [await emptyDatabase(), `it's "$objects$" <table> \\ 🙂`];
    await sql(url, `CREATE SCHEMA ${pg.escapeIdentifier(schema)} CREATE TABLE notes (id bigint)`);
    await make(url, { schema }).generateOrdered("User");
    expect(await tables(url)).toEqual([`vin_data_${schema}`]);
  });
});
