// Tells a key from other large numbers by its size, which depends on the layout and its age.
import { wallClock } from "../timers.ts";
import type { Layout } from "./layout.ts";

/** What a 32-bit column can hold is below this, so a smaller key is most likely a serial one. */
export const SERIAL_LIMIT: bigint = 2n ** 32n;

/** Keys from the first hundredth of a layout's life so far are few, and counts, prices and times of that size are many. */
const EARLY_SHARE = 100n;

/** A test may make a layout that begins as it starts. */
const NEW_FOR_MS = 3_600_000;

/** The least value that is taken for a key by its size alone. */
export function smallestLikelyKey(layout: Layout): bigint {
  const now = Math.max(wallClock(), layout.epoch);
  const share = layout.range(layout.epoch, now).max / EARLY_SHARE;
  return share > SERIAL_LIMIT ? share : SERIAL_LIMIT;
}

/**
 * Serial keys read as IDs from a layout's first moments, and one in so many would pass for a type by chance. No ID is from
 * the first second of a layout that had begun before it was used, so this gives the least value that can be one.
 */
export function smallestId(layout: Layout): bigint {
  const isNew = wallClock() < layout.epoch + NEW_FOR_MS;
  const afterFirstSecond = layout.range(layout.epoch, layout.epoch + 999).max + 1n;
  if (isNew || layout.dataTypeBits === 0) return 0n;
  return afterFirstSecond < SERIAL_LIMIT ? afterFirstSecond : SERIAL_LIMIT;
}

/** A whole number as a bigint, in whichever form an ORM holds it. Undefined for anything else. */
export function wholeNumberIn(value: unknown): bigint | undefined {
  if (typeof value === "bigint") return value;
  const isWhole = typeof value === "string" ? /^-?\d{1,20}$/.test(value) : Number.isInteger(value);
  return isWhole ? BigInt(value as string) : undefined;
}
