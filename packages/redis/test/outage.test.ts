import { increasing, localRedis } from "@vin-id/testing";
import { test } from "vitest";
import { virtualRedis } from "./virtual-redis.ts";

/** Generators whose Redis has just stopped. It comes back empty. */
async function cutOff(count, options, onTestFinished) {
  const server = await localRedis();
  onTestFinished(server.stop);
  const { time, clock, make, url } = await virtualRedis(server, onTestFinished);
  const vins = Array.from({ length: count }, () => make(url, {}, { types: { User: 1, Post: 2 }, ...options }));
  await Promise.all(vins.map((vin) => vin.ready()));
  await clock.stop().then(server.stop);
  return { time, vins, restart: () => server.start().then(clock.start) };
}

function drain(vin, type) {
  const ids = [];
  try {
    for (;;) ids.push(vin.next(type));
  } catch (error) {
    return { ids, error };
  }
}

test.concurrent("eight generators each ride out an outage on their reserve, then fail clearly, then recover", async ({
  expect,
  onTestFinished,
}) => {
  const events = [];
  const onEvent = async (event) => {
    events.push(event);
    throw new Error("a broken hook");
  };
  const { time, vins, restart } = await cutOff(8, { onEvent }, onTestFinished);
  // Until the clock has passed every window.
  await time.until(() => vins.every((vin) => vin.status().driftMs < -1000));
  for (const vin of vins) {
    const { reserve, ...status } = vin.status();
    expect(status).toMatchObject({ state: "reserve", lastError: { code: "VIN_UNAVAILABLE" } });
    const { ids, error } = drain(vin, "User");
    expect([ids.length >= 200_000, reserve - ids.length < 64, increasing(ids)]).toEqual([true, true, true]);
    expect(error).toMatchObject({ code: "VIN_EXHAUSTED", message: expect.stringContaining("ECONNREFUSED") });
    expect([vin.status().state, vin.is("Post", vin.next("Post"))]).toEqual(["exhausted", true]);
  }
  await expect(vins[0].generate("User")).rejects.toMatchObject({ code: "VIN_UNAVAILABLE" });
  await restart();
  await time.until(() => vins.every((vin) => vin.status().state === "ready"));
  for (const vin of vins) expect(vin.is("User", vin.next("User"))).toBe(true);
  const states = new Set(events.filter(({ type }) => type === "state").map(({ status }) => status.state));
  expect([...states]).toEqual(["connecting", "ready", "reserve", "exhausted"]);
  expect(events.findLast(({ type }) => type === "renewalFailed").status.renewalFailures).toBeGreaterThan(3);
});

test.concurrent("maxLagMs refuses an ID whose time would lag", async ({ expect, onTestFinished }) => {
  const { time, vins } = await cutOff(1, { maxLagMs: 200 }, onTestFinished);
  const [vin] = vins;
  const lags = [];
  for (; vin.status().state !== "exhausted"; await time.sleep(100))
    lags.push(time.now() - vin.parse(vin.next("User")).timestamp);
  expect(Math.max(...lags)).toBeLessThanOrEqual(200);
  expect(drain(vin, "User")).toMatchObject({
    ids: [],
    error: { code: "VIN_LAG", message: expect.stringContaining("maxLagMs (200)") },
  });
});
