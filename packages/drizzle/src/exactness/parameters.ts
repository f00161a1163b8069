import { Column, getTableColumns, is, Param, Placeholder, SQL, StringChunk, Subquery, type Table } from "drizzle-orm";
import { type Dialect, type InsertConfig, wrap } from "./internals.ts";
import { isRounded, KEEP_EXACT, refuseRounded } from "./key-value.ts";
import { mayHoldKey } from "./number-columns.ts";

/** What may stand between a column and a value that it is compared with. */
const COMPARISON = /^(?:[\s(),=<>!@&[\]]|not|in|between|and|any|all|array|is|distinct|from)*$/i;

const CHECKING = { mapToDriverValue: (value: unknown): unknown => refuseRounded(value, KEEP_EXACT) };

/** The templates that are written to a column which may hold a key. */
const keyCells = new WeakSet<object>();

const keyNames = new WeakMap<Table, string[]>();

function noteCells(table: Table, rows: readonly Record<string, unknown>[]): void {
  const names =
    keyNames.get(table) ??
    Object.entries(getTableColumns(table)).flatMap(([name, column]) => (mayHoldKey(column) ? [name] : []));
  keyNames.set(table, names);
  for (const name of names) {
    for (const { [name]: cell } of rows) if ((cell as Partial<SQL> | null)?.queryChunks) keyCells.add(cell as SQL);
  }
}

/** Whether a template names a key, and no other column that a large number could be meant for. */
function isAboutKeys({ queryChunks }: SQL): boolean {
  const columns = queryChunks.filter((chunk) => is(chunk, Column));
  return (
    columns.some(mayHoldKey) &&
    !columns.some((column) => /^(real|double|float|numeric|decimal)/.test(column.getSQLType()))
  );
}

/** The values and placeholders that are compared with a key or stored as one, and that no column encodes. */
function comparedWithKeys(query: SQL): Set<unknown> {
  const found = new Set<unknown>();
  let afterKey = false;
  const visit = (chunk: unknown, amongKeys = false): void => {
    if (Array.isArray(chunk)) for (const item of chunk) visit(item, amongKeys);
    else if (is(chunk, SQL)) {
      afterKey ||= keyCells.has(chunk);
      visit(chunk.queryChunks, isAboutKeys(chunk));
      afterKey &&= !keyCells.has(chunk);
    } else if (is(chunk, Subquery)) visit(chunk._.sql);
    else if (is(chunk, Column)) afterKey = mayHoldKey(chunk);
    else if (is(chunk, StringChunk)) afterKey &&= COMPARISON.test([chunk.value].flat().join(""));
    else if (is(chunk, Placeholder) || typeof chunk === "number") (afterKey || amongKeys) && found.add(chunk);
    else if (is(chunk, Param)) (afterKey || amongKeys) && found.add(chunk.value);
    else if (typeof (chunk as Partial<SQL> | null)?.getSQL === "function") {
      const inner = (chunk as SQL).getSQL();
      // A table or a name gives SQL that holds only itself.
      if (!inner.queryChunks.includes(chunk as SQL)) visit(inner);
    }
  };
  visit(query);
  return found;
}

/** A filter's placeholders, and values in a `sql` template, go to the driver as they are. Those for a key are checked. */
export function guardParameters(dialect: Dialect): void {
  const suspect = (value: unknown): boolean =>
    isRounded(value) ||
    (typeof value === "object" && (Array.isArray(value) ? value.some(isRounded) : is(value, Placeholder)));
  wrap<[InsertConfig], unknown>(dialect, "buildInsertQuery", (build, config) => {
    if (Array.isArray(config.values)) noteCells(config.table, config.values);
    return build(config);
  });
  wrap<[Table, Record<string, unknown>], unknown>(dialect, "buildUpdateSet", (build, table, set) => {
    noteCells(table, [set]);
    return build(table, set);
  });
  wrap<[SQL], ReturnType<Dialect["sqlToQuery"]>>(dialect, "sqlToQuery", (render, ...args) => {
    const query = render(...args);
    if (!query.params.some(suspect)) return query;
    const keys = comparedWithKeys(args[0]);
    const check = (value: unknown): unknown =>
      is(value, Placeholder) ? new Param(value, CHECKING) : refuseRounded(value, KEEP_EXACT);
    query.params = query.params.map((value) => (keys.has(value) ? check(value) : value));
    return query;
  });
}
