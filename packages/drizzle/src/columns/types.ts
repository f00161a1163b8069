import type { Vin } from "@vin-id/core";
import type { IdCodec } from "@vin-id/core/adapter";
import type { $Type, ColumnBuilderBase, HasDefault, HasRuntimeDefault } from "drizzle-orm";

/** The form of a key in JavaScript. */
export type Mode = "bigint" | "string";

/** Those, and the one that only a layout of 53 bits allows. */
type AnyMode = Mode | "number";

/** The options of `vinId` and `vinRef`, and of `vinColumns` as their defaults. */
export interface ColumnOptions<M extends AnyMode = Mode> {
  /** How the key appears in JavaScript. Default: that of `vinColumns`, or else `"bigint"`. `"number"` needs a layout of 53 bits. */
  readonly mode?: M;
}

/** The options of `vinColumns` for columns of public IDs. */
export interface PublicOptions<Name extends string> extends ColumnOptions<"string"> {
  /** The result of `publicIds()`. The application then sees only public IDs, and the database holds bigints. */
  readonly publicIds: IdCodec<Name>;
}

/** The option that only `vinRef` has. */
export interface RefOptions<Name extends string> {
  /** The type of the key that it refers to. Public IDs need it. */
  readonly type?: Name;
}

/** The builder among `Natives` that holds `Data`. Written so, it names the right type in each Drizzle version. */
type Holding<Natives, Data> = Extract<Natives, ColumnBuilderBase & { _: { data: Data } }>;

/** A version that has no builder for one form has one for the other. */
type Either<Natives, Data, Other> = [Holding<Natives, Data>] extends [never]
  ? $Type<Holding<Natives, Other>, Data>
  : Holding<Natives, Data>;

/** Drizzle's column builder for a key of this form. */
export type Builder<Natives, M extends AnyMode> = M extends "bigint"
  ? Either<Natives, bigint, string>
  : M extends "number"
    ? Either<Natives, number, string>
    : Either<Natives, string, bigint>;

/** A column's name in SQL may come before its options. */
export type Arguments<Options> = [options?: Options] | [name: string, options?: Options];

/** The result of `vinColumns`. */
export interface VinColumns<Name extends string, Natives, IdOptions = unknown, Default extends AnyMode = "bigint"> {
  /** A column that gets an ID of this type when an insert leaves it out. */
  vinId<M extends AnyMode = Default>(
    type: Name,
    ...rest: Arguments<ColumnOptions<M> & IdOptions>
  ): HasRuntimeDefault<HasDefault<Builder<Natives, M>>>;
  /** A foreign key to a `vinId` column. */
  vinRef<M extends AnyMode = Default>(...rest: Arguments<ColumnOptions<M> & RefOptions<Name>>): Builder<Natives, M>;
}

/** The result of `vinColumns` when it is given `publicIds`. */
export interface PublicColumns<Name extends string, Natives, IdOptions> {
  /** A column that gets an ID of this type when an insert leaves it out. */
  vinId(type: Name, ...rest: Arguments<IdOptions>): HasRuntimeDefault<HasDefault<Builder<Natives, "string">>>;
  /** A foreign key to a `vinId` column of this type. */
  vinRef(
    ...rest: [options: { readonly type: Name }] | [name: string, options: { readonly type: Name }]
  ): Builder<Natives, "string">;
}

/** The `vinId` and `vinRef` columns of one dialect. Does no I/O. */
export interface DefineColumns<Natives, IdOptions = unknown> {
  <Name extends string>(
    vin: Vin<Name, unknown>,
    options: PublicOptions<NoInfer<Name>>,
  ): PublicColumns<Name, Natives, IdOptions>;
  <Name extends string, M extends AnyMode = "bigint">(
    vin: Vin<Name, unknown>,
    options?: ColumnOptions<M>,
  ): VinColumns<Name, Natives, IdOptions, M>;
}

/** The option that `vinId` has only on Postgres. */
export interface DatabaseDefault {
  /** Makes `vin_next` the column's default, for raw SQL. Give the schema if it is off the search path. */
  readonly databaseDefault?: boolean | { readonly schema: string };
}
