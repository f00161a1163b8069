import { type Json, VinError } from "@vin-id/core";
import { type IdCodec, type PublicRowsOptions, rowCodec } from "@vin-id/core/adapter";
import { isAbsent } from "../extension/values.ts";
import type { VinSchema } from "../schema.ts";
import { decodeBody } from "./decode.ts";
import type { Decoded, Models } from "./decoded.ts";
import { ModelShapes } from "./shapes.ts";

/** The result of `publicRows`. Its methods may be detached from it. */
export interface PublicRows<All extends Models> {
  /** A copy of a row, or a list of them, for JSON. Keys and foreign keys become public IDs, and other bigints decimal text. */
  encode<Value>(model: keyof All & string, rows: Value): Json<Value>;
  /** A copy of data, a filter or a call's whole arguments, with a bigint for each public ID. For a bad one, throws an error whose `statusCode` is 400. */
  decode<Model extends keyof All & string, Body>(model: Model, body: Body): Decoded<All, Model, Body>;
}

/** The models, with the BigInt fields that the `keys` option declares among their keys. */
type Declaring<All extends Models, Keys> = [keyof Keys] extends [never]
  ? All
  : {
      [Model in keyof All]: Omit<All[Model], "ids"> & {
        readonly ids: readonly (All[Model]["ids"][number] | DeclaredIn<All[Model]["fields"], Model & string, Keys>)[];
      };
    };
type DeclaredIn<Fields, Model extends string, Keys> = {
  [Name in keyof Fields & string]: [Fields[Name], Keys] extends [`BigInt${string}`, Record<`${Model}.${Name}`, string>]
    ? Name
    : never;
}[keyof Fields & string];

/** Turns keys into public IDs and back, following the schema's relations at any depth. */
export function publicRows<
  Schema extends VinSchema,
  const Keys extends PublicRowsOptions["keys"] = Record<never, never>,
>(
  schema: Schema,
  ids: IdCodec<never>,
  options?: Omit<PublicRowsOptions, "keys"> & { readonly keys?: Keys },
): PublicRows<Declaring<Schema["models"], Keys>> {
  if (schema?.version !== 1)
    throw new VinError(
      "VIN_INVALID_OPTION",
      "Call publicRows(vinSchema, ids), with the vinSchema that `prisma generate` wrote.",
    );
  const all = ModelShapes.of(schema);
  const own = (value: object): object | undefined =>
    isAbsent(value) || isFieldReference(value) || isNull(value) ? value : undefined;
  const codec = rowCodec(ids as IdCodec, { key: (id) => id, own, hasModel: (name) => all.has(name) }, options);
  return {
    encode: (model, rows) => codec.encode(model, find(all, model).result, rows) as never,
    decode: (model, body) => decodeBody(codec, find(all, model), body) as never,
  };
}

/** Such as `prisma.post.fields.authorId`, known by its shape because each generated client has a class of its own. */
function isFieldReference(value: object): boolean {
  return typeof Reflect.get(value, "_toGraphQLInputType") === "function";
}

/** `Prisma.DbNull` and its like, which Prisma refuses a copy of. */
function isNull(value: object): boolean {
  return typeof Reflect.get(value, "_getNamespace") === "function";
}

function find(all: ReadonlyMap<string, ModelShapes>, model: string): ModelShapes {
  const shapes = all.get(model);
  if (shapes) return shapes;
  throw new VinError(
    "VIN_UNKNOWN_TYPE",
    `vinSchema has no model "${model}". Correct the name, or run \`prisma generate\`.`,
  );
}
