import { Column, is, SQL, sql } from "drizzle-orm";
import { isKeyword, keysOf } from "./inserts.ts";
import { configOf, type Dialect, type InsertConfig, wrap } from "./internals.ts";

/** How Postgres and SQLite, and then MySQL, name a column of the row that was to be inserted. */
const PROPOSED = /^(?:["`]?excluded["`]?\s*\.(.+)|values\s*\((.+)\))$/is;

/** The last part of a name in SQL, without its quotes. */
function bare(name: string): string {
  return name
    .trim()
    .replace(/^.*\.(?=["`\w][^.]*$)/s, "")
    .replace(/["`]/g, "")
    .toLowerCase();
}

/** An upsert that copies every column from the new row would replace the stored key with a new one. This keeps it. */
export function keepStoredKeys(insert: object, dialect: Dialect): void {
  const text = (chunk: SQL | Column): string => dialect.sqlToQuery(sql`${chunk}`).sql.trim();
  const method = "onDuplicateKeyUpdate" in insert ? "onDuplicateKeyUpdate" : "onConflictDoUpdate";
  wrap<[{ set: Record<string, unknown> }], unknown>(insert, method, (upsert, options) => {
    const config = configOf<InsertConfig>(insert);
    const kept = keysOf(config).flatMap(([key, column]) => {
      const [value, rows] = [options.set[key], config.values];
      // Where every row gives its own key, the caller means it.
      if (Array.isArray(rows) && !rows.some((row) => isKeyword(row[key], "default") || is(row[key], SQL))) return [];
      const [, excluded, values] = ((is(value, SQL) || is(value, Column)) && PROPOSED.exec(text(value))) || [];
      const proposed = excluded ?? values;
      return proposed !== undefined && bare(proposed) === bare(text(column)) ? [[key, sql`${column}`]] : [];
    });
    return upsert({ ...options, set: { ...options.set, ...Object.fromEntries(kept) } });
  });
}
