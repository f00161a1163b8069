import { createVin, fixed, layouts, toJson } from "@vin-id/core";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { refuses } from "./refusal.ts";

const ID = 2n ** 60n + 2049n;
const asText = (_, value) => (typeof value === "bigint" ? String(value) : value);
const nest = (depth) => Array.from({ length: depth }).reduce((inner) => ({ inner }), 1n);

test("toJson gives what JSON would give back, with each bigint as text", () => {
  const all = { withBigInt: true, withBoxedValues: true, withDate: true, withMap: true, withSet: true };
  const anything = fc.anything({ ...all, withNullPrototype: true, withSparseArray: true, withTypedArray: true });
  fc.assert(
    fc.property(
      anything,
      (value) => void expect(toJson([value])).toStrictEqual(JSON.parse(JSON.stringify([value], asText))),
    ),
    { seed: 15, numRuns: 500 },
  );
  class Money {
    toJSON = (name) => ({ [name]: ID });
  }
  const shared = { id: ID };
  const given = {
    price: new Money(),
    file: Buffer.from([1]),
    twice: [shared, shared],
    skipped: () => {},
    [Symbol()]: 1,
  };
  expect(toJson(given)).toStrictEqual(JSON.parse(JSON.stringify(given, asText)));
  expect([shared.id, toJson(undefined), [ID].map(toJson)]).toEqual([ID, undefined, [String(ID)]]);
});

test("a toJSON that the application has given to every bigint cannot round a key", () => {
  BigInt.prototype.toJSON = function () {
    return Number(this);
  };
  onTestFinished(() => delete BigInt.prototype.toJSON);
  expect(toJson([ID, Object(ID)])).toEqual([String(ID), String(ID)]);
});

test("__proto__ stays a property", () => {
  const copy = toJson(JSON.parse('{"__proto__":{"admin":true}}'));
  expect([copy.admin, JSON.stringify(copy)]).toEqual([undefined, '{"__proto__":{"admin":true}}']);
});

test("a cycle, and nesting past 256 levels, are refused", () => {
  const user = { posts: [] };
  user.posts.push({ user }, { user });
  const endless = { toJSON: () => [endless, endless] };
  refuses(() => toJson(user), "VIN_INVALID_INPUT", "contains itself");
  for (const value of [nest(257), nest(1e5), endless]) refuses(() => toJson(value), "VIN_INVALID_INPUT", "256 levels");
  expect(JSON.stringify(toJson(nest(256)))).toContain('"1"');
});

const make = (layout) => createVin({ types: { User: 1, Secret: 2 }, layout, coordinator: fixed({ shard: 0 }) });
const failure = (work) => {
  try {
    return work();
  } catch ({ code, statusCode, message }) {
    return { code, statusCode, message };
  }
};

test("key() gives the bigint of text or a bigint", () => {
  const { key } = make();
  expect([key("User", ID), key("User", String(ID)), make(layouts.twitter).key("User", "7")]).toEqual([ID, ID, 7n]);
});

test.each([
  ...[
    "",
    " 2049",
    "2049\n",
    "-2049",
    "0x801",
    "2049.0",
    "1e18",
    "9".repeat(19),
    "9".repeat(1e6),
    "<b>x</b>",
    "\u202e1",
  ].map((text) => [text, "VIN_INVALID_ID"]),
  ...[undefined, null, true, 1.5, ["2049"], { toString: () => "2049" }, Symbol("<b>"), -1n].map((value) => [
    value,
    "VIN_INVALID_ID",
  ]),
  [Number(ID), "VIN_ROUNDED_KEY"],
  [String(ID + 2048n), "VIN_WRONG_TYPE"],
])("key() refuses input %# with a 400 whose message is safe to show", (input, code) => {
  const message = expect.stringMatching(/^(?!.*(Secret|[<\u202e])).{20,200}$/);
  expect(failure(() => make().key("User", input))).toEqual({ code, statusCode: 400, message });
});

test("the server's own mistakes are not a 400", () => {
  expect(failure(() => make().key("Usr", ID))).toMatchObject({ code: "VIN_UNKNOWN_TYPE", statusCode: undefined });
  expect(failure(() => toJson(nest(300))).statusCode).toBeUndefined();
});

test("schema() gives what key() gives, or key()'s message as an issue", () => {
  const vin = make();
  const { validate, jsonSchema } = vin.schema("User")["~standard"];
  const { type, pattern } = jsonSchema.input({ target: "openapi-3.0" });
  const keys = fc.bigInt(0n, 2n ** 52n).map((time) => ((time >> 9n) << 20n) | 2048n);
  const values = fc.oneof(
    fc.anything({ withBigInt: true, withNullPrototype: true }),
    keys,
    keys.map(String),
    keys.map(Number),
  );
  fc.assert(
    fc.property(values, (value) => {
      const key = failure(() => vin.key("User", value));
      expect(validate(value)).toEqual(key.code ? { issues: [{ message: key.message }] } : { value: key });
      if (!key.code) expect(String(key)).toMatch(new RegExp(pattern));
    }),
    { seed: 24, numRuns: 500 },
  );
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect([type, validate(proxy).issues.length]).toEqual(["string", 1]);
  expect(vin.schema("User", { as: "string" })["~standard"].validate(ID)).toEqual({ value: String(ID) });
  refuses(() => vin.schema("Usr"), "VIN_UNKNOWN_TYPE", "Usr");
  for (const options of [{ as: "number" }, { mode: "string" }, "string"])
    refuses(() => vin.schema("User", options), "VIN_INVALID_OPTION", /no option|Choose "bigint"/);
});

test.each(["input", "output"])("a schema's JSON Schema of its %s is refused for an unknown target", (side) => {
  const convert = make().schema("User")["~standard"].jsonSchema[side];
  for (const target of ["draft-2020-12", "draft-2019-09", "draft-07", "draft-4", "openapi-3.0", "openapi-3.1"])
    expect(convert({ target })).toEqual(convert());
  for (const target of ["draft-2099-01", "draft-99", "protobuf", "", null])
    refuses(() => convert({ target }), "VIN_INVALID_OPTION", "no JSON Schema for the target");
});
