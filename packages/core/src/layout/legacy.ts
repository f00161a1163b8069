import { show, VinError } from "../error.ts";
import { refuseUnknownOptions } from "../option-names.ts";
import { type IdInput, readId } from "./id.ts";
import { type IdRange, instant, type Layout } from "./layout.ts";

/** Two facts about a database that had keys before VIN. Neither may ever change. */
export interface LegacyOptions {
  /** Every older key is below this. Older keys may be negative. */
  readonly keysBelow: number | bigint;
  /** No VIN ID was made before this. A Date, or Unix milliseconds. */
  readonly until: Date | number;
}

/** The `legacy` option as a generator holds it, with `until` in Unix milliseconds. */
export interface Legacy {
  readonly keysBelow: bigint;
  /** Unix milliseconds. */
  readonly until: number;
}

/** What `parse` gives for a key from before VIN, which holds no time or type. */
export interface OldKey {
  readonly legacy: true;
  readonly type?: undefined;
  readonly timestamp?: undefined;
  readonly date?: undefined;
  readonly shard?: undefined;
  readonly dataType?: undefined;
  readonly sequence?: undefined;
}

/**
 * The time between the old keys and `until`, cut into buckets that each have a position for every old key. No live ID is
 * that early, so all shards are free. `vin_id_at` in SQL does the same sums.
 */
function buckets({ epoch, shardBits, dataTypeBits, sequenceBits }: Layout, { keysBelow, until }: Legacy): Buckets {
  const ceiling = (a: bigint, b: bigint): bigint => (a + b - 1n) / b;
  const perMs = 1n << BigInt(shardBits + sequenceBits);
  const ms = ceiling(keysBelow, perMs);
  const first = ceiling(ceiling(keysBelow, perMs << BigInt(dataTypeBits)), ms);
  return { perMs, ms, first, last: BigInt(until - epoch) / ms - 1n };
}

interface Buckets {
  readonly perMs: bigint;
  /** The length of one. */
  readonly ms: bigint;
  readonly first: bigint;
  readonly last: bigint;
}

export function checkLegacy(options: LegacyOptions, layout: Layout): Legacy {
  const invalid = (message: string): VinError => new VinError("VIN_INVALID_OPTION", message);
  refuseUnknownOptions("legacy", options, ["keysBelow", "until"]);
  if (options?.keysBelow === undefined || options.until === undefined)
    throw invalid(
      'legacy must be { keysBelow, until }, such as { keysBelow: 1_000_000, until: new Date("2026-01-01") }.',
    );
  const keysBelow = readId(options.keysBelow, layout.maxId);
  if (!keysBelow)
    throw invalid(`legacy.keysBelow is ${show(options.keysBelow)}. Give a whole number above every old key.`);
  const until = instant(options.until, "VIN_INVALID_OPTION");
  if (until <= layout.epoch || until > layout.endsAt.getTime()) {
    throw invalid(
      `legacy.until is ${show(new Date(until))}, outside the layout's life (${show(new Date(layout.epoch))} to ${show(layout.endsAt)}). Give the time at which you began to use VIN.`,
    );
  }
  const { first, last } = buckets(layout, { keysBelow, until });
  if (first <= last) return Object.freeze({ keysBelow, until });
  throw invalid(
    `legacy.keysBelow is ${keysBelow}, and so many keys do not fit between the epoch and legacy.until. Lower it, or choose an earlier epoch before the first insert.`,
  );
}

/** The ID of a past row. Two with different `n` never match, because `n` can be read back from its place in the bucket. */
export function pastId(
  layout: Layout,
  legacy: Legacy | undefined,
  dataType: number,
  time: Date | number,
  n: IdInput,
): bigint {
  if (!legacy) {
    throw new VinError(
      "VIN_UNSUPPORTED",
      "idAt needs to know which times no generator has used. Pass legacy: { keysBelow, until } to createVin().",
    );
  }
  const [at, number] = [instant(time), readId(n, legacy.keysBelow - 1n)];
  if (number === undefined) {
    throw new VinError(
      "VIN_INVALID_INPUT",
      `The row's number is ${show(n)}. Give a whole number of its own from 0 to ${legacy.keysBelow - 1n}, such as its old key.`,
    );
  }
  if (at < layout.epoch) {
    throw new VinError(
      "VIN_INVALID_INPUT",
      `${show(new Date(at))} is before the layout's epoch, ${show(new Date(layout.epoch))}. Choose an earlier epoch before the first insert, with layout.withEpoch().`,
    );
  }
  const { perMs, ms, first, last } = buckets(layout, legacy);
  const own = BigInt(at - layout.epoch) / ms;
  const bucket = own < first ? first : own > last ? last : own;
  const [position, size] = [Number(number % perMs), 2 ** layout.sequenceBits];
  const timestamp = layout.epoch + Number(bucket * ms + number / perMs);
  return layout.compose({ timestamp, dataType, shard: Math.floor(position / size), sequence: position % size });
}

export function withoutOldKeys({ min, max }: IdRange, { keysBelow }: Legacy): IdRange {
  return max < keysBelow ? { min: 1n, max: 0n } : { min: min < keysBelow ? keysBelow : min, max };
}
