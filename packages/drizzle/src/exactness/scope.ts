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

type IsKey = (column: Column) => boolean;

/** Some applications make a database for each request, all with one schema. */
const bySchema = new WeakMap<object, IsKey>();

function keysIn(db: Database): IsKey {
  const schema = db._?.fullSchema ?? db._?.relations;
  if (!schema) return declaredKeys(db);
  if (!bySchema.has(schema)) bySchema.set(schema, declaredKeys(db));
  return bySchema.get(schema) as IsKey;
}

function declaredKeys(db: Database): IsKey {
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
  return (column) => {
    const [table, config] = [inlineKeysOf(column) ?? relations, configOf(column)];
    const answers = known.get(table) ?? new Map<object, boolean>();
    if (!answers.has(config)) known.set(table, answers.set(config, leadsToKey(column)));
    return answers.get(config) === true;
  };
}

/** Which columns of a database refuse a rounded number. */
export function guardedColumns(db: Database, guard: Guard): Pick<Setup, "isKey" | "guards" | "fix"> {
  const declared = keysIn(db);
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
