// Drizzle reads every row of a union through the fields of its first SELECT.
import { VinError } from "@vin-id/core";
import { Column, is, noopDecoder, SQL } from "drizzle-orm";
import { configOf } from "../internals.ts";
import { decoderOf } from "../keys/mark.ts";
import { publicFormOf } from "../keys/public-tables.ts";
import { fieldsIn } from "../statement/declarations.ts";
import type { Flat } from "../statement/flatten.ts";
import { configBehind, type QueryConfig } from "../statement/notes.ts";

export function isUnion({ setOperators = [] }: QueryConfig): boolean {
  return setOperators.length > 0;
}

const unaliased = (field: unknown): unknown => (is(field, SQL.Aliased) ? field.sql : field);

function readerOf(field: unknown): Column | undefined {
  const expression = unaliased(field);
  if (is(expression, Column)) return expression;
  return is(expression, SQL) ? decoderOf(expression) : undefined;
}

/** The same for a field and for each use of it through a subquery. */
function originOf(field: unknown): unknown {
  const column = readerOf(field);
  return column ? configOf(column) : unaliased(field);
}

/** What would go wrong if the values of `other` were read through `first`. */
function faultIn(first: unknown, other: unknown): string | undefined {
  const [ours, theirs] = [publicFormOf(readerOf(first)), publicFormOf(readerOf(other))];
  if (!theirs) return undefined;
  const expression = unaliased(first);
  if (is(expression, SQL) && Reflect.get(expression, "decoder") === noopDecoder)
    return `${theirs.type} keys would come out raw, as the first SELECT does not read their field as a key. Add .mapWith(column) there.`;
  if (ours && ours.type !== theirs.type && !ours.keysHaveTypes)
    return `one field has ${ours.type} and ${theirs.type} keys, and not every key says which it is. Give each type a field of its own, with NULL in the other SELECTs.`;
  return undefined;
}

/** Refuses a union whose keys would be misread. That is no fault where only the database reads them, as in `inArray`. */
export function refuseMisreadUnion({ copy, configs }: Flat): void {
  const unions = configs.filter(isUnion);
  if (unions.length === 0) return;
  const { fields = {}, returning = [] } = configBehind(copy) ?? {};
  const results = new Set([...fieldsIn(fields), ...returning.map(({ field }) => field)].map(originOf));
  for (const { fields: selection = {}, setOperators = [] } of unions) {
    const first = fieldsIn(selection);
    for (const { rightSelect } of setOperators) {
      for (const [at, other] of fieldsIn(rightSelect.getSelectedFields()).entries()) {
        const fault = results.has(originOf(first[at])) && faultIn(first[at], other);
        if (fault) throw new VinError("VIN_UNSUPPORTED", `In this union, ${fault}`);
      }
    }
  }
}
