// The one definition of a rounded number, and its error.
import { VinError } from "./error.ts";

const INT64_LIMIT = 2 ** 63;

/** Whether a JS number is too large to tell one integer from the next. Where a key must stand, that is refused. */
export function hasLostDigits(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

/** The same where a value may be no key, such as the bound of a range. A number past 64 bits never was a key. */
export function isRounded(value: unknown): value is number {
  return hasLostDigits(value) && Math.abs(value) <= INT64_LIMIT;
}

/** An integer as a JS number, or undefined if that would round it. */
export function exactNumber(value: bigint): number | undefined {
  const number = Number(value);
  return hasLostDigits(number) ? undefined : number;
}

/** What is known of a rounded number. */
export interface Rounding {
  /** The column or field that it was meant for, or was read from. */
  readonly place?: string;
  /** How to stop it being rounded. */
  readonly fix: string;
  /** Whether it was on its way to the database, and so has most likely come from a client. */
  readonly isInput: boolean;
}

/** The error for a number that has lost digits. */
export function roundedKey(value: number, { place, fix, isInput }: Rounding): VinError {
  const subject = place === undefined ? `The key ${value}` : `The value ${value} for ${place}`;
  return new VinError("VIN_ROUNDED_KEY", `${subject} is a JS number that has lost digits. ${fix}`.trim(), {
    statusCode: isInput ? 400 : undefined,
  });
}
