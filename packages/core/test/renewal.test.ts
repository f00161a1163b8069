import { VinError } from "@vin-id/core";
import { describe, expect, test } from "vitest";
import { nextRenewal, QUIET } from "../src/supplies/store/renewal.ts";
import { virtualHost } from "./virtual-host.ts";

const error = new VinError("VIN_UNAVAILABLE", "down");
const answer = { type: "answer", usable: true, short: false, delayMs: 1000, tookMs: 5 };
const EVENTS = {
  call: [{ type: "call" }, 500],
  "late call": [{ type: "call" }, 1025],
  urgent: [{ type: "urgent" }, 500],
  waits: [{ type: "waits" }, 500],
  timer: [{ type: "timer", wanted: true }, 1000],
  "unwanted timer": [{ type: "timer", wanted: false }, 1000],
  answer: [answer, 1005],
  "short answer": [{ ...answer, usable: false, short: true }, 1005],
  failure: [{ type: "failure", error }, 1005],
  close: [{ type: "close" }, 500],
};
const due = { timer: "asking", "late call": "asking", "unwanted timer": "quiet" };

test.each([
  ["quiet", { call: "asking", urgent: "asking", waits: "asking" }],
  [
    "asking",
    { call: "asking", "late call": "asking", answer: "resting", "short answer": "growing", failure: "retrying" },
  ],
  ["resting", { ...due, call: "resting", waits: "resting", urgent: "asking" }],
  ["growing", { ...due, call: "growing", waits: "growing", urgent: "growing" }],
  ["retrying", { ...due, call: "retrying", urgent: "retrying", waits: "asking" }],
  ["closed", Object.fromEntries(Object.keys(EVENTS).map((name) => [name, "closed"]))],
])("the step from %s is as the README's table says", (phase, row) => {
  const state = Object.freeze(phase === "quiet" ? QUIET : { ...QUIET, phase, at: 1000 });
  const expected = { ...row, close: "closed" };
  const actual = Object.keys(expected).map((name) => [name, nextRenewal(state, ...EVENTS[name], 2000).phase]);
  expect(Object.fromEntries(actual)).toEqual(expected);
});

async function started(options, settings) {
  const made = virtualHost(options);
  await Object.assign(made.host, settings).time(made.vin.generate("User"));
  return made;
}

test("a call that joins others late still has its whole time", async () => {
  const { host, vin } = virtualHost();
  host.mode = "refusing";
  const first = vin.generate("User").catch(({ code }) => code);
  await host.run(3500);
  const second = vin.generate("User");
  await host.run(1500);
  host.mode = "up";
  expect([await host.time(second), await first]).toEqual([
    { took: expect.any(Number), lag: expect.any(Number) },
    "VIN_UNAVAILABLE",
  ]);

  const down = virtualHost();
  down.host.mode = "refusing";
  down.vin.generate("User").catch(() => {});
  await down.host.run(3500);
  expect(await down.host.time(down.vin.generate("User"))).toEqual({ took: 4000, code: "VIN_UNAVAILABLE" });
});

describe("a quiet generator", () => {
  test.each([
    ["connecting was slow the first time too", { replyMs: 400 }, 5, 600],
    ["its round trips have become long", { replyMs: 5 }, 100, 900],
  ])("waits for a store that has to connect again, when %s", async (_, first, usualMs, againMs) => {
    const { host, vin } = await started({}, first);
    await Object.assign(host, { replyMs: usualMs }).run(60_000);
    host.replyMs = againMs;
    const { took, lag } = await host.time(vin.generate("User"));
    expect([took, lag < againMs]).toEqual([againMs, true]);
  });

  test("does not wait that long for a store that refuses, nor over half of timeoutMs for one that is silent", async () => {
    for (const [mode, took] of [
      ["refusing", 200],
      ["silent", 2000],
    ]) {
      const { host, vin } = await started({}, { replyMs: 1500 });
      await Object.assign(host, { replyMs: 5 }).run(60_000);
      host.mode = mode;
      expect((await host.time(vin.generate("User"))).took).toBeCloseTo(took, -2);
    }
  });
});

test.each([
  ["refusing", 0],
  ["refusing", 900],
  ["refusing", 3000],
  ["silent", 1500],
  ["silent", 6000],
])(
  "a store that is %s for %i ms, and comes back empty, holds calls up no longer as it recovers",
  async (mode, outageMs) => {
    const { host, vin } = await started();
    const longestWait = async (ms) => {
      let longest = 0;
      for (const end = host.now + ms; host.now < end; await host.run(50))
        longest = Math.max(longest, (await host.time(vin.generate("User"))).took);
      return longest;
    };
    host.mode = mode;
    const down = await longestWait(outageMs);
    // The store begins its recovery with the first request that reaches it.
    const { requests } = Object.assign(host, { mode: "up", floor: Number.NaN });
    expect(Math.max(down, await longestWait(5000))).toBeLessThanOrEqual(mode === "silent" ? 210 : 1);
    expect([host.requests > requests, vin.status()]).toMatchObject([true, { state: "ready", totals: { losses: 1 } }]);
  },
);

test("ready() fails while no ID can be had, and the generator then recovers with no call", async () => {
  const { host, vin } = virtualHost();
  for (const before of [
    () => {},
    () =>
      expect(() => {
        for (;;) vin.next("User");
      }).toThrow("used up"),
  ]) {
    host.mode = "refusing";
    before();
    expect((await host.time(vin.ready())).code).toBe("VIN_UNAVAILABLE");
    await host.run(60_000);
    await Object.assign(host, { mode: "up" }).run(600);
    expect(vin.status().state).toBe("ready");
  }
});

test("status() counts IDs, refusals, waits and losses, and times the last renewal", async () => {
  const events = [];
  const { host, vin } = virtualHost({ onEvent: ({ type }) => events.push(type) });
  expect(() => vin.next("User")).toThrow("ready()");
  await host.time(Promise.all([vin.generate("User"), vin.generateMany("User", 9), vin.generateOrdered("User")]));
  vin.next("User");
  await host.run(300);
  expect(vin.status()).toMatchObject({
    lastRenewal: { ageMs: 300, tookMs: 5 },
    totals: { issued: 12, refused: 1, waits: 3, waitedMs: 15, losses: 0 },
  });
  await Object.assign(host, { floor: Number.NaN }).run(9000);
  await Object.assign(host, { mode: "refusing" }).time(vin.generateOrdered("User"));
  expect([vin.status().totals, events.filter((type) => type === "stateLost")]).toMatchObject([
    { issued: 12, refused: 2, losses: 1 },
    ["stateLost"],
  ]);
});

test("inspect() warns in the layout's last year, and calls its end a fault", async () => {
  const { host, vin } = virtualHost();
  const reportAt = async (daysLeft) => {
    host.now = vin.layout.endsAt.getTime() - daysLeft * 86_400_000;
    const report = vin.inspect();
    return host.time(report).then(() => report);
  };
  expect([await reportAt(400), await reportAt(360), await reportAt(-1)]).toMatchObject([
    { faults: [], warnings: [] },
    { faults: [], warnings: [expect.stringContaining("run out at 2057-11-03")] },
    { faults: [expect.stringContaining("ran out")], warnings: [expect.stringContaining("ran out")] },
  ]);
});

test.each([2500, 3500])("one closed connection after a pause of %i ms puts no old time on an ID", async (pauseMs) => {
  const { host, vin } = await started();
  Object.assign(host, { mode: "refusing" }).freeze(pauseMs);
  const call = vin.generate("User");
  await host.run(1);
  host.mode = "up";
  expect((await host.time(call)).lag).toBeLessThan(50);
});

test.each([600, 900, 2300])("a store that takes %i ms to answer holds up no call after the first", async (replyMs) => {
  const { host, vin } = await started({ timeoutMs: 10_000 }, { replyMs });
  const { waits } = vin.status().totals;
  for (const end = host.now + 20_000; host.now < end; await host.run(50)) await host.time(vin.generate("User"));
  expect(vin.status().totals.waits).toBe(waits);
});

test.each(["ready", "generate"])("%s() counts its wait for a right time toward timeoutMs", async (call) => {
  const { host, vin } = await started({}, { replyMs: 700 });
  expect(() => {
    for (;;) vin.next("User");
  }).toThrow("used up");
  Object.assign(host, { mode: "silent" }).freeze(60_000);
  expect(await host.time(vin[call]("User"))).toEqual({ took: 4000, code: "VIN_UNAVAILABLE" });
});

test("a generator that runs past its layout's end is not ready, and counts what it refuses", async () => {
  const { host, vin } = virtualHost();
  host.now = vin.layout.endsAt.getTime() - 3000;
  await host.time(vin.ready()).then(() => host.run(9000));
  expect(() => vin.next("User")).toThrow("ran out");
  for (const call of ["ready", "generate"])
    expect((await host.time(vin[call]("User"))).code).toBe("VIN_LAYOUT_EXPIRED");
  expect(vin.status()).toMatchObject({ state: "exhausted", reserve: 0, totals: { refused: 2 } });
});
