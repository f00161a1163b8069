import { createHash } from "node:crypto";
import type { RedisClient } from "@vin-id/redis";
import { startRedis } from "@vin-id/testing";
import { Redis } from "ioredis";
import type { Backend, Wire } from "./backend.ts";

/** Answers TIME and INFO from extra arguments, mangles writes if the last one says so, and passes every other command on. */
const PRELUDE = `
local real, extra = redis, { unpack(ARGV, #ARGV - 3) }
local ARGV = { unpack(ARGV, 1, #ARGV - 4) }
local redis = { error_reply = real.error_reply }
function redis.call(name, ...)
  if name == 'TIME' then return { extra[1], extra[2] } end
  if name == 'HSET' and extra[4] == 'true' then
    local key, field, value = ...
    if field:find('^lane:') then return real.call(name, key, field, (value:gsub(('%d'):rep(13), '2147483647'))) end
  end
  return real.call(name, ...)
end
function redis.pcall(name, ...)
  if name ~= 'INFO' then return real.pcall(name, ...) end
  return extra[3] == '' and { err = 'NOPERM' } or 'master_replid:' .. extra[3]
end
`;

export async function redisBackend(): Promise<Backend> {
  const server = await startRedis();
  const real = new Redis(server.url);

  function client(wire: Wire): RedisClient {
    const known = new Map<string, string>();
    const run: RedisClient["eval"] = (text, keys, ...args) => {
      known.set(createHash("sha1").update(text).digest("hex"), text);
      return wire.send(({ time, identity, blind, mangles }) => {
        const extra = [Math.floor(time / 1000), (time % 1000) * 1000, blind ? "" : identity, String(mangles)];
        return real.eval(PRELUDE + text, keys, ...args, ...extra);
      });
    };
    return {
      isCluster: false,
      options: {},
      get stream(): object {
        return wire.socket;
      },
      eval: run,
      evalsha: (sha, ...args) =>
        known.has(sha) ? run(known.get(sha) as string, ...args) : Promise.reject(new Error("NOSCRIPT")),
      pipeline: real.pipeline.bind(real),
    };
  }

  return {
    canBeBlind: true,
    coordinator: (build, wire) => build.redis(client(wire)),
    reset: () => real.del("vin:state"),
    snapshot: () => real.dumpBuffer("vin:state"),
    restore: (snapshot) =>
      snapshot ? real.restore("vin:state", 0, snapshot as Buffer, "REPLACE") : real.del("vin:state"),
    stop: () => real.quit().then(server.stop),
  };
}
