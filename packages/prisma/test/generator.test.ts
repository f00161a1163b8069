import { createVin, fixed } from "@vin-id/core";
import { withVin } from "@vin-id/prisma";
import { expect, test } from "vitest";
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
  expect(() => withVin({ _originalClient: {} }, vin, schema)).toThrow(
    expect.objectContaining({ code: "VIN_UNSUPPORTED" }),
  );
});
