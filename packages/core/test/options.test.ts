import { createRequire } from "node:module";
import { createVin, fixed, layouts, VinError } from "@vin-id/core";
import { afterEach, expect, test, vi } from "vitest";
import { refuses } from "./refusal.ts";

const unused = { open: () => ({}) };
const make = (options) => createVin({ types: { User: 1 }, coordinator: unused, ...options });
const withEnv = (variables) => {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
};
afterEach(() => vi.unstubAllEnvs());

test.each([
  [{ types: { User: 1, Post: 1 } }, "VIN_INVALID_TYPES", /1 for "Post" already belongs to "User"/],
  [{ types: { User: -1 } }, "VIN_INVALID_TYPES", /-1 for "User"/],
  [{ types: { User: 1.5 } }, "VIN_INVALID_TYPES", /1.5 for "User"/],
  [{ types: { Invoice: 600 } }, "VIN_INVALID_TYPES", /600 for "Invoice" does not fit 9 bits \(0 to 511\)/],
  [{ types: undefined }, "VIN_INVALID_TYPES", /Give each model a number/],
  [{ shards: { min: 0, max: 8 } }, "VIN_INVALID_SHARD", /shards.max is 8.*0 to 7/],
  [{ shards: { min: 3, max: 2 } }, "VIN_INVALID_SHARD", /3 to 2 is empty/],
  [{ coordinator: fixed({ shard: 8 }) }, "VIN_INVALID_SHARD", /is 8.*0 to 7/],
  [{ coordinator: fixed({ shard: 0 }), shards: { min: 1, max: 6 } }, "VIN_INVALID_SHARD", /outside the shard range/],
  [
    { coordinator: fixed({ shard: { worker: 1, datacenter: 32 } }), layout: layouts.rustflake },
    "VIN_INVALID_SHARD",
    /datacenter is 32/,
  ],
  [{ coordinator: fixed({ shard: { worker: 1 } }) }, "VIN_INVALID_SHARD", /no part "worker"/],
  [{ coordinator: fixed() }, "VIN_INVALID_SHARD", /has no shard/],
  [{ coordinator: "redis://:secret@host" }, "VIN_INVALID_OPTION", /^(?!.*secret).*needs a coordinator/],
  [{ shard: 5 }, "VIN_INVALID_OPTION", /no option "shard".*shards/],
  [{ timeoutMs: 0 }, "VIN_INVALID_OPTION", /timeoutMs is 0/],
  [{ maxLagMs: -1 }, "VIN_INVALID_OPTION", /maxLagMs is -1/],
  [{ strictTypes: "yes" }, "VIN_INVALID_OPTION", /strictTypes is "yes"/],
  [{ clock: 5 }, "VIN_INVALID_OPTION", /clock is 5/],
  [{ layout: "twitter" }, "VIN_INVALID_LAYOUT", /"twitter"/],
])("createVin refuses %o", (options, code, message) => refuses(() => make(options), code, message));

test("keeps the highest shard for SQL when there are at least four", () => {
  const range = (shardBits) => make({ layout: { ...layouts.vin, shardBits } }).shards;
  expect([0, 1, 2, 3].map(range)).toEqual([0, 1, 2, 6].map((max) => ({ min: 0, max })));
});

test("reads the gem's variables, with underscores and spaces, unless an option is given", () => {
  withEnv({
    VIN_CUSTOM_EPOCH: " 1_646_160_000_000 ",
    VIN_TIMESTAMP_BITS: "41",
    VIN_LOGICAL_SHARD_ID_BITS: "5",
    VIN_DATA_TYPE_BITS: "5",
    VIN_SEQUENCE_BITS: "12\n",
    VIN_LOGICAL_SHARD_ID_RANGE_MIN: "2",
    VIN_LOGICAL_SHARD_ID_RANGE_MAX: "",
  });
  expect(make()).toMatchObject({ layout: { key: "41/5/5/12@1646160000000" }, shards: { min: 2, max: 30 } });
  expect(make({ layout: layouts.vin, shards: { min: 0, max: 1 } })).toMatchObject({
    layout: { key: layouts.vin.key },
    shards: { min: 0 },
  });
});

test.each(["abc", "1__0", "_1", "1.5", "0x10", "010", "1e3", "9".repeat(30)])(
  "refuses the variable value %s",
  (value) => {
    withEnv({ VIN_SEQUENCE_BITS: value });
    refuses(make, "VIN_INVALID_ENV", new RegExp(`VIN_SEQUENCE_BITS is "${value}"`));
  },
);

test("names the variables behind a bad layout", () => {
  withEnv({ VIN_SEQUENCE_BITS: "12" });
  refuses(make, "VIN_INVALID_LAYOUT", /64 bits.*comes from VIN_SEQUENCE_BITS/);
});

test("fixed() takes its shard from the option, SNOWFLAKED_MACHINE_ID, then MACHINE_ID", () => {
  const shard = (options) => make({ layout: layouts.rustflake, coordinator: fixed(options) }).shards.min;
  withEnv({ MACHINE_ID: "9" });
  expect(shard()).toBe(9);
  withEnv({ SNOWFLAKED_MACHINE_ID: "0" });
  expect([shard(), shard({ shard: 42 }), shard({ shard: { worker: 2, datacenter: 3 } })]).toEqual([0, 42, 67]);
  withEnv({ SNOWFLAKED_MACHINE_ID: "1024" });
  refuses(shard, "VIN_INVALID_SHARD", /SNOWFLAKED_MACHINE_ID is 1024/);
  withEnv({ SNOWFLAKED_MACHINE_ID: "web-7d9f" });
  refuses(shard, "VIN_INVALID_ENV", /"web-7d9f"/);
  refuses(() => fixed({ worker: 1 }), "VIN_INVALID_OPTION", /no option "worker"/);
});

test("instanceof VinError holds between the ESM and CommonJS builds", () => {
  const commonJs = createRequire(import.meta.url)("@vin-id/core");
  expect(commonJs.VinError).not.toBe(VinError);
  expect(new commonJs.VinError("VIN_CLOSED", "")).toBeInstanceOf(VinError);
  expect(new VinError("VIN_CLOSED", "")).toBeInstanceOf(commonJs.VinError);
  expect(new Error("")).not.toBeInstanceOf(VinError);
  expect(new VinError("VIN_CLOSED", "")).not.toBeInstanceOf(class extends VinError {});
});
