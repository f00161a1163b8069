import { VinError } from "@vin-id/core";
import { type EntityMetadata, InstanceChecker, type ValueTransformer } from "typeorm";

export type ColumnMetadata = EntityMetadata["columns"][number];

export interface Mark {
  readonly type?: string;
  readonly databaseDefault?: boolean | { readonly schema: string };
}

/** Shared by the ESM and CommonJS builds, so a column from one is known to the other. */
const MARK: symbol = Symbol.for("vin-id.typeorm.column");

function rounded(value: number): VinError {
  return new VinError(
    "VIN_ROUNDED_KEY",
    `The key or bigint ${value} is a JS number that has lost digits. Keep such values as strings, wrap the data source in withVin(), and do not have the driver or a transformer parse bigints as numbers.`,
  );
}

/** Refuses a number that has lost digits, which could name a neighbouring row. One past 2^63 never was a key. */
export function exact<Value>(value: Value): Value {
  if (Array.isArray(value)) value.forEach(exact);
  else if (InstanceChecker.isFindOperator(value)) exact(value.value);
  else if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER && Math.abs(value) <= 2 ** 63)
    throw rounded(value);
  return value;
}

/** Keys are strings in entities. A number is accepted only while it is exact. */
export function toText<Value>(value: Value): Value | string {
  if (typeof value === "number" && !Number.isSafeInteger(value)) throw rounded(value);
  return typeof value === "number" || typeof value === "bigint" ? String(value) : exact(value);
}

/** Only a data source without `withVin` writes a missing key, since `guardIds` replaces this one. */
function required(value: unknown): unknown {
  if (value !== undefined) return toText(value);
  throw new VinError("VIN_MISSING_KEY", "A VIN column has no key. Wrap the data source: withVin(dataSource, vin).");
}

/** The mark rides on the transformer, the one option that reaches a column's metadata from every way of declaring it. */
export function markedTransformer(mark: Mark): ValueTransformer {
  return { to: required, from: toText, [MARK]: mark };
}

export function markOf(transformer: unknown): Mark | undefined {
  return (transformer as Record<symbol, Mark> | undefined)?.[MARK];
}

/** Whether this is a VIN column, or a foreign key that leads to one. */
export function holdsId(column: ColumnMetadata | undefined): boolean {
  return column !== undefined && (markOf(column.transformer) !== undefined || holdsId(column.referencedColumn));
}
