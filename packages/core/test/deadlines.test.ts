import { describe, expect, test } from "vitest";
import { virtualHost } from "./virtual-host.ts";

const calls = {
  ready: (vin) => vin.ready(),
  generate: (vin) => vin.generate("User"),
  generateOrdered: (vin) => vin.generateOrdered("User"),
  inspect: (vin) => vin.inspect(),
};

function watched(options) {
  const failures = [];
  const onEvent = ({ type, error }) => type === "renewalFailed" && failures.push(error.message);
  return { ...virtualHost({ onEvent, ...options }), failures };
}

/** Blocks the event loop, and lets it turn once, until the call has ended. */
async function whileBusy(host, call, blockMs) {
  let outcome = "";
  call.then(
    () => (outcome = "done"),
    ({ code }) => (outcome = code),
  );
  for (let turns = 0; turns < 500 && !outcome; turns++) await host.run(0).then(() => outcome || host.freeze(blockMs));
  return outcome;
}

describe.each(Object.entries(calls))("%s", (_, call) => {
  test.each([4500, 60_000])("hears a reply that came during a block of %i ms", async (blockMs) => {
    const { host, vin, failures } = watched();
    expect(await whileBusy(host, call(vin), blockMs)).toBe("done");
    expect([failures, vin.status().renewalFailures]).toEqual([[], 0]);
  });

  test("asks again when the driver gave up during a block", async () => {
    const { host, vin, failures } = watched();
    host.mode = "refusing";
    const pending = call(vin);
    await host.run(0);
    Object.assign(host, { mode: "up" }).freeze(4500);
    expect(await host.time(pending)).not.toHaveProperty("code");
    expect(failures).toEqual([]);
  });

  test.each([100, 4000])("fails after a timeoutMs of %i when the store is silent", async (timeoutMs) => {
    const { host, vin } = watched({ timeoutMs });
    host.mode = "silent";
    const { code, took } = await host.time(call(vin));
    expect([code, Math.abs(took - timeoutMs) <= 100]).toEqual(["VIN_UNAVAILABLE", true]);
  });

  test.each(["silent", "refusing"])("still fails on a %s store while the event loop is busy", async (mode) => {
    const { host, vin } = watched();
    host.mode = mode;
    expect(await whileBusy(host, call(vin), 3000)).toBe("VIN_UNAVAILABLE");
  });
});

test("a request that a freeze of minutes has cut off is sent again, in time for the first call", async () => {
  const { host, vin } = virtualHost();
  await host.time(vin.ready());
  host.mode = "silent";
  await host.run(1100);
  Object.assign(host, { mode: "up" }).freeze(600_000);
  expect((await host.time(vin.generate("User"))).lag).toBeLessThan(10);
});
