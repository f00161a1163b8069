import { setTimeout } from "node:timers/promises";
import { createVin } from "@vin-id/core";
import { redis } from "@vin-id/redis";
import { increasing, localRedis, until } from "@vin-id/testing";
import { test } from "vitest";

async function running(count, options, onTestFinished) {
  const server = await localRedis();
  const vins = Array.from({ length: count }, () =>
    createVin({ types: { User: 1, Post: 2 }, coordinator: redis(server.url), ...options }),
  );
  onTestFinished(() => Promise.all(vins.map((vin) => vin.close())).then(server.stop));
  await Promise.all(vins.map((vin) => vin.ready()));
  return { server, vins };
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
  const { server, vins } = await running(8, { onEvent }, onTestFinished);
  await server.stop();
  // Until the clock has passed every window.
  await until(() => vins.every((vin) => vin.status().driftMs < -1000));
  for (const vin of vins) {
    const { reserve, ...status } = vin.status();
    expect(status).toMatchObject({ state: "reserve", lastError: { code: "VIN_UNAVAILABLE" } });
    const { ids, error } = drain(vin, "User");
    expect([ids.length >= 200_000, reserve - ids.length < 64, increasing(ids)]).toEqual([true, true, true]);
    expect(error).toMatchObject({ code: "VIN_EXHAUSTED", message: expect.stringContaining("ECONNREFUSED") });
    expect([vin.status().state, vin.is("Post", vin.next("Post"))]).toEqual(["exhausted", true]);
  }
  await expect(vins[0].generate("User")).rejects.toMatchObject({ code: "VIN_UNAVAILABLE" });
  await server.start();
  await until(() => vins.every((vin) => vin.next("User") && vin.status().state === "ready"));
  const states = new Set(events.filter(({ type }) => type === "state").map(({ status }) => status.state));
  expect([...states]).toEqual(["connecting", "ready", "reserve", "exhausted"]);
  expect(events.findLast(({ type }) => type === "renewalFailed").status.renewalFailures).toBeGreaterThan(3);
});

test.concurrent("maxLagMs refuses an ID whose time would lag", async ({ expect, onTestFinished }) => {
  const {
    server,
    vins: [vin],
  } = await running(1, { maxLagMs: 200 }, onTestFinished);
  await server.stop();
  for (; vin.status().state !== "exhausted"; await setTimeout(100)) {
    const before = Date.now();
    const [id] = await Promise.allSettled([Promise.resolve("User").then(vin.next)]);
    if (id.value) expect(before - vin.parse(id.value).timestamp).toBeLessThanOrEqual(250);
  }
  expect(drain(vin, "User")).toMatchObject({
    ids: [],
    error: { code: "VIN_LAG", message: expect.stringContaining("maxLagMs (200)") },
  });
});
