import { VinError } from "@vin-id/core";
import { type Column, getTableName, is, Param, SQL, StringChunk } from "drizzle-orm";
import type { InsertConfig, Row, Setup } from "../internals.ts";
import { keysOf, markOf } from "../keys/mark.ts";

/** Whether a cell or a selected field is this keyword and nothing else. */
export function isKeyword(field: unknown, keyword: "null" | "default"): boolean {
  const expression = is(field, SQL.Aliased) ? field.sql : is(field, Param) ? field.value : field;
  if (!is(expression, SQL)) return expression === (keyword === "null" ? null : undefined);
  const text = expression.queryChunks.map((chunk) =>
    is(chunk, StringChunk) ? [chunk.value].flat().join("") : (chunk ?? "null"),
  );
  return text.every((part) => typeof part === "string") && text.join("").trim().toLowerCase() === keyword;
}

export function nullKey(column: Column): VinError {
  return new VinError(
    "VIN_MISSING_KEY",
    `${getTableName(Reflect.get(column, "table"))}.${column.name} would be NULL, which the database may turn into a key of its own. Pass the rows to values() without it.`,
  );
}

/** Refuses an insert that would store a key that VIN did not make, or report one that was not stored. */
export function checkInsert({ name }: Setup, { table, values, returning, onConflict, ignore }: InsertConfig): void {
  // Postgres refuses a NULL key itself, and returns only what it stored.
  for (const [key, column] of name === "pg" ? [] : keysOf(table)) {
    if (name === "mysql" && returning && (onConflict || ignore)) {
      throw new VinError(
        "VIN_UNSUPPORTED",
        `$returningId() cannot tell which rows of ${getTableName(table)} were already there, and would report keys that are in no table. Select the rows by their unique columns instead.`,
      );
    }
    if (name === "mysql" && column.primary && returning && !markOf(returning[0]?.field)) {
      throw new VinError(
        "VIN_UNSUPPORTED",
        `In this version of Drizzle, $returningId() reports only a key that is its table's first column. Put ${key} first in ${getTableName(table)}, or upgrade Drizzle.`,
      );
    }
    const rows = Array.isArray(values)
      ? values
      : [{ [key]: values.getSelectedFields && (values.getSelectedFields()[key] ?? null) }];
    if (column.notNull && rows.some((row) => isKeyword(row[key], "null"))) throw nullKey(column);
  }
}

/** Has every row that leaves a key out, by whatever route, get one from `$defaultFn`. */
export function askingForKeys(config: InsertConfig): InsertConfig {
  let { values, columnList } = config;
  if (!Array.isArray(values)) return config;
  for (const [key] of keysOf(config.table)) {
    if (columnList && !columnList.includes(key)) columnList = [...columnList, key];
    const saysDefault = (row: Row): boolean => row[key] !== undefined && isKeyword(row[key], "default");
    if (values.some(saysDefault)) values = values.map((row) => (saysDefault(row) ? { ...row, [key]: undefined } : row));
  }
  return values === config.values && columnList === config.columnList ? config : { ...config, values, columnList };
}
