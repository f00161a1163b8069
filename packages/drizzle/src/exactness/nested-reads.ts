import { type Column, is, SQL, sql } from "drizzle-orm";
import { asText } from "./columns.ts";
import {
  type DialectName,
  decoderOf,
  dialectName,
  elementOf,
  markOf,
  RELATIONAL_BUILDERS,
  type RelationalCall,
  type RelationalResult,
  wrap,
} from "./internals.ts";

/** A native bigint column counts too, as it may well be a foreign key. */
function needsText(column: Column): boolean {
  const element = elementOf(column);
  return (
    markOf(element) !== undefined || (element.dataType === "bigint" && /^big(int|serial)/.test(element.getSQLType()))
  );
}

function exactly(column: Column, dialect: DialectName): SQL {
  if (!needsText(column)) return sql`${column}`;
  return elementOf(column) === column ? asText(column, dialect) : sql`cast(${column} as text[])`;
}

/** Drizzle 0.45 reads nested rows as JSON, which rounds bigints, so they are selected as text. 1.0 does that itself. */
export function readNestedExactly(dialect: object): void {
  const name = dialectName(dialect);
  for (const method of RELATIONAL_BUILDERS.filter((candidate) => candidate in dialect)) {
    wrap<[RelationalCall], RelationalResult>(dialect, method, (build, call) => {
      if (!call.nestedQueryRelation) return build(call);
      const all = call.tableConfig.columns;
      const config = call.queryConfig === true ? {} : call.queryConfig;
      const chosen = selected(all, config.columns);
      if (!chosen.some((key) => needsText(all[key] as Column))) return build(call);

      // All columns become extras, which keeps them in their order.
      const own = new Set<string>();
      const extras = (fields: Record<string, Column>, operators: unknown): object => {
        const given = typeof config.extras === "function" ? config.extras(fields, operators) : config.extras;
        for (const key of Object.keys(given ?? {})) own.add(key);
        const texts = chosen.map((key): [string, SQL.Aliased] => [key, exactly(fields[key] as Column, name).as(key)]);
        return { ...Object.fromEntries(texts), ...given };
      };
      const result = build({ ...call, queryConfig: { ...config, columns: {}, extras } });
      // Each is decoded by the column that it came from.
      for (const item of result.selection)
        if (chosen.includes(item.tsKey) && !own.has(item.tsKey)) item.field = all[item.tsKey];
      return result;
    });
    wrap<[RelationalCall], RelationalResult>(dialect, method, (build, call) => keepingKeys(build, call, name));
  }
}

/** 0.45 drops an extra's `mapWith`. One that is read as a key keeps it, and is selected as text. */
function keepingKeys(
  build: (call: RelationalCall) => RelationalResult,
  call: RelationalCall,
  dialect: DialectName,
): RelationalResult {
  const config = call.queryConfig;
  if (!("tableNamesMap" in call) || config === true || !config.extras) return build(call);
  const keys = new Map<string, Column>();
  const extras = (...args: unknown[]): object => {
    const given: Record<string, SQL.Aliased> =
      typeof config.extras === "function" ? config.extras(...args) : config.extras;
    const entries = Object.entries(given).map(([key, extra]) => {
      const column = is(extra, SQL.Aliased) && decoderOf(extra.sql);
      if (column) keys.set(key, column);
      return [key, column ? asText(extra.sql, dialect).as(extra.fieldAlias) : extra];
    });
    return Object.fromEntries(entries);
  };
  const result = build({ ...call, queryConfig: { ...config, extras } });
  for (const item of result.selection) item.field = keys.get(item.tsKey) ?? item.field;
  return result;
}

/** The columns that a `columns` option picks: those set true if there are any, or else all but those set false. */
function selected(all: Record<string, Column>, option: Record<string, boolean | undefined> | undefined): string[] {
  const keys = Object.keys(all);
  if (!option) return keys;
  const named = keys.filter((key) => option[key] !== undefined);
  if (named.length === 0 || named.some((key) => option[key])) return named.filter((key) => option[key]);
  return keys.filter((key) => !named.includes(key));
}
