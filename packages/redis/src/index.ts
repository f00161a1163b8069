export type { RedisClient } from "./client.ts";
export { type RedisOptions, redis } from "./redis.ts";
