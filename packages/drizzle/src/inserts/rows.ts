import { VinError } from "@vin-id/core";
import { type Column, getTableColumns, getTableName, is, Param, Placeholder, SQL, StringChunk, sql } from "drizzle-orm";
import { configOf, dialectName, type InsertConfig, markOf, RUNNERS, wrap } from "./internals.ts";

const keysByTable = new WeakMap<object, [string, Column][]>();

export function keysOf({ table }: Pick<InsertConfig, "table">): [string, Column][] {
  const keys =
    keysByTable.get(table) ?? Object.entries(getTableColumns(table)).filter(([, column]) => markOf(column)?.source);
  keysByTable.set(table, keys);
  return keys;
}

function plain(cell: unknown): unknown {
  return is(cell, Param) ? cell.value : cell;
}

/** Whether a cell or a selected field is this keyword and nothing else. */
export function isKeyword(field: unknown, keyword: "null" | "default"): boolean {
  const expression = is(field, SQL.Aliased) ? field.sql : plain(field);
  if (!is(expression, SQL)) return expression === (keyword === "null" ? null : undefined);
  const text = expression.queryChunks.map((chunk) =>
    is(chunk, StringChunk) ? [chunk.value].flat().join("") : (chunk ?? "null"),
  );
  return text.every((part) => typeof part === "string") && text.join("").trim().toLowerCase() === keyword;
}

function nullKey({ table }: InsertConfig, key: string): VinError {
  return new VinError(
    "VIN_MISSING_KEY",
    `${getTableName(table)}.${key} would be NULL, which the database may turn into a key of its own. Pass the rows to values() without it.`,
  );
}

/** A new key, as the driver takes it. */
export function mint(column: Column): unknown {
  return column.mapToDriverValue(column.defaultFn?.());
}

/** Drizzle encodes a placeholder on each run. Every object has a "constructor", so callers need not supply this one. */
export function mintedOnEachRun(column: Column): Param {
  return new Param(new Placeholder("constructor"), { mapToDriverValue: () => mint(column) });
}

/** An insert's rows, with this parameter for each key that they leave out. */
export function rowsWith(config: InsertConfig, parameter: (column: Column) => Param): Record<string, unknown>[] {
  return (config.values as Record<string, unknown>[]).map((row) => {
    const missing = keysOf(config).filter(([key]) => isKeyword(row[key], "default"));
    return { ...row, ...Object.fromEntries(missing.map(([key, column]) => [key, sql`${parameter(column)}`])) };
  });
}

/** `$defaultFn` runs once, in `prepare()`, so a prepared insert would use the same key every time. */
export function mintOnEachRun(insert: object): void {
  wrap<unknown[], object>(insert, "prepare", (prepare, ...args) => {
    const config = configOf<InsertConfig>(insert);
    const { values } = config;
    if (!Array.isArray(values) || keysOf(config).length === 0) return prepare(...args);
    config.values = rowsWith(config, mintedOnEachRun);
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

/** On SQLite and MySQL, refuses a placeholder for a key that is filled with nothing. Postgres does that itself. */
export function refuseNullPlaceholders(insert: object): void {
  const config = configOf<InsertConfig>(insert);
  const rows = Array.isArray(config.values) ? config.values : [];
  const named = keysOf(config).flatMap(([key, { notNull }]) =>
    rows
      .map((row) => plain(row[key]))
      .flatMap((cell) => (notNull && is(cell, Placeholder) ? [[key, cell.name] as const] : [])),
  );
  if (named.length === 0) return;
  wrap<unknown[], object>(insert, "_prepare" in insert ? "_prepare" : "prepare", (prepare, ...args) => {
    const query = prepare(...args);
    for (const method of RUNNERS.filter((name) => name in query)) {
      wrap<[Record<string, unknown>?], unknown>(query, method, (run, values) => {
        const [key] = named.find(([, name]) => values && name in values && (values[name] ?? null) === null) ?? [];
        if (key) throw nullKey(config, key);
        return run(values);
      });
    }
    return query;
  });
}

/** Has every row that leaves a key out, by whatever route, get one from `$defaultFn`. */
function askingForKeys(config: InsertConfig): InsertConfig {
  let { values, columnList } = config;
  if (!Array.isArray(values)) return config;
  for (const [key] of keysOf(config)) {
    if (columnList && !columnList.includes(key)) columnList = [...columnList, key];
    const saysDefault = (row: Record<string, unknown>): boolean =>
      row[key] !== undefined && isKeyword(row[key], "default");
    if (values.some(saysDefault)) values = values.map((row) => (saysDefault(row) ? { ...row, [key]: undefined } : row));
  }
  return values === config.values && columnList === config.columnList ? config : { ...config, values, columnList };
}

/** Gives each insert its keys, and refuses one that would store a key that VIN did not make, or report one not stored. */
export function guardInserts(dialect: object): void {
  const name = dialectName(dialect);
  wrap<[InsertConfig], unknown>(dialect, "buildInsertQuery", (build, config) => {
    const { values, table } = config;
    // Postgres refuses a NULL key itself, and returns only what it stored.
    for (const [key, column] of name === "pg" ? [] : keysOf(config)) {
      if (name === "mysql" && config.returning && (config.onConflict || config.ignore)) {
        throw new VinError(
          "VIN_UNSUPPORTED",
          `$returningId() cannot tell which rows of ${getTableName(table)} were already there, and would report keys that are in no table. Select the rows by their unique columns instead.`,
        );
      }
      const fields = Array.isArray(values) ? undefined : values.getSelectedFields?.();
      const cells = Array.isArray(values)
        ? values.map((row) => row[key])
        : fields
          ? [key in fields ? fields[key] : null]
          : [];
      if (column.notNull && cells.some((cell) => isKeyword(cell, "null"))) throw nullKey(config, key);
    }
    return build(askingForKeys(config));
  });
}
