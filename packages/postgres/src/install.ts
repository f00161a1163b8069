import { type Layout, type Vin, VinError } from "@vin-id/core";
import { refuseUnknown } from "./options.ts";
import { type SchemaName, schemaName } from "./schema-name.ts";
import fields from "./sql/fields.sql";
import install from "./sql/install.sql";
import lanes from "./sql/lanes.sql";
import loss from "./sql/loss.sql";
import next from "./sql/next.sql";
import objects from "./sql/objects.sql";
import ordered from "./sql/ordered.sql";
import requests from "./sql/requests.sql";
import state from "./sql/state.sql";

const COORDINATOR = [state, loss, lanes, ordered, requests];

export interface InstallOptions {
  /** Created if it is missing. Default: `"public"`. */
  readonly schema?: string;
  /** The shard for `vin_next`, outside every generator's range; false leaves `vin_next` out. Default: the highest. */
  readonly shard?: number | false;
}

/** SQL for a migration: `vin_next`, the functions that read IDs, and all that the `postgres()` coordinator needs. */
export function installSql(vin: Pick<Vin, "layout" | "shards">, options: InstallOptions = {}): string {
  if (!vin?.layout || !vin.shards) {
    throw new VinError("VIN_INVALID_OPTION", "installSql needs a generator. Pass the result of createVin().");
  }
  refuseUnknown("installSql", options, ["schema", "shard"]);
  const { layout, shards } = vin;
  const highest = 2 ** layout.shardBits - 1;
  const { shard = highest } = options;
  const schema = schemaName(options.schema);
  if (shard === false) return render([...COORDINATOR, fields], layout, schema);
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
  return render([...COORDINATOR, fields, next], layout, schema, shard);
}

/** What the coordinator installs on first use, or puts in place of the first release's functions. */
export function coordinatorSql(layout: Layout, schema: SchemaName): string {
  // Of many processes that start at once, all but the first find the work done.
  const skip = `IF installed[3] IS NOT NULL AND to_regclass(@homePrefix@ || 'vin_state') IS NOT NULL THEN RETURN; END IF;`;
  return render([skip, ...COORDINATOR], layout, schema);
}

function nest(outer: string, inner: string, indent: string): string {
  return outer.replace("@body@", () => inner.trimEnd().replace(/^(?=.)/gm, indent));
}

function render(parts: string[], layout: Layout, schema: SchemaName, shard?: number): string {
  const home = schema.name === "public" ? schemaName("vin_data") : schema;
  const { epoch, timestampBits, shardBits, dataTypeBits, sequenceBits } = layout;
  const values: Record<string, unknown> = {
    shard,
    home: home.identifier,
    homePrefix: home.member(""),
    sequence: home.member("vin_sequence"),
    schemaPrefix: schema.member(""),
    schema: schema.identifier,
    schemaText: schema.literal,
    layout: layout.key,
    epoch,
    sequenceBits,
    shardSize: 2 ** sequenceBits,
    shardShift: sequenceBits + dataTypeBits,
    timeShift: sequenceBits + dataTypeBits + shardBits,
    maxTick: 2n ** BigInt(timestampBits) - 1n,
    maxShard: 2 ** shardBits - 1,
    maxType: 2 ** dataTypeBits - 1,
    // With no type bits the number is not stored, so any will do, as in the registry.
    highestType: 2 ** (dataTypeBits || 31) - 1,
  };
  const template = nest(install, nest(objects, parts.join("\n"), "  "), "    ");
  return template.replace(/@(\w+)@/g, (_, name: string) => String(values[name]));
}
