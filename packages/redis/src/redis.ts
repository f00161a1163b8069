import { type StoreCoordinator, VinError } from "@vin-id/core";
import { refuseUnknownOptions } from "@vin-id/core/adapter";
import type { Connection } from "./client.ts";
import { ioredisConnection, isIoredis, type RedisClient } from "./ioredis.ts";
import { isNodeRedis, type NodeRedisClient, nodeRedisConnection } from "./node-redis.ts";
import { type Address, loadIoredis, OwnConnection, parseUrl } from "./own-connection.ts";
import { RedisStore, type StoreSettings } from "./store.ts";

const FALLBACK = "redis://127.0.0.1:6379";

/** The options of `redis`. */
export interface RedisOptions {
  /** Generators keep clear of each other only under the same prefix. Default: `"vin:"`. */
  readonly keyPrefix?: string;
  /** Use a grant only after this many replicas have it. Set it to the number that could be promoted. Default: 0. */
  readonly replicas?: number;
  /** Declares that the Ruby gem has stopped for good, so the shards that it used are free. */
  readonly rubyGemStopped?: boolean;
}

/**
 * A coordinator on Redis 6.2 or later. Nothing connects before first use, and `close()` leaves a given client open.
 * The default URL is read at first use: `VIN_REDIS_URL`, then `REDIS_URL`, then with a warning `redis://127.0.0.1:6379`.
 *
 * @example
 * ```ts
 * import { createVin } from "@vin-id/core";
 * import { redis } from "@vin-id/redis";
 *
 * const vin = createVin({ types: { User: 1 }, coordinator: redis(process.env.REDIS_URL, { keyPrefix: "shop:" }) });
 * ```
 */
export function redis(target?: string | RedisClient | NodeRedisClient, options: RedisOptions = {}): StoreCoordinator {
  const settings = checkOptions(options);
  if (target === undefined || typeof target === "string") {
    const [library, atFirst] = [
      loadIoredis(),
      target === undefined ? fromEnvironment() : parseUrl(target.trim(), "The text given to redis()"),
    ];
    let address = target === undefined ? undefined : atFirst;
    // This module may have been imported before .env was loaded.
    const find = (): Address => {
      address ??= fromEnvironment() ?? atFirst ?? fallback();
      return address;
    };
    return { open: (context) => new RedisStore(new OwnConnection(find, library), context, settings) };
  }
  const connection = borrow(target);
  return { open: (context) => new RedisStore(connection, context, settings) };
}

function fromEnvironment(): Address | undefined {
  const name = ["VIN_REDIS_URL", "REDIS_URL"].find((each) => process.env[each]?.trim());
  return name === undefined ? undefined : parseUrl((process.env[name] as string).trim(), name);
}

let warned = false;

function fallback(): Address {
  if (!warned) {
    console.warn(
      `VIN: redis() has no URL, and neither VIN_REDIS_URL nor REDIS_URL is set, so it uses ${FALLBACK}. IDs can repeat if other processes use another Redis. Give it the URL.`,
    );
  }
  warned = true;
  return parseUrl(FALLBACK, FALLBACK);
}

function borrow(target: unknown): Connection {
  if (isIoredis(target)) return ioredisConnection(target);
  if (isNodeRedis(target)) return nodeRedisConnection(target);
  throw new VinError(
    "VIN_INVALID_OPTION",
    "redis() takes a URL, an ioredis client or a node-redis client (5 or later) first, and options second: redis(url, { keyPrefix }).",
  );
}

function checkOptions(options: RedisOptions): StoreSettings {
  refuseUnknownOptions("redis", options, ["keyPrefix", "replicas", "rubyGemStopped"]);
  const { keyPrefix = "vin:", replicas = 0, rubyGemStopped = false } = options;
  const invalid = (message: string): VinError => new VinError("VIN_INVALID_OPTION", message);
  if (typeof keyPrefix !== "string") throw invalid(`keyPrefix is ${keyPrefix}. Pass a string.`);
  if (!Number.isSafeInteger(replicas) || replicas < 0)
    throw invalid(`replicas is ${replicas}. Choose a whole number, 0 or above.`);
  if (typeof rubyGemStopped !== "boolean") throw invalid(`rubyGemStopped is ${rubyGemStopped}. Pass true or false.`);
  return { key: `${keyPrefix}state`, replicas, rubyGemStopped };
}
