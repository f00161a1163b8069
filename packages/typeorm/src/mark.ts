import { VinError } from "@vin-id/core";
import type { ValueTransformer } from "typeorm";

export interface Mark {
  readonly type?: string;
  readonly databaseDefault?: boolean | { readonly schema: string };
}

/** Shared by the ESM and CommonJS builds, so a column from one is known to the other. */
const MARK: symbol = Symbol.for("vin-id.typeorm.column");

/** Keys are strings in entities. A number is accepted only while it is exact. */
export function toText<Value>(value: Value): Value | string {
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    throw new VinError(
      "VIN_ROUNDED_KEY",
      `The key ${value} is a JS number that has lost digits. Keep keys as strings, wrap the data source in withVin(), and do not have the driver parse bigints as numbers.`,
    );
  }
  return typeof value === "number" || typeof value === "bigint" ? String(value) : value;
}

/** The mark rides on the transformer, the one option that reaches a column's metadata from every way of declaring it. */
export function markedTransformer(mark: Mark): ValueTransformer {
  return { to: toText, from: toText, [MARK]: mark };
}

export function markOf(transformer: unknown): Mark | undefined {
  return (transformer as Record<symbol, Mark> | undefined)?.[MARK];
}
