import { Column, getTableColumns, is, Table } from "drizzle-orm";
import { elementOf, markOf, type QueryConfig, RELATIONAL_BUILDERS, wrap } from "./internals.ts";
import { refuseRounded } from "./key-value.ts";
import { narrow } from "./sqlite-drivers.ts";

const BUILDERS = [
  "buildSelectQuery",
  "buildInsertQuery",
  "buildUpdateQuery",
  "buildDeleteQuery",
  ...RELATIONAL_BUILDERS,
];
const GUARDED: symbol = Symbol.for("vin-id.drizzle.guarded");
const seen = new WeakSet<object>();

/** Whether a column could hold a key. Any 64-bit integer may refer to one, with no foreign key to say so. */
export function mayHoldKey(column: Column): boolean {
  const element = elementOf(column);
  return markOf(element) !== undefined || /^(Pg|MySql)Big(Int|Serial)|^SQLiteInteger$/.test(element.columnType);
}

function guard(column: Column, narrows: boolean): void {
  const element = elementOf(column);
  // An alias is a proxy for the column, so a mark on the column is seen through all of them.
  if (GUARDED in element || markOf(element)) return;
  Reflect.defineProperty(element, GUARDED, { value: true, writable: true });
  const fix = `Declare ${column.name} with vinRef(), or as a bigint in "bigint" mode, and keep its values exact.`;
  if (mayHoldKey(element)) {
    wrap<unknown[], unknown>(element, "mapToDriverValue", (map, value) => map(refuseRounded(value, fix)));
    wrap<unknown[], unknown>(element, "mapFromDriverValue", (map, value) => refuseRounded(map(value), fix));
  }
  // A driver that must give keys as bigints gives all integers so, which these columns do not expect.
  if (narrows && /^SQLite(Integer|Timestamp)$/.test(element.columnType)) {
    wrap<unknown[], unknown>(element, "mapFromDriverValue", (map, value) => map(narrow(value)));
  }
}

/** Has Drizzle's own integer columns refuse a rounded number, in and out, from the first query that uses their table. */
export function guardNumberColumns(dialect: object, narrows: boolean): void {
  const guardTable = (table: unknown): void => {
    if (!is(table, Table) || seen.has(table)) return;
    seen.add(table);
    for (const column of Object.values(getTableColumns(table))) guard(column, narrows);
  };
  for (const name of BUILDERS.filter((candidate) => candidate in dialect)) {
    wrap<[QueryConfig], unknown>(dialect, name, (build, config) => {
      for (const { table } of [config, { table: config.from }, ...(config.joins ?? [])]) guardTable(table);
      // A view, or a subquery from a builder of its own, shows only its columns.
      for (const field of Object.values(config.fields ?? {})) if (is(field, Column)) guard(field, narrows);
      return build(config);
    });
  }
}
