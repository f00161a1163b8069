import { createVin, fixed } from "@vin-id/core";
import { withVin } from "@vin-id/prisma";
import { expect, test, vi } from "vitest";
import { generate } from "./clients.ts";

const model = (name, ...lines) => `model ${name} {\n${lines.join("\n")}\n}\n`;
const id = "id BigInt @id @default(dbgenerated())";

test("finds the keys, and checks them against the registry when the extension is built", async () => {
  const { schema, stderr } = await generate({
    models: [
      model("A", id, "/// Ask ops@vin.example about @vintage.", "count BigInt"),
      model("B", 'id BigInt @id @default(dbgenerated("ids.vin_next(3)"))'),
      model("Serial", "id BigInt @id @default(autoincrement())"),
      model("Other", 'id BigInt @id @default(dbgenerated("my_next()"))'),
      model("Text", "id String @id @default(dbgenerated())"),
    ],
  });
  expect(stderr).not.toMatch(/error/i);
  expect(Object.fromEntries(Object.entries(schema().models).map(([name, { keys }]) => [name, keys]))).toEqual({
    A: { id: null },
    B: { id: 3 },
    Serial: {},
    Other: {},
    Text: {},
  });
  const build = (types) => () => withVin(createVin({ types, coordinator: fixed({ shard: 0 }) }), schema());
  expect(build({ B: 3 })).toThrow('A.id is a VIN key, but "A" is not in the registry');
  expect(build({ Other: 1 })).toThrow(/along with 1 more. Add to `types` in createVin\(\):\n {2}A: 4,\n {2}B: 3,$/);
  expect(build({ A: 1, B: 2 })).toThrow(
    'B.id has the default vin_next(3), but the registry gives "B" 2. Change the default to vin_next(2).',
  );
  expect(build({ A: 1, B: 3 })).not.toThrow();
});

test("reports every mistake with its model, field and fix", async () => {
  const { code, stderr } = await generate({
    models: [
      model(
        "A",
        id,
        "/// @vin",
        "small Int",
        "/// @vin",
        "bare BigInt",
        "/// @vin",
        "zero BigInt @default(0)",
        "/// @vin(3)",
        "odd BigInt?",
        "b B[]",
      ),
      model(
        "B",
        'id Int @id @default(dbgenerated("vin_next(3)"))',
        "/// @vin",
        "aId BigInt",
        "a A @relation(fields: [aId], references: [id])",
      ),
      `/// @vin\n${model("C", "id BigInt @id @default(dbgenerated(\"vin_next('C')\"))")}`,
    ],
  });
  expect(code).toBe(1);
  for (const message of [
    /A\.small is Int.*Make it BigInt/,
    /A\.bare has no default.*Add @default\(dbgenerated\(\)\)/,
    /A\.zero has a default that would hide/,
    /A\.odd has a misspelt mark/,
    /B\.id is Int/,
    /B\.aId is a foreign key/,
    /C has `\/\/\/ @vin` above the model/,
    /C\.id has the default vin_next\('C'\)/,
  ]) {
    expect(stderr).toMatch(message);
  }
});

test("refuses arguments that are not a client, a generator and a vinSchema", () => {
  const [vin, schema] = [createVin({ types: {}, coordinator: fixed({ shard: 0 }) }), { version: 1, models: {} }];
  for (const args of [
    [schema, vin],
    [vin, { ...schema, version: 2 }],
    [{}, schema],
  ])
    expect(() => withVin(...args)).toThrow(/Call withVin\(prisma, vin, vinSchema\)/);
  expect(() => withVin({ _originalClient: {}, _clientVersion: "9.0.0" }, vin, schema)).toThrow(
    expect.objectContaining({ code: "VIN_UNSUPPORTED" }),
  );
});

test("a mock is left as it is, and any other double is named", () => {
  const [vin, schema] = [createVin({ types: {}, coordinator: fixed({ shard: 0 }) }), { version: 1, models: {} }];
  const deep = () => new Proxy(() => {}, { get: (_, name) => (typeof name === "symbol" ? undefined : deep()) });
  for (const mock of [deep(), { $transaction: vi.fn(), user: { create: vi.fn() } }])
    expect([withVin(mock, vin, schema) === mock, withVin(vin, schema)(mock) === mock]).toEqual([true, true]);
  expect(() => withVin({ user: { create() {} } }, vin, schema)).toThrow(/not a PrismaClient. If it is a mock/);
});

test.each([
  ["", { B: "vin_next(3)", C: "vin_next(3)", D: "vin_next(3)", F: "ids.vin_next(3)" }],
  ["?schema=ids", { C: "vin_next(3)", D: "vin_next(3)", E: "vin_next(3)", F: "vin_next(3)" }],
])(
  "with a URL that ends in %j, warns of each default that Postgres would print differently",
  async (query, expected) => {
    const defaults = {
      A: "vin_next(3)",
      B: "public.vin_next(3)",
      C: "VIN_NEXT( 3 )",
      D: "vin_next(03)",
      E: "ids.vin_next(3)",
      F: '"ids".vin_next(3)',
    };
    const { code, stdout } = await generate({
      models: Object.entries(defaults).map(([name, sql]) =>
        model(name, `id BigInt @id @default(dbgenerated(${JSON.stringify(sql)}))`),
      ),
      env: { DATABASE_URL: `postgres://unused/app${query}` },
    });
    const warned = [...stdout.matchAll(/VIN: (\w)\.id .* prints as (\S+), so each/g)].map((match) => match.slice(1));
    expect([code, Object.fromEntries(warned)]).toEqual([0, expected]);
  },
);
