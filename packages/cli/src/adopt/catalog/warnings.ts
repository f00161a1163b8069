import { partsOf, plain } from "../sql-text.ts";
import type { Catalog } from "./catalog.ts";
import { type Column, distinct } from "./schema.ts";
import file from "./warnings.sql";

const sql = partsOf(file);

/** One warning for all these names, or none if there are none. */
export function about(names: readonly string[], warning: (list: string) => string): string[] {
  return names.length > 0 ? [warning(distinct(names).map(plain).join(", "))] : [];
}

const tablesOf = (columns: readonly Column[]): number[] => columns.map(({ table }) => table.oid);

/** A new key may fit neither a cast to an integer nor a limit. */
export async function integerLimits(catalog: Catalog, holders: readonly Column[]): Promise<string[]> {
  return about(
    await catalog.list(
      sql("limits"),
      tablesOf(holders),
      holders.map(({ number }) => number),
    ),
    (list) => `These use a key, and cast to an integer or set a limit: ${list}. Check that they allow a 64-bit key.`,
  );
}

/** What keeps values that were made from the old keys, or works them out anew. */
export async function derivedValues(
  catalog: Catalog,
  holders: readonly Column[],
  refreshed: readonly number[],
): Promise<string[]> {
  return [
    ...about(
      await catalog.list(
        sql("generated"),
        tablesOf(holders),
        holders.map(({ name }) => name),
      ),
      (list) => `These generated columns are made from a key, and will change with it: ${list}.`,
    ),
    ...about(
      await catalog.list(sql("stale"), refreshed),
      (list) =>
        `These materialized views call a function, and are not refreshed: ${list}. Refresh those that hold keys.`,
    ),
  ];
}

export async function preparedStatements(catalog: Catalog): Promise<string> {
  const [now = ""] = about(await catalog.list(sql("clients")), (list) => ` Connected now: ${list}.`);
  return `In a running client, a prepared statement that returns one of these columns then fails with "cached plan must not change result type". Restart the clients, or have them reconnect.${now}`;
}

export function publicationsOf(catalog: Catalog, columns: readonly Column[]): Promise<string[]> {
  return catalog.list(
    sql("publications"),
    columns.map(({ table }) => table.name),
  );
}

export async function tooManyLocks(catalog: Catalog, relations: readonly number[], keys: number): Promise<string[]> {
  const share = await catalog.value<number>(sql("lockShare"), relations);
  if (share <= 1) return [];
  const runs = keys > 1 ? `Widen about ${Math.ceil(keys / share / 2)} of these tables in each run, or raise` : "Raise";
  return [
    `This takes so many locks that Postgres may stop it with "out of shared memory". ${runs} max_locks_per_transaction.`,
  ];
}
