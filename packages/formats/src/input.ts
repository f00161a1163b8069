import { VinError } from "@vin-id/core";
import { warnOfUnknownOptions } from "@vin-id/core/adapter";

export function invalid(what: string, value: unknown, fix: string): VinError {
  return new VinError("VIN_INVALID_INPUT", `${what} is ${quote(value)}. ${fix}`);
}

function quote(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 50 ? `${value.slice(0, 50)}…` : value);
  if (typeof value === "bigint" && BigInt.asIntN(130, value) !== value) return "a huge bigint";
  if (ArrayBuffer.isView(value)) return `${value.byteLength} bytes`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function whole(what: string, value: unknown, min: number, max: number): number {
  if (Number.isSafeInteger(value) && (value as number) >= min && (value as number) <= max) return value as number;
  throw invalid(what, value, `Give a whole number from ${min} to ${max}.`);
}

/** A bigint, or a number that is still exact, that fits `bits` unsigned bits. */
export function unsigned(what: string, value: unknown, bits: number): bigint {
  const exact = typeof value === "bigint" || Number.isSafeInteger(value) ? BigInt(value as bigint) : -1n;
  if (BigInt.asUintN(bits, exact) === exact) return exact;
  throw invalid(what, value, `Give a bigint, or a safe integer, from 0 to 2^${bits} - 1.`);
}

/** The options, once their names are checked. Each of them changes the IDs, so a misspelt one is refused. */
export function named<Options>(caller: string, options: Options, names: readonly string[]): Options {
  warnOfUnknownOptions(caller, options, names, names);
  return options;
}
