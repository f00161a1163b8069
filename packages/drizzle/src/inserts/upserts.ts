// An upsert that copies every column from the new row would replace the stored key with a new one.
import { Column, is, SQL, sql, type Table } from "drizzle-orm";
import type { InsertConfig, Row, Setup } from "../internals.ts";
import { keysOf } from "../keys/mark.ts";
import { isKeyword } from "./rows.ts";

/** How Postgres and SQLite, and then MySQL, name a column of the row that was to be inserted. */
const PROPOSED = /^(?:["`]?excluded["`]?\s*\.(.+)|values\s*\((.+)\))$/is;

/** The values of a SET that copy a key from the new row, each with that key. */
const copies = new WeakMap<object, [string, Column]>();

/** The last part of a name in SQL, without its quotes. */
function bare(name: string): string {
  return name
    .trim()
    .replace(/^.*\.(?=["`\w][^.]*$)/s, "")
    .replace(/["`]/g, "")
    .toLowerCase();
}

/** Notes which values copy a key. Drizzle builds a SET before anything shows which insert it belongs to. */
export function noteCopiedKeys({ dialect }: Setup, table: Table, set: Row): Row {
  const text = (chunk: SQL | Column): string => dialect.sqlToQuery(sql`${chunk}`).sql.trim();
  for (const [key, column] of keysOf(table)) {
    const value = set[key];
    const [, excluded, values] = ((is(value, SQL) || is(value, Column)) && PROPOSED.exec(text(value))) || [];
    const proposed = excluded ?? values;
    if (proposed === undefined || bare(proposed) !== bare(text(column))) continue;
    set = { ...set, [key]: sql`${value}` };
    copies.set(set[key] as SQL, [key, column]);
  }
  return set;
}

/** The insert, with each such key set to itself. */
export function keepingStoredKeys(config: InsertConfig): InsertConfig {
  const { values, onConflict } = config;
  if (!onConflict || keysOf(config.table).length === 0) return config;
  const rewrite = (chunk: unknown): unknown => {
    if (!is(chunk, SQL)) return chunk;
    const [key, column] = copies.get(chunk) ?? [];
    if (key === undefined) {
      const queryChunks = chunk.queryChunks.map(rewrite);
      return queryChunks.some((inner, at) => inner !== chunk.queryChunks[at]) ? new SQL(queryChunks as SQL[]) : chunk;
    }
    // Where every row gives its own key, the caller means it.
    const given = Array.isArray(values) && !values.some((row) => isKeyword(row[key], "default") || is(row[key], SQL));
    return given ? chunk : sql`${column}`;
  };
  return { ...config, onConflict: Array.isArray(onConflict) ? onConflict.map(rewrite) : rewrite(onConflict) };
}
