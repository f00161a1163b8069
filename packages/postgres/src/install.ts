import { type StoreContext, type Vin, VinError } from "@vin-id/core";
import { refuseUnknownOptions } from "@vin-id/core/adapter";
import { render } from "./render.ts";
import { checkName, literal, type SchemaName, schemaName } from "./schema-name.ts";
import fields from "./sql/fields.sql";
import lanes from "./sql/lanes.sql";
import legacy from "./sql/legacy.sql";
import loss from "./sql/loss.sql";
import next from "./sql/next.sql";
import ordered from "./sql/ordered.sql";
import requests from "./sql/requests.sql";
import state from "./sql/state.sql";

const COORDINATOR = [state, loss, lanes, ordered, requests];

/** The options of `installSql`. */
export interface InstallOptions {
  /** Created if it is missing. Default: `"public"`. */
  readonly schema?: string;
  /** The shard for `vin_next`, outside every generator's range; false leaves `vin_next` out. Default: the highest. */
  readonly shard?: number | false;
  /**
   * The roles that may take IDs, beside the owner. Default: as it is, and at first every role, unless the server has
   * Supabase's roles `anon` or `authenticated`.
   */
  readonly grantTo?: readonly string[];
}

/**
 * SQL for a migration: `vin_next`, the functions that read IDs, and all that the `postgres()` coordinator needs.
 *
 * @example
 * ```ts
 * import { installSql } from "@vin-id/postgres";
 * import { vin } from "./ids.js";
 *
 * const migration = installSql(vin, { grantTo: ["app"] });
 * ```
 */
export function installSql(vin: Pick<Vin, "layout" | "shards" | "legacy">, options: InstallOptions = {}): string {
  if (!vin?.layout || !vin.shards) {
    throw new VinError("VIN_INVALID_OPTION", "installSql needs a generator. Pass the result of createVin().");
  }
  refuseUnknownOptions("installSql", options, ["schema", "shard", "grantTo"]);
  const { layout, shards } = vin;
  const highest = 2 ** layout.shardBits - 1;
  const { shard = highest } = options;
  const schema = schemaName(options.schema);
  const grantTo = roles(options.grantTo);
  const legacyKey = vin.legacy && `${BigInt(vin.legacy.keysBelow)}/${Number(vin.legacy.until)}`;
  if (shard === false) return render([...COORDINATOR, fields, legacy], layout, schema, { grantTo, legacyKey });
  if (!Number.isInteger(shard) || shard < 0 || shard > highest) {
    throw new VinError(
      "VIN_INVALID_SHARD",
      `Shard ${shard} is not in the layout. Choose a whole number from 0 to ${highest}.`,
    );
  }
  if (shard >= shards.min && shard <= shards.max) {
    throw new VinError(
      "VIN_INVALID_SHARD",
      `vin_next needs a shard of its own, and shard ${shard} is in the generator's range (${shards.min} to ${shards.max}). Narrow \`shards\`, name another shard, or do without vin_next ({ shard: false }, or --shard none on the command line).`,
    );
  }
  return render([...COORDINATOR, fields, legacy, next], layout, schema, { shard, grantTo, legacyKey });
}

function roles(grantTo: unknown): string[] | undefined {
  if (grantTo === undefined || Array.isArray(grantTo)) return grantTo?.map((role) => checkName("role", role));
  throw new VinError("VIN_INVALID_OPTION", 'grantTo is not an array. Pass the names of roles, such as ["app"].');
}

/** What the coordinator applies when objects are missing or of an earlier release. It mends a `vin_next` that is there. */
export function coordinatorSql({ layout, legacyKey }: StoreContext, schema: SchemaName, lockTimeoutMs: number): string {
  // Of many processes that start at once, all but the first find the work done.
  const probe = literal(JSON.stringify({ op: "readTypes", layout: layout.key, typesStamp: "" }));
  const skip = `BEGIN
    PERFORM @schema@.vin_request(${probe}::jsonb);
    IF @keysBelow@ IS NULL OR (@schema@.vin_format())[4] IS NOT NULL THEN
      RETURN;
    END IF;
  EXCEPTION WHEN invalid_schema_name OR undefined_function OR undefined_table OR insufficient_privilege THEN NULL;
  END;`;
  return render([skip, ...COORDINATOR, `IF @shard@ IS NOT NULL THEN\n${next}END IF;`], layout, schema, {
    lockTimeoutMs,
    legacyKey,
  });
}
