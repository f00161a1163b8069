import { type Guard, UNLESS_NO_KEY } from "@vin-id/core/adapter";
import type { Column } from "drizzle-orm";
import { markOf } from "../columns/mark.ts";
import { configOf, type Database, elementOf, foreignKeysOf, relationsOf, type Setup } from "../internals.ts";
import { KEEP_EXACT } from "./key-value.ts";

/** Which columns of a database refuse a rounded number. */
export function guardedColumns(db: Database, guard: Guard): Pick<Setup, "guards" | "fix"> {
  const relations = relationsOf(db);
  const known = new WeakMap<object, boolean>();
  /** Whether a foreign key or a relation leads from this column to one of VIN's, at any remove. */
  const leadsToKey = (column: Column, seen = new Set<object>()): boolean => {
    const config = configOf(column);
    if (markOf(elementOf(column))) return true;
    if (seen.has(config)) return false;
    seen.add(config);
    return [...foreignKeysOf(column as object), ...relations].some(([from = [], to = []]) =>
      from.some((one, at) => configOf(one) === config && to[at] && leadsToKey(to[at], seen)),
    );
  };
  const declared = (column: Column): boolean => {
    if (!known.has(configOf(column))) known.set(configOf(column), leadsToKey(column));
    return known.get(configOf(column)) === true;
  };
  return {
    guards(column): boolean {
      const element = elementOf(column);
      // Any 64-bit integer may refer to a key, with no foreign key to say so.
      const wide = /^(Pg|MySql)Big(Int|Serial)|^SQLiteInteger$/.test(element.columnType);
      return markOf(element) !== undefined || (wide && (guard === "all" || declared(column)));
    },
    fix: (column) =>
      markOf(elementOf(column))
        ? KEEP_EXACT
        : `Declare ${column.name} with vinRef(), or as a bigint in "bigint" mode, and keep its values exact.${declared(column) ? "" : ` ${UNLESS_NO_KEY}`}`,
  };
}
