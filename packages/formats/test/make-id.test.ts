import { VinError } from "@vin-id/core";
import * as makeId from "@vin-id/formats/make-id";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import vectors from "./vectors/make_id.json";

fc.configureGlobal({ seed: 5, numRuns: 300 });
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});
const { alphabet, appendCheckDigit, checkDigit, code, correctCode, fromBase, timeIds, toBase, token } = makeId;
const at = ({ time, epochYear, workerId }) =>
  timeIds({ epoch: epochYear, workerId, clock: () => Date.parse(time) + Number(time.slice(23, 26)) / 1000 });

const checks = {
  alphabet: (c) => expect(alphabet(c.base)).toBe(c.alphabet),
  int_to_base(c) {
    expect([toBase(BigInt(c.int), c.base), appendCheckDigit(c.encoded, c.base)]).toEqual([c.encoded, c.withCheckDigit]);
    expect(fromBase(makeId.removeCheckDigit(c.withCheckDigit, c.base), c.base)).toBe(BigInt(c.int));
  },
  check_digit: (c) =>
    expect([checkDigit(c.input, c.base), makeId.hasValidCheckDigit(c.appended, c.base)]).toEqual([c.checkDigit, true]),
  base_to_int: (c) =>
    c.int === null
      ? expect(() => fromBase(c.input, c.base)).toThrow(/not in the alphabet/)
      : expect(fromBase(c.input, c.base)).toBe(BigInt(c.int)),
  uuid_to_base: (c) =>
    expect([makeId.uuidToBase(c.uuid, c.base), makeId.uuidFromBase(c.result, c.base)]).toEqual([
      c.result,
      c.uuid.toLowerCase(),
    ]),
  verify_code: (c) => expect(correctCode(c.input)).toBe(c.result),
  custom_alphabet: (c) => expect(toBase(BigInt(c.int), c.chars)).toBe(c.encoded),
  event_id(c) {
    expect(at(c).eventId()).toMatch(new RegExp(`^${c.prefix}[0-9A-Za-z]{4}$`));
    expect(at(c).eventId({ size: 9, check: true })).toBe(c.size9WithCheckDigit);
  },
  snowflake_uuid(c) {
    const bare = at(c).snowflakeUuid({ format: false, applicationEpoch: c.applicationEpoch });
    expect(bare).toMatch(new RegExp(`^${c.hexPrefix}[0-9a-f]{19}$`));
    expect([bare, c.sampleUnformatted].map((text) => makeId.hasValidCheckDigit(text, "0123456789abcdef"))).toEqual([
      true,
      true,
    ]);
  },
  snowflake_datetime_uuid: (c) => expect(at(c).datetimeUuid()).toMatch(new RegExp(`^${c.prefix}[0-9a-f]{12}$`)),
  request_id(c) {
    const ids = at(c);
    expect(Array.from({ length: c.sequence + 1 }, () => ids.requestId({ utc: true })).at(-1)).toMatch(
      new RegExp(`^${c.prefix}\\w{3}$`),
    );
  },
};

test.each(Object.keys(checks))("matches the gem's %s", (kind) => {
  const cases = vectors.cases.filter((c) => c.kind === kind);
  expect(cases).not.toEqual([]);
  cases.forEach(checks[kind]);
});

test("any number round-trips in any base, and any text is read exactly or refused", () => {
  const base = fc.oneof(
    fc.integer({ min: 2, max: 94 }),
    fc.nat().map((seed) => alphabet(62, { seed })),
    fc.constant("🙂🙃x"),
  );
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** 200n), base, fc.string({ minLength: 1, maxLength: 4 }), (value, radix, text) => {
      expect(fromBase(toBase(value, radix), radix)).toBe(value);
      const digits = [...alphabet(radix)];
      if ([...text].every((character) => digits.includes(character)))
        expect(toBase(fromBase(text, radix), radix).padStart(text.length, digits[0])).toBe(text);
      else expect(() => fromBase(text, radix)).toThrow(VinError);
    }),
  );
  fc.assert(
    fc.property(fc.uuid(), base, (uuid, radix) => makeId.uuidFromBase(makeId.uuidToBase(uuid, radix), radix) === uuid),
  );
});

test.each([
  [() => toBase(-1), /The value is -1/],
  [() => toBase(2 ** 60), /safe integer/],
  [() => toBase(1, 95), /2 to 94/],
  [() => toBase(1, "aab"), /none repeated/],
  [() => fromBase("1".repeat(1e7)), /at most 1024/],
  [() => correctCode("1".repeat(1e7)), /at most 1024/],
  [() => makeId.uuidFromBase("z".repeat(30), 62), /over 128 bits/],
  [() => makeId.uuidToBase("nope"), /32 hex digits/],
  [() => token(1e9), /1 to 1024/],
  [() => timeIds({ workerId: 1024 }), /0 to 1023/],
  [() => timeIds({ clock: () => Date.UTC(2082, 0) }).eventId(), /62 years/],
  [() => timeIds({ clock: () => Date.UTC(2019, 0) }).requestId({ utc: true }), /62 years/],
])("refuses %s", (action, message) => expect(action).toThrow(message));

test("a request ID has 16 characters at any fraction of a second and past 1,024 in a millisecond, in local time", () => {
  vi.stubEnv("APP_WORKER_ID", "234");
  vi.stubEnv("TZ", "Asia/Tokyo");
  const ids = timeIds({ clock: () => Date.UTC(2024, 8, 4, 20) });
  const shapes = new Set(Array.from({ length: 1100 }, () => ids.requestId().replace(/..(7a)...$/, "..$1...")));
  expect([...shapes]).toEqual(["495500000..7a..."]);
});

test("a grouped code is recovered as people type it, and its check digit can be replaced", () => {
  const issued = code(12, { group: 4, check: true });
  expect(issued).toMatch(/^\w{4}-\w{4}-\w{4}$/);
  const typed = issued.toLowerCase().replaceAll("0", "o").replaceAll("1", "l").replaceAll("-", " ");
  expect(correctCode(typed, { check: true })).toBe(issued.replaceAll("-", ""));
  expect(() => correctCode("3NQK8N3", { check: true })).toThrow(/check digit does not match/);
  expect([code(4, { check: () => "Z" }), makeId.nanoId({ check: () => "!" })]).toEqual([
    expect.stringMatching(/^\w{3}Z$/),
    expect.stringMatching(/^\w{1,10}!$/),
  ]);
});

test("random values use every draw equally, and skip the ends of the range", () => {
  let draw = 0;
  vi.spyOn(crypto, "getRandomValues").mockImplementation((target) => {
    const words = target.length % 2 ? target : new Uint16Array(target.buffer);
    for (let i = 0; i < words.length; i++) words[i] = draw++;
    return target;
  });
  // Two whole passes over the 16-bit draws, of which 65,518 fit base 94.
  const text = Array.from({ length: 2 * 697 }, () => token(94, 94)).join("");
  expect(new Set([...alphabet(94)].map((character) => text.split(character).length - 1))).toEqual(new Set([2 * 697]));
  expect(draw).toBe(65536 + 65518);
  draw = 255;
  expect(makeId.randomId({ bytes: 1 })).toBe("1");
});

test("an ID and password pair holds 16 bytes in the ID's own alphabet", () => {
  const { id, password } = makeId.idPassword();
  const shuffled = alphabet(94, { seed: id });
  expect([[...shuffled].sort(), shuffled === alphabet(94)]).toEqual([[...alphabet(94)].sort(), false]);
  expect(fromBase(password, shuffled) >> 64n).toBeGreaterThan(0n);
  expect(fromBase(password, shuffled) >> 128n).toBe(0n);
  expect(alphabet(16, { seed: 1 })).toMatchInlineSnapshot(`"A34D9B718652E0FC"`);
});
