import { showSafely, VinError } from "../error.ts";
import { hasLostDigits } from "../rounded.ts";

/** An ID as a bigint or as decimal text. A number is accepted only while it is exact. */
export type IdInput = bigint | string | number;

/** The ID as a bigint from 0 to `max`, or undefined when it is anything else. */
export function readId(id: unknown, max: bigint): bigint | undefined {
  const exact =
    typeof id === "string" ? id.length <= 19 && /^\d+$/.test(id) : typeof id === "bigint" || Number.isSafeInteger(id);
  const value = exact ? BigInt(id as IdInput) : -1n;
  return value >= 0n && value <= max ? value : undefined;
}

/** The same for a number below zero, down to `-max`. No ID is one, but a key from before VIN may be. */
export function readNegative(id: unknown, max: bigint): bigint | undefined {
  const size = readId(withoutMinus(id), max);
  return size ? -size : undefined;
}

/** Undefined unless it has a minus sign. */
function withoutMinus(id: unknown): unknown {
  if (typeof id === "string") return id.startsWith("-") ? id.slice(1) : undefined;
  return (typeof id === "bigint" || typeof id === "number") && id < 0 ? -id : undefined;
}

export function invalidId(id: unknown, max: bigint, code: VinError["code"] = "VIN_INVALID_ID", more = ""): VinError {
  const fix = hasLostDigits(id)
    ? "A JS number this large has lost digits. Keep IDs as bigints or strings from where they are first read, in JSON too."
    : `Pass a bigint or decimal digits, from 0 to ${max}.`;
  return new VinError(code, `${showSafely(id)} is not an ID. ${fix} ${more}`.trim(), { statusCode: 400 });
}
