import { defineLayout, layouts } from "@vin-id/core";
import { installSql, postgres } from "@vin-id/postgres";
import { HANG_MS, newDatabase, sql, startPostgres } from "@vin-id/testing";
import fc from "fast-check";
import pg from "pg";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { as, make } from "./generator.ts";

const server = await startPostgres();
afterAll(server.stop);

async function asRole(url, name) {
  await sql(url, `CREATE ROLE ${pg.escapeIdentifier(name)} LOGIN PASSWORD 'pw'`);
  return as(url, name);
}

/** The functions that a role may call, other than those that only compute. */
const callable = async (url, role) =>
  (
    await sql(
      url,
      `SELECT proname FROM pg_proc WHERE proname LIKE 'vin%' AND proname !~ '^vin_(format|now|server|time|type|shard|min_at)$'
       AND has_function_privilege($1, oid, 'EXECUTE') ORDER BY 1`,
      [role],
    )
  ).map(({ proname }) => proname.slice(4));
const ALL = ["grant", "inspect", "next", "ordered", "release", "request"];
const warnsOfRoles = async (vin) => (await vin.inspect()).warnings.some((text) => text.includes("grantTo"));

test("a role with no DDL rights is told what to do, and works once installSql is applied", async () => {
  const url = await newDatabase(server.url);
  // Before Postgres 15, every role has this right.
  await sql(url, "REVOKE CREATE ON SCHEMA public FROM PUBLIC");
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
  expect(await sql(owner, "SELECT vin_type(vin_next(1)) AS type, count(*) > 1 AS used FROM public.vin_state")).toEqual([
    { type: 1, used: true },
  ]);
  const paths = "SELECT DISTINCT proconfig[1] AS path FROM pg_proc WHERE prosecdef AND proname LIKE 'vin%'";
  expect(await sql(url, paths)).toEqual([{ path: "search_path=pg_catalog, pg_temp" }]);
});

test("grantTo limits the functions to the roles named, and applying the SQL again keeps the limit", async () => {
  const url = await newDatabase(server.url);
  const odd = `it's "$vin$" @home@`;
  const [named, other] = [await asRole(url, "named"), await asRole(url, "other"), await asRole(url, odd)];
  const vin = make(url, { schema: "ids" });
  await sql(url, `${installSql(vin, { schema: "ids", shard: false })} GRANT USAGE ON SCHEMA ids TO PUBLIC`);
  expect(await warnsOfRoles(vin)).toBe(true);
  await sql(url, installSql(vin, { schema: "ids", shard: false, grantTo: ["named", odd] }));
  await sql(url, installSql(vin, { schema: "ids" }));
  await sql(url, "DROP TABLE ids.vin_state");
  await vin.generateOrdered("User");
  expect([await callable(url, "named"), await callable(url, odd), await callable(url, "other")]).toEqual([
    ALL,
    ALL,
    [],
  ]);
  expect(await warnsOfRoles(vin)).toBe(false);
  await make(named, { schema: "ids" }).generateOrdered("User");
  await expect(make(other, { schema: "ids" }).ready()).rejects.toMatchObject({
    code: "VIN_AUTH",
    message: expect.stringMatching(/EXECUTE.*grantTo/),
  });
  expect(() => installSql(vin, { grantTo: "named" })).toThrow(/not an array/);
  expect(() => installSql(vin, { grantTo: [""] })).toThrow(/The role "" is not valid/);
});

test("what a superuser's generator mends still belongs to the role that installed it", async () => {
  const url = await newDatabase(server.url);
  const migrator = await asRole(url, "migrator");
  await sql(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} OWNER TO migrator`);
  const vin = make(url);
  await sql(migrator, `${installSql(vin)} DROP SCHEMA vin_data CASCADE`);
  await vin.generateOrdered("User");
  expect(await sql(migrator, `${installSql(vin)} SELECT vin_type(vin_next(1)) AS type`)).toEqual([{ type: 1 }]);
});

test("no call by another role, with any arguments, makes honest generators overlap", async () => {
  const url = await newDatabase(server.url);
  const layout = defineLayout({ ...layouts.vin, shardBits: 1, dataTypeBits: 1, sequenceBits: 3 });
  const shards = { min: 0, max: 1 };
  const [db, rogue] = [await new pg.Client(url).connect(), await new pg.Client(await asRole(url, "rogue")).connect()];
  onTestFinished(() => Promise.all([db.end(), rogue.end()]));
  const START = 1_750_000_000_000;
  await db.query(`${installSql({ layout, shards }, { shard: false })} CREATE SEQUENCE clock;
    CREATE OR REPLACE FUNCTION vin_now() RETURNS bigint LANGUAGE sql AS 'SELECT last_value FROM public.clock'`);
  const context = {
    layout,
    shards,
    space: { low: 0, high: 16 },
    dataTypes: [1],
    holder: "",
    requestTimeoutMs: HANG_MS,
  };
  const store = postgres(db).open(context);

  const mostly = (usual, ...odd) => fc.oneof({ arbitrary: usual, weight: 5 }, fc.constantFrom(null, ...odd));
  const time = mostly(fc.integer({ min: START, max: START + 30_000 }), 0, -1, "9223372036854775807");
  const small = mostly(fc.integer({ min: 0, max: 9 }), -1, 2 ** 40);
  const size = mostly(fc.constantFrom(0, 1, 2, 4), 0.5, 3, -1, "NaN", "Infinity");
  // The rogue knows every lane's ID, and what the table calls it.
  const id = mostly(fc.oneof(fc.constantFrom("a", "b", "c", "x", "y", "ordered 0 16"), fc.nat(5)), "", "a 1");
  const range = fc.oneof(fc.constantFrom([0, 16], [0, 8], [8, 16]), fc.tuple(small, small));
  const call = (name, ...args) => fc.tuple(...args).map((values) => ({ name, values: values.flat() }));
  const key = fc.constant(layout.key);
  const step = fc.oneof(
    fc.record({ renew: fc.constantFrom("a", "b", "c") }),
    fc.record({ renew: fc.constantFrom("a", "b", "c") }),
    fc.record({ ordered: fc.constantFrom(1, 3, 5000) }),
    fc.record({ wait: fc.constantFrom(1, 300, 1000, 3000) }),
    call("vin_grant", key, fc.constant(""), range, id, size, size, small),
    call("vin_release", id, time, fc.oneof(fc.constant(0), small)),
    call("vin_ordered", key, range, mostly(fc.nat(1), 2), small, time),
    fc
      .record({
        op: fc.constantFrom("grant", "ordered", "release"),
        id,
        low: fc.constantFrom(0, 1, 8),
        high: fc.constantFrom(2, 8, 16),
      })
      .chain((fields) => {
        const rest = {
          want: size,
          least: size,
          spare: small,
          usedTo: time,
          keep: small,
          dataType: small,
          count: small,
          notBefore: time,
        };
        const testimony = { held: fc.record({ id, to: time }), last: fc.record({ tick: time, position: small }) };
        return fc
          .record({ ...rest, ...testimony }, { requiredKeys: Object.keys(rest) })
          .map((more) => ({ name: "vin_request", values: [{ layout: layout.key, ...fields, ...more }] }));
      }),
  );

  let accepted = 0;
  const property = fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 60 }), async (steps) => {
    let now = START;
    await db.query(`DELETE FROM vin_data.vin_state; SELECT setval('clock', ${now})`);
    const [given, held] = [[], {}];
    for (const { renew, ordered, wait, name, values } of steps) {
      if (wait) now += wait;
      if (wait) await db.query(`SELECT setval('clock', ${now})`);
      if (renew) {
        const { grant } = await store.grant({ id: renew, want: 0, least: 1, spare: 0, held: held[renew] });
        if (grant?.to >= grant?.from) given.push({ ...grant, owner: renew });
        if (grant?.to >= grant?.from) held[renew] = { id: renew, to: grant.to };
      }
      const run = ordered && (await store.ordered({ dataType: 1, count: ordered, notBefore: 0 })).run;
      if (run?.count > 0) {
        const to = run.tick + Math.floor((run.offset + run.count - 1) / run.width);
        const [first, last] = [
          run.tick * 16 + run.start + run.offset,
          to * 16 + run.start + ((run.offset + run.count - 1) % run.width),
        ];
        expect(first).toBeGreaterThan(given.findLast(({ owner }) => owner === "ordered")?.last ?? 0);
        given.push({ ...run, from: run.tick, to, last, owner: "ordered" });
      }
      if (!name) continue;
      const rows = (
        await db.query("SELECT substr(id, 6) AS id FROM vin_data.vin_state WHERE id LIKE 'lane:%' ORDER BY start")
      ).rows;
      const at = { vin_grant: 4, vin_release: 0 }[name];
      const args = values.map((value, index) => (index === at && rows[value]?.id) || value);
      const text = `SELECT ${name}(${args.map((_, index) => `$${index + 1}`)})`;
      accepted += await rogue.query(text, args).then(
        () => 1,
        () => 0,
      );
    }
    const overlap = (a, b) =>
      a.start < b.start + b.width && b.start < a.start + a.width && a.from <= b.to && b.from <= a.to;
    expect(given.filter((a) => given.some((b) => a.owner !== b.owner && overlap(a, b)))).toEqual([]);
  });
  await fc.assert(property, { seed: 12, numRuns: 60, endOnFailure: true });
  expect(accepted).toBeGreaterThan(500);
});

// Roles belong to the whole server, so this comes last.
test("where Supabase's roles exist, only the owner and roles with a grant of their own may call", async () => {
  const [url, earlier] = [await newDatabase(server.url), await newDatabase(server.url)];
  const vin = make(url);
  await sql(earlier, installSql(vin));
  await sql(
    url,
    `CREATE ROLE anon; CREATE ROLE authenticated; CREATE ROLE service_role; CREATE ROLE worker LOGIN;
     ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT ALL ON FUNCTIONS TO anon, authenticated, service_role`,
  );
  await vin.generateOrdered("User");
  await sql(url, installSql(vin));
  const rights = (where) =>
    Promise.all(["anon", "authenticated", "worker", "service_role"].map((role) => callable(where, role)));
  expect([await rights(url), await warnsOfRoles(vin)]).toEqual([[[], [], [], ALL], false]);
  await sql(url, installSql(vin, { grantTo: ["authenticated"] }));
  expect([await rights(url), await warnsOfRoles(vin)]).toEqual([[[], ALL, [], []], true]);
  // What was open before keeps working for other roles, and for inserts.
  await sql(earlier, installSql(vin));
  expect(await rights(earlier)).toEqual([["next"], ["next"], ALL, ALL]);
});
