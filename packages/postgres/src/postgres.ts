import { type StoreCoordinator, VinError } from "@vin-id/core";
import { refuseUnknownOptions } from "@vin-id/core/adapter";
import { schemaName } from "./schema-name.ts";
import { isTarget } from "./session/open.ts";
import type { PostgresJs, Queryable } from "./session/session.ts";
import { PostgresStore } from "./store.ts";

/** The options of `postgres`. */
export interface PostgresOptions {
  /** Where the state lives. Generators keep clear of each other only in the same one. Default: `"public"`. */
  readonly schema?: string;
  /** With false, the coordinator never creates or upgrades anything, and waits for `installSql`. Default: true. */
  readonly install?: boolean;
}

/**
 * A coordinator in your own Postgres, 14 or later. Nothing connects before first use, and `pool` is never closed.
 *
 * @example
 * ```ts
 * import { createVin } from "@vin-id/core";
 * import { postgres } from "@vin-id/postgres";
 * import pg from "pg";
 *
 * const vin = createVin({ types: { User: 1 }, coordinator: postgres(new pg.Pool()) });
 * ```
 */
export function postgres(pool: Queryable | PostgresJs, options: PostgresOptions = {}): StoreCoordinator {
  if (!isTarget(pool)) {
    throw new VinError(
      "VIN_INVALID_OPTION",
      "postgres() takes an object with a query method, or the sql of postgres.js. Pass new pg.Pool({ connectionString }), for one.",
    );
  }
  refuseUnknownOptions("postgres", options, ["schema", "install"]);
  const { install = true } = options;
  if (typeof install !== "boolean")
    throw new VinError("VIN_INVALID_OPTION", `install is ${install}. Pass true or false.`);
  const schema = schemaName(options.schema);
  return { open: (context) => new PostgresStore(pool, schema, install, context) };
}
