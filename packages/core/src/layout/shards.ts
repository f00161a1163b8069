import { integerVariable } from "../environment.ts";
import { show, VinError } from "../error.ts";
import { isWholeNumber } from "../whole-number.ts";
import type { Layout } from "./layout.ts";

/** Both ends are included. */
export interface ShardRange {
  readonly min: number;
  readonly max: number;
}

export function checkShard(name: string, shard: unknown, { shardBits }: Layout): number {
  const highest = 2 ** shardBits - 1;
  if (isWholeNumber(shard, 0, highest)) return shard;
  throw new VinError(
    "VIN_INVALID_SHARD",
    `${name} is ${show(shard)}, which does not fit ${shardBits} shard bits. Choose a whole number from 0 to ${highest}. For more processes or test workers than that, let redis() or postgres() share the shards out. Widen shardBits only before the first ID is stored.`,
  );
}

/** The range from the option, else from the variables; an end that neither gives is 0 or `defaultMax`. */
export function resolveShards(option: ShardRange | undefined, layout: Layout, defaultMax: number): ShardRange {
  const [min, max] = (["min", "max"] as const).map((end) => {
    if (option !== undefined) return checkShard(`shards.${end}`, option?.[end], layout);
    const name = `VIN_LOGICAL_SHARD_ID_RANGE_${end.toUpperCase()}`;
    const value = integerVariable(name);
    return value === undefined ? undefined : checkShard(name, value, layout);
  });
  const range = { min: min ?? 0, max: max ?? Math.max(defaultMax, min ?? 0) };
  if (range.min > range.max) {
    throw new VinError(
      "VIN_INVALID_SHARD",
      `The shard range ${range.min} to ${range.max} is empty. Make min at most max.`,
    );
  }
  return Object.freeze(range);
}
