// The `numbers` option of `toJson`, with which old keys go out as they did before the application held them as bigints.
import { show, VinError } from "../error.ts";
import { exactNumber } from "../rounded.ts";
import type { Place } from "./to-json.ts";

/** Digits that a number would write in the same way, so that a code such as "007" stays text. */
const PLAIN_DIGITS = /^(0|-?[1-9]\d{0,15})$/;

export function placeForNumbers(option: unknown): Place | undefined {
  if (option === undefined || option === false) return undefined;
  if (option === true) return EVERY_BIGINT;
  if (typeof (option as RegExp | null)?.exec === "function") return byName(option as RegExp);
  throw new VinError(
    "VIN_INVALID_OPTION",
    `"numbers" is ${show(option)}. Pass true, or a pattern for the names of keys, such as /^id$|Ids?$/.`,
  );
}

const EVERY_BIGINT: Place = {
  of: () => EVERY_BIGINT,
  field: () => EVERY_BIGINT,
  written: (value) => (typeof value === "bigint" ? exactNumber(value) : undefined),
};

function byName(pattern: RegExp): Place {
  const field = (name: string): Place => (name.search(pattern) >= 0 ? key : other);
  const isWhole = (value: unknown): boolean =>
    typeof value === "bigint" || (typeof value === "string" && PLAIN_DIGITS.test(value));
  const key: Place = {
    of: () => key,
    field,
    written: (value) => (isWhole(value) ? exactNumber(BigInt(value as string)) : undefined),
  };
  const other: Place = { of: () => other, field, written: () => undefined };
  return other;
}
