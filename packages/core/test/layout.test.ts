import { defineLayout, layouts } from "@vin-id/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { refuses } from "./refusal.ts";
import flakeid from "./vectors/flakeid.json";
import makeId from "./vectors/make_id.json";
import rustflake from "./vectors/rustflake.json";
import snowflaked from "./vectors/snowflaked.json";
import vin from "./vectors/vin.json";

fc.configureGlobal({ seed: 1, numRuns: 300 });

function matches(layout, id, fields) {
  if (BigInt(id) >= 2n ** 63n) return refuses(() => layout.parse(id), "VIN_INVALID_ID", /is not an ID/);
  expect(layout.parse(id)).toEqual({ dataType: 0, ...fields, date: new Date(fields.timestamp) });
  expect(layout.compose({ dataType: 0, ...fields })).toBe(BigInt(id));
}

describe("reads and writes the IDs of", () => {
  test("the Ruby gem", () => {
    for (const { layout, id, unixMs, logicalShardId: shard, dataType, sequence } of vin.cases) {
      const spec = { ...layout, epoch: Number(layout.customEpoch), shardBits: layout.logicalShardIdBits };
      matches(defineLayout(spec), id, { timestamp: Number(unixMs), shard, dataType, sequence });
    }
  });

  test("snowflaked, with both default epochs", () => {
    const presets = { 0: layouts.snowflakedUnix, 1704067200000: layouts.snowflaked };
    for (const { epoch, id, unixMs, machineId: shard, sequence } of snowflaked.cases) {
      matches(presets[epoch] ?? layouts.snowflaked.withEpoch(Number(epoch)), id, {
        timestamp: Number(unixMs),
        shard,
        sequence,
      });
    }
  });

  test("flakeid", () => {
    for (const { timeOffset, id, unixMs, machineId: shard, sequence } of flakeid.cases) {
      const layout = timeOffset === "0" ? layouts.flakeid : layouts.flakeid.withEpoch(Number(timeOffset));
      matches(layout, id, { timestamp: Number(unixMs), shard, sequence });
    }
  });

  test("rustflake, whose worker sits above its datacenter", () => {
    expect(layouts.rustflake.epoch).toBe(Number(rustflake.cases[0].epoch));
    for (const { epoch, id, unixMs, workerId, datacenterId, sequence } of rustflake.cases) {
      const parsed = layouts.rustflake.withEpoch(Number(epoch)).parse(id);
      expect(parsed).toMatchObject({ timestamp: Number(unixMs), sequence });
      expect(layouts.rustflake.shardParts(parsed.shard)).toEqual({ worker: workerId, datacenter: datacenterId });
    }
  });

  test("make_id", () => {
    for (const { id, epochYear = 2020, workerId: shard, sequence, ...time } of makeId.cases) {
      const layout = epochYear === 2020 ? layouts.makeId : layouts.makeId.withEpoch(new Date(Date.UTC(epochYear, 0)));
      const fields = {
        timestamp: layout.epoch + Number(time.millisecondsSinceEpoch ?? time.milliseconds),
        shard,
        sequence,
      };
      // The gem cuts a field that is too wide down to size.
      if (shard > 1023) refuses(() => layout.compose({ dataType: 0, ...fields }), "VIN_INVALID_INPUT", /whole number/);
      else matches(layout, id, fields);
    }
  });

  test("Discord, by the example in its API reference", () => {
    const { date, shard, sequence } = layouts.discord.parse("175928847299117063");
    expect([date.toISOString(), layouts.discord.shardParts(shard), sequence]).toEqual([
      "2016-04-30T11:18:25.796Z",
      { worker: 1, process: 0 },
      7,
    ]);
  });
});

test("a layout tells when it runs out, and stays inside its integer type", () => {
  expect(layouts.vin.endsAt.toISOString()).toBe("2057-11-03T19:53:47.775Z");
  expect(layouts.twitter.endsAt.toISOString()).toBe("2080-07-10T17:30:30.208Z");
  expect(layouts.safeInteger.maxId).toBe(BigInt(Number.MAX_SAFE_INTEGER));
  for (const layout of Object.values(layouts)) expect(layout.maxId).toBeLessThan(2n ** 63n);
});

test("parse and compose are inverses, and range brackets the ID, in any layout", () => {
  const widths = fc.tuple(fc.integer({ min: 20, max: 43 }), fc.nat(7), fc.nat(6), fc.integer({ min: 1, max: 7 }));
  fc.assert(
    fc.property(widths, fc.integer({ min: 1e10, max: 1.7e12 }), fc.bigInt(0n, 2n ** 63n), (bits, epoch, raw) => {
      const [timestampBits, shardBits, dataTypeBits, sequenceBits] = bits;
      const layout = defineLayout({ epoch, timestampBits, shardBits, dataTypeBits, sequenceBits });
      const id = raw % (layout.maxId + 1n);
      const parsed = layout.parse(String(id));
      expect(layout.compose(parsed)).toBe(id);
      const { min, max } = layout.range(parsed.date, parsed.date);
      expect([min <= id, id <= max, max - min + 1n]).toEqual([
        true,
        true,
        2n ** BigInt(shardBits + dataTypeBits + sequenceBits),
      ]);
    }),
  );
});

test("range is clamped to the layout, and empty outside it", () => {
  const { range, maxId, epoch } = layouts.vin;
  expect(range(new Date(0), new Date("3000-01-01"))).toEqual({ min: 0n, max: maxId });
  expect(range(0, epoch - 1)).toEqual({ min: 1n, max: 0n });
  expect(range(new Date("2999-01-01"), new Date("3000-01-01"))).toEqual({ min: 1n, max: 0n });
  refuses(() => range(new Date(2), new Date(1)), "VIN_INVALID_INPUT", /Swap them/);
  refuses(() => range(new Date("soon"), new Date()), "VIN_INVALID_INPUT", /an invalid Date/);
  refuses(() => range("2024-01-01", new Date()), "VIN_INVALID_INPUT", /"2024-01-01" is not a time/);
});

test.each([
  "",
  " 1",
  "-1",
  "+1",
  "0x10",
  "1e18",
  "1.0",
  "١٢",
  "1\n",
  "9223372036854775808",
  -1n,
  2n ** 63n,
  1.5,
  null,
  undefined,
  {},
])("parse refuses %o", (input) =>
  refuses(() => layouts.vin.parse(input), "VIN_INVALID_ID", /is not an ID\. Pass a bigint or decimal digits/),
);

test("parse refuses an unsafe number, and quotes only the start of a long text", () => {
  refuses(() => layouts.vin.parse(2 ** 60), "VIN_INVALID_ID", /has lost digits/);
  refuses(() => layouts.vin.parse("1".repeat(1e7)), "VIN_INVALID_ID", /^"1{40}…" is not/);
  expect(layouts.safeInteger.parse(Number.MAX_SAFE_INTEGER).sequence).toBe(127);
});

test("parse accepts no text but decimal digits", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."0123456789 -+.exn_\n") }), (text) => {
      if (/^[0-9]+$/.test(text)) expect(layouts.vin.compose(layouts.vin.parse(text))).toBe(BigInt(text));
      else refuses(() => layouts.vin.parse(text), "VIN_INVALID_ID", /is not an ID/);
    }),
  );
});

test.each([
  [{ epoch: Date.now() + 86_400_000 }, /is in the future/],
  [{ epoch: 1672531200 }, /looks like seconds.*1672531200000/],
  [{ epoch: "2023" }, /The epoch is "2023"/],
  [{ timestampBits: 41 }, /sum to 64 bits/],
  [{ sequenceBits: 0 }, /sequenceBits is 0/],
  [{ shardBits: -1 }, /shardBits is -1/],
  [{ dataTypeBits: 1.5 }, /dataTypeBits is 1.5/],
  [{ shardFields: { worker: 2 } }, /must sum to shardBits/],
])("defineLayout refuses %o", (change, message) =>
  refuses(() => defineLayout({ ...layouts.vin, ...change }), "VIN_INVALID_LAYOUT", message),
);
