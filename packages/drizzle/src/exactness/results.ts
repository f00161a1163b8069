// Refuses a rounded number that is read from a column that the `guard` option covers. Every database with the same
// schema shares its columns, so they are never changed: a result is read through stand-ins that add the check.
import { readAsNumber, roundedKey } from "@vin-id/core/adapter";
import { Column, is, isSQLWrapper, Param, SQL, StringChunk, Subquery, sql } from "drizzle-orm";
import { elementOf, type Setup } from "../internals.ts";
import { findRounded } from "../keys/key-value.ts";
import { markOf } from "../keys/mark.ts";
import { expressionReader, mayBeWidened } from "./numbers.ts";
import { narrow } from "./sqlite-drivers.ts";

/** One selected value. 1.0 also notes what kind of field it is. */
export interface Selected {
  readonly field?: unknown;
  readonly fieldType?: string;
}

interface Decoder {
  mapFromDriverValue(value: unknown): unknown;
}

/** The columns that an expression is made of. It has none that are known if it runs a query of its own. */
function columnsIn(field: Column | SQL): Column[] {
  const flat = (chunk: unknown): unknown[] => (is(chunk, SQL) ? chunk.queryChunks.flatMap(flat) : [chunk]);
  const chunks = flat(field);
  const queries = (chunk: unknown): boolean =>
    is(chunk, StringChunk)
      ? /\bselect\b/i.test(String(chunk.value))
      : isSQLWrapper(chunk) && !is(chunk, Column) && !is(chunk, Param);
  return chunks.some(queries) ? [] : chunks.filter((chunk) => is(chunk, Column));
}

/** How the value would have left the driver without VIN, where that differs. `field` is what was selected. */
function asPlain(
  { bigints, guard, guards, dialect }: Setup,
  field: Column | SQL,
  column?: Column,
): ((value: unknown) => unknown) | undefined {
  if (bigints === "all") return column && /^SQLite(Integer|Timestamp)$/.test(column.columnType) ? narrow : undefined;
  // 1.0 maps results from bigints even without VIN.
  const columns = bigints && guard === "keys" && !dialect.mapperGenerators ? columnsIn(field) : [];
  if (columns.length === 0 || columns.some(guards)) return undefined;
  return (value) => (typeof value === "bigint" ? Number(value) : value);
}

/** The same for a key that was an `integer` until it was widened. */
function asNumber(setup: Setup, field: Column | SQL, column?: Column): ((value: unknown) => unknown) | undefined {
  if (!column) return expressionReader(setup, field as SQL);
  return mayBeWidened(setup, column) ? (value) => readAsNumber(value, column.name) : undefined;
}

function standIn(setup: Setup, field: Column | SQL, decoder: Decoder): Decoder | undefined {
  const column = is(decoder, Column) ? decoder : undefined;
  if (column && markOf(elementOf(column))) return undefined;
  const plain = asNumber(setup, field, column) ?? asPlain(setup, field, column);
  const guarded = column && setup.guards(column);
  if (!plain && !guarded) return undefined;
  const value = (given: unknown): unknown => {
    const result = decoder.mapFromDriverValue(plain ? plain(given) : given);
    const found = guarded ? findRounded(result) : undefined;
    if (column && found !== undefined)
      throw roundedKey(found, { place: column.name, fix: setup.fix(column), isInput: false });
    return result;
  };
  return Object.create(decoder, { mapFromDriverValue: { value } });
}

/** A selection that gives the same results, but refuses a rounded key. */
export function checkedSelection(setup: Setup, selection: readonly Selected[]): Selected[] {
  return selection.map((item) => {
    const { field } = item;
    if (is(field, Column)) return { ...item, field: standIn(setup, field, field) ?? field };
    const expression = is(field, SQL.Aliased) ? field.sql : is(field, Subquery) ? field._.sql : field;
    const decoder = is(expression, SQL) && standIn(setup, expression, Reflect.get(expression, "decoder"));
    return decoder ? { ...item, field: sql``.mapWith(decoder), fieldType: "SQL" } : item;
  });
}
