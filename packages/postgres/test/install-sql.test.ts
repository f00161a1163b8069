import { createVin, defineLayout, fixed, layouts } from "@vin-id/core";
import { installSql, postgres } from "@vin-id/postgres";
import { HANG_MS, increasing, localPostgres, sql, until } from "@vin-id/testing";
import { emptyDatabase } from "@vin-id/testing/database";
import fc from "fast-check";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";

const make = (layout, shard = 0) => createVin({ types: { User: 1 }, coordinator: fixed({ shard }), layout });

async function installed(layout, database = emptyDatabase()) {
  const [url, vin] = [await database, make(layout)];
  await sql(url, installSql(vin));
  return {
    url,
    vin,
    next: async (count) =>
      (await sql(url, `SELECT vin_next(1) AS id FROM generate_series(1, ${count})`)).map(({ id }) => BigInt(id)),
  };
}

const ADVISORY_LOCKS = `SELECT FROM pg_locks JOIN pg_database ON oid = database
  WHERE locktype = 'advisory' AND datname = current_database()`;

const setClock = (url, expression) =>
  sql(url, `CREATE OR REPLACE FUNCTION vin_now() RETURNS bigint LANGUAGE sql AS $$ SELECT (${expression})::bigint $$`);

test("applies twice, leaves the search path alone, and refuses another layout", async () => {
  const { url, vin, next } = await installed();
  const before = await next(1);
  expect(await sql(url, `${installSql(vin)} SHOW search_path`)).toEqual([{ search_path: '"$user", public' }]);
  await expect(sql(url, installSql(make(layouts.twitter)))).rejects.toThrow(
    /40\/3\/9\/11@1672531200000 is installed, and this SQL is for 41\/10/,
  );
  const ids = [...before, ...(await next(1))];
  expect([increasing(ids), vin.parse(ids[1])]).toMatchObject([true, { type: "User", shard: 7 }]);
});

test("after a step back of the clock, a new lane starts above the window of one that was removed", async () => {
  const { url, vin } = await installed();
  const START = 1_750_000_000_000;
  const grantAt = async (ms, id, shard) => {
    await setClock(url, START + ms);
    const call = `vin_grant('${vin.layout.key}', '', ${shard * 2048}, ${shard * 2048 + 2048}, '${id}', 2048, 1, 0)`;
    await sql(url, `SELECT ${call}`);
    return (await sql(url, "SELECT vin_inspect() AS lanes"))[0].lanes.find(({ start }) => start === shard * 2048);
  };
  await grantAt(0, "first", 2);
  const removed = await grantAt(20_000, "removed", 0);
  await grantAt(26_000, "sweeper", 1);
  expect((await grantAt(22_000, "heir", 0)).from).toBeGreaterThan(removed.to);
});

test.each(["Mixed Case", `a"; DROP TABLE x; --`, "it's $vin$ $$ @schema@ \\ %s\n", "схема🙂"])(
  "the schema name %j stays text",
  async (schema) => {
    const db = await new pg.Client(await emptyDatabase()).connect();
    const vin = createVin({ types: { User: 1 }, coordinator: postgres(db, { schema }), timeoutMs: HANG_MS });
    await db.query(installSql(vin, { schema }));
    const { rows } = await db.query(`SELECT ${pg.escapeIdentifier(schema)}.vin_next(1) AS id`);
    expect([
      vin.is("User", rows[0].id),
      vin.is("User", await vin.generate("User")),
      (await vin.inspect()).grants.length,
    ]).toEqual([true, true, 1]);
    await vin.close().then(() => db.end());
  },
);

test("refuses when no shard is free, unless vin_next is left out", () => {
  const single = make({ ...layouts.vin, shardBits: 0 });
  for (const vin of [single, make(undefined, 7)]) expect(() => installSql(vin)).toThrow(/needs a shard of its own/);
  expect(installSql(single, { shard: false })).not.toContain('FUNCTION "public".vin_next');
  expect(() => installSql(make(), { shards: 8 })).toThrow(/no option "shards"/);
  expect(() => postgres({ query() {} }, "ids")).toThrow(/Pass { schema, install }/);
  for (const shard of [8, -1, 6.5, "7"]) expect(() => installSql(make(), { shard })).toThrow(/0 to 7/);
  for (const wrong of [undefined, { layout: layouts.vin }])
    expect(() => installSql(wrong)).toThrow(/needs a generator/);
  expect(() => postgres({ query() {} }, { install: "false" })).toThrow(/Pass true or false/);
  expect(() => installSql(make(), { schema: "x".repeat(64) })).toThrow(/1 to 63 bytes/);
});

test.each([512, -1, null])("vin_next(%s) is an error", async (type) => {
  await expect(sql((await installed()).url, `SELECT vin_next(${type})`)).rejects.toThrow(
    /does not fit the layout \(0 to 511\)/,
  );
});

async function fill(url, ...counts) {
  await sql(url, "CREATE UNLOGGED TABLE rows (id bigint DEFAULT vin_next(1), n int)");
  await Promise.all(counts.map((count) => sql(url, `INSERT INTO rows (n) SELECT generate_series(1, ${count})`)));
  const summary = `SELECT sum(ids)::int AS ids, max(ids)::int AS fullest, vin_time(max(last)) < clock_timestamp() + '50 ms' AS "onTime"
    FROM (SELECT count(DISTINCT id) AS ids, max(id) AS last FROM rows GROUP BY id >> 23) AS ticks`;
  return (await sql(url, summary))[0];
}

test("a million-row insert…select that fills every millisecond never repeats", async () => {
  const { url } = await installed();
  // With the clock stopped, the milliseconds fill on any machine. Opening one costs its first slot.
  await setClock(url, Date.now());
  expect(await fill(url, 1_000_000)).toEqual({ ids: 1_000_000, fullest: 2047, onTime: true });
});

test("concurrent sessions that outrun the layout never repeat, or get ahead of the clock", async () => {
  const { url } = await installed({ ...layouts.vin, dataTypeBits: 17, sequenceBits: 3 });
  // The clock moves on a millisecond at every 40th reading, so the sessions outrun it on any machine.
  await sql(url, "CREATE SEQUENCE public.readings");
  await setClock(url, `${Date.now()} + nextval('public.readings') / 40`);
  expect(await fill(url, 4000, 4000, 4000, 4000)).toEqual({
    ids: 16_000,
    fullest: expect.toBeOneOf([7, 8]),
    onTime: true,
  });
});

/** One session stalls as it is about to move the sequence, and meanwhile another finds the clock a minute back. */
async function repeatsAfterStall(change) {
  const [url, vin, now] = [await emptyDatabase(), make({ ...layouts.vin, sequenceBits: 2 }), Date.now()];
  await sql(
    url,
    `${change(installSql(vin))}
     CREATE OR REPLACE FUNCTION vin_now() RETURNS bigint LANGUAGE sql AS $$
       SELECT pg_advisory_xact_lock_shared(1) FROM pg_locks
       WHERE current_setting('test.stall')::boolean AND locktype = 'advisory' AND pid = pg_backend_pid();
       SELECT current_setting('test.now')::bigint $$`,
  );
  const take = (count, time, stall = false) =>
    sql(
      url,
      `SET test.now = ${time}; SET test.stall = ${stall}; SELECT vin_next(1) AS id FROM generate_series(1, ${count})`,
    );
  const first = await take(1, now);
  const gate = await new pg.Client(url).connect();
  await gate.query("SELECT pg_advisory_lock(1)");
  const waiting = async () => (await gate.query(`${ADVISORY_LOCKS} AND NOT granted`)).rowCount;
  const stalled = take(1, now + 10, true);
  await until(waiting);
  let overtaken = false;
  const behind = take(100, now - 60_000).finally(() => (overtaken = true));
  await until(async () => overtaken || (await waiting()) === 2);
  await gate.end();
  const rows = [first, await behind, await stalled, await take(100, now + 10)].flat();
  return rows.length - new Set(rows.map(({ id }) => id)).size;
}

test("a backend that stalls before it moves the sequence repeats nothing, even as the clock steps back", async () => {
  expect(await repeatsAfterStall((text) => text)).toBe(0);
  // The same, if any slot that is not behind the clock were taken with no lock.
  const trusting = (text) => text.replace("slot >> 2 IS DISTINCT FROM opened OR opened <", "slot >> 2 <");
  expect(await repeatsAfterStall(trusting)).toBeGreaterThan(0);
});

test.each([
  [["vin_sequence"], 0],
  [["vin_sequence"], 1000],
  [["vin_sequence", "vin_opened"], 0],
])("a restore of %j within a millisecond, with the clock %i ms back, repeats nothing", async (names, back) => {
  const { url, next } = await installed();
  const now = Date.now();
  await setClock(url, now - 60_000);
  await next(1);
  const [old] = await sql(
    url,
    `SELECT ${names.map((name) => `pg_sequence_last_value('vin_data.${name}') AS ${name}`)}`,
  );
  await setClock(url, now - 10);
  await next(1);
  await setClock(url, now);
  const before = await next(200);
  await setClock(url, now - back);
  for (const name of names) await sql(url, `SELECT setval('vin_data.${name}', ${old[name]})`);
  expect(increasing([...before, ...(await next(200))])).toBe(true);
});

test("an ID's time is never before its statement began", async () => {
  const db = await new pg.Client((await installed()).url).connect();
  for (let call = 0; call < 200; call++)
    expect((await db.query("SELECT vin_next(1) >= vin_min_at(now()) AS fresh")).rows).toEqual([{ fresh: true }]);
  await db.end();
});

test("moving vin_next to another shard waits for the transactions that write the old one", async () => {
  const { url, vin } = await installed();
  const writer = await new pg.Client(url).connect();
  await writer.query("BEGIN; SELECT vin_next(1)");
  const move = `${installSql(vin, { shard: 6 })} SELECT vin_shard(vin_next(1))`;
  await expect(sql(url, `SET lock_timeout = 200; ${move}`)).rejects.toThrow(/lock timeout/);
  await writer.query("COMMIT").then(() => writer.end());
  expect(await sql(url, move)).toEqual([{ vin_shard: 6 }]);
});

test("holds no lock past the call, even when it is cancelled", async () => {
  const { url, next } = await installed({ ...layouts.vin, sequenceBits: 1 });
  const session = await new pg.Client(url).connect();
  // At two IDs a millisecond, this cannot end in time.
  const endless = "SET LOCAL statement_timeout = 100; SELECT vin_next(1) FROM generate_series(1, 100000)";
  await expect(session.query(endless)).rejects.toThrow(/statement timeout/);
  await session.query("BEGIN; SELECT vin_next(1)");
  expect([await sql(url, ADVISORY_LOCKS), (await next(2)).length]).toEqual([[], 2]);
  await session.end();
});

test("keeps increasing when the clock steps back, and spreads id % 16 when calls are far apart", async () => {
  const { url, next } = await installed({ ...layouts.vin, sequenceBits: 6 });
  const before = await next(100);
  await setClock(url, "extract(epoch FROM clock_timestamp()) * 1000 - 3600000");
  expect(increasing([...before, ...(await next(1000))])).toBe(true);
  await sql(url, "CREATE SEQUENCE public.seconds").then(() =>
    setClock(url, `${Date.now() + 5000} + nextval('public.seconds') * 1000`),
  );
  expect(new Set((await next(16)).map((id) => id % 16n)).size).toBe(16);
});

test("is an error outside the layout's lifetime", async () => {
  const { url, next } = await installed();
  await setClock(url, layouts.vin.endsAt.getTime() + 1);
  await expect(next(1)).rejects.toThrow(/VIN_LAYOUT_EXPIRED/);
  await setClock(url, 0);
  await expect(next(1)).rejects.toThrow(/VIN_CLOCK/);
});

test("the SQL functions equal the TypeScript, in any time zone", async () => {
  const others = [
    layouts.twitter,
    layouts.safeInteger,
    layouts.flakeid,
    defineLayout({ epoch: -1e12, timestampBits: 43, shardBits: 1, dataTypeBits: 18, sequenceBits: 1 }),
  ];
  for (const layout of [layouts.vin, ...others]) {
    const db = await new pg.Client({
      connectionString: (await installed(layout)).url,
      options: "-c timezone=Asia/Kathmandu",
    }).connect();
    const property = fc.asyncProperty(fc.bigInt(0n, layout.maxId), fc.nat(999), async (id, micros) => {
      const { rows } = await db.query(
        `SELECT (extract(epoch FROM vin_time($1)) * 1000)::float8 AS timestamp, vin_type($1) AS "dataType", vin_shard($1) AS shard,
          vin_min_at(vin_time($1) + $2 * interval '1 microsecond') AS min`,
        [id, micros],
      );
      const { timestamp, dataType, shard } = layout.parse(id);
      expect(rows).toEqual([{ timestamp, dataType, shard, min: String(layout.range(timestamp, timestamp).min) }]);
    });
    await fc.assert(property, { seed: 11, numRuns: 200 }).finally(() => db.end());
  }
});

test("the functions are immutable, so they serve indexes, partition bounds and pruning", async () => {
  const { url } = await installed();
  const plan = await sql(
    url,
    `CREATE TABLE events (id bigint PRIMARY KEY DEFAULT vin_next(1)) PARTITION BY RANGE (id);
     CREATE TABLE old PARTITION OF events FOR VALUES FROM (vin_min_at('-infinity')) TO (vin_min_at('2025-01-01Z'));
     CREATE TABLE new PARTITION OF events FOR VALUES FROM (vin_min_at('2025-01-01Z')) TO (vin_min_at('infinity'));
     CREATE INDEX ON events (vin_time(id), vin_type(id), vin_shard(id));
     INSERT INTO events DEFAULT VALUES;
     EXPLAIN SELECT * FROM events WHERE id >= vin_min_at('2025-06-01Z')`,
  );
  expect(JSON.stringify(plan)).toMatch(/^(?!.* on old).* on new/);
});

test("a crash repeats nothing, not even IDs that were never committed", async () => {
  const server = await localPostgres();
  onTestFinished(server.stop);
  const { url, next } = await installed({ ...layouts.vin, sequenceBits: 2 }, server.url);
  const session = await new pg.Client(url).on("error", () => {}).connect();
  await session.query("BEGIN");
  const { rows } = await session.query("SELECT vin_next(1) AS id FROM generate_series(1, 3000)");
  await server.crash().then(server.start);
  expect(increasing([...rows.map(({ id }) => BigInt(id)), ...(await next(10))])).toBe(true);
});
