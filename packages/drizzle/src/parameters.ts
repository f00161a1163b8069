import { Column, is, Param, Placeholder, SQL, StringChunk, Subquery } from "drizzle-orm";
import { type Dialect, wrap } from "./internals.ts";
import { isRounded, KEEP_EXACT, refuseRounded } from "./key-value.ts";
import { mayHoldKey } from "./number-columns.ts";

/** What may stand between a column and a value that it is compared with. */
const COMPARISON = /^(?:[\s(),=<>!@&[\]]|not|in|between|and|any|all|array|is|distinct|from)*$/i;

const CHECKING = { mapToDriverValue: (value: unknown): unknown => refuseRounded(value, KEEP_EXACT) };

/** The values and placeholders that are compared with a key, and that no column encodes. */
function comparedWithKeys(query: SQL): Set<unknown> {
  const found = new Set<unknown>();
  let afterKey = false;
  const visit = (chunk: unknown): void => {
    if (Array.isArray(chunk)) chunk.forEach(visit);
    else if (is(chunk, SQL)) visit(chunk.queryChunks);
    else if (is(chunk, Subquery)) visit(chunk._.sql);
    else if (is(chunk, Column)) afterKey = mayHoldKey(chunk);
    else if (is(chunk, StringChunk)) afterKey &&= COMPARISON.test([chunk.value].flat().join(""));
    else if (is(chunk, Placeholder) || typeof chunk === "number") afterKey && found.add(chunk);
    else if (is(chunk, Param)) afterKey && found.add(chunk.value);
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
    isRounded(value) || (typeof value === "object" && is(value, Placeholder));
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
