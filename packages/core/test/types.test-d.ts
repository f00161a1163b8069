import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { createVin, fixed, toJson, type Vin } from "@vin-id/core";
import { expectTypeOf } from "vitest";

const vin = createVin({ types: { User: 1, Post: 2 }, coordinator: fixed({ shard: 0 }) });

expectTypeOf(vin.next("User")).toEqualTypeOf<bigint>();
expectTypeOf(vin.parse(1n).type).toEqualTypeOf<"User" | "Post" | undefined>();
// @ts-expect-error A misspelt name is not in the registry.
vin.next("Usr");

interface Tree {
  readonly id: bigint;
  at: Date | null;
  note?: string;
  pair: [bigint, undefined];
  children: readonly Tree[];
  save(): void;
}
interface JsonTree {
  id: string;
  at: string | null;
  note?: string;
  pair: [string, null];
  children: JsonTree[];
}
type Data = string | number | null | Data[] | { [name: string]: Data };

expectTypeOf(toJson({} as Tree | null)).toExtend<JsonTree | null>();
expectTypeOf(toJson({} as Tree).children[0]?.id).toEqualTypeOf<string | undefined>();
expectTypeOf(toJson({} as Tree)).not.toHaveProperty("save");
expectTypeOf(toJson({ data: {} as Data }).data).toExtend<Data>();
expectTypeOf(vin.key("User", "1")).toEqualTypeOf<bigint>();

const adopted = createVin({ types: { User: 1 }, coordinator: fixed({ shard: 0 }), legacy: { keysBelow: 1, until: 0 } });
expectTypeOf(vin.parse(1n).date).toEqualTypeOf<Date>();
expectTypeOf(adopted.parse(1n).date).toEqualTypeOf<Date | undefined>();

expectTypeOf(vin.schema("User")).toExtend<StandardSchemaV1<string, bigint> & StandardJSONSchemaV1<string, bigint>>();
expectTypeOf(vin.schema("User", { as: "string" })).toExtend<StandardSchemaV1<string, string>>();

// TypeORM keeps a lazy relation that it has loaded under this name.
expectTypeOf(toJson({} as { owner: Promise<{ id: bigint }>; none: null })).toEqualTypeOf<{
  __owner__: { id: string } | undefined;
  none: null;
}>();
expectTypeOf(vin).toExtend<Vin>();

expectTypeOf([{ id: 1n }].map(toJson)).toEqualTypeOf<{ id: string }[]>();
expectTypeOf(Promise.resolve({ id: 1n }).then(toJson)).toEqualTypeOf<Promise<{ id: string }>>();
toJson satisfies (value: bigint, context: { path: string[] }) => string;
toJson satisfies (value: bigint, context: unknown) => string;
toJson({ id: 1n }, { serialize: (row) => expectTypeOf(row).toEqualTypeOf<{ id: bigint }>() });

const numbers = vin.schema("User", { as: "number" });
expectTypeOf(numbers).toExtend<
  StandardSchemaV1<number | string, number> & StandardJSONSchemaV1<number | string, number>
>();
expectTypeOf(toJson({ id: 1n, name: "" }, { numbers: true })).toEqualTypeOf<{ id: string | number; name: string }>();
expectTypeOf(toJson({ id: "", at: new Date() }, { numbers: /id/ })).toEqualTypeOf<{
  id: string | number;
  at: string;
}>();
