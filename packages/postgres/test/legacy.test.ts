import { createVin, fixed, layouts } from "@vin-id/core";
import { installSql } from "@vin-id/postgres";
import { sql } from "@vin-id/testing";
import { emptyDatabase } from "@vin-id/testing/database";
import fc from "fast-check";
import { test } from "vitest";
import { hasty } from "./generator.ts";

const legacy = { keysBelow: 1_000_000, until: Date.UTC(2025, 5) };
const make = (options) => createVin({ types: { User: 1 }, coordinator: fixed({ shard: 0 }), ...options });

test.concurrent.for([
  ["vin", 1_000_000],
  ["twitter", 2 ** 22],
  ["safeInteger", 2 ** 31],
])("vin_id_at gives what idAt does on the layout %s", async ([name, keysBelow], { expect }) => {
  const url = await emptyDatabase();
  const vin = make({ layout: layouts[name], legacy: { ...legacy, keysBelow } });
  await sql(url, installSql(vin));
  const { epoch } = vin.layout;
  const time = fc.oneof(
    fc.constantFrom(epoch, legacy.until - 1, legacy.until),
    fc.integer({ min: epoch, max: legacy.until + 1e9 }),
  );
  const rows = fc.sample(fc.tuple(time, fc.nat(keysBelow - 1)), { seed: 16, numRuns: 500 });
  const made = await sql(
    url,
    "SELECT vin_id_at(1, moment, n) AS id FROM unnest($1::timestamptz[], $2::bigint[]) AS t (moment, n)",
    [rows.map(([ms]) => new Date(ms)), rows.map(([, n]) => n)],
  );
  expect(made.map(({ id }) => BigInt(id))).toEqual(rows.map((row) => vin.idAt("User", ...row)));
  await expect(sql(url, "SELECT vin_id_at(1, '2001-01-01', 1)")).rejects.toThrow("Choose an earlier epoch");
  await expect(sql(url, `SELECT vin_id_at(1, now(), ${keysBelow})`)).rejects.toThrow("VIN_INVALID_INPUT");
});

test.concurrent("an old key has no time or type, in an index that was built before too, and the option stays", async ({
  expect,
}) => {
  const url = await emptyDatabase();
  await sql(url, `${installSql(make())} CREATE TABLE t AS SELECT 3000::bigint AS id; CREATE INDEX ON t (vin_time(id))`);
  await sql(url, "ALTER TABLE t ADD kind integer GENERATED ALWAYS AS (vin_type(id)) STORED");
  await expect(sql(url, installSql(make({ legacy })))).rejects.toThrow(/column kind of table.*Drop it/);
  await sql(url, `ALTER TABLE t DROP kind; ${installSql(make({ legacy }))} ${installSql(make())}`);
  const read = `SET enable_seqscan = off; SELECT vin_type(id) AS type, vin_shard(id) AS shard, vin_min_at('2001-01-01') AS min,
    vin_type(vin_next(1)) AS next FROM t WHERE vin_time(id) IS NULL`;
  expect(await sql(url, read)).toEqual([{ type: null, shard: null, min: "1000000", next: 1 }]);
  await expect(sql(url, installSql(make({ legacy: { ...legacy, keysBelow: 5 } })))).rejects.toThrow(
    "Use the installed values",
  );
});

test("neither vin_next nor a generator makes an ID before `until`", async ({ expect }) => {
  const url = await emptyDatabase();
  const options = { legacy: { ...legacy, until: Date.UTC(2050, 0) } };
  await sql(url, installSql(make()));
  await expect(hasty(url, { install: false }, options).ready()).rejects.toThrow(
    /do not record the legacy option.*installSql/,
  );
  await sql(url, installSql(make(options)));
  const vin = hasty(url, {}, options);
  const calls = [vin.generate("User"), vin.generateOrdered("User"), sql(url, "SELECT vin_next(1)")];
  await Promise.all(calls.map((call) => expect(call).rejects.toThrow("before legacy.until")));
});
