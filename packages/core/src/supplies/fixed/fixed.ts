import { integerVariable } from "../../environment.ts";
import { show, VinError } from "../../error.ts";
import type { Layout } from "../../layout/layout.ts";
import { joinShard, type ShardParts } from "../../layout/shard-fields.ts";
import { checkShard, resolveShards, type ShardRange } from "../../layout/shards.ts";
import { refuseUnknownOptions } from "../../option-names.ts";

/** The options of `fixed`. */
export interface FixedOptions {
  /** A number, or the layout's named parts. Default: `SNOWFLAKED_MACHINE_ID`, then `MACHINE_ID`. */
  readonly shard?: number | ShardParts;
  /** Declares that no other process makes IDs, on any shard. `generateOrdered` needs it. */
  readonly onlyProcess?: boolean;
}

/** The result of `fixed()`, for the `coordinator` option. */
export interface FixedCoordinator {
  readonly fixed: FixedOptions;
}

/**
 * No server: you promise that only one process, or worker thread, uses this shard at a time.
 *
 * @example
 * ```ts
 * import { createVin, fixed } from "@vin-id/core";
 *
 * const vin = createVin({ types: { User: 1 }, coordinator: fixed({ shard: 0 }) });
 * ```
 */
export function fixed(options: FixedOptions = {}): FixedCoordinator {
  if (typeof options !== "object" || options === null) {
    throw new VinError("VIN_INVALID_OPTION", `fixed() was given ${show(options)}. Call it as fixed({ shard: 0 }).`);
  }
  refuseUnknownOptions("fixed", options, ["shard", "onlyProcess"]);
  return { fixed: { ...options } };
}

export function fixedShard({ shard: option }: FixedOptions, shards: ShardRange | undefined, layout: Layout): number {
  const named = typeof option === "object" && option !== null;
  const given = named ? joinShard(layout.shardFields ?? { shard: layout.shardBits }, option) : option;
  const shard = given === undefined ? shardFromEnvironment(layout) : checkShard("The shard", given, layout);
  const { min, max } = resolveShards(shards, layout, 2 ** layout.shardBits - 1);
  if (shard >= min && shard <= max) return shard;
  throw new VinError(
    "VIN_INVALID_SHARD",
    `Shard ${shard} is outside the shard range ${min} to ${max}. Change the shard or the range.`,
  );
}

function shardFromEnvironment(layout: Layout): number {
  for (const name of ["SNOWFLAKED_MACHINE_ID", "MACHINE_ID"]) {
    const shard = integerVariable(name);
    if (shard !== undefined) return checkShard(name, shard, layout);
  }
  throw new VinError(
    "VIN_INVALID_SHARD",
    "fixed() has no shard, and a guessed one could repeat IDs. Pass fixed({ shard }), or set SNOWFLAKED_MACHINE_ID or MACHINE_ID.",
  );
}
