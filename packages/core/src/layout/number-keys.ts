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
  const whole = typeof value === "string" ? parseDigits(value) : typeof value === "bigint" ? Number(value) : undefined;
  const number = whole ?? value;
  if (!hasLostDigits(number)) return number;
  throw new VinError(
    "VIN_ROUNDED_KEY",
    `${place ?? "A key"} holds ${whole === undefined ? "about " : ""}${value} in the database, which a JS number would round. Find what wrote it, since no key of this layout is that large, and give the row a smaller one.`,
  );
}

const ZERO = "0".charCodeAt(0);

/** It runs for each key that is read, and `Number` is several times slower on 16 digits. Each step is exact below 2^53. */
function parseDigits(text: string): number | undefined {
  const start = text[0] === "-" ? 1 : 0;
  let size = 0;
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    size = size * 10 + digit;
  }
  if (text.length === start) return undefined;
  return start === 1 ? -size : size;
}

/** The same as `readAsNumber` for a value on its way to the database. What is no whole number is left for the database to judge. */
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
