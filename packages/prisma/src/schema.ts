/** What `vin-prisma` writes. At run time a Prisma client no longer knows its keys, defaults or comments. */
export interface VinSchema {
  readonly version: 1;
  readonly models: Readonly<Record<string, Model>>;
}

/** One model in a `vinSchema`. Only the generator writes these. */
export interface Model {
  /** The fields to fill, each with the number in its `vin_next` default, if it has one. */
  readonly keys: Readonly<Record<string, number | null>>;
  /** Every field's type: a scalar's name, or a model's for a relation. A list ends in `[]`. */
  readonly fields: Readonly<Record<string, string>>;
  /** The keys, and the foreign keys that lead to one. */
  readonly ids: readonly string[];
  /** For each of `ids`, the model whose key it holds. The first release wrote neither this nor `compounds`. */
  readonly idTypes?: Readonly<Record<string, string>>;
  /** The names under which a filter gives a key of several fields. */
  readonly compounds?: readonly string[];
  /** For each relation, the related model's fields that lead back here, which a nested write may not set. */
  readonly back: Readonly<Record<string, readonly string[]>>;
  /** The scalar fields that every create must give. */
  readonly required: readonly string[];
  /** A `BigInt @id` with no default, which is how `prisma db pull` leaves a key. */
  readonly bareId?: string;
}

/** The names of the models that have a VIN key. */
export type VinModels<Schema extends VinSchema> = {
  [Name in keyof Schema["models"]]: keyof Schema["models"][Name]["keys"] extends never ? never : Name;
}[keyof Schema["models"]];
