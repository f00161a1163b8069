import { identifier, partsOf, plain } from "../sql-text.ts";
import type { Catalog } from "./catalog.ts";
import type { View } from "./dependents.ts";
import file from "./rehearsal.sql";
import { type Column, distinct, type Schema, tablesOf, wideType } from "./schema.ts";

const sql = partsOf(file);

interface Parsed {
  readonly name: string;
  readonly query: string | null;
  /** Those of the changing relations that it reads. */
  readonly reads: readonly number[];
}

/** Harmless errors: the division by zero that ends each try, and a cast of a WITH entry's row to the real table's. */
const HARMLESS: readonly unknown[] = ["22012", "42846"];

/**
 * What would no longer parse, as when a view passes a key to a function that takes an integer. Nothing may be written,
 * so each is tried under a WITH clause whose entries stand in for the widened tables and the views before it.
 */
export async function brokenByWidening(
  catalog: Catalog,
  schema: Schema,
  widened: readonly Column[],
  views: readonly View[],
): Promise<string[]> {
  const tables = tablesOf(widened);
  const oids = [...tables, ...views].map(({ oid }) => oid);
  const path = await catalog.value(sql("path"), oids);
  const entries = await catalog.attempt(() => catalog.rows<Parsed & { oid: number }>(sql("relations"), oids), path);
  if (entries instanceof Error) return [];
  const standIns = (wide: boolean): string[] =>
    entries.flatMap(({ oid, name }) => {
      const columns = schema.columns.filter(({ table }) => table.oid === oid);
      const list = columns.map(
        (column) =>
          `NULL::${wide && widened.includes(column) ? wideType(column) : column.type} AS ${identifier(column.name)}`,
      );
      return columns[0] ? [`${name} AS (SELECT ${list.join(", ")})`] : [];
    });
  const [before, after] = [standIns(false), standIns(true)];
  const failure = async (clause: string[], query: string): Promise<Error | undefined> => {
    // Postgres parses the query, and stops at the division before it plans or runs it.
    const text = `WITH ${clause.join(", ")} SELECT 1 / 0 FROM (${query}) AS rehearsed`;
    const result = await catalog.attempt(() => catalog.rows(text), path);
    return result instanceof Error && !HARMLESS.includes(result.code) ? result : undefined;
  };

  const broken: string[] = [];
  const stoodIn = new Set(entries.filter(({ query }) => !query).map(({ oid }) => oid));
  /** Whether it parses on both. Some queries, such as one that groups by a primary key, need a real table for that. */
  const rehearse = async ({ name, query, reads }: Parsed): Promise<boolean> => {
    // A relation with no stand-in would keep its integers, and clash with the others.
    if (!query || !reads.every((oid) => stoodIn.has(oid))) return false;
    const [known, error] = [await failure(before, query), await failure(after, query)];
    if (error && error.message !== known?.message)
      broken.push(`the ${plain(name)} would not work on a bigint (${error.message})`);
    return !known && !error;
  };
  for (const entry of entries) {
    const name = `view ${views.find(({ oid }) => oid === entry.oid)?.name}`;
    if (!(await rehearse({ ...entry, name }))) continue;
    for (const clause of [before, after]) clause.push(`${entry.name} AS (${entry.query})`);
    stoodIn.add(entry.oid);
  }
  const expressions = await catalog.attempt(() => catalog.rows<Parsed>(sql("expressions"), oids), path);
  if (expressions instanceof Error) throw expressions;
  for (const expression of expressions) await rehearse(expression);
  return distinct(broken);
}
