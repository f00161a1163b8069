import type { Layout } from "@vin-id/core";
import { literal, type SchemaName, schemaName } from "./schema-name.ts";
import access from "./sql/access.sql";
import install from "./sql/install.sql";
import objects from "./sql/objects.sql";

export interface Choices {
  /** The shard of `vin_next`. Default: that of the `vin_next` which is installed. */
  readonly shard?: number;
  /** `keysBelow/until`. Default: that which is installed, if any. */
  readonly legacyKey?: string;
  readonly grantTo?: readonly string[];
  /** How long a generator that installs by itself waits for another transaction's locks. A migration gives none. */
  readonly lockTimeoutMs?: number;
}

/** What `grantTo` limits. */
const REQUESTS = ["vin_request", "vin_inspect", "vin_grant", "vin_release", "vin_ordered", "vin_next"];
/** Anyone may call these: they touch no state, and queries and indexes need them. The rest are the owner's alone. */
const OPEN = ["vin_format", "vin_now", "vin_server", "vin_time", "vin_type", "vin_shard", "vin_min_at", "vin_id_at"];

function nest(outer: string, inner: string, indent: string): string {
  return outer.replace("@body@", () => inner.trimEnd().replace(/^(?=.)/gm, indent));
}

function textArray(items: readonly string[]): string {
  return `ARRAY[${items.map(literal).join(", ")}]::text[]`;
}

/** Joins SQL files into one statement, and fills in each `@name@`. */
export function render(parts: string[], layout: Layout, schema: SchemaName, choices: Choices): string {
  const { epoch, timestampBits, shardBits, dataTypeBits, sequenceBits } = layout;
  const { shard = "<installed shard>", grantTo, lockTimeoutMs } = choices;
  const [keysBelow = "<installed keysBelow>", until = "<installed until>"] = choices.legacyKey?.split("/") ?? [];
  // Where the table, the sequences and the inner functions go. install.sql may fall back on public.
  const home = schema.name === "public" ? schemaName("vin_data") : schema;
  // Where the table goes if the schema is an application's. install.sql decides. A name that is too long is not used.
  const fits = new TextEncoder().encode(`vin_data_${schema.name}`).length <= 63;
  const beside = home === schema && fits ? schemaName(`vin_data_${schema.name}`) : home;
  const body = [...parts, access].join("\n");
  const created = Array.from(body.matchAll(/REPLACE FUNCTION @\w+@\.(\w+)/g), ([, name]) => name as string);
  const values: Record<string, unknown> = {
    shard,
    keysBelow,
    until,
    installedShard: `SELECT substring(prosrc FROM '[|] [(]([0-9]+)::bigint << ')::integer FROM pg_proc WHERE oid = to_regprocedure(${literal(`${schema.quoted}.vin_next(integer)`)})`,
    grantTo: grantTo ? textArray(grantTo) : "NULL",
    byGenerator: lockTimeoutMs !== undefined,
    patience: lockTimeoutMs ? `  SET LOCAL lock_timeout = ${lockTimeoutMs};\n` : "",
    functions: textArray([...new Set([...created, ...REQUESTS])]),
    requests: textArray(REQUESTS),
    open: textArray(OPEN),
    schema: schema.identifier,
    schemaText: schema.literal,
    schemaQuoted: literal(schema.quoted),
    schemaPrefix: literal(`${schema.quoted}.`),
    home: home.identifier,
    homeQuoted: literal(home.quoted),
    table: "<table>",
    tableText: "<table as text>",
    homeTable: literal(`${home.identifier}.vin_state`),
    homeTableText: literal(`${home.quoted}.vin_state`),
    beside: beside.identifier,
    besideQuoted: literal(beside.quoted),
    besideTable: literal(`${beside.identifier}.vin_state`),
    // The constant as it is written, escapes and all, since it goes inside dollar quotes.
    homeTableSource: literal(literal(`${home.quoted}.vin_state`)),
    besideTableSource: literal(literal(`${beside.quoted}.vin_state`)),
    sequence: literal(`${home.quoted}.vin_sequence`),
    opened: literal(`${home.quoted}.vin_opened`),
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
  return nest(install, nest(objects, body, "  "), "    ").replace(/@(\w+)@/g, (_, name: string) =>
    String(values[name]),
  );
}
