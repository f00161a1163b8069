import { show, VinError } from "../error.ts";
import { isWholeNumber } from "../whole-number.ts";

/** The fields of an ID, from most to least significant. The widths sum to at most 63. */
export interface LayoutSpec {
  /** Unix milliseconds, or a Date. */
  readonly epoch: number | Date;
  /** Milliseconds since the epoch: 40 bits last 34 years, and 41 last 69. */
  readonly timestampBits: number;
  /** May be 0. */
  readonly shardBits: number;
  /** May be 0: IDs are then still unique across models, but do not say which model they belong to. */
  readonly dataTypeBits: number;
  /** A shard has 2 to this power IDs for each type in a millisecond. */
  readonly sequenceBits: number;
  /** Names for parts of the shard, highest first, with their widths: `{ worker: 5, datacenter: 5 }`. */
  readonly shardFields?: Readonly<Record<string, number>>;
}

function invalid(message: string): VinError {
  return new VinError("VIN_INVALID_LAYOUT", message);
}

export function checkEpoch(epoch: unknown, now: number): number {
  const ms = epoch instanceof Date ? epoch.getTime() : epoch;
  if (!isWholeNumber(ms, -8.64e15, 8.64e15)) {
    throw invalid(`The epoch is ${show(epoch)}. Give whole Unix milliseconds, such as 1672531200000, or a Date.`);
  }
  // As milliseconds these all fall in early 1970; as seconds they cover 1973 to 2286.
  if (typeof epoch === "number" && ms >= 1e8 && ms < 1e10) {
    throw invalid(`The epoch ${ms} looks like seconds. Give milliseconds (${ms * 1000}), or a Date if you mean 1970.`);
  }
  if (ms > now)
    throw invalid(`The epoch ${ms} (${show(new Date(ms))}) is in the future. Choose a time that has passed.`);
  return ms;
}

export function checkWidths(spec: LayoutSpec): void {
  const limits = [
    ["timestampBits", 1, 62],
    ["shardBits", 0, 30],
    ["dataTypeBits", 0, 30],
    ["sequenceBits", 1, 30],
  ] as const;
  let total = 0;
  for (const [field, min, max] of limits) {
    if (!isWholeNumber(spec[field], min, max)) {
      throw invalid(`${field} is ${show(spec[field])}. Choose a whole number from ${min} to ${max}.`);
    }
    total += spec[field];
  }
  if (total > 63) throw invalid(`The widths sum to ${total} bits, and a signed bigint holds 63. Narrow a field.`);
  // A store counts through shards and sequences with one number, which Lua prints exactly only up to 14 digits.
  if (spec.shardBits + spec.sequenceBits > 44) {
    throw invalid(
      `shardBits and sequenceBits sum to ${spec.shardBits + spec.sequenceBits}. Narrow them to 44 or less.`,
    );
  }
  const parts = Object.values(spec.shardFields ?? { shard: spec.shardBits });
  if (!parts.every((bits) => isWholeNumber(bits, 0, 30)) || parts.reduce((a, b) => a + b, 0) !== spec.shardBits) {
    throw invalid(`The shardFields widths (${parts.map(show).join(", ")}) must sum to shardBits (${spec.shardBits}).`);
  }
}
