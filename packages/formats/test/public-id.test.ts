import { FF1 } from "@noble/ciphers/ff1.js";
import { createVin, fixed, layouts, VinError } from "@vin-id/core";
import { publicIds } from "@vin-id/formats/public-id";
import fc from "fast-check";
import { expect, test } from "vitest";

fc.configureGlobal({ seed: 9, numRuns: 100 });
const make = (layout) => createVin({ types: { User: 1, OrderItem: 2 }, coordinator: fixed({ shard: 0 }), layout });
const vin = make();
const [key, newer] = ["00112233445566778899aabbccddeeff".repeat(2), new Uint8Array(32).fill(7)];
const ids = publicIds(vin, { key });
const userIds = fc.bigInt(0n, 2n ** 63n - 1n).map((raw) => (raw & ~(511n << 11n)) | (1n << 11n));
const ID = (1050233167379630081n & ~(511n << 11n)) | (1n << 11n);

test("the text of an ID never changes, since links hold it", () => {
  expect([ids.encode(ID), ids.encode(ID + 1n), ids.encode(String(ID + 2048n))]).toMatchInlineSnapshot(`
    [
      "user_769V5K68PDD38GHZ",
      "user_Y9960QMCDN3HSGHJ",
      "order_item_F9Q9HFDRJBG6VGHB",
    ]
  `);
});

test("the digits are those of the library's FF1, for every size of key and every type number", () => {
  const keys = fc.constantFrom(16, 24, 32).chain((size) => fc.uint8Array({ minLength: size, maxLength: size }));
  // With no type bits any number will do, and its length decides how many blocks the tweak fills.
  const numbers = fc.tuple(fc.maxSafeNat(), fc.integer({ min: 1, max: 16 })).map(([n, size]) => n % 10 ** size);
  const anyId = fc.oneof(fc.bigInt(0n, 2n ** 63n - 1n), fc.constantFrom(0n, 2n ** 35n - 1n, 2n ** 35n, 2n ** 63n - 1n));
  fc.assert(
    fc.property(keys, numbers, anyId, (key, A, id) => {
      const { encode, decode } = publicIds(
        createVin({ types: { A }, layout: layouts.twitter, coordinator: fixed({ shard: 0 }) }),
        { key },
      );
      const oracle = (tweak, value) =>
        FF1(32, key, new TextEncoder().encode(tweak))
          .encrypt(Array.from(value.toString(32).padStart(13, "0"), (digit) => Number.parseInt(digit, 32)))
          .map((digit) => "0123456789ABCDEFGHJKMNPQRSTVWXYZ"[digit])
          .join("");
      const text = encode(id, "A");
      expect(text.slice(2, -1)).toBe(oracle(`vin type ${A}`, id) + oracle("vin label", 0n).slice(0, 2));
      expect(decode("A", text)).toBe(id);
    }),
    { numRuns: 1000 },
  );
});

test("schema() agrees with decode, never throws, and its pattern fits what encode writes", () => {
  const { validate, jsonSchema } = ids.schema("User", { as: "string" })["~standard"];
  const pattern = new RegExp(jsonSchema.input({ target: "draft-07" }).pattern, "u");
  fc.assert(
    fc.property(userIds, fc.anything({ withBigInt: true, withNullPrototype: true }), (id, junk) => {
      expect([validate(ids.encode(id)), pattern.test(ids.encode(id))]).toEqual([{ value: String(id) }, true]);
      expect(pattern.test(ids.encode(id + 2048n))).toBe(false);
      for (const bad of [junk, String(id), ids.encode(id + 2048n)])
        expect(validate(bad)).toEqual({ issues: [{ message: expect.stringContaining("is not a public User ID") }] });
    }),
  );
  expect(ids.schema("User")["~standard"].validate(ids.encode(ID))).toEqual({ value: ID });
  expect(() => ids.schema("Usr")).toThrow("not in the registry");
});

test("any ID round-trips, however a person retypes it", () => {
  fc.assert(
    fc.property(userIds, (id) => {
      const text = ids.encode(id);
      const body = text.slice(5).toLowerCase().replaceAll("0", "O").replace("1", "l").replace("1", "I");
      expect([text, ` USER_${body.match(/.{4}/g).join("- ")}\n`].map((each) => ids.decode("User", each))).toEqual([
        id,
        id,
      ]);
    }),
  );
});

test("catches every single wrong character, and every swap of two", () => {
  const rejects = (text) => expect(() => ids.decode("User", text), text).toThrow(/check character|must be/);
  fc.assert(
    fc.property(userIds, (id) => {
      const text = [...ids.encode(id)];
      for (const [at, right] of text.entries()) {
        for (const wrong of "0123456789ABCDEFGHJKMNPQRSTUVWXYZ")
          if (wrong !== right.toUpperCase()) rejects(text.with(at, wrong).join(""));
        for (let to = at + 1; at >= 5 && to < text.length; to++)
          if (text[to] !== right) rejects(text.with(at, text[to]).with(to, right).join(""));
      }
    }),
    { numRuns: 5 },
  );
});

test("refuses another model's ID, under its own prefix or ours", () => {
  const item = ids.encode(ID + 2048n);
  expect(() => ids.decode("User", item)).toThrow(
    expect.objectContaining({ code: "VIN_WRONG_TYPE", message: expect.stringContaining("OrderItem") }),
  );
  expect(() => ids.decode("User", item.replace("order_item", "user"))).toThrow(VinError);
  expect(() => ids.encode(ID, "OrderItem")).toThrow(/not a OrderItem ID/);
  expect(() => ids.encode(5n)).toThrow(/data type, 0, is not in the registry/);
});

test("refuses garbage, and over-long input", () => {
  fc.assert(
    fc.property(
      fc.oneof(
        fc.anything(),
        fc.string().map((text) => `user_${text}`),
      ),
      (text) => void expect(() => ids.decode("User", text)).toThrow(VinError),
    ),
  );
  expect(() => ids.decode("User", ids.encode(ID) + " ".repeat(1e7))).toThrow(/^.{0,200}$/s);
});

test("a rotated key keeps old links, and a dropped key's links are refused rather than misread", () => {
  const rotated = publicIds(vin, { key: newer, oldKeys: [Buffer.from(key, "hex").toString("base64")] });
  expect(rotated.encode(ID)).not.toBe(ids.encode(ID));
  expect([ids, rotated].map(({ encode }) => rotated.decode("User", encode(ID)))).toEqual([ID, ID]);
  expect(() => publicIds(vin, { key: newer }).decode("User", ids.encode(ID))).toThrow(/oldKeys/);
});

test("a layout with no type bits takes the type as an argument", () => {
  const { encode, decode } = publicIds(make(layouts.twitter), { key, prefixes: { User: "u" } });
  expect([encode(ID, "User").slice(0, 2), decode("User", encode(ID, "User"))]).toEqual(["u_", ID]);
  expect(() => encode(ID)).toThrow(/Call encode\(id, "User"\)/);
});

test.each([
  [{ key: "hunter2" }, /^(?!.*hunter2).*openssl rand/],
  [{ key, oldKeys: [key] }, /are the same/],
  [{ key, prefixes: { OrderItem: "user" } }, /taken or not valid/],
  [{ key, prefixes: { User: "Has Space" } }, /taken or not valid/],
  [{ key, prefixes: { Usr: "u" } }, /"Usr"/],
])("refuses the options %j", (options, message) => expect(() => publicIds(vin, options)).toThrow(message));

test("is() never throws, and encode can be given to map()", () => {
  const text = ids.encode(ID);
  const others = [text.slice(1), ids.encode(ID + 2048n), String(ID), ID, undefined, Symbol()];
  expect([ids.is("User", text), ids.is("Usr", text), others.some((other) => ids.is("User", other))]).toEqual([
    true,
    false,
    false,
  ]);
  expect([ID, ID].map(ids.encode)).toEqual([text, text]);
});

test("a bad public ID is the client's fault, and a bad key to encode is not", async () => {
  const failure = (work) => (async () => work())().catch((error) => error);
  for (const text of [
    "<script>",
    "user_<script>",
    ids.encode(ID + 2048n),
    publicIds(vin, { key: newer }).encode(ID),
    5,
  ])
    expect(await failure(() => ids.decode("User", text))).toMatchObject({
      statusCode: 400,
      message: expect.not.stringContaining("<"),
    });
  for (const args of [["junk"], [Number(ID)], [ID, "OrderItem"]])
    expect(await failure(() => ids.encode(...args))).toSatisfy(
      (error) => error instanceof VinError && !error.statusCode,
    );
});

test("an old key has a public ID under the type given, and none without", () => {
  const legacy = { keysBelow: 10_000, until: new Date("2025-01-01") };
  const { encode, decode } = publicIds(createVin({ types: vin.types, coordinator: fixed({ shard: 0 }), legacy }), {
    key,
  });
  expect([decode("OrderItem", encode(3000n, "OrderItem")), encode(ID)]).toEqual([3000n, ids.encode(ID)]);
  expect(encode(3000n, "User").slice(-16)).not.toBe(encode(3000n, "OrderItem").slice(-16));
  expect(() => encode(3000n)).toThrow('Call encode(id, "User")');
});

test("text that was made up, with a right check character, never gives another model's key", () => {
  const text = ids.encode(ID);
  const alphabet = [..."0123456789ABCDEFGHJKMNPQRSTVWXYZ"];
  // One check character in 32 fits each changed digit, and what that decrypts to is a User one time in 2,048.
  const forged = alphabet.flatMap((first) => alphabet.map((check) => `user_${first}${text.slice(6, -1)}${check}`));
  expect(forged.filter((each) => ids.is("User", each))).toEqual([text]);
});

test("a wrong length or a letter outside the alphabet is named as such", () => {
  const text = ids.encode(ID);
  for (const wrong of [`${text}0`, text.slice(0, -1), `user_U${text.slice(6)}`])
    expect(() => ids.decode("User", wrong)).toThrow(/must be followed by 16 digits and letters other than U/);
  expect(() => publicIds({ key })).toThrow(/Call publicIds\(vin, /);
});

test.each([{ oldKey: newer }, { prefix: { User: "usr" } }])("refuses a misspelt option that decides links", (more) => {
  expect(() => publicIds(vin, { key, ...more })).toThrow(expect.objectContaining({ code: "VIN_INVALID_OPTION" }));
});

test("a negative old key has a public ID, which opens only with the legacy option", () => {
  const legacy = { keysBelow: 1000, until: new Date("2024-01-01") };
  const old = publicIds(createVin({ types: vin.types, coordinator: fixed({ shard: 0 }), legacy }), { key });
  for (const id of [-1n, -(2n ** 31n), 0n]) {
    const text = old.encode(id, "User");
    expect([old.decode("User", text), old.is("User", text)]).toEqual([id, true]);
    expect(() => ids.decode("User", text)).toThrow(/needs createVin's legacy option/);
  }
});
