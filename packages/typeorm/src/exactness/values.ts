import { VinError } from "@vin-id/core";
import { hasLostDigits, isRounded, readAsNumber, roundedKey, sendAsNumber } from "@vin-id/core/adapter";
import { InstanceChecker } from "typeorm";

/** What an error says of the column that a value is for. */
export interface Place {
  /** Such as `Post.authorId`. */
  readonly name?: string;
  /** Ends the message. */
  readonly advice?: string;
}

function roundedInput(value: number, { name, advice = "" }: Place): VinError {
  const fix = `Keep such values as strings from where they are first read, in pipes and validators too. ${advice}`;
  return roundedKey(value, { place: name, fix, isInput: true });
}

/** Refuses a number that has lost digits, which could name a neighbouring row. */
export function exact<Value>(value: Value, place: Place): Value {
  if (Array.isArray(value)) for (const item of value) exact(item, place);
  else if (isRounded(value)) throw roundedInput(value, place);
  else if (InstanceChecker.isFindOperator(value)) exact(value.value, place);
  return value;
}

/** The same for a value that was read from the database. */
export function exactlyRead<Value>(value: Value, place: Place): Value {
  if (Array.isArray(value)) for (const item of value) exactlyRead(item, place);
  if (!isRounded(value)) return value;
  const fix = `Wrap the data source in withVin(), and do not have the driver or a transformer parse bigints as numbers. ${place.advice ?? ""}`;
  throw roundedKey(value, { place: place.name, fix, isInput: false });
}

/** Keys are strings in entities. A number is accepted only while it is exact. */
export function toText<Value>(value: Value, place: Place): Value | string {
  if (typeof value === "string") return value;
  if (hasLostDigits(value)) throw roundedInput(value, place);
  if (typeof value === "bigint" || Number.isInteger(value)) return String(value);
  if (typeof value !== "number") return exact(value, place);
  const message = `${value} cannot be ${place.name ?? "a key"}, as it is no whole number. Keep keys as strings.`;
  throw new VinError("VIN_ROUNDED_KEY", message, { statusCode: 400 });
}

export function readAsText(value: unknown, place: Place): unknown {
  return toText(exactlyRead(value, place), place);
}

/** How keys appear in entities. */
export interface KeyForm {
  /** A key that VIN has made. */
  show(key: bigint): string | number;
  /** A value that the application gives, and one that the driver has read. */
  to(value: unknown, place: Place): unknown;
  from(value: unknown, place: Place): unknown;
}

export const AS_TEXT: KeyForm = { show: String, to: toText, from: readAsText };

export const AS_NUMBERS: KeyForm = {
  show: Number,
  to: (value, place) => exact(sendAsNumber(value, place.name), place),
  from: (value, { name }) => readAsNumber(value, name),
};
