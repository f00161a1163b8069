import { writeFileSync } from "node:fs";
import { inspect } from "node:util";
import { installSql, postgres } from "@vin-id/postgres";
import { freePort, HANG_MS, localPostgres, newDatabase, runNode, sql, until } from "@vin-id/testing";
import pg from "pg";
import postgresJs from "postgres";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { as, hasty, make } from "./generator.ts";
import { transactionCases } from "./transaction-cases.ts";

const server = await localPostgres();
afterAll(server.stop);

const nameOf = (url) => new URL(url).pathname.slice(1);
const connected = (url) => new pg.Client(url).on("error", () => {}).connect();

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

transactionCases("a pg client", async () => connected(await newDatabase(server.url)));

test("a bare query method inside a failed transaction is named, and so is one that has been closed", async () => {
  const client = await connected(await newDatabase(server.url));
  const vin = hasty({ query: (text) => client.query(text) });
  await client.query("BEGIN; SELECT 1 / 0").catch(() => {});
  await expect(vin.ready()).rejects.toThrow(/inside a transaction/);
  await client.end();
  await expect(vin.ready()).rejects.toThrow(/has been closed/);
});

test.each(["generate", "generateOrdered"])(
  "%s uses no grant that a BEGIN has slipped in just before",
  async (method) => {
    const url = await newDatabase(server.url);
    const client = await connected(url);
    const query = async (text, values) => {
      if (text.includes(".vin_request(")) await client.query("BEGIN");
      return client.query(text, values);
    };
    // An empty store would refuse the first request in any case.
    await make(url).ready();
    await expect(hasty({ query })[method]("User")).rejects.toThrow(/inside a transaction/);
    await client.end();
  },
);

test("an unreachable server or a refused login is an error that holds no password", async () => {
  const ready = (url) =>
    hasty(url)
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
    require("@vin-id/core").createVin({ types: { User: 1 }, coordinator, timeoutMs: ${HANG_MS} }).generate("User").then((id) => console.log(typeof id));`;
  expect(await runNode(["-e", script], { cwd: import.meta.dirname })).toEqual({
    code: 0,
    stdout: "bigint\n",
    stderr: "",
  });
});

test("on a client that runs one transaction after another, renewals get a turn and draw no warning", async () => {
  const script = `const { Client } = require("pg");
    (async () => {
      const client = await new Client("${await newDatabase(server.url)}").connect();
      const vin = require("@vin-id/core").createVin({ types: { User: 1 }, timeoutMs: ${HANG_MS}, coordinator: require("@vin-id/postgres").postgres(client) });
      let done = false;
      Promise.all([vin.ready(), vin.generateOrdered("User")]).then(() => { done = true; });
      while (!done) for (const text of ["BEGIN", "SET TRANSACTION ISOLATION LEVEL SERIALIZABLE", "SELECT pg_sleep(0.002)", "COMMIT"]) await client.query(text);
      await vin.close();
      await client.end();
    })()`;
  expect(await runNode(["-e", script], { cwd: import.meta.dirname })).toEqual({ code: 0, stdout: "", stderr: "" });
});

test.each([
  ["a pg pool", (url) => url],
  ["a pg client", connected],
  ["postgres.js", (url) => postgresJs(url, { max: 2, idle_timeout: 1 })],
])("under a serializable default, generators on %s do not abort each other", async (_, connect) => {
  const url = await newDatabase(server.url);
  await sql(url, `ALTER DATABASE ${nameOf(url)} SET default_transaction_isolation = 'serializable'`);
  const rolledBack = [];
  const onEvent = (event) => event.type === "renewalFailed" && rolledBack.push(event.error.message);
  const vins = await Promise.all([1, 2, 3, 4].map(async () => make(await connect(url), {}, { onEvent })));
  // On a slow machine the wait for a lock could run out, which is another kind of failure.
  await sql(url, `${installSql(vins[0])} ALTER FUNCTION vin_request RESET lock_timeout`);
  const busy = async (vin) => {
    await Promise.all([vin.ready(), vin.generateOrdered("User")]);
    for (let call = 0; call < 100; call++) await vin.generateOrdered("User");
  };
  await Promise.all(vins.map(busy));
  expect(rolledBack).toEqual([]);
});

test("a pool's subclass, its listeners and its rotated password all reach VIN's connection", async () => {
  const url = await newDatabase(server.url);
  await sql(url, `CREATE ROLE rotating LOGIN PASSWORD 'one'; ${installSql(make(url))}`);
  const [{ hba_file }] = await sql(url, "SHOW hba_file");
  writeFileSync(hba_file, "host all rotating 127.0.0.1/32 scram-sha-256\nhost all all 127.0.0.1/32 trust\n");
  await sql(url, "SELECT pg_reload_conf()");
  await until(() =>
    sql(as(url, "rotating", "wrong"), "SELECT").then(
      () => false,
      () => true,
    ),
  );
  class Database extends pg.Pool {
    constructor({ place, secret }) {
      super({ host: "127.0.0.1", port: server.port, database: place, user: "rotating", password: secret });
    }
  }
  class Fetching extends pg.Pool {
    connect(...args) {
      this.options.password = "one";
      return super.connect(...args);
    }
  }
  const fetching = make(
    new Fetching({ host: "127.0.0.1", port: server.port, database: nameOf(url), user: "rotating" }),
  );
  await fetching.generateOrdered("User").finally(fetching.close);
  const pool = new Database({ place: nameOf(url), secret: "one" });
  const vin = make(pool);
  await vin.generateOrdered("User");
  let connections = 0;
  pool.on("connect", () => connections++).options.password = "two";
  await sql(url, "ALTER ROLE rotating PASSWORD 'two'");
  await sql(url, "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE usename = 'rotating'");
  await vin.generateOrdered("User");
  expect([connections, (await sql(url, "SELECT vin_inspect() AS lanes"))[0].lanes.length]).toEqual([1, 1]);
});

test("a client whose queue is never empty still gives a grant", async () => {
  const client = await connected(await newDatabase(server.url));
  // pg warns of the test's own queries, which overlap on purpose.
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  let id = 0n;
  const busy = async () => {
    while (id === 0n) await client.query("SELECT pg_sleep(0.001)");
  };
  const loops = [busy(), busy()];
  id = await make(client)
    .generateOrdered("User")
    .catch(() => -1n);
  await Promise.all(loops);
  expect(id).toBeGreaterThan(0n);
});

test("VIN's connection ends with the pool, and the error says so", async () => {
  const url = await newDatabase(server.url);
  const pool = new pg.Pool({ connectionString: url });
  const vin = make(pool);
  await vin.ready();
  await pool.end();
  await sql(server.url, `DROP DATABASE ${nameOf(url)}`);
  expect((await until(() => vin.status().lastError)).message).toMatch(/pool given to postgres\(\) has been ended/);
});

test("postgres.js works with one connection, never inside its transaction, and prints nothing", async () => {
  const notices = [];
  const one = postgresJs(await newDatabase(server.url), {
    max: 1,
    transform: postgresJs.pascal,
    onnotice: (notice) => notices.push(notice),
  });
  onTestFinished(() => one.end());
  await one.begin((tx) => expect(hasty(tx).ready()).rejects.toThrow(/inside a transaction/));
  const vin = make(one);
  expect([vin.is("User", await vin.generate("User")), notices]).toEqual([true, []]);
});

test("a query method that gives bare rows works, as a TypeORM DataSource has", async () => {
  const pool = new pg.Pool({ connectionString: await newDatabase(server.url) }).on("error", () => {});
  const vin = make({ query: async (text, values) => (await pool.query(text, values)).rows });
  expect(vin.is("User", await vin.generateOrdered("User"))).toBe(true);
});

test("a migration that installs and then takes an ID is told the cause, and leaves no backend waiting", async () => {
  const url = await newDatabase(server.url);
  const [vin, migration] = [hasty(url), await connected(url)];
  await migration.query(`BEGIN; ${installSql(vin)}`);
  await expect(vin.generate("User")).rejects.toThrow(/open transaction.*migration.*vin.ready/);
  await until(async () => (await sql(url, "SELECT FROM pg_locks WHERE NOT granted")).length === 0);
  await migration.query(`COMMIT; BEGIN; ${installSql(vin)}`);
  expect(vin.is("User", await vin.generate("User"))).toBe(true);
  await migration.end();
});

test("a request that pg gives up on is explained like any other silence", async () => {
  const url = await newDatabase(server.url);
  await make(url).ready();
  const migration = await connected(url);
  await migration.query("BEGIN; LOCK vin_data.vin_state");
  const vin = hasty(url, {}, { driverLimitMs: 100 });
  // On a busy machine, the connection itself may be what takes too long.
  await until(() => vin.ready().catch(({ message }) => message.includes("a migration may hold VIN's table")));
  await migration.end();
});

test("keeps its connection while objects are missing or locked, so a crowd's retries start no new backends", async () => {
  const url = await newDatabase(server.url);
  let connections = 0;
  const pool = new pg.Pool({ connectionString: url }).on("connect", () => connections++);
  const [vin, migration] = [make(pool), await connected(url)];
  await migration.query(`BEGIN; ${installSql(vin)}`);
  const ready = vin.ready();
  await until(() => vin.status().lastError?.message.includes("lock timeout"));
  await migration.query("COMMIT");
  await Promise.all([ready, migration.end()]);
  expect(connections).toBe(1);
});

test("gives up a connection that is read-only, as the next may reach the primary", async () => {
  const url = await newDatabase(server.url);
  await sql(server.url, `ALTER DATABASE ${nameOf(url)} SET default_transaction_read_only = on`);
  const vin = make(url);
  const id = vin.generate("User");
  await until(() => vin.status().lastError?.message.includes("read-only"));
  await sql(server.url, `ALTER DATABASE ${nameOf(url)} RESET default_transaction_read_only`);
  expect(vin.is("User", await id)).toBe(true);
});

test.each([
  ["ALTER DATABASE % SET default_transaction_read_only = on", /is read-only.*primary/],
  ["DROP DATABASE %", /database does not exist/],
  ["CREATE ROLE % LOGIN; REVOKE CONNECT ON DATABASE % FROM PUBLIC", /CONNECT on the database/],
  ["CREATE ROLE % LOGIN CONNECTION LIMIT 0", /no connection to spare/],
])("after `%s` the error names the cause", async (statement, cause) => {
  const url = await newDatabase(server.url);
  await sql(server.url, statement.replaceAll("%", nameOf(url)));
  const vin = hasty(statement.includes("ROLE") ? as(url, nameOf(url)) : url);
  await expect(vin.ready()).rejects.toThrow(cause);
});

test("a dropped generator lets go of its connection, though the pool's listeners lead back to it", async () => {
  const source = `
    import { createVin } from "@vin-id/core";
    import { postgres } from "@vin-id/postgres";
    import pg from "pg";
    const connectionString = ${JSON.stringify(await newDatabase(server.url))};
    const evaluate = () => {
      const pool = new pg.Pool({ connectionString, idleTimeoutMillis: 0 }).on("connect", () => vin);
      const vin = createVin({ types: { User: 1 }, coordinator: postgres(pool), timeoutMs: ${HANG_MS} });
      return vin.ready();
    };
    const admin = new pg.Pool({ connectionString, max: 1 });
    const open = async () => (await admin.query("SELECT FROM pg_stat_activity WHERE datname = current_database() AND backend_type = 'client backend'")).rowCount - 1;
    await evaluate();
    console.log(await open());
    while (await open()) { gc(); await new Promise((resolve) => setTimeout(resolve, 50)); }
    await admin.end();`;
  const run = await runNode(["--expose-gc", "--input-type=module", "-e", source], { cwd: import.meta.dirname });
  expect(run).toEqual({ code: 0, stdout: "1\n", stderr: "" });
});
