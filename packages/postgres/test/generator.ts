import { createVin } from "@vin-id/core";
import { postgres } from "@vin-id/postgres";
import pg from "pg";
import { onTestFinished } from "vitest";

/** A generator on a URL, or on anything that postgres() takes, which is closed when the test ends. */
export function make(target, options, extra) {
  const pool = typeof target === "string" ? new pg.Pool({ connectionString: target }) : target;
  const vin = createVin({ types: { User: 1 }, coordinator: postgres(pool, options), timeoutMs: 20_000, ...extra });
  onTestFinished(vin.close);
  return vin;
}

export const as = (url, username, password = "pw") => Object.assign(new URL(url), { username, password }).href;
