import { createVin, fixed } from "@vin-id/core";
import { withVin } from "@vin-id/drizzle";
import { vinColumns } from "@vin-id/drizzle/pg";
import { drizzle } from "drizzle-orm/node-postgres";
import { createInsertSchema } from "drizzle-zod";
import { expect, test } from "vitest";
import { defineSchema, dialects, types } from "./schema.ts";

const vin = createVin({ types, coordinator: fixed({ shard: 0 }) });

test.each(["pg", "mysql", "sqlite"])("the zod schema of a %s key is an optional bigint, or string", (dialect) => {
  const { posts, comments } = defineSchema(dialect, vin);
  const accepts = (table, values) => values.map((id) => createInsertSchema(table).safeParse({ id }).success);
  expect(accepts(posts, [1n, undefined, "1", 1, {}])).toEqual([true, true, false, false, false]);
  expect(accepts(comments, ["1", undefined, 1, {}])).toEqual([true, true, false, false]);
});

test("refuses an unknown type at once, and an insert before ready()", () => {
  const idle = createVin({ types, coordinator: fixed({ shard: 1 }) });
  expect(() => vinColumns(idle).vinId("constructor")).toThrow(/"constructor", which is not in the registry/);
  expect(() => drizzle.mock().insert(defineSchema("pg", idle).posts).values({}).toSQL().params).toThrow(
    /await vin.ready\(\)/,
  );
});

test("refuses what is no generator, no database or no mode, and databaseDefault outside Postgres", () => {
  expect(() => vinColumns({})).toThrow(/needs a generator/);
  expect(() => withVin({})).toThrow(/needs a Drizzle database/);
  expect(() => vinColumns(vin).vinId("User", { mode: "number" })).toThrow(/Choose "bigint" or "string"/);
  expect(() => dialects.sqlite[2](vin).vinId("User", { databaseDefault: true })).toThrow(/needs Postgres/);
});
