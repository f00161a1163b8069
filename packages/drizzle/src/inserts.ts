import { VinError } from "@vin-id/core";
import { type Column, getTableColumns, getTableName, is, Param, Placeholder, SQL, StringChunk, sql } from "drizzle-orm";
import { configOf, dialectName, type InsertConfig, markOf, wrap } from "./internals.ts";

const keysByTable = new WeakMap<object, [string, Column][]>();

function keysOf({ table }: InsertConfig): [string, Column][] {
  const keys =
    keysByTable.get(table) ?? Object.entries(getTableColumns(table)).filter(([, column]) => markOf(column)?.mints);
  keysByTable.set(table, keys);
  return keys;
}

function plain(cell: unknown): unknown {
  return is(cell, Param) ? cell.value : cell;
}

/** Drizzle encodes a placeholder on each run. Every object has a "constructor", so callers need not supply this one. */
function mintedOnEachRun(column: Column): SQL {
  const mint = (): unknown => column.mapToDriverValue(column.defaultFn?.());
  return sql`${new Param(new Placeholder("constructor"), { mapToDriverValue: mint })}`;
}

/** `$defaultFn` runs once, in `prepare()`, so a prepared insert would use the same key every time. */
export function mintOnEachRun(insert: object): void {
  wrap<unknown[], object>(insert, "prepare", (prepare, ...args) => {
    const config = configOf<InsertConfig>(insert);
    const { values } = config;
    const keys = keysOf(config);
    if (!Array.isArray(values) || keys.length === 0) return prepare(...args);
    config.values = values.map((row) => ({
      ...row,
      ...Object.fromEntries(
        keys.filter(([key]) => plain(row[key]) === undefined).map(([key, column]) => [key, mintedOnEachRun(column)]),
      ),
    }));
    try {
      const prepared = prepare(...args);
      if (!config.returning || !("$returningId" in insert)) return prepared;
      // `$returningId` reports the keys that were known when the SQL was built, so it is built for each run.
      const execute = async (placeholders: unknown): Promise<unknown> =>
        (prepare(...args) as { execute(values: unknown): unknown }).execute(placeholders);
      return Object.assign(prepared, { execute });
    } finally {
      config.values = values;
    }
  });
}

function isNull(field: unknown): boolean {
  const expression = is(field, SQL.Aliased) ? field.sql : plain(field);
  if (!is(expression, SQL)) return expression === null;
  const text = expression.queryChunks.map((chunk) =>
    is(chunk, StringChunk) ? [chunk.value].flat().join("") : (chunk ?? "null"),
  );
  return text.every((part) => typeof part === "string") && /^\s*null\s*$/i.test(text.join(""));
}

/** Refuses the inserts that would succeed with a key that VIN did not make, or report one that was not stored. */
export function refusePhantoms(dialect: object): void {
  const name = dialectName(dialect);
  // Postgres refuses a NULL key itself, and returns only what it stored.
  if (name === "pg") return;
  wrap<[InsertConfig], unknown>(dialect, "buildInsertQuery", (build, config) => {
    const { values, table } = config;
    for (const [key, column] of keysOf(config)) {
      if (name === "mysql" && config.returning && (config.onConflict || config.ignore)) {
        throw new VinError(
          "VIN_UNSUPPORTED",
          `$returningId() cannot tell which rows of ${getTableName(table)} were already there, and would report keys that are in no table. Select the rows by their unique columns instead.`,
        );
      }
      if (name !== "sqlite" || !column.notNull) continue;
      const fields = Array.isArray(values) ? undefined : values.getSelectedFields?.();
      if (
        Array.isArray(values)
          ? values.some((row) => isNull(row[key]))
          : fields && (!(key in fields) || isNull(fields[key]))
      ) {
        throw new VinError(
          "VIN_MISSING_KEY",
          `${getTableName(table)}.${key} would be NULL, which SQLite may turn into the highest key plus one. Pass the rows to values() without it.`,
        );
      }
    }
    return build(config);
  });
}
