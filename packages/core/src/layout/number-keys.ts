// Keys that an application holds as JS numbers.
import { VinError } from "../error.ts";
import { exactNumber, hasLostDigits, isRounded, roundedKey } from "../rounded.ts";
import { wholeNumberIn } from "./key-size.ts";
import type { Layout } from "./layout.ts";

export function fitsNumbers({ maxId }: Layout): boolean {
  return exactNumber(maxId) !== undefined;
}

/** `subject` is what asks for numbers, such as `mode: "number"`. */
export function requireNumberLayout(layout: Layout, subject: string): void {
  if (fitsNumbers(layout)) return;
  throw new VinError(
    "VIN_INVALID_OPTION",
    `${subject} needs keys that stay below 2^53, and this layout's reach ${layout.maxId}. Choose "bigint" or "string" keys. Or, if no key has been made yet, give createVin layouts.safeInteger or layouts.safeIntegerUntyped.`,
  );
}

/** A whole number from the database as a JS number, in a list too. Anything else is given back as it is. */
export function readAsNumber(value: unknown, place?: string): unknown {
  if (Array.isArray(value)) return value.map((item) => readAsNumber(item, place));
  const isWhole = typeof value === "string" ? /^-?\d+$/.test(value) : typeof value === "bigint";
  const number = isWhole ? Number(value) : value;
  if (!hasLostDigits(number)) return number;
  throw new VinError(
    "VIN_ROUNDED_KEY",
    `${place ?? "A key"} holds ${isWhole ? "" : "about "}${value} in the database, which a JS number would round. Find what wrote it, since no key of this layout is that large, and give the row a smaller one.`,
  );
}

/** The same for a value on its way to the database. What is no whole number is left for the database to judge. */
export function sendAsNumber(value: unknown, place?: string): unknown {
  if (Array.isArray(value)) return value.map((item) => sendAsNumber(item, place));
  if (isRounded(value)) throw roundedKey(value, { place, fix: "No key of this layout is that large.", isInput: true });
  const whole = typeof value === "number" ? undefined : wholeNumberIn(value);
  if (whole === undefined) return value;
  const number = exactNumber(whole);
  if (number !== undefined) return number;
  const message = `${whole} cannot be ${place ?? "a key"}, as a JS number would round it. Give a key below 2^53.`;
  throw new VinError("VIN_INVALID_ID", message, { statusCode: 400 });
}
