import { createRequire } from "node:module";
import { createVin, fixed, layouts } from "@vin-id/core";
import { increasing, runNode } from "@vin-id/testing";
import { afterEach, expect, test, vi } from "vitest";
import { refuses } from "./refusal.ts";

const types = { User: 1, Post: 2 };
// Generators on one shard and layout share their position, so each test gets a layout of its own.
let epoch = layouts.vin.epoch;
const make = (options) =>
  createVin({ types, coordinator: fixed({ shard: 3 }), layout: layouts.vin.withEpoch(++epoch), ...options });
const ready = async (options) => {
  const vin = make(options);
  await vin.ready();
  return vin;
};
const burst = (vin, count, type = "User") => Array.from({ length: count }, () => vin.next(type));
afterEach(() => vi.useRealTimers());

test("an ID holds the clock's time, the shard and its model's number", async () => {
  const { next, parse, is } = await ready({ clock: () => 1_750_000_000_000 });
  const id = next("Post");
  expect(parse(id)).toEqual({
    type: "Post",
    dataType: 2,
    shard: 3,
    sequence: 0,
    timestamp: 1_750_000_000_000,
    date: new Date(1_750_000_000_000),
  });
  expect([is("Post", id), is("Post", String(id)), is("User", id), is("Post", "junk"), is("Post", Number(id))]).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(parse(0n).type).toBeUndefined();
});

test("refuses next() before ready(), and everything after close()", async () => {
  const vin = make();
  refuses(() => vin.next("User"), "VIN_NOT_READY", /await vin.ready\(\)/);
  expect(vin.status().state).toBe("idle");
  await vin.generate("User");
  await Promise.all([vin.close(), vin.close()]);
  refuses(() => vin.next("User"), "VIN_CLOSED", /has been closed/);
  for (const call of [vin.ready(), vin.generate("User"), vin.generateMany("User", 1), vin.generateOrdered("User")]) {
    await expect(call).rejects.toMatchObject({ code: "VIN_CLOSED" });
  }
  expect(vin.status().state).toBe("closed");
});

test("close() rejects a generateMany that is under way", async () => {
  const vin = await ready();
  const many = expect(vin.generateMany("User", 5_000_000)).rejects.toMatchObject({ code: "VIN_CLOSED" });
  await vin.close();
  await many;
});

test.each(["Usr", "constructor", "__proto__", undefined, 1])("refuses the type %s", async (type) => {
  const vin = make();
  refuses(() => vin.next(type), "VIN_UNKNOWN_TYPE", /not in the registry \(User, Post\)/);
  refuses(() => vin.is(type, 1n), "VIN_UNKNOWN_TYPE", /not in the registry/);
  await expect(vin.generate(type)).rejects.toMatchObject({ code: "VIN_UNKNOWN_TYPE" });
});

test.each([-1, 1.5, Number.NaN, "3", 3n, 10_000_001])("refuses the count %s", (count) =>
  expect(make().generateMany("User", count)).rejects.toMatchObject({
    code: "VIN_INVALID_COUNT",
    message: expect.stringContaining("0 to 10000000"),
  }),
);

test("serves concurrent calls in the order they were made", async () => {
  const vin = make();
  const calls = [
    vin.generateMany("User", 100_000),
    vin.generateMany("User", 0),
    ...Array.from({ length: 5000 }, () => vin.generate("User")),
  ];
  const ids = (await Promise.all(calls)).flat();
  expect([ids.length, increasing(ids)]).toEqual([105_000, true]);
});

test("a burst fills millisecond after millisecond without running far ahead", async () => {
  const vin = await ready();
  const ids = burst(vin, 500_000);
  expect(increasing(ids)).toBe(true);
  expect(vin.parse(ids.at(-1)).timestamp).toBeLessThanOrEqual(Date.now() + 50);
});

test("with a clock of the user's, an ID has that millisecond or the call throws", async () => {
  const start = 1_750_000_000_000;
  let now = start;
  const vin = await ready({ clock: () => now, timeoutMs: 100 });
  const ids = burst(vin, 1);
  now -= 60_000;
  refuses(() => vin.next("User"), "VIN_CLOCK", /60000 ms ahead of the clock/);
  await expect(vin.generate("User")).rejects.toMatchObject({ code: "VIN_CLOCK" });
  expect(vin.status()).toMatchObject({ state: "exhausted", driftMs: 60_000 });
  now = start;
  ids.push(...(await vin.generateMany("User", 2047)));
  refuses(() => vin.next("User"), "VIN_CLOCK", /no ID left for 2025-06-15T15:06:40.000Z.*move the clock on/);
  await expect(vin.generateMany("User", 2)).rejects.toMatchObject({ code: "VIN_CLOCK" });
  expect(new Set(ids.map((id) => vin.parse(id).timestamp))).toEqual(new Set([start]));
  now++;
  expect(increasing([...ids, vin.next("User")])).toBe(true);
});

test("a generator never takes its time from another one's clock on the same shard", async () => {
  const layout = layouts.vin.withEpoch(++epoch);
  const real = await ready({ layout });
  const past = await ready({ layout, clock: () => Date.UTC(2025, 0) });
  real.next("User");
  refuses(() => past.next("User"), "VIN_CLOCK", /ahead of the clock.*use another shard/);
  expect(past.parse(past.next("Post")).date).toEqual(new Date("2025-01-01"));
  (await ready({ layout, clock: () => Date.UTC(2050, 0) })).next("User");
  refuses(() => real.next("User"), "VIN_CLOCK", /ahead of the clock/);
});

test("a clock of the user's that moves serves a burst of any size", async () => {
  const vin = await ready({ clock: Date.now });
  const before = Date.now();
  const ids = [...burst(vin, 20_000), ...(await vin.generateMany("User", 20_000))];
  const times = [before, vin.parse(ids[0]).timestamp, vin.parse(ids.at(-1)).timestamp, Date.now()];
  expect([increasing(ids), times]).toEqual([true, times.toSorted()]);
});

test("throws rather than issue an ID past the end of the timestamp field, or before the epoch", async () => {
  const layout = layouts.vin.withEpoch(++epoch);
  let now = layout.endsAt.getTime();
  const vin = await ready({ layout, clock: () => now, coordinator: fixed({ shard: 7 }), types: { User: 511 } });
  const ids = burst(vin, 2048 - (now % 64));
  expect(ids.at(-1)).toBe(2n ** 63n - 1n);
  refuses(() => vin.next("User"), "VIN_LAYOUT_EXPIRED", /ran out at 2057/);
  await expect(ready({ layout: { ...layouts.vin, timestampBits: 20 } })).rejects.toMatchObject({
    code: "VIN_LAYOUT_EXPIRED",
  });
  await expect(ready({ clock: () => 5 })).rejects.toMatchObject({ code: "VIN_CLOCK" });
  now = Number.NaN;
  refuses(() => vin.next("User"), "VIN_CLOCK", /returned NaN/);
});

test("spreads id % 16 evenly at one ID a second", async () => {
  let now = 1_750_000_000_000;
  const vin = await ready({ clock: () => now });
  const buckets = Array(16).fill(0);
  for (let i = 0; i < 1600; i++, now += 1000) buckets[Number(vin.next("User") % 16n)]++;
  expect(buckets).toEqual(Array(16).fill(100));
});

test.each(Object.keys(layouts))("the %s preset generates IDs that are unique across models", async (name) => {
  const vin = await ready({ layout: layouts[name], coordinator: fixed({ shard: 1 }) });
  const ids = [...burst(vin, 5000), ...burst(vin, 5000, "Post")];
  expect(new Set(ids).size).toBe(10_000);
  expect(vin.parse(ids[0])).toMatchObject({ shard: 1, type: vin.layout.dataTypeBits ? "User" : undefined });
});

test("a second generator on the same shard never repeats the first, even from another copy of the package", async () => {
  const layout = layouts.vin.withEpoch(++epoch);
  const commonJs = createRequire(import.meta.url)("@vin-id/core");
  const first = await ready({ layout });
  const ids = burst(first, 100_000);
  const second = commonJs.createVin({ types, layout, coordinator: commonJs.fixed({ shard: 3 }) });
  refuses(() => second.next("User"), "VIN_NOT_READY", /ready/);
  await second.ready();
  for (let i = 0; i < 1000; i++) ids.push(second.next("User"), first.next("User"));
  expect(increasing(ids)).toBe(true);
});

test("a restart straight after a burst begins above the burst", async () => {
  const layout = layouts.vin.withEpoch(++epoch);
  const last = burst(await ready({ layout }), 300_000).at(-1);
  // Dropping the shared position is a restart that takes no time at all.
  delete globalThis[Symbol.for(`vin-id.fixed.1 ${layout.key} 3`)];
  expect((await ready({ layout })).next("User")).toBeGreaterThan(last);
});

test("fixed() gives ordered IDs only to the only process", async () => {
  await expect(make().generateOrdered("User")).rejects.toMatchObject({ code: "VIN_UNSUPPORTED" });
  const vin = make({ coordinator: fixed({ shard: 0, onlyProcess: true }) });
  expect(increasing([await vin.generateOrdered("User"), await vin.generateOrdered("User")])).toBe(true);
});

test.each([
  ["after", false],
  ["before", true],
])("fake timers installed %s the import never hang or repeat", async (_, reimport) => {
  vi.useFakeTimers();
  const path = createRequire(import.meta.url)
    .resolve("@vin-id/core")
    .replace(".cjs", ".mjs");
  const core = reimport ? await import(`${path}?again`) : { createVin, fixed };
  expect(core.createVin === createVin).toBe(!reimport);
  let ids = [];
  for (const time of ["2030-01-01", "2024-01-01", "1999-01-01"]) {
    vi.setSystemTime(new Date(time));
    const vin = core.createVin({ types, layout: layouts.vin, coordinator: core.fixed({ shard: 5 }) });
    ids = ids.concat(await vin.generateMany("User", 100_000), burst(vin, 100_000));
  }
  expect(increasing(ids)).toBe(true);
});

test("a script that awaits an ID gets it, and exits without close()", async () => {
  const script = `const { createVin, fixed } = require("@vin-id/core");
    createVin({ types: { User: 1 }, coordinator: fixed({ shard: 0 }) }).generateMany("User", 200000).then((ids) => console.log(ids.length));`;
  expect(await runNode(["-e", script], { cwd: import.meta.dirname })).toEqual({
    code: 0,
    stdout: "200000\n",
    stderr: "",
  });
});
