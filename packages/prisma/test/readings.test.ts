// How decode reads a body that Prisma might accept in several ways. None of it needs a database.
import { createVin, fixed } from "@vin-id/core";
import { publicIds } from "@vin-id/formats/public-id";
import { publicRows } from "@vin-id/prisma";
import { expect, test } from "vitest";
import { generate } from "./clients.ts";

const { schema } = await generate({
  models: [
    `model User {
      id    BigInt @id @default(dbgenerated())
      prefs Json?
      posts Post[]
      files File[]
    }
    model Post {
      id       BigInt  @id @default(dbgenerated())
      title    String
      authorId BigInt?
      author   User?   @relation(fields: [authorId], references: [id])
      data     Json?
      where    Json?
      update   Json?
      cursor   String?
      limit    Int?
      meta     Json?
      log      Json[]
      readers  Json?
    }
    model File {
      id     BigInt @id @default(dbgenerated())
      dataId BigInt
      data   User   @relation(fields: [dataId], references: [id])
    }`,
  ],
});
const vin = createVin({ types: { User: 1, Post: 2, File: 3 }, coordinator: fixed({ shard: 0 }) });
const ids = publicIds(vin, { key: new Uint8Array(16) });
const rows = publicRows(schema(), ids);
const keyOf = (dataType) => vin.layout.compose({ timestamp: Date.UTC(2025, 0), shard: 0, dataType, sequence: 0 });
const [USER, FILE] = [keyOf(1), keyOf(3)];
const TEXT = ids.encode(USER);
const refusal = (text) => expect.objectContaining({ statusCode: 400, message: expect.stringContaining(text) });

test.each([
  ["omit", (authorId) => ({ data: { authorId }, omit: { title: true } })],
  ["skipDuplicates", (authorId) => ({ data: [{ authorId }], skipDuplicates: true })],
  ["relationLoadStrategy", (authorId) => ({ data: { authorId }, relationLoadStrategy: "join" })],
  ["take", (authorId) => ({ where: { authorId }, take: 1 })],
  ["orderBy", (authorId) => ({ where: { authorId }, orderBy: { id: "asc" }, cacheStrategy: {} })],
  ["by", (authorId) => ({ where: { authorId }, by: ["title"], _count: true })],
  ["a text field that holds an object", (authorId) => ({ where: { authorId }, cursor: { authorId } })],
])("%s shows that a body is whole arguments", (_, body) => {
  expect(rows.decode("Post", body(TEXT))).toEqual(body(USER));
  expect(() => rows.decode("Post", body(String(USER)))).toThrow(refusal(""));
});

test.each([
  ["another field beside it", { data: { authorId: TEXT }, title: "t" }],
  ["a name that the model lacks", { data: { authorId: TEXT, colour: "red" } }],
  ["a value of the wrong type", { data: { authorId: TEXT, title: 5 } }],
  ["a relation with no verb", { data: { author: { id: TEXT } } }],
  ["a row that could not be created", { data: [{ authorId: TEXT }] }],
  ["something other than a public ID", { data: { authorId: 5 } }],
  ["an argument that needs others", { update: { authorId: TEXT } }],
  ["a cursor that is text", { where: { authorId: TEXT }, cursor: "next" }],
  ["no key at all", { data: { title: "t" }, where: {} }],
])("JSON under an argument's name is left alone, given %s", (_, body) => {
  expect(rows.decode("Post", body)).toEqual(body);
});

test("a body that works both ways is refused, and the advice decodes it each way", () => {
  const data = { authorId: TEXT };
  for (const body of [{ data }, { data: [{ ...data, title: "t" }] }, { where: data }, { data, limit: 1 }])
    expect(() => rows.decode("Post", body)).toThrow(refusal("may be a field of Post or one of Prisma's arguments"));
  expect(rows.decode("Post", data)).toEqual({ authorId: USER });
  expect(rows.decode("Post", { data: { data }, select: {} }).data).toEqual({ data });
});

test("a relation named data is told from the argument by what it holds", () => {
  const bodies = (write) => [
    { data: { connect: { id: write(USER) } } },
    { data: { id: write(USER) } },
    { data: { id: write(FILE) } },
    { data: { dataId: write(USER) } },
    { data: [{ dataId: write(USER) }] },
    { data: { data: { connect: { id: write(USER) } } } },
  ];
  expect(bodies(ids.encode).map((body) => rows.decode("File", body))).toEqual(bodies(BigInt));
  for (const data of [{ id: String(USER) }, { dataId: String(USER) }])
    expect(() => rows.decode("File", { data })).toThrow(refusal(""));
});

const declared = publicRows(schema(), ids, {
  keys: {
    "Post.meta.ownerId": "User",
    "Post.meta.the edits.by": "User",
    "Post.meta.roles.*": "User",
    "Post.log.by": "User",
    "Post.readers": "User",
    "User.prefs.bossId": "User",
  },
});
function expectDecoded(body) {
  expect(declared.decode("Post", body(TEXT))).toEqual(body(String(USER)));
  expect(() => declared.decode("Post", body(String(USER)))).toThrow(refusal(""));
}

test.each([
  (id) => ({ meta: { path: ["ownerId"], equals: id } }),
  (id) => ({ meta: { path: "$.ownerId", not: id } }),
  (id) => ({ meta: { equals: { ownerId: id, note: TEXT } } }),
  (id) => ({ meta: { path: ["the edits", "0", "by"], equals: id } }),
  (id) => ({ meta: { path: '$."the edits"[*].by', array_contains: id } }),
  (id) => ({ meta: { path: ["the edits"], array_starts_with: [{ by: id }] } }),
  (id) => ({ meta: { path: "$.roles.editor", string_contains: id, mode: "insensitive" } }),
  (id) => ({ readers: { array_contains: [id] } }),
  (id) => ({ readers: { path: "$[0]", equals: id } }),
  (id) => ({ log: { hasSome: [{ by: id }] } }),
  (id) => ({ author: { prefs: { path: ["bossId"], equals: id } } }),
])("a key that is declared inside JSON is decoded in filter %#", (filter) => {
  expectDecoded((id) => ({ where: filter(id), take: 1 }));
  expectDecoded((id) => ({ AND: filter(id) }));
  expectDecoded((id) => ({ ...filter(id), title: { contains: "t" } }));
  expectDecoded((id) => [{ ...filter(id), OR: [] }, null]);
});

test("the rest of a JSON filter, and JSON to store that looks like one, are left alone", () => {
  const meta = { path: ["ownerId"], equals: TEXT };
  for (const body of [
    { meta: { path: ["note"], equals: TEXT } },
    { meta: { path: "$.note.ownerId", equals: TEXT } },
    { meta, limit: { increment: 1 } },
    { meta, data: { colour: "red" } },
    { data: { meta }, select: {} },
  ])
    expect(declared.decode("Post", body)).toEqual(body);
  expectDecoded((id) => ({ meta: { ownerId: id, equals: TEXT }, log: { push: { by: id } } }));
});

test("what would do both as a filter and as JSON to store is refused", () => {
  const body = (equals) => ({ title: "t", meta: { path: ["ownerId"], equals } });
  expect(() => declared.decode("Post", body(TEXT))).toThrow(refusal("Post.meta may be a filter or JSON to store"));
  expect(() => declared.decode("Post", body(String(USER)))).toThrow(refusal(""));
});
