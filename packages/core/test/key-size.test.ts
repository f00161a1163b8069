import { layouts } from "@vin-id/core";
import { expect, test, vi } from "vitest";
import { SERIAL_LIMIT, smallestLikelyKey, wholeNumberIn } from "../src/layout/key-size.ts";

const NOW = Date.UTC(2026, 0);
vi.mock("../src/timers.ts", () => ({ wallClock: () => Date.UTC(2026, 0) }));

test.each(Object.entries(layouts))("on %s, all but the first hundredth of the keys so far are likely", (_, layout) => {
  const keyAfter = (share) => layout.range(layout.epoch + Math.round((NOW - layout.epoch) * share), NOW).min;
  expect(smallestLikelyKey(layout)).toBeGreaterThan(keyAfter(0.009));
  expect(smallestLikelyKey(layout)).toBeLessThan(keyAfter(0.011));
  expect(smallestLikelyKey(layout)).toBeGreaterThan(NOW);
});

test("a serial key is never likely, however young the layout or slow the clock", () => {
  for (const epoch of [NOW - 1000, NOW, NOW + 1000])
    expect(smallestLikelyKey(layouts.vin.withEpoch(epoch))).toBe(SERIAL_LIMIT);
});

test("a whole number is read in each form that an ORM holds it in", () => {
  expect([7n, 7, "7", "-7"].map(wholeNumberIn)).toEqual([7n, 7n, 7n, -7n]);
  for (const other of [1.5, Number.NaN, "", " 7", "7.0", "0x7", "9".repeat(21), null, [7]])
    expect(wholeNumberIn(other)).toBeUndefined();
});
