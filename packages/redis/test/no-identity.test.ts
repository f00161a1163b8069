import { setTimeout } from "node:timers/promises";
import { createVin, layouts } from "@vin-id/core";
import { redis } from "@vin-id/redis";
import { localRedis, until } from "@vin-id/testing";
import { Redis } from "ioredis";
import { afterAll, test } from "vitest";

const server = await localRedis(["user blind on >pw ~* +@all -info"]);
const blind = server.url.replace("//", "//blind:pw@");
const admin = new Redis(server.url);
afterAll(() => admin.quit().then(server.stop));

const it = (title, check) =>
  test.concurrent(title, ({ expect, onTestFinished }) =>
    check(expect, (target, options) => {
      const coordinator = redis(target, { keyPrefix: title, ...options });
      const vin = createVin({ types: { User: 1 }, coordinator, timeoutMs: 20_000 });
      onTestFinished(vin.close);
      return vin;
    }),
  );

const onTime = (vin) => until(async () => (await vin.generate("User")) && vin.status().driftMs < 50);

it("a busy generator moves to a wider lane, which starts above all that may be forgotten", async (expect, make) => {
  const crowd = Array.from({ length: 12 }, () => make(blind));
  for (const vin of crowd) vin.ready();
  await Promise.all(crowd.map(onTime));
  const vin = crowd.find((one) => one.status().lane.width < 1024);
  const [{ width }, before] = [vin.status().lane, Date.now()];
  await until(async () => (await vin.generateMany("User", 20_000)) && vin.status().lane.width > width);
  expect(vin.parse(await vin.generate("User")).timestamp).toBeGreaterThan(before + 5250);
});

it("a quiet generator moves to a narrower lane with its times unchanged", async (expect, make) => {
  const first = make(blind);
  await onTime(first);
  await Promise.all(Array.from({ length: 30 }, () => make(blind).ready()));
  await until(() => first.status().lane.width < 2048);
  expect(first.status().driftMs).toBeLessThan(50);
});

for (const [name, url] of [
  ["with INFO", server.url],
  ["without INFO", blind],
]) {
  it(`a new connection's ordered ID does not push ahead those of a busy generator ${name}`, async (expect, make) => {
    const vin = make(url);
    const lead = async (one) => one.parse(await one.generateOrdered("User")).timestamp - Date.now();
    await until(async () => (await lead(vin)) < 50);
    let newcomer = Number.NaN;
    lead(make(blind)).then((ms) => {
      newcomer = ms;
    });
    for (; Number.isNaN(newcomer); await setTimeout(5)) await lead(vin);
    expect([newcomer < 50, (await lead(vin)) < 50]).toEqual([true, true]);
  });
}

it("inspect() warns alike when INFO is forbidden and when it has no master_replid", async (expect, make) => {
  const rewrite = async (reply) => (await reply).with(2, (await reply)[2].replace(/master_replid:.*/, ""));
  const nameless = Object.assign(Object.create(admin), {
    eval: (...args) => rewrite(admin.eval(...args)),
    evalsha: (...args) => rewrite(admin.evalsha(...args)),
  });
  const warnings = async (...args) => (await make(...args).inspect()).warnings;
  const expected = [expect.stringMatching(/no master_replid/), expect.stringMatching(/generateOrdered.*`replicas`/)];
  expect([await warnings(blind), await warnings(nameless), await warnings(server.url)]).toEqual([
    expected,
    expected,
    [],
  ]);
  expect(await warnings(blind, { replicas: 1 })).toEqual(expected.slice(0, 1));
});

test.concurrent("a lane that has run out starts afresh, even before a sweep is due", async ({ expect }) => {
  const context = { layout: layouts.vin, shards: { min: 0, max: 0 }, space: { low: 0, high: 2048 }, dataTypes: [] };
  const store = redis(blind, { keyPrefix: "lapsed:" }).open({ ...context, holder: "", requestTimeoutMs: 20_000 });
  const request = { id: "a", want: 0, least: 1, spare: 0 };
  const { now } = await store.grant(request);
  await admin.hset("lapsed:state", "floor", 1, "lane:a", `0 256 1 ${now - 1} `);
  expect((await store.grant(request).finally(() => store.close())).grant.from).toBeGreaterThan(now + 5250);
});

it("a generator that gets busy calls off its move to a narrower lane", async (expect, make) => {
  const first = make(blind);
  await onTime(first);
  await Promise.all(Array.from({ length: 12 }, () => make(blind).ready()));
  await until(async () => (await first.inspect()).grants.length >= 14);
  const widths = new Set();
  for (const end = Date.now() + 5500; Date.now() < end; await setTimeout(50)) {
    await first.generateMany("User", 50_000);
    widths.add(first.status().lane.width);
  }
  expect([...widths]).toEqual([2048]);
});

it("ordered calls that are far apart stay on time", async (expect, make) => {
  const vin = make(blind);
  await vin.generateOrdered("User");
  await until(async () => (await vin.inspect()).grants.length === 0);
  await setTimeout(500);
  expect(vin.parse(await vin.generateOrdered("User")).timestamp).toBeLessThanOrEqual(Date.now());
});
