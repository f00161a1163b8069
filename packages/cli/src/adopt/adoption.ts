import type { OldKey, Vin } from "@vin-id/core";
import type { Catalog } from "./catalog/catalog.ts";
import type { Key } from "./catalog/keys.ts";
import type { Routine } from "./catalog/routines.ts";
import { estimatedRows, type Schema, type Table } from "./catalog/schema.ts";
import { identifier, plain } from "./sql-text.ts";

/** What every step works from. */
export interface Adoption {
  readonly catalog: Catalog;
  readonly schema: Schema;
  readonly keys: readonly Key[];
  readonly routines: readonly Routine[];
  /** The names of the functions that the user has read and found safe. */
  readonly accepted: readonly string[];
  readonly vin: Vin<string, OldKey>;
  /** Where VIN's functions are. */
  readonly home: string;
}

/** Undefined if the type is not known, which only `widen` allows. */
export function knownNumber({ vin }: Adoption, { type }: Key): number | undefined {
  return Object.hasOwn(vin.types, type) ? vin.types[type] : /^\d{1,9}$/.test(type) ? Number(type) : undefined;
}

export function typeNumber(adoption: Adoption, key: Key): number {
  const [{ vin }, { type }, number] = [adoption, key, knownNumber(adoption, key)];
  if (number !== undefined && number < 2 ** (vin.layout.dataTypeBits || 31)) return number;
  const known = Object.keys(vin.types).join(", ") || "a number, or a name from the registry in vin.config.ts";
  throw new Error(`There is no type "${type}" in this layout. Choose from: ${known}.`);
}

export function vinFunction({ home }: Adoption, name: string): string {
  return `${identifier(home)}.${identifier(name)}`;
}

/** Such as "1,200 in users". A table that is large, or that this role cannot read whole, gets Postgres's estimate. */
export async function rowCounts({ catalog }: Adoption, tables: ReadonlyMap<Table, string>): Promise<string> {
  let [total, exact] = [0, true];
  const parts: string[] = [];
  for (const [table, condition] of tables) {
    const [{ name }, estimate] = [table, await estimatedRows(catalog, table)];
    const counted =
      estimate < 1e7 && (await catalog.attempt(() => catalog.value(`SELECT count(*) FROM ${name} WHERE ${condition}`)));
    const count = Math.round(Number(typeof counted === "string" ? counted : estimate));
    exact &&= typeof counted === "string";
    total += count;
    parts.push(`${count.toLocaleString("en")} in ${plain(name)}`);
  }
  return `${exact ? "" : "about "}${total.toLocaleString("en")} rows (${parts.join(", ")})`;
}
