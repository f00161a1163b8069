import { inspect } from "node:util";
import { PGlite } from "@electric-sql/pglite";
import { createVin } from "@vin-id/core";
import { installSql, postgres } from "@vin-id/postgres";
import { freePort, newDatabase, runNode, sql, startPostgres, until } from "@vin-id/testing";
import pg from "pg";
import { afterAll, expect, onTestFinished, test } from "vitest";

const server = await startPostgres();
afterAll(server.stop);

function make(target, options, extra) {
  const pool = typeof target === "string" ? new pg.Pool({ connectionString: target }) : target;
  const vin = createVin({ types: { User: 1 }, coordinator: postgres(pool, options), timeoutMs: 20_000, ...extra });
  onTestFinished(vin.close);
  return vin;
}

async function asRole(url, name) {
  await sql(url, `CREATE ROLE ${name} LOGIN PASSWORD 'pw'`);
  return Object.assign(new URL(url), { username: name, password: "pw" }).href;
}

test.each(["read committed", "serializable"])(
  "50 connections that start at once under %s create the table safely",
  async (level) => {
    const url = await newDatabase(server.url);
    await sql(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET default_transaction_isolation = '${level}'`);
    const vins = Array.from({ length: 50 }, () => make(url));
    const ids = (await Promise.all(vins.map((vin) => vin.generateMany("User", 50)))).flat();
    expect(new Set(ids).size).toBe(2500);
    expect(new Set(vins.map((vin) => JSON.stringify(vin.status().lane))).size).toBe(50);
  },
);

test("a role with no DDL rights is told what to do, and works once installSql is applied", async () => {
  const url = await newDatabase(server.url);
  const app = await asRole(url, "app");
  const vin = make(app);
  await expect(vin.ready()).rejects.toMatchObject({
    code: "VIN_AUTH",
    message: expect.stringContaining("Apply installSql"),
  });
  await sql(url, installSql(vin));
  const ids = [
    await vin.generate("User"),
    await vin.generateOrdered("User"),
    (await sql(app, "SELECT vin_next(1) AS id"))[0].id,
  ];
  expect(ids.map((id) => vin.parse(id).type)).toEqual(["User", "User", "User"]);
});

test("a role that may create only in public installs everything there", async () => {
  const url = await newDatabase(server.url);
  const owner = await asRole(url, "modest");
  await sql(url, "GRANT CREATE ON SCHEMA public TO modest");
  const vin = make(owner);
  await vin.ready();
  await sql(owner, installSql(vin));
  expect(await sql(owner, "SELECT vin_type(vin_next(1)) AS type, count(*)::int FROM public.vin_state")).toEqual([
    { type: 1, count: 2 },
  ]);
});

test("gets its first grant, and renews, while transactions hold the whole pool", async () => {
  const pool = new pg.Pool({ connectionString: await newDatabase(server.url), max: 1 });
  const client = await pool.connect();
  await client.query("BEGIN");
  const vin = make(pool);
  await Promise.all([vin.generate("User"), vin.generateOrdered("User")]);
  await client.query("ROLLBACK");
  const held = async () => (await vin.inspect()).grants.find(({ holder }) => holder !== "ordered IDs").to;
  const first = await held();
  expect(await until(async () => (await held()) > first)).toBe(true);
  client.release();
  await vin.close();
  expect((await pool.query("SELECT 1 AS open").finally(() => pool.end())).rows).toEqual([{ open: 1 }]);
});

test.each([
  ["a pg client", async () => new pg.Client(await newDatabase(server.url)).on("error", () => {}).connect()],
  ["PGlite", () => PGlite.create()],
])("never joins the open transaction of %s", async (_, connect) => {
  const client = await connect();
  await client.query("BEGIN");
  const vin = make(client, {}, { timeoutMs: 3000 });
  await expect(vin.ready()).rejects.toThrow(/inside a transaction/);
  expect((await client.query("SELECT pg_current_xact_id_if_assigned() AS xid")).rows).toEqual([{ xid: null }]);
  await client.query("ROLLBACK");
  expect(vin.is("User", await vin.generate("User"))).toBe(true);
});

test("does not use a grant when a BEGIN slips in just before it", async () => {
  const client = await new pg.Client(await newDatabase(server.url)).on("error", () => {}).connect();
  const query = async (text, values) => {
    if (text.includes(".vin_request(")) await client.query("BEGIN");
    return client.query(text, values);
  };
  const vin = make({ query }, {}, { timeoutMs: 1000 });
  await client.query(installSql(vin));
  await expect(vin.ready()).rejects.toThrow(/inside a transaction/);
});

test("a grant is durable even when the application has turned synchronous_commit off", async () => {
  const url = await newDatabase(server.url);
  const vin = make(url);
  await sql(url, installSql(vin));
  const call = `SET synchronous_commit = off; SELECT vin_grant('${vin.layout.key}', '', 0, 8, 'a', 0, 1, 0); SHOW synchronous_commit`;
  expect(await sql(url, call)).toEqual([{ synchronous_commit: "local" }]);
});

test.each(["DROP TABLE vin_data.vin_state", "DROP SCHEMA vin_data, public CASCADE"])(
  "treats `%s` under a running generator as a loss of state",
  async (drop) => {
    const url = await newDatabase(server.url);
    const vin = make(url);
    await vin.ready();
    const [{ to }] = (await vin.inspect()).grants;
    await sql(url, drop);
    await until(async () => (await vin.inspect()).grants.length > 0);
    expect(vin.parse(await make(url).generate("User")).timestamp).toBeGreaterThan(to);
  },
);

test("refuses a range that includes the shard of vin_next, and the reverse", async () => {
  const [url, other] = [await newDatabase(server.url), await newDatabase(server.url)];
  const shards = { min: 7, max: 7 };
  await sql(url, installSql(make(url)));
  await expect(make(url, {}, { shards }).ready()).rejects.toMatchObject({ code: "VIN_SHARD_TAKEN" });
  await make(other, {}, { shards }).ready();
  await expect(sql(other, installSql(make(other)))).rejects.toThrow(/holds a lane in shard 7/);
});

test("an unreachable server or a refused login is an error that holds no password", async () => {
  const ready = (url) =>
    make(url, {}, { timeoutMs: 500 })
      .ready()
      .catch((error) => error);
  const errors = [
    await ready(`postgres://app:hunter2@127.0.0.1:${await freePort()}/x`),
    await ready(Object.assign(new URL(server.url), { username: "nobody", password: "hunter2" }).href),
  ];
  expect(errors.map(({ code }) => code)).toEqual(["VIN_UNAVAILABLE", "VIN_AUTH"]);
  expect(inspect(errors, { depth: 9 })).not.toContain("hunter2");
  expect(() => postgres("postgres://app:hunter2@host")).toThrow(/^(?!.*hunter2).*query method/);
});

test("a script that forgets close() exits", async () => {
  const script = `const { Pool } = require("pg");
    const coordinator = require("@vin-id/postgres").postgres(new Pool({ connectionString: "${await newDatabase(server.url)}" }));
    require("@vin-id/core").createVin({ types: { User: 1 }, coordinator }).generate("User").then((id) => console.log(typeof id));`;
  expect(await runNode(["-e", script], { cwd: import.meta.dirname })).toEqual({
    code: 0,
    stdout: "bigint\n",
    stderr: "",
  });
});
