import { show, VinError } from "../error.ts";
import { isWholeNumber } from "../whole-number.ts";

/** Named parts of a shard, such as `{ worker: 3, datacenter: 1 }`. */
export type ShardParts = Readonly<Record<string, number>>;

export function joinShard(widths: ShardParts, parts: ShardParts): number {
  const names = Object.keys(widths);
  const stray = Object.keys(parts).find((name) => !names.includes(name));
  if (stray !== undefined) {
    throw new VinError(
      "VIN_INVALID_SHARD",
      `This layout's shard has no part ${show(stray)}. Give ${names.join(" and ")}.`,
    );
  }
  return Object.entries(widths).reduce((shard, [name, bits]) => {
    const value = parts[name];
    if (isWholeNumber(value, 0, 2 ** bits - 1)) return shard * 2 ** bits + value;
    throw new VinError(
      "VIN_INVALID_SHARD",
      `${name} is ${show(value)}. Choose a whole number from 0 to ${2 ** bits - 1}.`,
    );
  }, 0);
}

export function splitShard(widths: ShardParts, shard: number): ShardParts {
  let below = Object.values(widths).reduce((a, b) => a + b, 0);
  return Object.fromEntries(
    Object.entries(widths).map(([name, bits]) => {
      below -= bits;
      return [name, (shard >> below) % 2 ** bits];
    }),
  );
}
