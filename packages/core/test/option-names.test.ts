import { defineLayout, layouts } from "@vin-id/core";
import { warnOfUnknownOptions } from "@vin-id/core/adapter";
import { beforeEach, expect, test, vi } from "vitest";
import { refuses } from "./refusal.ts";

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
beforeEach(() => void warn.mockClear());
const check = (options) =>
  warnOfUnknownOptions("links", options, ["key", "oldKeys", "prefixes"], ["oldKeys", "prefixes"]);

test.each(["oldKey", "oldkeys", "old_keys", "odlKeys", "keys", "prefix", "prefixs"])(
  "%s is refused, as it may be meant for an option that decides the result",
  (name) => refuses(() => check({ [name]: 1 }), "VIN_INVALID_OPTION", `links has no option "${name}"`),
);

test.each([{ url: "a" }, { secretName: "a" }, { prefixes: {}, prefix: "a" }])("%j gets one warning", (options) => {
  check(options);
  check(options);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("It is ignored")]]);
});

test.each([undefined, 3, { key: 1 }, { oldKey: undefined }])("%j is passed in silence", (options) => {
  check(options);
  expect(warn).not.toHaveBeenCalled();
});

test("a layout warns of a misspelt name, but not of those that a copy of another layout has", () => {
  defineLayout({ ...layouts.vin, epoch: 0 });
  defineLayout({ epoch: 0, timestampBits: 41, shardBits: 2, dataTypeBits: 0, sequenceBits: 9, shardFeilds: { a: 2 } });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"shardFeilds"')]]);
});
