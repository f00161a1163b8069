import { Generator } from "../generator/generator.ts";
import type { LegacyOptions, OldKey } from "../layout/legacy.ts";
import { readers } from "../layout/readers.ts";
import { namesByNumber } from "../layout/registry.ts";
import { resolveShards, type ShardRange } from "../layout/shards.ts";
import { fixedShard } from "../supplies/fixed/fixed.ts";
import { FixedSupply } from "../supplies/fixed/fixed-supply.ts";
import type { Settings } from "../supplies/settings.ts";
import { StoreSupply } from "../supplies/store/store-supply.ts";
import { resolveSettings, type VinOptions } from "./options.ts";
import type { Vin } from "./vin.ts";

/** A generator for a database that had keys before VIN. Its `parse` gives `{ legacy: true }` for those. Does no I/O. */
export function createVin<Name extends string>(
  options: VinOptions<Name> & { readonly legacy: LegacyOptions },
): Vin<Name, OldKey>;
/**
 * Checks the options and returns a generator. It connects at first use, so make one at the top of a module and share it.
 *
 * @example
 * ```ts
 * import { createVin } from "@vin-id/core";
 * import { redis } from "@vin-id/redis";
 *
 * const vin = createVin({ types: { User: 1, Post: 2 }, coordinator: redis(process.env.REDIS_URL) });
 * const id = await vin.generate("User");
 * ```
 */
export function createVin<Name extends string>(options: VinOptions<Name>): Vin<Name>;
export function createVin<Name extends string>(options: VinOptions<Name>): Vin<Name, OldKey> {
  const settings = resolveSettings(options);
  const { layout, legacy } = settings;
  const names = namesByNumber(options.types, layout);
  const types = Object.freeze({ ...options.types });
  const { supply, shards } = openSupply(options, settings);
  const generator = new Generator(types, supply, settings);
  return {
    types,
    layout,
    shards,
    ready: generator.ready.bind(generator),
    next: generator.next.bind(generator),
    tryNext: generator.tryNext.bind(generator),
    generate: generator.generate.bind(generator),
    generateMany: generator.generateMany.bind(generator),
    generateOrdered: generator.generateOrdered.bind(generator),
    close: generator.close.bind(generator),
    status: supply.status.bind(supply),
    inspect: supply.inspect.bind(supply),
    acceptTypes: supply.acceptTypes.bind(supply),
    ...(legacy && { legacy }),
    ...readers(settings, types, names),
  };
}

function openSupply(
  { coordinator, shards: option, types }: VinOptions,
  settings: Settings,
): { supply: FixedSupply | StoreSupply; shards: ShardRange } {
  const { layout } = settings;
  if ("fixed" in coordinator) {
    const shard = fixedShard(coordinator.fixed, option, layout);
    const supply = new FixedSupply(shard, coordinator.fixed.onlyProcess === true, settings);
    return { supply, shards: Object.freeze({ min: shard, max: shard }) };
  }
  const count = 2 ** layout.shardBits;
  const shards = resolveShards(option, layout, count >= 4 ? count - 2 : count - 1);
  return { supply: new StoreSupply(coordinator, shards, types, settings), shards };
}
