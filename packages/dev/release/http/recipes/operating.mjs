import assert from "node:assert/strict";
import { test } from "node:test";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import { createVin } from "@vin-id/core";
import { redis } from "@vin-id/redis";
import { observe } from "../metrics.js";
import { probe } from "../probe.js";

class Reader extends MetricReader {
  async onShutdown() {}
  async onForceFlush() {}
}

test("the probe and the metrics follow a generator", async () => {
  const coordinator = redis(process.env.REDIS_URL, { keyPrefix: "operating:" });
  const vin = createVin({ types: { User: 1 }, coordinator, timeoutMs: 240_000 });
  const reader = new Reader();
  observe(vin, new MeterProvider({ readers: [reader] }).getMeter("app"));
  assert.throws(() => vin.next("User"));
  await vin.generateMany("User", 5);
  assert.equal((await probe(vin)).status, 200);

  const [{ metrics }] = (await reader.collect()).resourceMetrics.scopeMetrics;
  const values = Object.fromEntries(
    metrics.map(({ descriptor, dataPoints }) => [descriptor.name, dataPoints[0].value]),
  );
  const { "vin.issued": issued, "vin.refused": refused, "vin.waits": waits, "vin.reserve": reserve } = values;
  assert.deepEqual([metrics.length, issued, refused, waits, reserve > 100_000], [9, 5, 1, 1, true]);

  await vin.close();
  const response = await probe(vin);
  assert.deepEqual([response.status, (await response.json()).state], [503, "closed"]);
});
