import { VinError } from "@vin-id/core";
import { hasLostDigits, isRounded, type Rounding, roundedKey, showSafely } from "@vin-id/core/adapter";
import { type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { DialectName } from "../internals.ts";

export const KEEP_EXACT = "Keep IDs as bigints or strings from where they are first read.";

/** A rounded number that is this value, or in this list. */
export function findRounded(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.map(findRounded).find((found) => found !== undefined);
  return isRounded(value) ? value : undefined;
}

/** The items of an aggregate of keys, such as `array_agg` or `json_group_array`, which some drivers leave as text. */
export function listIn(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  // Most values are one key, and this spares those the pattern.
  if (typeof value !== "string" || (value[0] !== "{" && value[0] !== "[")) return undefined;
  if (!/^[{[]([\s\d"{}[\],-]|null)*[}\]]$/i.test(value)) return undefined;
  const json = value.toLowerCase().replaceAll("{", "[").replaceAll("}", "]");
  return JSON.parse(json.replace(/"?(-?\d+)"?/g, '"$1"'));
}

/** A key on its way in or out, as a bigint. */
export function exactKey(value: unknown, rounding: Rounding): bigint {
  if (hasLostDigits(value)) throw roundedKey(value, rounding);
  const whole =
    typeof value === "bigint" || Number.isInteger(value) || (typeof value === "string" && /^-?\d{1,19}$/.test(value));
  const key = whole ? BigInt(value as string) : undefined;
  if (key !== undefined && BigInt.asIntN(64, key) === key) return key;
  throw new VinError(
    "VIN_INVALID_ID",
    `${showSafely(value)} is not a key. Pass a 64-bit bigint, or its decimal digits.`,
    { statusCode: rounding.isInput ? 400 : undefined },
  );
}

/** A key that is read through JSON is selected as text, or it would be rounded. */
export function asText(field: SQLWrapper, dialect: DialectName): SQL {
  return dialect === "mysql" ? sql`cast(${field} as char)` : sql`cast(${field} as text)`;
}
