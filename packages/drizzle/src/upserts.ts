import { is, SQL, sql, type Table } from "drizzle-orm";
import { keysOf } from "./inserts.ts";
import { type Dialect, wrap } from "./internals.ts";

/** How Postgres and SQLite, and then MySQL, name a column of the row that was to be inserted. */
const PROPOSED = /^(?:excluded\s*\.(.+)|values\s*\((.+)\))$/is;

/** The last part of a name in SQL, without its quotes. */
function bare(name: string): string {
  return name
    .trim()
    .replace(/^.*\.(?=["`\w][^.]*$)/s, "")
    .replace(/["`]/g, "")
    .toLowerCase();
}

/** An upsert that copies every column from the new row would replace the stored key with a new one. It now keeps it. */
export function keepStoredKeys(dialect: Dialect): void {
  const text = (chunk: SQL): string => dialect.sqlToQuery(chunk).sql.trim();
  wrap<[Table, Record<string, unknown>], unknown>(dialect, "buildUpdateSet", (build, table, set) => {
    const kept = keysOf({ table }).flatMap(([key, column]) => {
      const [value, stored] = [set[key], sql`${column}`];
      const [, excluded, values] = (is(value, SQL) && PROPOSED.exec(text(value))) || [];
      const proposed = excluded ?? values;
      return proposed !== undefined && bare(proposed) === bare(text(stored)) ? [[key, stored]] : [];
    });
    return build(table, kept.length > 0 ? { ...set, ...Object.fromEntries(kept) } : set);
  });
}
