import { startRedis } from "@vin-id/testing";
import { Redis } from "ioredis";
import { afterAll, beforeEach, expect, test } from "vitest";
import { virtualRedis } from "./virtual-redis.ts";

const server = await startRedis();
const gem = new Redis(server.url);
afterAll(() => gem.quit().then(server.stop));
let virtual = {};
beforeEach(async ({ onTestFinished }) => {
  virtual = await virtualRedis(server, onTestFinished);
  await gem.flushall();
});

const make = (shards, options, target) => virtual.make(target, options, { shards });
const gemUses = (shard) =>
  gem.mset("vin-generator-last-logical-shard-id", shard, `vin-generator-sequence-${shard}-400`, 1);

test("refuses a shard that the gem has used, for any type, and says what to do", async () => {
  await gemUses(1).then(() => gemUses(0));
  const prefixed = virtual.own(new Redis(virtual.url, { keyPrefix: "app:" }));
  const refusal = {
    code: "VIN_SHARD_TAKEN",
    message: expect.stringMatching(/used shard 1.*`shards`.*rubyGemStopped: true/),
  };
  await expect(make({ min: 1, max: 6 }).ready()).rejects.toMatchObject(refusal);
  await expect(make({ min: 1, max: 6 }, {}, prefixed).generateOrdered("User")).rejects.toMatchObject(refusal);
});

test("runs on other shards, or once the gem is declared stopped", async () => {
  await gemUses(0);
  const vins = [make({ min: 1, max: 6 }), make({ min: 0, max: 0 }, { rubyGemStopped: true })];
  expect(
    await Promise.all(vins.map(async (vin) => vin.parse(await vin.generate("User").finally(vin.close)).shard)),
  ).toEqual([1, 0]);
});

test("stops, reserve and all, when the gem starts later, whichever of its shards it rests on", async () => {
  const vins = [make(), make({ min: 1, max: 6 }), make({ min: 2, max: 6 })];
  await Promise.all(vins.map((vin) => vin.ready()));
  await gem.set("vin-generator-sequence-2-1", 1);
  await gemUses(1).then(() => gemUses(0));
  await virtual.time.until(() => vins.every((vin) => vin.status().lastError));
  expect(() => vins[0].next("User")).toThrow(/Ruby vin gem has used shard 0/);
  expect(() => vins[1].next("User")).toThrow(/Ruby vin gem has used shard 2/);
  await gem.del("vin-generator-sequence-2-1");
  await virtual.time.sleep(2000);
  expect(() => vins[1].next("User")).toThrow(/Ruby vin gem has used shard 1/);
  expect(vins[2].parse(vins[2].next("User")).shard).toBe(2);
});

test("looks at a bounded number of keys in a layout with a billion shards", async () => {
  await gemUses(0);
  const layout = {
    epoch: virtual.time.now() - 1000,
    timestampBits: 30,
    shardBits: 30,
    dataTypeBits: 1,
    sequenceBits: 2,
  };
  const shards = { min: 1, max: 2 ** 30 - 1 };
  const vin = virtual.make(virtual.url, {}, { layout, shards });
  expect(vin.is("User", await vin.generateOrdered("User").finally(vin.close))).toBe(true);
});

test("finds a counter of any of its own types on any of a thousand shards", async () => {
  await gem.mset("vin-generator-last-logical-shard-id", 0, "vin-generator-sequence-1000-29", 1);
  const types = Object.fromEntries(Array.from({ length: 30 }, (_, number) => [`Type${number}`, number]));
  const layout = { epoch: 1672531200000, timestampBits: 40, shardBits: 10, dataTypeBits: 5, sequenceBits: 8 };
  const vin = virtual.make(virtual.url, {}, { types, layout, shards: { min: 1, max: 1022 } });
  await expect(vin.ready().finally(vin.close)).rejects.toThrow(/used shard 1000/);
});
