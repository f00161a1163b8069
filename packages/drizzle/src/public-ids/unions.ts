// Drizzle reads every row of a union through the fields of its first SELECT.
import { VinError } from "@vin-id/core";
import { Column, is, noopDecoder, SQL } from "drizzle-orm";
import type { Row } from "../internals.ts";
import { decoderOf } from "../keys/mark.ts";
import { anyPublic, publicFormOf } from "../keys/public-tables.ts";

export interface SelectConfig {
  readonly fields: Row;
  readonly setOperators?: readonly { readonly rightSelect: { getSelectedFields(): Row } }[];
}

const faults = new WeakMap<SQL, string>();

const unaliased = (field: unknown): unknown => (is(field, SQL.Aliased) ? field.sql : field);

function faultIn(first: Row, other: Row): string | undefined {
  for (const name in other) {
    const fields = [unaliased(first[name]), unaliased(other[name])];
    const [ours, theirs] = fields.map((field) =>
      publicFormOf(is(field, Column) ? field : is(field, SQL) ? decoderOf(field) : undefined),
    );
    if (theirs && is(fields[0], SQL) && Reflect.get(fields[0], "decoder") === noopDecoder)
      return `"${name}" would come out as raw keys, as the first SELECT does not read it as a key. Add .mapWith(column) there.`;
    if (ours && theirs && ours.type !== theirs.type && !ours.keysHaveTypes)
      return `"${name}" has ${ours.type} and ${theirs.type} keys, and not every key says which it is. Give each type a field of its own, with NULL in the other SELECTs.`;
    const nested = fields.every((field) => field?.constructor === Object) && faultIn(...(fields as [Row, Row]));
    if (nested) return nested;
  }
  return undefined;
}

/** Notes a union whose keys would be misread. That is no fault where only the database reads them, as in `inArray`. */
export function checkUnion({ fields, setOperators = [] }: SelectConfig, built: SQL): SQL {
  for (const { rightSelect } of anyPublic() ? setOperators : []) {
    const fault = faultIn(fields, rightSelect.getSelectedFields());
    if (fault) faults.set(built, fault);
  }
  return built;
}

export function refuseMisreadUnion(parts: readonly SQL[]): void {
  const fault = faults.get(parts.find((part) => faults.has(part)) as SQL);
  if (fault) throw new VinError("VIN_UNSUPPORTED", `In this union, ${fault}`);
}
