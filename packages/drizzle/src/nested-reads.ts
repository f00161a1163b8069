import type { Column, SQL } from "drizzle-orm";
import { asText } from "./columns.ts";
import { dialectName, markOf, type RelationalCall, type RelationalResult, wrap } from "./internals.ts";

const BUILDERS = [
  "buildRelationalQuery",
  "buildRelationalQueryWithoutPK",
  "buildRelationalQueryWithoutLateralSubqueries",
];

/** A native bigint column counts too, as it may well be a foreign key. */
function needsText(column: Column): boolean {
  return markOf(column) !== undefined || (column.dataType === "bigint" && /^big(int|serial)/.test(column.getSQLType()));
}

/** Drizzle 0.45 reads nested rows as JSON, which rounds bigints, so they are selected as text. 1.0 does that itself. */
export function readNestedExactly(dialect: object): void {
  const name = dialectName(dialect);
  for (const method of BUILDERS.filter((candidate) => candidate in dialect)) {
    wrap<[RelationalCall], RelationalResult>(dialect, method, (build, call) => {
      if (!call.nestedQueryRelation) return build(call);
      const all = call.tableConfig.columns;
      const config = call.queryConfig === true ? {} : call.queryConfig;
      const chosen = selected(all, config.columns);
      const casts = chosen.filter((key) => needsText(all[key] as Column));
      if (casts.length === 0) return build(call);

      const columns = Object.fromEntries(chosen.filter((key) => !casts.includes(key)).map((key) => [key, true]));
      const own = new Set<string>();
      const extras = (fields: Record<string, Column>, operators: unknown): object => {
        const given = typeof config.extras === "function" ? config.extras(fields, operators) : config.extras;
        for (const key of Object.keys(given ?? {})) own.add(key);
        const texts = casts.map((key): [string, SQL.Aliased] => [key, asText(fields[key] as Column, name).as(key)]);
        return { ...Object.fromEntries(texts), ...given };
      };
      const result = build({ ...call, queryConfig: { ...config, columns, extras } });
      // The text is decoded by the column that it came from.
      for (const item of result.selection)
        if (casts.includes(item.tsKey) && !own.has(item.tsKey)) item.field = all[item.tsKey];
      return result;
    });
  }
}

/** The columns that a `columns` option picks: those set true if there are any, or else all but those set false. */
function selected(all: Record<string, Column>, option: Record<string, boolean | undefined> | undefined): string[] {
  const keys = Object.keys(all);
  if (!option) return keys;
  const named = keys.filter((key) => option[key] !== undefined);
  if (named.length === 0 || named.some((key) => option[key])) return named.filter((key) => option[key]);
  return keys.filter((key) => !named.includes(key));
}
