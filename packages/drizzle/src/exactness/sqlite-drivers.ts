import { VinError } from "@vin-id/core";
import { exactNumber } from "@vin-id/core/adapter";

export interface SyncClient {
  prepare(sql: string): { pluck(): { get(): unknown }; safeIntegers(): unknown };
}

/** Turns the bigints that fit back into numbers, in a row or a list of rows. */
export function narrow(value: unknown): unknown {
  if (typeof value === "bigint") return exactNumber(value) ?? value;
  if (typeof value === "object" && value !== null && !ArrayBuffer.isView(value)) {
    const cells = value as Record<string, unknown>;
    for (const key of Object.keys(cells)) cells[key] = narrow(cells[key]);
  }
  return value;
}

/** Whether the application has already asked better-sqlite3 for bigints everywhere. */
export function givesBigints(client: SyncClient): boolean {
  return typeof client.prepare("select 1").pluck().get() === "bigint";
}

/** Replaces libsql's error for an integer past 2^53 with one that names the setting to change. */
export function nameIntMode(error: unknown, more = ""): unknown {
  const { message, cause } = error as Error;
  if (!/cannot be safely represented|too large to be safely/.test(`${message} ${cause}`)) return error;
  return new VinError(
    "VIN_ROUNDED_KEY",
    `libsql cannot return a key as a JS number. Pass \`intMode: "bigint"\` to createClient().${more}`,
    { cause: error },
  );
}
