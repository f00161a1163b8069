import { VinError } from "@vin-id/core";
import { isRounded } from "@vin-id/core/adapter";
import { InstanceChecker } from "typeorm";

function rounded(value: number, fix: string, options?: { statusCode: 400 }): VinError {
  return new VinError(
    "VIN_ROUNDED_KEY",
    `The key or bigint ${value} is a JS number that has lost digits. ${fix}`.trim(),
    options,
  );
}

/** A bad key that is on its way to the database has most likely come from a client. */
function roundedInput(value: number, advice = ""): VinError {
  return rounded(value, `Keep such values as strings from where they are first read. ${advice}`, { statusCode: 400 });
}

/** Refuses a number that has lost digits, which could name a neighbouring row. */
export function exact<Value>(value: Value, advice?: string): Value {
  if (Array.isArray(value)) for (const item of value) exact(item, advice);
  else if (isRounded(value)) throw roundedInput(value, advice);
  else if (InstanceChecker.isFindOperator(value)) exact(value.value, advice);
  return value;
}

/** The same for a value that was read from the database. */
export function exactlyRead<Value>(value: Value, advice = ""): Value {
  if (Array.isArray(value)) for (const item of value) exactlyRead(item, advice);
  if (!isRounded(value)) return value;
  const fix =
    "Wrap the data source in withVin(), and do not have the driver or a transformer parse bigints as numbers.";
  throw rounded(value, `${fix} ${advice}`);
}

/** Keys are strings in entities. A number is accepted only while it is exact. */
export function toText<Value>(value: Value): Value | string {
  if (typeof value === "string") return value;
  if (typeof value === "number" && !Number.isSafeInteger(value)) throw roundedInput(value);
  return typeof value === "number" || typeof value === "bigint" ? String(value) : exact(value);
}

export function readAsText(value: unknown): unknown {
  return toText(exactlyRead(value));
}
