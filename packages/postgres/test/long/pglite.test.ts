import { PGlite } from "@electric-sql/pglite";
import { createVin, fixed, layouts } from "@vin-id/core";
import { installSql } from "@vin-id/postgres";
import { increasing } from "@vin-id/testing";
import { afterAll, expect, test } from "vitest";
import { contractOn } from "../contract.ts";
import { transactionCases } from "../transaction-cases.ts";

const [db, virtual] = await Promise.all([PGlite.create(), PGlite.create()]);
afterAll(() => Promise.all([db.close(), virtual.close()]));

transactionCases("PGlite", () => db);
await contractOn(virtual, { PGlite: virtual });

test("vin_next works on PGlite", async () => {
  const layout = { ...layouts.vin, sequenceBits: 2 };
  await db.query(installSql(createVin({ types: {}, layout, coordinator: fixed({ shard: 0 }) }), { schema: "narrow" }));
  const { rows } = await db.query("SELECT narrow.vin_next(1)::text AS id FROM generate_series(1, 200)");
  expect([rows.length, increasing(rows.map(({ id }) => BigInt(id)))]).toEqual([200, true]);
});
