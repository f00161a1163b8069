// An online widening beside migrations, writers and replicas. Where it did not give way, these tests would hang.
import { localPostgres, sql, until } from "@vin-id/testing";
import { test } from "vitest";
import { database, types, USERS } from "../adopt/database.ts";

const EXECUTE = "widen users=User --online --execute";
const RUNS = "SELECT FROM pg_stat_activity WHERE application_name = 'vin adopt' AND datname = current_database()";

const sees = (db, query) => until(async () => (await sql(db.admin, query)).length);
const keyType = async (db) => (await db.query("SELECT pg_typeof(id)::text AS type FROM users LIMIT 1"))[0].type;

/** Starts a run whose backfill would take many minutes, and gives a function that kills it. */
async function fillSlowly(db) {
  const stop = new AbortController();
  const run = db.adopt(`${EXECUTE} --rows-per-second 200`, { types }, { signal: stop.signal });
  await sees(db, `${RUNS} AND query ~ 'vin.filling = on'`);
  return async () => {
    stop.abort();
    await run;
    await until(async () => (await db.query(RUNS)).length === 0);
  };
}

test.concurrent("a migration need not wait for an index build", async (context) => {
  const db = await database(USERS);
  const old = await db.connect(context);
  await old.query("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
  const run = db.adopt(EXECUTE);
  await sees(db, `${RUNS} AND query ~ '^CREATE' AND wait_event = 'virtualxid'`);
  await db.query("ALTER TABLE users ADD note text");
  await old.query("COMMIT");
  context.expect(await run).toMatchObject({ stderr: context.expect.stringContaining("Gave way"), code: 0 });
  context.expect(await keyType(db)).toBe("bigint");
});

test.concurrent("what a migration allows during the backfill is soon accepted", async ({ expect }) => {
  const db = await database(`${USERS} INSERT INTO users (made) SELECT now() FROM generate_series(1, 100000);
    CREATE TABLE works (owner integer NOT NULL REFERENCES users CONSTRAINT positive CHECK (owner > 1))`);
  const kill = await fillSlowly(db);
  await db.query("ALTER TABLE works ALTER owner DROP NOT NULL, DROP CONSTRAINT positive");
  await until(() => db.query("INSERT INTO works (owner) VALUES (NULL), (1)").catch(() => false));
  await kill();
  expect([await keyType(db), await db.query("SELECT owner FROM works")]).toEqual([
    "integer",
    [{ owner: null }, { owner: 1 }],
  ]);
});

test.concurrent("a column that takes another's name before the swap keeps its own values and constraints", async (context) => {
  const db = await database(`${USERS} INSERT INTO users VALUES (2); CREATE TABLE wide (owner bigint REFERENCES users);
    CREATE TABLE seats (owner integer REFERENCES users, code text, next_owner integer, next_code text, CONSTRAINT one UNIQUE (owner, code));
    INSERT INTO seats VALUES (1, 'old', 2, 'new')`);
  const report = await db.connect(context);
  await report.query("BEGIN; LOCK wide IN ACCESS SHARE MODE");
  const run = db.adopt(EXECUTE);
  await sees(
    db,
    "SELECT FROM pg_index JOIN pg_class c ON c.oid = indexrelid WHERE relname ~ '^~vin_' AND indisvalid HAVING count(*) = 2",
  );
  const replace = (name) =>
    `ALTER TABLE seats RENAME ${name} TO former_${name}; ALTER TABLE seats RENAME next_${name} TO ${name};`;
  await db.query(`ALTER TABLE seats DROP CONSTRAINT one, DROP CONSTRAINT seats_owner_fkey; ${replace("owner")} ${replace("code")}
    ALTER TABLE seats ADD FOREIGN KEY (owner) REFERENCES users, ADD CONSTRAINT one UNIQUE (owner, code)`);
  await report.query("COMMIT");
  const { code, stderr } = await run;
  context.expect(code, stderr).toBe(0);
  context
    .expect(
      await db.query(
        "SELECT owner, former_owner, pg_get_constraintdef(oid) AS rule FROM seats, pg_constraint WHERE conname = 'one'",
      ),
    )
    .toEqual([{ owner: "2", former_owner: 1, rule: "UNIQUE (owner, code)" }]);
});

test.concurrent("a batch that has to wait lets go of its other rows", async (context) => {
  const db = await database(`${USERS} ALTER TABLE users ADD place integer UNIQUE DEFERRABLE INITIALLY DEFERRED;
    INSERT INTO users (made) SELECT now() FROM generate_series(1, 100000);
    INSERT INTO users (id, place) VALUES (-1, 1), (-2, 2), (-3, 3)`);
  await (await fillSlowly(db))();
  const mover = await db.connect(context);
  await mover.query("BEGIN; UPDATE users SET place = 3 WHERE id = -2");
  const run = db.adopt(EXECUTE);
  await sees(db, `${RUNS} AND wait_event = 'transactionid'`);
  await db.query("UPDATE users SET made = now() WHERE id = -1");
  await mover.query("UPDATE users SET place = 2 WHERE id = -3; COMMIT");
  context.expect((await run).code).toBe(0);
});

test.concurrent("a block whose rows are slow to write is filled in parts", async ({ expect }) => {
  const words = (body) =>
    `FUNCTION words(timestamptz) RETURNS integer IMMUTABLE LANGUAGE plpgsql AS 'BEGIN ${body} RETURN 1; END'`;
  const db = await database(`${USERS} INSERT INTO users (made) SELECT now() FROM generate_series(1, 184);
    CREATE ${words("")}; CREATE INDEX ON users (words(made)); CREATE OR REPLACE ${words("PERFORM pg_sleep(0.01);")}`);
  expect((await db.adopt(EXECUTE)).code).toBe(0);
  const [{ largest }] = await db.query(
    "SELECT count(*)::int AS largest FROM users GROUP BY xmin::text ORDER BY 1 DESC",
  );
  expect(largest).toBeLessThan(93);
});

test.concurrent("a copy of the table that is made meanwhile is left alone", async ({ expect }) => {
  const db = await database(`${USERS} INSERT INTO users (made) SELECT now() FROM generate_series(1, 100000)`);
  await (await fillSlowly(db))();
  await db.query("CREATE TABLE kept AS TABLE users");
  const before = await db.query("TABLE kept LIMIT 1");
  expect([(await db.adopt(EXECUTE)).code, await db.query("TABLE kept LIMIT 1")]).toEqual([0, before]);
});

test.concurrent("it refuses, before any change, a check that old rows no longer pass or that cannot be tried", async ({
  expect,
}) => {
  const limit = (body) => `FUNCTION cutoff() RETURNS timestamptz LANGUAGE plpgsql AS $$ BEGIN ${body}; END $$`;
  for (const [body, reason] of [
    ["RETURN 'infinity'", "fail its constraint recent"],
    ["RAISE 'no cutoff'", "could not be tried against its constraint recent (no cutoff)"],
  ]) {
    const db = await database(`${USERS} CREATE ${limit("RETURN '-infinity'")};
      ALTER TABLE users ADD CONSTRAINT recent CHECK (made > cutoff()); CREATE OR REPLACE ${limit(body)}`);
    const { stderr } = await db.adopt(EXECUTE);
    expect([stderr.includes("Nothing was changed"), stderr.includes(reason)], stderr).toEqual([true, true]);
  }
});

test.concurrent("it runs where the position of the write-ahead log cannot be asked for, as on Aurora", async ({
  expect,
}) => {
  const db = await database(`${USERS} ALTER FUNCTION pg_current_wal_lsn RENAME TO hidden_position;
    CREATE FUNCTION pg_catalog.pg_current_wal_lsn() RETURNS pg_lsn LANGUAGE plpgsql AS 'BEGIN RAISE ''refused''; END'`);
  expect([(await db.adopt(EXECUTE)).code, await keyType(db)]).toEqual([0, "bigint"]);
});

test.concurrent("it waits for a reader on a replica, and warns of a replica that reports none", async (context) => {
  const primary = await localPostgres();
  const standby = await primary.standby();
  context.onTestFinished(() => Promise.all([primary.stop(), standby.stop()]));
  const db = await database(USERS, { on: primary });
  const [{ written }] = await db.query("SELECT pg_current_wal_lsn()::text AS written");
  await sees(db, `SELECT FROM pg_stat_replication WHERE replay_lsn >= '${written}'`);
  context.expect((await db.adopt("widen users=User --online")).stdout).toContain("hot_standby_feedback");

  for (const setting of ["hot_standby_feedback = on", "wal_receiver_status_interval = 1"])
    await sql(standby.url, `ALTER SYSTEM SET ${setting}`);
  await sql(standby.url, "SELECT pg_reload_conf()");
  const report = await db.connect(context, Object.assign(new URL(db.url), { port: standby.port }).href);
  await report.query("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
  await db.query("CREATE TABLE later ()");
  await sees(
    db,
    "SELECT FROM pg_stat_replication r LEFT JOIN pg_replication_slots s ON active_pid = pid WHERE coalesce(s.xmin, backend_xmin) IS NOT NULL",
  );
  const run = db.adopt(EXECUTE);
  // The reader has kept its old snapshot for as long as the command has been asking about it.
  const asked = new Set();
  await until(async () => {
    const query = `${RUNS.replace("SELECT", "SELECT query_start::text AS at")} AND query ~ 'age\\(coalesce'`;
    for (const { at } of await db.query(query)) asked.add(at);
    return asked.size > 8;
  });
  context.expect((await report.query("SELECT id FROM users")).rows).toEqual([{ id: 1 }]);
  await report.query("COMMIT");
  context.expect([(await run).code, await keyType(db)]).toEqual([0, "bigint"]);
});
