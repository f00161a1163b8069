import type { IdInput } from "../layout/id.ts";
import type { DeclaredKeys } from "./declared.ts";
import type { RawKeys } from "./raw-keys.ts";
import type { Serializer } from "./serialize.ts";
import type { Shape } from "./shape.ts";

/** The part of `publicIds()` that adapters use. */
export interface IdCodec<Name extends string = string> {
  encode(id: IdInput, type: Name): string;
  decode(type: Name, text: string): bigint;
  is?(type: Name, text: unknown): boolean;
}

/** What differs from ORM to ORM. */
export interface OrmValues {
  /** A key as the ORM holds it. */
  key(id: bigint): unknown;
  /** For one of the ORM's own objects, such as an operator, what to put in its place. `decode` reads a value inside it. */
  own(value: object, decode: (inner: unknown) => unknown): object | undefined;
  /** The shape of a row that the ORM knows by its class. */
  shapeOf?(value: object): Shape | undefined;
  /** Whether the `keys` option may name this model. It is asked at the first use. */
  hasModel?(name: string): boolean;
}

/** What encoding and decoding go by. */
export interface Codec {
  readonly ids: IdCodec;
  readonly orm: OrmValues;
  readonly declared: DeclaredKeys;
  readonly raw: RawKeys;
  readonly serialize?: Serializer;
}
