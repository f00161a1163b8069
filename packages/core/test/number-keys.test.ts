import { createVin, fixed, layouts, toJson } from "@vin-id/core";
import { NumberResults, readAsNumber, readResult, sendAsNumber } from "@vin-id/core/adapter";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { refuses } from "./refusal.ts";

const TOP = Number.MAX_SAFE_INTEGER;
const legacy = { keysBelow: 1_000_000, until: new Date("2024-01-01") };
const make = (options) => createVin({ types: { User: 1, Post: 2 }, coordinator: fixed({ shard: 0 }), ...options });

describe("the layouts for numbers", () => {
  test.each(["safeInteger", "safeIntegerUntyped"])("%s ends at the highest exact number", (name) => {
    expect(layouts[name].maxId).toBe(BigInt(TOP));
  });

  test("the error for too many types names the layout that holds them, and its keys do not repeat", async () => {
    const types = Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`Model${at}`, at]));
    refuses(() => make({ types, layout: layouts.safeInteger }), "VIN_INVALID_TYPES", /layouts.safeIntegerUntyped/);
    const vin = make({ types, layout: layouts.safeIntegerUntyped });
    const keys = await Promise.all(Object.keys(types).map((type) => vin.generateMany(type, 50)));
    expect(new Set(keys.flat().map(Number)).size).toBe(10_000);
  });

  test("a schema gives a number for a number or its digits, and only where none can be rounded", async () => {
    const vin = make({ layout: layouts.safeInteger, legacy });
    const { validate, jsonSchema } = vin.schema("User", { as: "number" })["~standard"];
    const value = Number(await vin.generate("User"));
    expect([value, String(value), "77"].map(validate)).toEqual([{ value }, { value }, { value: 77 }]);
    for (const bad of [TOP + 1, `${TOP}0`, 1.5, Number(await vin.generate("Post"))])
      expect(validate(bad).issues).toHaveLength(1);
    expect(jsonSchema.input()).toEqual({ type: "integer", minimum: -TOP, maximum: TOP });
    refuses(() => make().schema("User", { as: "number" }), "VIN_INVALID_OPTION", /layouts.safeInteger/);
  });
});

describe("an old key", () => {
  test.each(["vin", "safeInteger"])("fails without legacy on %s whatever its bits, and the error says why", (name) => {
    const vin = make({ layout: layouts[name] });
    expect(Array.from({ length: 10_000 }, (_, id) => id).filter((id) => vin.is("User", id))).toEqual([]);
    refuses(() => vin.key("User", "77"), "VIN_WRONG_TYPE", /legacy option/);
    refuses(() => vin.key("User", "-1"), "VIN_INVALID_ID", /legacy option/);
    refuses(() => vin.parse(-1), "VIN_INVALID_ID", /legacy option/);
  });

  test("is not suspected in a new key of another type, nor in an ID of a layout that has only just begun", async () => {
    const post = await make().generate("Post");
    refuses(() => make().key("User", post), "VIN_WRONG_TYPE", /^(?!.*legacy)/);
    for (const options of [{ layout: layouts.vin.withEpoch(Date.now()) }, { clock: () => layouts.vin.epoch }])
      expect(make(options).key("User", 2048)).toBe(2048n);
  });

  test("may be negative", () => {
    const vin = make({ legacy });
    expect([-1, "-1", -1n].map((id) => vin.key("User", id))).toEqual([-1n, -1n, -1n]);
    expect(vin.parse("-2147483648")).toEqual({ legacy: true });
    expect(["-", "--1", "-1.5", "-0", -(2 ** 60)].filter((id) => vin.is("User", id))).toEqual([]);
    expect("-1").toMatch(new RegExp(vin.schema("User")["~standard"].jsonSchema.input().pattern));
  });
});

describe("toJson with numbers", () => {
  const large = 2n ** 53n;

  test("keeps each bigint a number while that is exact", () => {
    const row = { id: 77n, list: [-1n, large - 1n, large], text: "77" };
    expect(toJson(row, { numbers: true })).toEqual({ id: 77, list: [-1, TOP, String(large)], text: "77" });
    expect(toJson(row, { numbers: false })).toEqual(toJson(row));
  });

  test("with a pattern, takes strings too, and only in the properties that it names", () => {
    const row = {
      id: "77",
      bytes: 5n,
      zip: "12",
      code: { id: "007" },
      posts: [{ id: String(large), tagIds: ["1", 2n] }],
    };
    const expected = { ...row, id: 77, bytes: "5", posts: [{ id: String(large), tagIds: [1, 2] }] };
    expect(toJson([row, row], { numbers: /^id$|Ids?$/g })).toEqual([expected, expected]);
    refuses(() => toJson(row, { numbers: "id" }), "VIN_INVALID_OPTION", /Pass true, or a pattern/);
  });
});

test("no value is rounded on its way in or out", () => {
  expect(readAsNumber([String(TOP), -5n, 7, null, "1.5"])).toEqual([TOP, -5, 7, null, "1.5"]);
  for (const stored of ["9007199254740993", 2n ** 53n, [2 ** 53], "-9007199254740992"])
    refuses(() => readAsNumber(stored, "User.id"), "VIN_ROUNDED_KEY", /^User.id holds/);
  expect(sendAsNumber(["5", 6n, "abc", 1.5, undefined])).toEqual([5, 6, "abc", 1.5, undefined]);
  refuses(() => sendAsNumber("9007199254740993"), "VIN_INVALID_ID", /below 2\^53/);
  refuses(() => sendAsNumber(2 ** 53), "VIN_ROUNDED_KEY", /lost digits/);
});

test("digits are read as Number reads them, up to the last exact one", () => {
  const near = fc.oneof(fc.maxSafeInteger(), fc.integer({ min: TOP - 99, max: TOP }));
  fc.assert(
    fc.property(near, (key) => readAsNumber(String(key)) === key),
    { seed: 3, numRuns: 2000 },
  );
  for (let past = 1n; past < 30n; past++) expect(() => readAsNumber(String(BigInt(TOP) + past))).toThrow("would round");
  expect(readAsNumber(["", "-", "1e3", " 1"])).toEqual(["", "-", "1e3", " 1"]);
});

describe("the fields of a result that become numbers", () => {
  const columns = new Map(["id", "author_id", "bytes"].map((name) => [name, { name }]));
  const schema = { dialect: "pg", findTable: ({ name }) => (name === "posts" ? { name, columns } : undefined) };
  const results = new NumberResults(({ name }) => (name === "bytes" ? undefined : name));

  test.each([
    ["select * from posts;", "id author_id bytes", "id author_id"],
    ['select p.id as "Key", count(*) as id from posts p', "Key id", "Key"],
    ["select max(id), count(id), sum(id), min(bytes) from posts", "max count sum min", "max"],
    ["select coalesce(author_id, 0) a, coalesce(id, bytes) b from posts", "a b", "a"],
    ["select id::text, id::bigint as b, id + 1 as c, concat(id) d from posts", "id b c d", ""],
    [
      "select array_agg(id order by id) filter (where bytes > 0) ids, lag(id) over (order by bytes) l from posts",
      "ids l",
      "ids l",
    ],
    ["select case when bytes > 0 then id end as c from posts", "c", "c"],
    ["select id from posts union all select author_id from posts", "id", "id"],
    ["select id from posts union all select bytes from posts", "id", ""],
    ["select (select max(id) from posts) m, n from (select count(*) n from posts) c", "m n", "m"],
    [
      "with recursive up(a, b) as (select id, bytes from posts union select p.id, p.bytes from posts p join up on a = author_id) select * from up",
      "a b",
      "a",
    ],
    ["select max(id), count(*) from posts", "f0 f1", "f0"],
    ["update posts set bytes = 1 returning id, bytes", "id bytes", "id"],
    ["insert into posts (bytes) values (1) on conflict do nothing returning *", "id bytes", "id"],
    ["select id, bytes as id from posts", "id", ""],
    ["select id from others", "id", ""],
    ["select id from posts; select bytes as id from posts", "id", ""],
  ])("%s", (text, fields, expected) => {
    const row = Object.fromEntries(fields.split(" ").map((name) => [name, "5"]));
    results.convert(text, [row], () => readResult([text], schema));
    expect(
      Object.keys(row)
        .filter((name) => row[name] === 5)
        .join(" "),
    ).toBe(expected);
  });
});
