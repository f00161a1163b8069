import { randomUUID } from "node:crypto";
import { layouts } from "@vin-id/core";
import { redis } from "@vin-id/redis";
import { increasing, redisClock, startRedis, VirtualTime } from "@vin-id/testing";
import { Redis } from "ioredis";
import { afterAll, test } from "vitest";
import { LuaFactory } from "wasmoon";
import { clientThat } from "./client-that.ts";

const server = await startRedis();
const clock = await redisClock(server.url);
const real = new Redis(clock.url);
afterAll(() => real.quit().then(clock.stop).then(server.stop));

/** The real server, with some Lua put before each script, and its replies passed through a function. */
const altered = (prelude, rewrite = (number) => number) =>
  clientThat(async (script, ...rest) => {
    const reply = await real.eval(`${prelude}\n${script}`, ...rest);
    return Array.isArray(reply) ? reply.map((value) => (typeof value === "number" ? rewrite(value) : value)) : reply;
  });

const saturating = (pattern) => `
  local format = string.format
  local string = setmetatable({ format = function(spec, ...)
    local values = { ... }
    for i, value in ipairs(values) do
      if type(value) == 'number' and spec:find('${pattern}') then values[i] = math.min(value, 2147483647) end
    end
    return format(spec, unpack(values))
  end }, { __index = string })`;

const writing = (change) => `
  local real = redis
  local redis = setmetatable({ call = function(name, key, field, value, ...)
    if name ~= 'HSET' then return real.call(name, unpack({ key, field, value, ... })) end
    ${change}
    return real.call(name, key, field, value, ...)
  end }, { __index = real })`;

function fleet(client, onTestFinished, options = {}, time = new VirtualTime(clock.set)) {
  const coordinator = redis(client, { keyPrefix: randomUUID() });
  const vins = [0, 1, 2].map(() => time.createVin({ types: { User: 1 }, coordinator, ...options }));
  onTestFinished(time.close);
  return vins;
}

async function distinct(vins) {
  const calls = vins.flatMap((vin) => [vin.generateMany("User", 5000), vin.generateOrdered("User")]);
  return new Set((await Promise.all(calls)).flat()).size;
}

test("a 32-bit server, where %d stops at 2147483647, works", async ({ expect, onTestFinished }) => {
  const vins = fleet(altered(saturating("%%d")), onTestFinished);
  expect(await distinct(vins)).toBe(15_003);
  const { grants, now } = await vins[0].inspect();
  expect(grants.filter(({ to }) => to > now + 3000).length).toBeGreaterThanOrEqual(4);
});

test.for([
  ["prints no large number right", altered(saturating("%%"))],
  [
    "counts in single precision",
    altered(
      "local read = tonumber local function tonumber(text) local n = read(text) return n and n > 2^24 and n - n % 2^17 or n end",
    ),
  ],
  [
    "cuts the numbers in a lane",
    altered(writing("if field:find('^lane:') then value = value:gsub('%d%d%d%d%d%d%d%d%d%d+', '2147483647') end")),
  ],
  ["drops the writes of lanes", altered(writing("if field:find('^lane:') then return 1 end"))],
  ["forgets which positions are taken", altered(writing("if field == 'gaps' then value = '0-2147483647' end"))],
  ["answers in 32 bits", altered("", (number) => number >>> 0)],
  ["answers in single precision", altered("", Math.fround)],
])("a server that %s is refused", async ([, client], { expect, onTestFinished }) => {
  const [vin] = fleet(client, onTestFinished);
  const refusal = { code: "VIN_UNSUPPORTED", message: expect.stringContaining("does not keep large numbers") };
  await expect(vin.ready()).rejects.toMatchObject(refusal);
  await expect(vin.generateOrdered("User")).rejects.toMatchObject(refusal);
});

/** Redis's side of a script, for as much of it as VIN uses. */
const LUA_54_HOST = `
  hash = {}
  local commands = {
    TIME = function() return { tostring(now() // 1000), tostring(now() % 1000 * 1000) } end,
    INFO = function() return 'master_replid:abc' end,
    GET = function() return '0' end,
    EXISTS = function() return 0 end,
    HGET = function(_, field) return hash[field] or false end,
    HDEL = function(_, field) hash[field] = nil end,
    HMGET = function(_, ...)
      local values = {}
      for i, field in ipairs({ ... }) do values[i] = hash[field] or false end
      return values
    end,
    HSET = function(_, ...)
      local list = { ... }
      for i = 1, #list, 2 do hash[list[i]] = tostring(list[i + 1]) end
    end,
    HGETALL = function()
      local list = {}
      for field, value in pairs(hash) do table.move({ field, value }, 1, 2, #list + 1, list) end
      return list
    end,
  }
  local function call(name, ...) return commands[name](...) end
  redis = { call = call, pcall = call }
  function run(script, key, ...)
    KEYS, ARGV = { key }, { ... }
    return assert(load(script))()
  end`;

test("the scripts run on Lua 5.4", async ({ expect, onTestFinished }) => {
  const lua = await new LuaFactory().createEngine();
  const time = new VirtualTime(() => {});
  lua.global.set("clock", () => String(time.now()));
  await lua.doString(`function now() return tonumber(clock()) end ${LUA_54_HOST}`);
  const run = lua.global.get("run");
  const client = clientThat(async (script, _, ...args) => run(script, ...args.map(String)));
  const layout = { ...layouts.vin, sequenceBits: 6 };
  const vins = fleet(client, onTestFinished, { layout, shards: { min: 1, max: 6 } }, time);
  expect(await distinct(vins)).toBe(15_003);
  expect(increasing([await vins[0].generateOrdered("User"), await vins[1].generateOrdered("User")])).toBe(true);
  await vins[2].close();
  await time.until(async () => (await vins[0].inspect()).grants.length === 3);
});
