import { createVin, fixed, layouts } from "@vin-id/core";
import { postgres } from "@vin-id/postgres";
import pg from "pg";

/** The form of key that the application is moving to: "number" or "bigint". */
export const form = process.env.KEY_FORM;
export const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
export const vin = createVin({
  types: { User: 1, Post: 2 },
  layout: form === "number" ? layouts.safeInteger : layouts.vin,
  coordinator: postgres(pool),
  legacy: { keysBelow: 1_000_000, until: new Date("2025-01-01") },
  timeoutMs: 600_000,
});

/** What a build passes to `withVin`, after its ORM's own object. The first build does not call it. */
export function wrappingOf(build) {
  if (form === "number") return { generator: vin, options: { mode: "number" } };
  if (build !== "prepared") return { generator: vin };
  const forNow = createVin({ types: {}, layout: layouts.safeInteger, coordinator: fixed({ shard: 0 }) });
  return { generator: forNow, options: { mode: "number" } };
}
