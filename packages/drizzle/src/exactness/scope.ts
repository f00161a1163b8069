import { type Guard, UNLESS_NO_KEY } from "@vin-id/core/adapter";
import type { Column } from "drizzle-orm";
import {
  configOf,
  type Database,
  elementOf,
  foreignKeysOf,
  inlineKeysOf,
  relationsOf,
  type Setup,
} from "../internals.ts";
import { KEEP_EXACT } from "../keys/key-value.ts";
import { markOf } from "../keys/mark.ts";

/** Which columns of a database refuse a rounded number. */
export function guardedColumns(db: Database, guard: Guard): Pick<Setup, "isKey" | "guards" | "fix"> {
  const relations = relationsOf(db);
  const known = new WeakMap<object, Map<object, boolean>>();
  const same = (one: Column, other: Column): boolean =>
    (configOf(one) === configOf(other) || one.name === other.name) && inlineKeysOf(one) === inlineKeysOf(other);
  /** Whether this is one of VIN's columns, or a chain of foreign keys and relations leads from it to one. */
  const leadsToKey = (column: Column, seen: Column[] = []): boolean =>
    markOf(elementOf(column)) !== undefined ||
    (!seen.some((one) => same(one, column)) &&
      [...foreignKeysOf(column), ...relations].some(([from = [], to = []]) =>
        from.some((one, at) => same(one, column) && to[at] && leadsToKey(to[at], [...seen, column])),
      ));
  const declared = (column: Column): boolean => {
    const [table, config] = [inlineKeysOf(column) ?? relations, configOf(column)];
    const answers = known.get(table) ?? new Map<object, boolean>();
    if (!answers.has(config)) known.set(table, answers.set(config, leadsToKey(column)));
    return answers.get(config) === true;
  };
  return {
    isKey: declared,
    // Any 64-bit integer may refer to a key, with no foreign key to say so.
    guards: (column) =>
      (guard === "all" && /^(Pg|MySql)Big(Int|Serial)|^SQLiteInteger$/.test(elementOf(column).columnType)) ||
      declared(column),
    fix: (column) =>
      markOf(elementOf(column))
        ? KEEP_EXACT
        : `Declare ${column.name} with vinRef(), or as a bigint in "bigint" mode, and keep its values exact.${declared(column) ? "" : ` ${UNLESS_NO_KEY}`}`,
  };
}
