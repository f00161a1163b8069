import { type StoreCoordinator, VinError } from "@vin-id/core";
import { refuseUnknown } from "./options.ts";
import { schemaName } from "./schema-name.ts";
import type { Queryable } from "./session.ts";
import { PostgresStore } from "./store.ts";

export interface PostgresOptions {
  /** Where the state lives. Generators keep clear of each other only in the same one. Default: `"public"`. */
  readonly schema?: string;
}

/** A coordinator in your own Postgres, 14 or later. Nothing connects before first use, and `pool` is never closed. */
export function postgres(pool: Queryable, options: PostgresOptions = {}): StoreCoordinator {
  if (typeof pool?.query !== "function") {
    throw new VinError(
      "VIN_INVALID_OPTION",
      "postgres() takes an object with a query method. Pass new pg.Pool({ connectionString }) or a PGlite.",
    );
  }
  refuseUnknown("postgres", options, ["schema"]);
  const schema = schemaName(options.schema);
  return { open: (context) => new PostgresStore(pool, schema, context) };
}
