// Keys as JS numbers. A column reads its own values, but Drizzle passes on those of a `sql` template and of raw SQL as the
// driver gives them, which for 64 bits is as text. Those that come from a key are made numbers here.
import { NumberResults, type Origins, readAsNumber, type TableName } from "@vin-id/core/adapter";
import { type Column, is, SQL, sql } from "drizzle-orm";
import { type DialectName, elementOf, type Query, type Setup } from "../internals.ts";
import { numberTables } from "../keys/known-tables.ts";
import { markOf } from "../keys/mark.ts";
import { fieldsIn } from "../statement/declarations.ts";
import { type QueryConfig, sourcesOf } from "../statement/notes.ts";
import { readOrigins } from "../statement/read-values.ts";

const NARROW_ON_POSTGRES = /^Pg(Integer|Serial|SmallInt|SmallSerial)$/;

/** In number mode, a column that is declared with 32 bits reads as it did, even once the database has 64. */
export function mayBeWidened({ mode }: Pick<Setup, "mode">, column: Column): boolean {
  return mode === "number" && NARROW_ON_POSTGRES.test(elementOf(column).columnType);
}

export function numberResults(mode: Setup["mode"]): NumberResults {
  return new NumberResults((given) => {
    const column = given as Column;
    return markOf(elementOf(column))?.form === "number" || mayBeWidened({ mode }, column) ? column.name : undefined;
  });
}

/** SQLite's drivers give the same for a key as for any other integer. */
function hasNumbers({ name, mode }: Setup): boolean {
  return name !== "sqlite" && (mode === "number" || !numberTables.isEmpty);
}

function originsOf(setup: Setup, statement: SQL): Origins {
  const known = ({ name, schema }: TableName): unknown[] => [
    ...setup.schema,
    numberTables.find(setup.name, name, schema),
  ];
  return readOrigins(setup, statement, known);
}

const sourcesByField = new WeakMap<SQL, readonly unknown[]>();

/** Notes where the names in a statement's fields are to be found. By the time it is read, only the fields are known. */
export function noteSources(setup: Setup, config: QueryConfig): void {
  if (!hasNumbers(setup)) return;
  const fields = config.returning?.map(({ field }) => field) ?? fieldsIn(config.fields ?? {});
  for (const field of fields) {
    const expression = is(field, SQL.Aliased) ? field.sql : field;
    // A subquery's field has been noted with its own sources.
    if (is(expression, SQL) && !Reflect.get(field as object, "isSelectionField"))
      sourcesByField.set(expression, sourcesOf(config));
  }
}

/** What makes a number of a selected expression's value, if that comes from a key, before its own decoder sees it. */
export function expressionReader(setup: Setup, expression: SQL): ((value: unknown) => unknown) | undefined {
  if (!hasNumbers(setup)) return undefined;
  const sources = sourcesByField.get(expression) ?? [];
  let found: { readonly column?: string } | undefined;
  return (value) => {
    if (value === null) return value;
    found ??= { column: columnBehind(setup, expression, sources) };
    return found.column === undefined ? value : readAsNumber(value, found.column);
  };
}

function columnBehind(setup: Setup, expression: SQL, sources: readonly unknown[]): string | undefined {
  const from = sources.length > 0 ? sql` from ${sql.join(sources as SQL[], sql`, `)}` : undefined;
  return setup.numbers.columnAmong(originsOf(setup, sql`select ${expression}${from}`)("", 0));
}

const statements = new WeakMap<Query, SQL>();

/** Keeps a statement beside its text, in case it turns out to be raw SQL. */
export function noteSource(setup: Setup, query: Query, statement: SQL): Query {
  if (hasNumbers(setup)) statements.set(query, statement);
  return query;
}

export function sourceOf(query: Query): SQL | undefined {
  return statements.get(query);
}

/** Changes the rows in a driver's own result. */
export function convertRaw(setup: Setup, query: Query, statement: SQL, result: unknown): void {
  setup.numbers.convert(query.sql, rowsIn(setup.name, result), () => originsOf(setup, statement));
}

/** postgres.js gives the rows themselves, and mysql2 a pair of rows and fields. */
function rowsIn(dialect: DialectName, result: unknown): unknown {
  if (!Array.isArray(result)) return (result as { rows?: unknown } | undefined)?.rows;
  return dialect === "mysql" ? result[0] : result;
}
