// Refuses a rounded number on its way to a guarded column. VIN's own columns see only what Drizzle has them encode.
import { Column, getTableColumns, is, Param, Placeholder, SQL, StringChunk, Subquery, type Table } from "drizzle-orm";
import { markOf } from "../columns/mark.ts";
import { KEYS } from "../inserts/pending-keys.ts";
import type { Query, Row, Setup } from "../internals.ts";
import { findRounded, INPUT, rounded } from "./key-value.ts";

/** What may stand between a column and a value that it is compared with. */
const COMPARISON = /^(?:[\s(),=<>!@&[\]]|not|in|between|and|any|all|array|is|distinct|from)*$/i;

/** The templates that are written to a column, each with that column. */
const cells = new WeakMap<object, Column>();

function refuse(setup: Setup, column: Column, value: unknown): unknown {
  const found = findRounded(value);
  if (found !== undefined && setup.guards(column)) throw rounded(found, setup.fix(column), INPUT);
  return value;
}

/** Checks the rows of an insert, or the SET of an update. */
export function checkCells(setup: Setup, table: Table, rows: readonly Row[]): void {
  const columns = getTableColumns(table);
  for (const row of rows) {
    for (const name in row) {
      const [cell, column] = [row[name] as Partial<SQL & Param> | null, columns[name]];
      if (column && cell?.queryChunks) cells.set(cell, column);
      else if (column) refuse(setup, column, cell?.encoder ? cell.value : cell);
    }
  }
}

/** The guarded column that each value or placeholder is compared with, or is stored in. */
function columnsFor(setup: Setup, query: SQL): Map<unknown, Column> {
  const found = new Map<unknown, Column>();
  let after: Column | undefined;
  const guarded = (column: unknown): Column | undefined =>
    is(column, Column) && setup.guards(column) ? column : undefined;
  const note = (value: unknown, column: Column | undefined): unknown => column && found.set(value, column);
  const visit = (chunk: unknown, among?: Column): void => {
    if (Array.isArray(chunk)) for (const item of chunk) visit(item, among);
    else if (is(chunk, SQL)) {
      const named = chunk.queryChunks.filter((inner) => is(inner, Column));
      const target = guarded(cells.get(chunk));
      // A template that names a key is about keys, unless it also names a column that a large number could be meant for.
      const other = named.some(
        (one) =>
          /^(real|double|float|numeric|decimal|big|integer)/.test(one.getSQLType()) &&
          !guarded(one) &&
          (setup.name === "sqlite" || one.getSQLType() !== "integer"),
      );
      after = target ?? after;
      visit(chunk.queryChunks, other ? undefined : named.find(guarded));
      if (target) after = undefined;
    } else if (is(chunk, Subquery)) visit(chunk._.sql);
    else if (is(chunk, Column)) after = guarded(chunk);
    else if (is(chunk, StringChunk)) after = COMPARISON.test([chunk.value].flat().join("")) ? after : undefined;
    else if (is(chunk, Placeholder) || typeof chunk === "number") note(chunk, after ?? among);
    else if (is(chunk, Param)) note(chunk.value, is(chunk.encoder, Column) ? guarded(chunk.encoder) : (after ?? among));
    else if (typeof (chunk as Partial<SQL> | null)?.getSQL === "function") {
      const inner = (chunk as SQL).getSQL();
      // A table or a name gives SQL that holds only itself.
      if (!inner.queryChunks.includes(chunk as SQL)) visit(inner);
    }
  };
  visit(query);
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
