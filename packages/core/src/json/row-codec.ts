import { show, VinError } from "../error.ts";
import { refuseUnknownOptions } from "../option-names.ts";
import type { Codec, IdCodec, OrmValues } from "./codec.ts";
import { DeclaredKeys } from "./declared.ts";
import { decodeBody } from "./decode.ts";
import { encodeRows } from "./encode.ts";
import { RawKeys } from "./raw-keys.ts";
import { decodeEither } from "./readings.ts";
import { serializerOf } from "./serialize.ts";
import type { Shape } from "./shape.ts";

/** Under this name the result of `publicIds()` holds its generator, by which adapters know a raw key when they see one. */
export const GENERATOR: unique symbol = Symbol.for("vin-id.public-ids.generator");

/** The options of `publicRows`. */
export interface PublicRowsOptions<Name extends string = string> {
  /**
   * The keys that the schema does not know of, as `{ "Post.tenantId": "Tenant" }`. A path may go on into an object, as
   * in `"Post.meta.ownerId"`. `null` says that a property is no key, and holds none.
   */
  readonly keys?: Readonly<Record<`${string}.${string}`, Name | null>>;
  /** Has `encode` refuse any other value that reads as a key. By default each such property is logged once. */
  readonly strict?: boolean;
  /** The application's serializer, such as `instanceToPlain`. `encode` gives it the rows first, with their dates and getters. */
  serialize?(rows: unknown): unknown;
}

/** What an adapter builds its `publicRows` on. */
export interface RowCodec {
  /** As `toJson`, with a public ID for each key. */
  encode(model: string, shape: Shape, rows: unknown): unknown;
  /** A copy with the ORM's value for each public ID. */
  decode(shape: Shape, body: unknown): unknown;
  /** The same for a body that the ORM would accept in several ways. If they work and differ, throws `ambiguity` as a 400. */
  decodeEither(readings: readonly Shape[], body: unknown, ambiguity: string): unknown;
}

/** Turns the keys of whole rows into public IDs and back. */
export function rowCodec(ids: IdCodec, orm: OrmValues, options?: PublicRowsOptions): RowCodec {
  const invalid = (message: string): VinError => new VinError("VIN_INVALID_OPTION", message);
  if (typeof ids?.encode !== "function" || typeof ids.decode !== "function")
    throw invalid("Public rows need the result of publicIds(vin, { key }).");
  refuseUnknownOptions("publicRows", options, ["keys", "strict", "serialize"]);
  const { keys = {}, strict = false } = options ?? {};
  if (typeof strict !== "boolean") throw invalid(`"strict" is ${show(strict)}. Pass true or false.`);
  const vin = Reflect.get(ids, GENERATOR);
  const codec: Codec = {
    ids,
    orm,
    declared: new DeclaredKeys(keys, vin?.types),
    raw: new RawKeys(vin, strict),
    serialize: serializerOf(options?.serialize),
  };
  let unchecked = codec.declared.models;
  function checked(): Codec {
    unchecked = unchecked.filter((model) => orm.hasModel?.(model) === false);
    if (unchecked.length === 0) return codec;
    throw invalid(`keys names ${show(unchecked[0])}, which is not a model. Correct the name.`);
  }
  return {
    encode: (model, shape, rows) => encodeRows(checked(), model, shape, rows),
    decode: (shape, body) => decodeBody(checked(), shape, body),
    decodeEither: (readings, body, ambiguity) => decodeEither(checked(), readings, body, ambiguity),
  };
}
