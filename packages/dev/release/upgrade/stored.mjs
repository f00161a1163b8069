// What the release stores, today's packages open.
import assert from "node:assert/strict";
import pg from "pg";
import * as today from "./packages.mjs";
import * as old from "./released/packages.mjs";

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
const types = { User: 1, BlogPost: 2 };
const one = async (text, ...values) => (await pool.query(text, values)).rows[0];

const stores = {
  Redis: (version) => version.redis(process.env.REDIS_URL, { keyPrefix: "stored:" }),
  Postgres: (version) => version.postgres(pool),
};
await pool.query(old.installSql(old.createVin({ types, coordinator: old.fixed({ shard: 0 }) })));
await pool.query(
  "CREATE TABLE events (id bigint PRIMARY KEY DEFAULT vin_next(2)); CREATE INDEX ON events (vin_time(id))",
);
const early = await one("INSERT INTO events DEFAULT VALUES RETURNING id");

for (const [name, coordinator] of Object.entries(stores)) {
  const before = old.createVin({ types, coordinator: coordinator(old), name: "before" });
  const [id, ordered] = [await before.generate("BlogPost"), await before.generateOrdered("User")];
  const after = today.createVin({ types, coordinator: coordinator(today) });
  const held = async (vin) => (await vin.inspect()).grants.map(({ holder, start, width }) => [holder, start, width]);
  assert.deepEqual(await held(after), await held(before), name);
  assert.equal((await held(after)).length, 2, name);
  assert.deepEqual(after.parse(id), before.parse(id), name);
  assert((await after.generateOrdered("User")) > ordered, name);
  const other = today.createVin({ types, coordinator: coordinator(today), layout: today.layouts.twitter });
  await assert.rejects(other.ready(), { code: "VIN_LAYOUT_MISMATCH" }, name);

  const key = Buffer.alloc(32, 7);
  const [was, is] = [old.publicIds(before, { key }), today.publicIds(after, { key })];
  for (const each of await before.generateMany("BlogPost", 1000)) {
    assert.equal(is.decode("BlogPost", was.encode(each)), each);
    assert.equal(is.encode(each), was.encode(each));
  }
  await Promise.all([before, after, other].map((vin) => vin.close()));
}

const shards = { min: 7, max: 7 };
const intruder = today.createVin({ types, coordinator: today.postgres(pool), shards });
await assert.rejects(intruder.ready(), { code: "VIN_SHARD_TAKEN" });
const late = await one("INSERT INTO events DEFAULT VALUES RETURNING id, vin_type(id) AS type, vin_shard(id) AS shard");
assert.deepEqual([BigInt(late.id) > BigInt(early.id), late.type, late.shard], [true, 2, 7]);
assert.deepEqual((await one("SELECT vin_time($1) AS date", early.id)).date, intruder.parse(early.id).date);
await intruder.close();

// In an application's own schema, each version shares the table that the other made, wherever that is.
for (const [schema, first, second] of [
  ["made_before", old, today],
  ["made_after", today, old],
]) {
  await pool.query(`CREATE SCHEMA ${schema} CREATE TABLE notes (id bigint)`);
  const vins = [first, second].map((version) =>
    version.createVin({ types, coordinator: version.postgres(pool, { schema }), timeoutMs: 600_000 }),
  );
  const ids = [];
  for (const migrator of [undefined, today, old, today]) {
    if (migrator) await pool.query(migrator.installSql(vins[0], { schema }));
    for (const vin of vins) ids.push(await vin.generateOrdered("User"));
  }
  assert(
    ids.every((id, index) => id > (ids[index - 1] ?? 0n)),
    schema,
  );
  await Promise.all(vins.map((vin) => vin.close()));
}
await pool.end();
