import { VinError } from "@vin-id/core";
import { showSafely } from "@vin-id/core/adapter";

/** `fix` says how to stop the value being rounded. */
function rounded(value: unknown, fix: string): VinError {
  return new VinError("VIN_ROUNDED_KEY", `The key ${value} is a JS number that has lost digits. ${fix}`, blame(fix));
}

/** A bad key that is on its way to the database has most likely come from a client. */
function blame(fix: string): { statusCode?: 400 } {
  return fix === KEEP_EXACT ? { statusCode: 400 } : {};
}

export function refuseRounded<Value>(value: Value, fix: string): Value {
  if (Array.isArray(value)) for (const item of value) refuseRounded(item, fix);
  if (isRounded(value)) throw rounded(value, fix);
  return value;
}

/** A number past 2^63 never was a key. */
export function isRounded(value: unknown): boolean {
  return typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER && Math.abs(value) <= 2 ** 63;
}

export const KEEP_EXACT = "Keep IDs as bigints or strings from where they are first read.";

/** A key on its way in or out, as a bigint. */
export function exactKey(value: unknown, fix: string): bigint {
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) throw rounded(value, fix);
  const whole =
    typeof value === "bigint" || Number.isInteger(value) || (typeof value === "string" && /^-?\d{1,19}$/.test(value));
  const key = whole ? BigInt(value as string) : undefined;
  if (key !== undefined && BigInt.asIntN(64, key) === key) return key;
  throw new VinError(
    "VIN_INVALID_ID",
    `${showSafely(value)} is not a key. Pass a 64-bit bigint, or its decimal digits.`,
    blame(fix),
  );
}
