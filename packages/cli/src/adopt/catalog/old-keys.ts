import { type Adoption, knownNumber } from "../adoption.ts";
import { identifier, partsOf, plain } from "../sql-text.ts";
import { recordedLegacy } from "./functions.ts";
import type { Key } from "./keys.ts";
import { type Column, label } from "./schema.ts";
import file from "./sequences.sql";

const sql = partsOf(file);
const DAY_MS = 86_400_000;

interface Survey {
  readonly key: Key;
  /** The highest key that is not VIN's, or that the sequence has given out. */
  readonly highestOld: bigint;
  readonly firstNew?: bigint;
  readonly failure?: Error;
}

export function unreadable({ table }: Column, { message }: Error): string {
  return `Cannot read every key of ${plain(table.name)} (${message}). Connect as a role that may, and that row security does not apply to.`;
}

/** A condition for a key that VIN cannot have made: it is too small, or has another type. */
function notVins(adoption: Adoption, key: Key): string {
  const { layout, legacy } = adoption.vin;
  const [id, number] = [identifier(key.column.name), knownNumber(adoption, key)];
  // With no better bound, a key that would date from the layout's first day is taken to be older.
  const edge = legacy ? legacy.keysBelow - 1n : layout.range(layout.epoch, layout.epoch + DAY_MS).max;
  if (number === undefined || layout.dataTypeBits === 0) return `${id} <= ${edge}`;
  const before = layout.range(layout.epoch, legacy?.until ?? layout.endsAt).max;
  return `${id} <= ${before} AND (${id} <= ${edge} OR (${id}::bigint >> ${layout.sequenceBits}) % ${2 ** layout.dataTypeBits} <> ${number})`;
}

async function survey(adoption: Adoption, key: Key): Promise<Survey> {
  const { catalog } = adoption;
  const { table, name, sequence } = key.column;
  const [id, from, old] = [identifier(name), `FROM ${table.name}`, notVins(adoption, key)];
  const drawn = await catalog.value<string | null>(sql("drawn"), sequence);
  const row = await catalog.attempt(() =>
    catalog.value<(string | null)[]>(
      `SELECT ARRAY[(SELECT max(${id}) ${from} WHERE ${old}), (SELECT min(${id}) ${from} WHERE NOT (${old}))]::text[]`,
    ),
  );
  const [last, stored = 0n, firstNew] = [drawn ?? "0", ...(row instanceof Error ? [] : row)].map((value) =>
    value === null ? undefined : BigInt(value),
  );
  return {
    key,
    highestOld: last && last > stored ? last : stored,
    firstNew,
    ...(row instanceof Error && { failure: row }),
  };
}

function asOption(keysBelow: bigint, until: number): string {
  const number = keysBelow.toLocaleString("en").replaceAll(",", "_") + (keysBelow > Number.MAX_SAFE_INTEGER ? "n" : "");
  return `legacy: { keysBelow: ${number}, until: new Date("${new Date(until).toISOString()}") }`;
}

/** Ten times the highest serial in the whole database, since tables that are adopted later must fit too. */
async function suggestion(adoption: Adoption, found: readonly Survey[]): Promise<string> {
  const { catalog, vin } = adoption;
  const [below, recordedUntil] = (await recordedLegacy(adoption))?.split("/") ?? [];
  if (below) return asOption(BigInt(below), Number(recordedUntil));
  const [others, now] = await catalog.value<[string, string]>(sql("highestSerial"));
  const highest = Math.max(Number(others), ...found.map(({ highestOld }) => Number(highestOld)));
  const keysBelow = 10n ** BigInt(Math.max(6, String(highest).length + 1));
  const times = found.flatMap(({ firstNew }) => (firstNew ? [vin.layout.parse(firstNew).timestamp] : []));
  // A minute early, in case the store's clock is behind the database's.
  return asOption(keysBelow, Math.floor(Math.min(Number(now), ...times) / 60_000 - 1) * 60_000);
}

/** How the tables' keys stand with the `legacy` option. */
export async function oldKeys(adoption: Adoption): Promise<{ faults: string[]; warnings: string[] }> {
  const { legacy } = adoption.vin;
  const found: Survey[] = [];
  for (const key of adoption.keys) found.push(await survey(adoption, key));
  const warnings = found.flatMap(({ key, failure }) => (failure ? [unreadable(key.column, failure)] : []));
  if (!legacy) {
    const option = await suggestion(adoption, found);
    warnings.push(
      `Old keys fail vin.is, vin.key and public IDs until createVin() has this option, which must then never change: ${option}`,
    );
  }
  const faults = found
    .filter(({ highestOld }) => legacy && highestOld >= legacy.keysBelow)
    .map(
      ({ key, highestOld }) =>
        `${label(key.column)} has reached ${highestOld}, which is not below legacy.keysBelow (${legacy?.keysBelow}). Raise that.`,
    );
  return { faults, warnings };
}

/** Whatever draws from a sequence, apart from the defaults of these columns. */
export async function otherUsers({ catalog }: Adoption, sequence: string, own: readonly Column[]): Promise<string[]> {
  const columns = own.map(({ table, number }) => `${table.oid} ${number}`);
  return (await catalog.list(sql("otherUsers"), sequence, columns)).map(plain);
}
