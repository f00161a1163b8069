// Refuses a rounded number on its way to a column that the `guard` option covers. VIN's own columns check only the
// values that Drizzle has them encode.
import { Distance, type Meeting, roundedKey, sendAsNumber } from "@vin-id/core/adapter";
import { Column, getTableColumns, is, Param, Placeholder, type SQL, type Table } from "drizzle-orm";
import type { Query, Row, Setup } from "../internals.ts";
import { findRounded } from "../keys/key-value.ts";
import { markOf } from "../keys/mark.ts";
import { KEYS } from "../keys/pending-keys.ts";
import { flatten } from "../statement/flatten.ts";
import { readValues } from "../statement/read-values.ts";
import { mayBeWidened } from "./numbers.ts";

function refuse(setup: Setup, column: Column, value: unknown): unknown {
  // Postgres no longer refuses a value that is too large for such a column, and the row could then not be read.
  if (mayBeWidened(setup, column)) sendAsNumber(value, column.name);
  const found = findRounded(value);
  if (found !== undefined && setup.guards(column))
    throw roundedKey(found, { place: column.name, fix: setup.fix(column), isInput: true });
  return value;
}

/** Checks the rows of an insert, or the SET of an update. */
export function checkCells(setup: Setup, table: Table, rows: readonly Row[]): void {
  const columns = getTableColumns(table);
  for (const row of rows) {
    for (const name in row) {
      const [cell, column] = [row[name] as Partial<SQL & Param> | null, columns[name]];
      if (column && !cell?.queryChunks) refuse(setup, column, cell?.encoder ? cell.value : cell);
    }
  }
}

/** The guarded column that a value is meant for. */
function columnFor({ guards, isKey, name }: Setup, meetings: readonly Meeting[]): Column | undefined {
  // Text is the way to compare a large number with a column that holds no keys.
  const counted = meetings.filter(
    ({ target, role }) => target.column && (target.isGiven || role === "stored" || isKey(target.column as Column)),
  );
  const columnsOf = (list: readonly Meeting[]): Column[] => list.map(({ target }) => target.column as Column);
  const nearest = columnsOf(counted.filter(({ role, distance }) => role !== "beside" && distance === Distance.same));
  if (nearest.length > 0) return nearest.find(guards);
  // An expression that has a key is about keys, unless it also has a column that a large number could be meant for.
  const takesLarge = (one: Column): boolean =>
    /^(real|double|float|numeric|decimal|big|integer)/.test(one.getSQLType()) &&
    (name === "sqlite" || one.getSQLType() !== "integer");
  const columns = columnsOf(counted);
  return columns.some((one) => takesLarge(one) && !guards(one)) ? undefined : columns.find(guards);
}

/** The same for each of a statement's values and placeholders. */
function columnsFor(setup: Setup, source: SQL): Map<unknown, Column> {
  const found = new Map<unknown, Column>();
  for (const { given, meetings } of readValues(setup, flatten(source))) {
    if (typeof given === "string") continue;
    const { value, encoder } = is(given.chunk, Param) ? given.chunk : { value: given.chunk, encoder: undefined };
    const column = is(encoder, Column) ? [encoder].find(setup.guards) : columnFor(setup, meetings());
    if (column) found.set(value, column);
  }
  return found;
}

/** Whether a parameter may be, or later become, a rounded number. Postgres's arrays are text by now. */
function isSuspect(param: unknown): boolean {
  if (typeof param === "string") return param[0] === "{" && /[{,]"?-?\d{16}/.test(param);
  if (is(param, Param)) return (param.value as Placeholder).name !== KEYS && !markOf(param.encoder);
  return is(param, Placeholder) || findRounded(param) !== undefined;
}

/** Checks the values of a query's filters and templates, and has its placeholders checked when they are filled. */
export function checkParameters(setup: Setup, source: SQL, query: Query): Query {
  if (!query.params.some(isSuspect)) return query;
  const columns = columnsFor(setup, source);
  for (const [value, column] of columns) refuse(setup, column, value);
  const params = query.params.map((given) => {
    const param = is(given, Placeholder) ? new Param(given) : given;
    const column = is(param, Param) && !markOf(param.encoder) && columns.get(param.value);
    if (!column) return given;
    const mapToDriverValue = (value: unknown): unknown => param.encoder.mapToDriverValue(refuse(setup, column, value));
    return Object.assign(new Param(param.value), param, { encoder: { mapToDriverValue } });
  });
  return { ...query, params };
}
