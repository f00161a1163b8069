import { show, VinError } from "../error.ts";
import { refuseUnknownOptions } from "../option-names.ts";

/** The last argument of each adapter's `withVin`. */
export interface AdapterOptions {
  /**
   * Where a JS number past 2^53, which has lost digits, is refused. `"all"` is every 64-bit integer column, as any of them
   * may refer to a key. `"keys"` is VIN's columns and the references declared to them. Default: `"all"`.
   */
  readonly guard?: "all" | "keys";
  /**
   * With `"number"`, keys are read as JS numbers, from raw SQL too. So is a Postgres column that your models still call
   * an `integer` after it has been widened. It needs a layout of 53 bits, such as `layouts.safeInteger`.
   */
  readonly mode?: "number";
}

/** Which columns refuse a rounded number: every 64-bit integer, or only keys. */
export type Guard = Required<AdapterOptions>["guard"];

/** Checks the options, and gives their guard. */
export function guardOf(options: AdapterOptions | undefined): Guard {
  refuseUnknownOptions("withVin", options, ["guard", "mode"]);
  const { guard = "all", mode = "number" } = options ?? {};
  if (mode !== "number")
    throw new VinError(
      "VIN_INVALID_OPTION",
      `withVin cannot use the mode ${show(mode)}. Choose "number", or leave it out.`,
    );
  if (guard === "all" || guard === "keys") return guard;
  throw new VinError("VIN_INVALID_OPTION", `withVin cannot use the guard ${show(guard)}. Choose "all" or "keys".`);
}

/** Ends the refusal of a number in a column that is not known to hold keys. */
export const UNLESS_NO_KEY = 'If it holds no keys, give withVin the option { guard: "keys" }.';

/** Ends an error that came after its statement had written. */
export const WRITTEN = "The write itself has happened, and stands unless its transaction is rolled back.";

/** For a statement that writes: if the error is about a rounded key in its result, adds that the write has happened. */
export function afterWrite(error: unknown): unknown {
  const late = error instanceof VinError && error.code === "VIN_ROUNDED_KEY" && !error.statusCode;
  if (late && !error.message.endsWith(WRITTEN)) error.message += ` ${WRITTEN}`;
  return error;
}
