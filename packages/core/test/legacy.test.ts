import { createVin, fixed, layouts } from "@vin-id/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { refuses } from "./refusal.ts";
import { virtualHost } from "./virtual-host.ts";

const { epoch } = layouts.vin;
const legacy = { keysBelow: 1_000_000, until: new Date("2025-06-01") };
const make = (options) =>
  createVin({ types: { User: 1, Post: 2 }, coordinator: fixed({ shard: 0 }), legacy, ...options });
const vin = make();

test("an old key is of every type, and has no time", () => {
  expect([vin.is("User", 3000n), vin.key("Post", "999999"), vin.is("User", 1_000_000n)]).toEqual([
    true,
    999_999n,
    false,
  ]);
  expect([vin.parse(3000n), vin.parse(1_000_000n).timestamp]).toStrictEqual([{ legacy: true }, epoch]);
  const wide = make({ legacy: { ...legacy, keysBelow: 2n ** 31n } });
  expect([vin.range(0, epoch + 5), wide.range(0, epoch + 5)]).toEqual([
    { min: 1_000_000n, max: layouts.vin.range(0, epoch + 5).max },
    { min: 1n, max: 0n },
  ]);
});

test("without the option, a small key reads as it always has, and idAt says what it needs", () => {
  const plain = make({ legacy: undefined });
  expect([plain.is("Post", 3000n), plain.parse(3000n).timestamp, plain.range(0, epoch).min]).toEqual([
    false,
    epoch,
    0n,
  ]);
  refuses(() => plain.idAt("User", epoch, 1), "VIN_UNSUPPORTED", "legacy: { keysBelow, until }");
});

test("idAt's number can be read back, and its ID lies between the old keys and `until`", () => {
  const presets = fc.constantFrom(layouts.vin, layouts.twitter, layouts.safeInteger);
  fc.assert(
    fc.property(
      presets,
      fc.integer({ min: 1, max: 2 ** 31 }),
      fc.nat(),
      fc.nat(),
      fc.boolean(),
      (layout, keysBelow, given, offset, early) => {
        const { idAt, parse, is } = make({ layout, legacy: { ...legacy, keysBelow } });
        const [n, time, until] = [
          given % keysBelow,
          layout.epoch + (early ? offset % 100 : offset * 300),
          +legacy.until,
        ];
        const id = idAt("Post", time, n);
        const { timestamp, shard, sequence } = parse(id);
        const perMs = 2 ** (layout.shardBits + layout.sequenceBits);
        const bucket = Math.ceil(keysBelow / perMs);
        expect(((timestamp - layout.epoch) % bucket) * perMs + shard * 2 ** layout.sequenceBits + sequence).toBe(n);
        expect([is("Post", id), id >= keysBelow, timestamp < until]).toEqual([true, true, true]);
        const inside = time >= layout.epoch + 2 * bucket && time < until - bucket;
        expect(Math.abs(timestamp - Math.min(time, until))).toBeLessThan(inside ? bucket : 2 * bucket + 1);
      },
    ),
    { seed: 16, numRuns: 500 },
  );
});

test("the ID of a past row never changes, since an import may be run again", () => {
  expect(vin.idAt("User", new Date("2024-02-01"), 999_999)).toMatchInlineSnapshot(`287011189915912767n`);
  expect(vin.idAt("User", Date.UTC(2024, 1), "7")).toBe(vin.idAt("User", new Date("2024-02-01"), 7n));
});

test.each([
  [[epoch - 1, 1], "Choose an earlier epoch before the first insert"],
  [[epoch, 1_000_000], "from 0 to 999999"],
  [[epoch, -1], "from 0 to 999999"],
  [["2024-01-01", 1], "is not a time"],
])("idAt refuses %j", (args, message) => refuses(() => vin.idAt("User", ...args), "VIN_INVALID_INPUT", message));

test.each([
  [{ keysBelow: 1000 }, "{ keysBelow, until }"],
  [null, "{ keysBelow, until }"],
  [{ ...legacy, keysBelow: 0 }, "above every old key"],
  [{ ...legacy, keysBelow: 1.5 }, "above every old key"],
  [{ ...legacy, keysBelow: 2n ** 60n }, "do not fit"],
  [{ ...legacy, until: "2025-06-01" }, "is not a time"],
  [{ ...legacy, until: 1_748_736_000 }, "outside the layout's life"],
])("refuses legacy %#", (given, message) => refuses(() => make({ legacy: given }), "VIN_INVALID_OPTION", message));

test("no ID is made before `until`, even by a clock that then goes back", async () => {
  const early = make({ clock: () => +legacy.until - 1, coordinator: fixed({ shard: 1 }) });
  await expect(early.generate("User")).rejects.toMatchObject({
    code: "VIN_CLOCK",
    message: expect.stringMatching(/before legacy.until/),
  });

  let error = 0;
  const until = Date.UTC(2026, 0) + 5000;
  const { host, vin } = virtualHost({ legacy: { keysBelow: 1000, until }, clock: () => host.now + error });
  expect((await host.time(vin.ready())).code).toBe("VIN_CLOCK");
  await host.time(vin.ready());
  error = -3000;
  expect(vin.parse(vin.next("User")).timestamp).toBe(until);
});
