// Before 1.0, Drizzle reads nested rows as JSON, which rounds bigints, so they are selected as text. 1.0 does that itself.

import { type Column, is, SQL, sql } from "drizzle-orm";
import { elementOf, type Setup } from "../internals.ts";
import { asText } from "../keys/key-value.ts";
import { decoderOf, markOf } from "../keys/mark.ts";
import { noteSources } from "./numbers.ts";
import { checkedSelection } from "./results.ts";

type Columns = Record<string, Column>;
type Extras = Record<string, SQL.Aliased>;

/** The argument of `dialect.buildRelationalQuery…`, for one level of a read. Only before 1.0 has it `tableNamesMap`. */
interface Level {
  readonly table: unknown;
  readonly tableConfig: { readonly columns: Columns };
  readonly nestedQueryRelation?: unknown;
  readonly queryConfig: true | { readonly columns?: Record<string, boolean | undefined>; readonly extras?: unknown };
}

interface Built {
  readonly selection: { readonly tsKey?: string; readonly field?: unknown }[];
}

export function readRelations(build: (level: Level) => Built, setup: Setup, level: Level): Built {
  const decoders = new Map<string | undefined, Column>();
  const built = build("tableNamesMap" in level ? keysAsText(setup, level, decoders) : level);
  const selection = built.selection.map((item) => ({ ...item, field: decoders.get(item.tsKey) ?? item.field }));
  noteSources(setup, { table: level.table, returning: selection });
  return { ...built, selection: checkedSelection(setup, selection) };
}

/** Fills `decoders` with the column that each value is to be read as, which Drizzle forgets for an extra. */
function keysAsText({ name, guards }: Setup, level: Level, decoders: Map<string | undefined, Column>): Level {
  const all = level.tableConfig.columns;
  const config = level.queryConfig === true ? {} : level.queryConfig;
  const needsText = (column: Column): boolean =>
    guards(column) && (markOf(elementOf(column)) !== undefined || elementOf(column).dataType === "bigint");
  const exactly = (column: Column): SQL =>
    !needsText(column)
      ? sql`${column}`
      : elementOf(column) === column
        ? asText(column, name)
        : sql`cast(${column} as text[])`;
  const chosen = level.nestedQueryRelation ? selected(all, config.columns) : [];
  // All columns become extras, which keeps them in their order.
  const moved = chosen.some((key) => needsText(all[key] as Column)) ? chosen : [];
  if (moved.length === 0 && !config.extras) return level;

  const extras = (fields: Columns, operators: unknown): Extras => {
    const given: Extras =
      (typeof config.extras === "function" ? config.extras(fields, operators) : config.extras) ?? {};
    const result: Extras = {};
    for (const key of moved) {
      result[key] = exactly(fields[key] as Column).as(key);
      if (!(key in given)) decoders.set(key, all[key] as Column);
    }
    for (const [key, extra] of Object.entries(given)) {
      const column = is(extra, SQL.Aliased) && decoderOf(extra.sql);
      if (column) decoders.set(key, column);
      result[key] = column ? asText(extra.sql, name).as(extra.fieldAlias) : extra;
    }
    return result;
  };
  return { ...level, queryConfig: { ...config, ...(moved.length > 0 && { columns: {} }), extras } };
}

/** The columns that a `columns` option selects, by Drizzle's rules. */
function selected(all: Record<string, Column>, option: Record<string, boolean | undefined> | undefined): string[] {
  const keys = Object.keys(all);
  if (!option) return keys;
  const named = keys.filter((key) => option[key] !== undefined);
  if (named.length === 0 || named.some((key) => option[key])) return named.filter((key) => option[key]);
  return keys.filter((key) => !named.includes(key));
}
