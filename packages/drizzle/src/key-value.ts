import { VinError } from "@vin-id/core";

/** A key on its way in or out, as a bigint. `fix` says how to stop it being rounded. */
export function exactKey(value: unknown, fix: string): bigint {
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw new VinError("VIN_ROUNDED_KEY", `The key ${value} is a JS number that has lost digits. ${fix}`);
  }
  const whole =
    typeof value === "bigint" || Number.isInteger(value) || (typeof value === "string" && /^-?\d{1,19}$/.test(value));
  const key = whole ? BigInt(value as string) : undefined;
  if (key !== undefined && BigInt.asIntN(64, key) === key) return key;
  throw new VinError(
    "VIN_INVALID_ID",
    `${JSON.stringify(String(value).slice(0, 40))} is not a key. Pass a 64-bit bigint, or its decimal digits.`,
  );
}
