import { expect, test } from "vitest";
import { firstFixedFailure, Machine } from "../src/simulation/fixed-history.ts";

async function corrected(ms) {
  const machine = new Machine();
  const { createVin, fixed } = machine.startProcess();
  const vin = createVin({ types: { User: 1 }, coordinator: fixed({ shard: 0 }) });
  await machine.finish(vin.generate("User"));
  machine.clockError = ms;
  return { machine, vin, drift: () => vin.parse(vin.next("User")).timestamp - machine.timeOfDay() };
}

test("no ID repeats through clock corrections and restarts", async () =>
  expect(await firstFixedFailure(8)).toBeUndefined());

test("IDs come back to the time of day after a step back, and status() gives the true drift meanwhile", async () => {
  const { machine, vin, drift } = await corrected(-1500);
  await machine.scheduler.run(500);
  for (const ms of [drift(), vin.status().driftMs]) expect(Math.abs(ms - 1000)).toBeLessThanOrEqual(2);
  await machine.scheduler.run(1100);
  for (const ms of [drift(), vin.status().driftMs]) expect(Math.abs(ms)).toBeLessThanOrEqual(1);
});

test("IDs follow a step forward at once", async () => {
  const { machine, drift } = await corrected(3_600_000);
  await machine.scheduler.run(1);
  expect(Math.abs(drift())).toBeLessThanOrEqual(1);
});

test("close() warns when the step back is too long to wait out", async () => {
  const { machine, vin } = await corrected(-3_600_000);
  await machine.finish(vin.close());
  expect(machine.warnings).toEqual([expect.stringMatching(/shard 0 .* next 3600 s/)]);
});
