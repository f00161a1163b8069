import { join } from "node:path";
import { layouts } from "@vin-id/core";
import { installSql } from "@vin-id/postgres";
import { localPostgres, newDatabase, scratchFolder, sql, until } from "@vin-id/testing";
import { afterAll, describe, expect, test } from "vitest";
import { hasty, make } from "../generator.ts";

const server = await localPostgres();
afterAll(server.stop);

const settings = { layout: layouts.vin, shards: { min: 0, max: 6 } };
const MIGRATION = `${installSql(settings)} CREATE TABLE t (id bigint PRIMARY KEY DEFAULT vin_next(1));`;
const nameOf = (url) => new URL(url).pathname.slice(1);
const admin = (text) => sql(server.url, text);

let lanes = 0;
/** How far ahead a newcomer's window begins. It knows nothing, so the store must see any loss by itself. */
async function lead(url, high = 14336) {
  const [{ reply }] = await sql(
    url,
    `SELECT vin_grant('${layouts.vin.key}', '', 0, ${high}, 'n${lanes++}', 0, 1, 0) AS reply`,
  );
  return reply.grant.from - reply.now;
}

async function migrated() {
  const url = await newDatabase(server.url);
  await sql(url, MIGRATION);
  return url;
}

/** A database whose first start is long past. */
async function inUse() {
  const url = await migrated();
  await lead(url);
  await sql(
    url,
    "UPDATE vin_data.vin_state SET floor_ms = 1, holder = pg_current_xact_id()::xid::text WHERE id = 'state'",
  );
  await sql(url, "INSERT INTO t DEFAULT VALUES");
  return url;
}

async function dump(url, ...flags) {
  const file = join(scratchFolder(), "dump");
  await server.tool("pg_dump", ...flags, "-f", file, url);
  return file;
}
const psql = (url, file) => server.tool("psql", "-qX1", "-v", "ON_ERROR_STOP=1", "-f", file, url);
const restore = (url, file, ...flags) => server.tool("pg_restore", "-1", ...flags, "-d", url, file);

const reload =
  (empty, ...flags) =>
  async (url) => {
    const file = await dump(url, "-Fc", "--data-only");
    await sql(url, `TRUNCATE t; ${empty}`);
    await restore(url, file, "--data-only", ...flags);
  };

const ways = {
  "a template": async (url) => {
    const name = nameOf(url);
    for (const text of [
      `CREATE DATABASE ${name}_ TEMPLATE ${name}`,
      `DROP DATABASE ${name}`,
      `CREATE DATABASE ${name} TEMPLATE ${name}_`,
    ])
      await admin(text);
  },
  "a database renamed and back": (url) =>
    admin(
      `ALTER DATABASE ${nameOf(url)} RENAME TO ${nameOf(url)}_; ALTER DATABASE ${nameOf(url)}_ RENAME TO ${nameOf(url)}`,
    ),
  "a schema renamed and back": (url) =>
    sql(url, "ALTER SCHEMA vin_data RENAME TO old; ALTER SCHEMA old RENAME TO vin_data"),
  "pg_restore --clean": async (url) => restore(url, await dump(url, "-Fc"), "--clean"),
  "a plain dump into a new database": async (url) => {
    const file = await dump(url);
    await admin(`DROP DATABASE ${nameOf(url)}`).then(() => admin(`CREATE DATABASE ${nameOf(url)}`));
    await psql(url, file);
  },
  TRUNCATE: (url) => sql(url, "TRUNCATE vin_data.vin_state"),
  DELETE: (url) => sql(url, "DELETE FROM vin_data.vin_state"),
  "its data loaded after TRUNCATE": reload("TRUNCATE vin_data.vin_state"),
  "its data loaded after DELETE": reload("DELETE FROM vin_data.vin_state"),
  "its data loaded with triggers disabled": reload("DELETE FROM vin_data.vin_state", "--disable-triggers"),
  "its rows put back where no trigger sees it": (url) =>
    sql(
      url,
      `SET search_path = public, pg_temp; CREATE TABLE copy AS TABLE vin_data.vin_state;
       DELETE FROM vin_data.vin_state; INSERT INTO vin_data.vin_state TABLE copy`,
    ),
  "its data loaded over the live rows": reload(""),
};

describe.concurrent("older or missing state", () => {
  test("control: a database that is dumped, vacuumed and migrated again has lost nothing", async ({ expect }) => {
    const url = await inUse();
    await Promise.all([dump(url), sql(url, "VACUUM (FREEZE, ANALYZE)"), sql(url, installSql(settings))]);
    expect(await lead(url)).toBe(0);
  });

  test.for(Object.entries(ways))("%s counts as a loss, and lifts no guard", async ([, way], { expect }) => {
    const url = await inUse();
    await way(url);
    await expect(lead(url, 16384)).rejects.toThrow("VIN_SHARD_TAKEN 7");
    await expect(sql(url, installSql({ ...settings, layout: layouts.twitter }))).rejects.toThrow("VIN_LAYOUT_MISMATCH");
    expect(await lead(url)).toBeGreaterThan(5250);
    await sql(url, "INSERT INTO t DEFAULT VALUES");
  });

  test.for([
    "--data-only",
    "--data-only --inserts",
    "--data-only --disable-triggers",
    "--clean --if-exists",
    "--clean --no-owner --no-acl",
  ])("a dump made with %s loads into a database that the migrations built", async (flags, { expect }) => {
    const [from, to] = [await inUse(), await migrated()];
    await psql(to, await dump(from, ...flags.split(" ")));
    expect(await lead(to)).toBeGreaterThan(5250);
    expect(await sql(to, "INSERT INTO t DEFAULT VALUES; SELECT count(*)::int FROM t")).toEqual([{ count: 2 }]);
  });

  test.for([
    ["unused", migrated],
    ["already used by a generator", inUse],
  ])(
    "FOR ALL TABLES replication to a database that is %s finishes, and the cutover is a loss",
    async ([, target], { expect }) => {
      const [from, to] = [await inUse(), await target()];
      const name = nameOf(from);
      await sql(to, "TRUNCATE t");
      await sql(from, "CREATE PUBLICATION everything FOR ALL TABLES");
      await sql(from, `SELECT pg_create_logical_replication_slot('${name}', 'pgoutput')`);
      await sql(
        to,
        `CREATE SUBSCRIPTION ${name} CONNECTION '${from}' PUBLICATION everything WITH (create_slot = false)`,
      );
      await until(
        async () => (await sql(to, "SELECT FROM pg_subscription_rel WHERE srsubstate NOT IN ('r', 's')")).length === 0,
      );
      await lead(from);
      await sql(from, "INSERT INTO t DEFAULT VALUES");
      await until(async () => (await sql(to, "TABLE t")).length === 2);
      await sql(to, `DROP SUBSCRIPTION ${name}`);
      expect(await lead(to)).toBeGreaterThan(5250);
    },
  );
});

test("after a dump of public alone, vin_next names the fix, and the coordinator applies it", async () => {
  const to = await newDatabase(server.url);
  await restore(to, await dump(await inUse(), "-Fc", "-n", "public"), "-n", "public");
  await expect(sql(to, "INSERT INTO t DEFAULT VALUES")).rejects.toThrow(/is missing.*Apply installSql/);
  await expect(make(to, {}, { shards: { min: 7, max: 7 } }).ready()).rejects.toMatchObject({ code: "VIN_SHARD_TAKEN" });
  expect(await sql(to, "INSERT INTO t DEFAULT VALUES RETURNING vin_shard(id)")).toEqual([{ vin_shard: 7 }]);
});

test("a generator with install: false keeps out of a restore that is under way", async () => {
  const [file, to] = [await dump(await inUse(), "-Fc"), await newDatabase(server.url)];
  const vin = hasty(to, { install: false });
  for (const section of ["pre-data", "data", "post-data"]) {
    await expect(vin.ready()).rejects.toThrow(/let the restore finish/);
    await restore(to, file, `--section=${section}`);
  }
  expect(vin.is("User", await vin.generate("User"))).toBe(true);
});

test.each([{ ...layouts.vin, epoch: Date.UTC(2025, 0) }, layouts.safeInteger])(
  "after a reset and a new layout, vin_next keeps to the clock",
  async (layout) => {
    const url = await inUse();
    await sql(url, `DROP SCHEMA public CASCADE; CREATE SCHEMA public; ${installSql(make(url, {}, { layout }))}`);
    expect(await sql(url, "SELECT vin_time(vin_next(1)) - now() BETWEEN '-1 min' AND '1 min' AS near")).toEqual([
      { near: true },
    ]);
  },
);

test("the coordinator mends a schema that was renamed", async () => {
  const url = await newDatabase(server.url);
  await sql(url, `${installSql(settings, { schema: "old" })} ALTER SCHEMA old RENAME TO ids`);
  await make(url, { schema: "ids" }).generateOrdered("User");
  expect(await sql(url, "SELECT ids.vin_shard(ids.vin_next(1))")).toEqual([{ vin_shard: 7 }]);
});
