import { createVin, fixed } from "@vin-id/core";
import { expectTypeOf } from "vitest";

const vin = createVin({ types: { User: 1, Post: 2 }, coordinator: fixed({ shard: 0 }) });

expectTypeOf(vin.next("User")).toEqualTypeOf<bigint>();
expectTypeOf(vin.parse(1n).type).toEqualTypeOf<"User" | "Post" | undefined>();
// @ts-expect-error A misspelt name is not in the registry.
vin.next("Usr");
