import { layouts } from "@vin-id/core";
import { redis } from "@vin-id/redis";
import { HANG_MS, localRedis } from "@vin-id/testing";
import { Redis } from "ioredis";
import { afterAll, test } from "vitest";
import { virtualRedis } from "./virtual-redis.ts";

const server = await localRedis(["user blind on >pw ~* +@all -info"]);
const admin = new Redis(server.url);
afterAll(() => admin.quit().then(server.stop));

const it = (title, check) =>
  test.concurrent(title, async ({ expect, onTestFinished }) => {
    const virtual = await virtualRedis(server, onTestFinished);
    const { time, url } = virtual;
    const blind = virtual.as("blind:pw");
    const make = (target = blind, options = {}) => virtual.make(target, { keyPrefix: title, ...options });
    const onTime = (vin) => time.until(async () => (await vin.generate("User")) && vin.status().driftMs < 50);
    await check({ ...virtual, expect, url, blind, make, onTime });
  });

it("a busy generator moves to a wider lane, which starts above all that may be forgotten", async ({
  expect,
  make,
  onTime,
  time,
}) => {
  const crowd = Array.from({ length: 12 }, () => make());
  await Promise.all(crowd.map((vin) => vin.ready()));
  for (const vin of crowd) await onTime(vin);
  const vin = crowd.find((one) => one.status().lane.width < 1024);
  const [{ width }, before] = [vin.status().lane, time.now()];
  await time.until(async () => (await vin.generateMany("User", 20_000)) && vin.status().lane.width > width);
  expect(vin.parse(await vin.generate("User")).timestamp).toBeGreaterThan(before + 5250);
});

it("a quiet generator moves to a narrower lane with its times unchanged", async ({ expect, make, onTime, time }) => {
  const first = make();
  await onTime(first);
  await Promise.all(Array.from({ length: 30 }, () => make().ready()));
  await time.until(() => first.status().lane.width < 2048);
  expect(first.status().driftMs).toBeLessThan(50);
});

for (const [name, target] of [
  ["with INFO", "url"],
  ["without INFO", "blind"],
]) {
  it(`a new connection's ordered ID does not push ahead those of a busy generator ${name}`, async (context) => {
    const { expect, make, time } = context;
    const vin = make(context[target]);
    const lead = async (one) => one.parse(await one.generateOrdered("User")).timestamp - time.now();
    await time.until(async () => (await lead(vin)) < 50);
    let newcomer = Number.NaN;
    lead(make()).then((ms) => {
      newcomer = ms;
    });
    for (; Number.isNaN(newcomer); await time.sleep(5)) await lead(vin);
    expect([newcomer < 50, (await lead(vin)) < 50]).toEqual([true, true]);
  });
}

it("inspect() warns alike when INFO is forbidden and when it has no master_replid", async ({
  expect,
  make,
  blind,
  url,
}) => {
  const rewrite = async (reply) => (await reply).with(2, (await reply)[2].replace(/master_replid:.*/, ""));
  const nameless = Object.assign(Object.create(admin), {
    eval: (...args) => rewrite(admin.eval(...args)),
    evalsha: (...args) => rewrite(admin.evalsha(...args)),
  });
  const warnings = async (...args) => (await make(...args).inspect()).warnings;
  const expected = [expect.stringMatching(/no master_replid/), expect.stringMatching(/generateOrdered.*`replicas`/)];
  expect([await warnings(blind), await warnings(nameless), await warnings(url)]).toEqual([expected, expected, []]);
  expect(await warnings(blind, { replicas: 1 })).toEqual(expected.slice(0, 1));
});

it("a lane that has run out starts afresh, even before a sweep is due", async ({ expect, blind, time }) => {
  const context = { layout: layouts.vin, shards: { min: 0, max: 0 }, space: { low: 0, high: 2048 }, dataTypes: [] };
  const store = redis(blind, { keyPrefix: "lapsed:" }).open({ ...context, holder: "", requestTimeoutMs: HANG_MS });
  const grant = () => time.hold(() => store.grant({ id: "a", want: 0, least: 1, spare: 0 }));
  await grant();
  // By then the connection's own floor has passed, and this request sweeps.
  await time.sleep(6000);
  const { now } = await grant();
  await admin.hset("lapsed:state", "floor", 1, "lane:a", `0 256 1 ${now - 1} `);
  expect((await grant().finally(() => store.close())).grant.from).toBeGreaterThan(now + 5250);
});

it("a generator that gets busy calls off its move to a narrower lane", async ({ expect, make, onTime, time }) => {
  const first = make();
  await onTime(first);
  await Promise.all(Array.from({ length: 12 }, () => make().ready()));
  await time.until(async () => (await first.inspect()).grants.length >= 14);
  const widths = new Set();
  for (const end = time.now() + 5500; time.now() < end; await time.sleep(50)) {
    await first.generateMany("User", 50_000);
    widths.add(first.status().lane.width);
  }
  expect([...widths]).toEqual([2048]);
});

it("ordered calls that are far apart stay on time", async ({ expect, make, time }) => {
  const vin = make();
  await vin.generateOrdered("User");
  await time.until(async () => (await vin.inspect()).grants.length === 0);
  await time.sleep(500);
  expect(vin.parse(await vin.generateOrdered("User")).timestamp).toBe(time.now());
});

it("a reply that came over a new connection is not used, as it may be another server's", async ({
  expect,
  make,
  own,
  blind,
  time,
}) => {
  const client = own(new Redis(blind, { enableReadyCheck: false }));
  let reconnecting = true;
  // ioredis sends a request again after it reconnects, and the reply shows no sign of that.
  const resending = Object.assign(Object.create(client), {
    stream: {},
    evalsha: (...args) => client.evalsha(...args),
    eval: (...args) => client.eval(...args).finally(() => reconnecting && Object.assign(resending, { stream: {} })),
  });
  const vin = make(resending);
  await expect(vin.generate("User")).rejects.toThrow(/reconnected during a request/);
  await expect(vin.generateOrdered("User")).rejects.toThrow(/reconnected during a request/);
  reconnecting = false;
  expect(vin.parse(await vin.generate("User")).timestamp).toBeGreaterThan(time.now());
});
