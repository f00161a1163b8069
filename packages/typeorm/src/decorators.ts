import { warnOfUnknownOptions } from "@vin-id/core/adapter";
import { Column, type ColumnOptions, type EntitySchemaColumnOptions, PrimaryColumn } from "typeorm";
import { markedTransformer } from "./columns/mark.ts";
import { hookSchemaBuilders } from "./hooks.ts";

const PASSED = [
  "name",
  "comment",
  "unique",
  "nullable",
  "select",
  "update",
  "primaryKeyConstraintName",
  "unsigned",
] as const;
type Passed = (typeof PASSED)[number];
/** The types leave these out, but TypeORM acts on them. */
const ALSO_PASSED = ["primary", "default", "insert", "readonly", "width", "zerofill", "foreignKeyConstraintName"];

/** TypeORM's own column options that suit a key, and one of VIN's. */
export interface VinColumnOptions extends Pick<ColumnOptions, Passed> {
  /** On Postgres, makes `vin_next` the column's default, for raw SQL. Give the schema if it is off the search path. */
  readonly databaseDefault?: boolean | { readonly schema: string };
}

type Arguments<Options> = [type?: string, options?: Options] | [options: Options];
type PrimaryOptions = Omit<VinColumnOptions, "nullable">;

/** A column for an `EntitySchema` that gets an ID on insert. With no type, the type is the entity's name. */
export function vinColumn(...[first, second]: Arguments<VinColumnOptions>): EntitySchemaColumnOptions {
  const [type, { databaseDefault, ...options } = {}] = typeof first === "object" ? [undefined, first] : [first, second];
  warnOfUnknownOptions("A VIN column", options, ["databaseDefault", ...PASSED, ...ALSO_PASSED]);
  hookSchemaBuilders();
  // The explicit column type makes `emitDecoratorMetadata` unnecessary.
  return { ...options, type: "bigint", transformer: markedTransformer({ type, databaseDefault }) };
}

/** A primary key for an `EntitySchema`. */
export function vinPrimaryColumn(...args: Arguments<PrimaryOptions>): EntitySchemaColumnOptions {
  return { ...vinColumn(...args), primary: true };
}

/** A property that gets an ID on insert: a `string`, or in number mode a `number`. With no type, the type is the entity's name. */
export function VinColumn(...args: Arguments<VinColumnOptions>): PropertyDecorator {
  return Column(vinColumn(...args) as ColumnOptions);
}

/**
 * The same as a primary key, or one part of it. With no type, the type is the entity's name.
 *
 * @example
 * ```ts
 * import { VinPrimaryColumn } from "@vin-id/typeorm";
 *
 * abstract class Model { @VinPrimaryColumn() id!: string } // for every entity to extend
 * ```
 */
export function VinPrimaryColumn(...args: Arguments<PrimaryOptions>): PropertyDecorator {
  return PrimaryColumn(vinColumn(...args) as ColumnOptions & { nullable?: false });
}

/** All of TypeORM's column options but the two that VIN sets. */
export type VinRefOptions = Omit<ColumnOptions, "type" | "transformer">;

/** A column for an `EntitySchema` that holds another row's key, with no relation to say so. It gets no ID. */
export function vinRef(...[first, second]: Arguments<VinRefOptions>): EntitySchemaColumnOptions {
  const [type, options] = typeof first === "object" ? [undefined, first] : [first, second];
  hookSchemaBuilders();
  const transformer = markedTransformer({ type, isReference: true });
  return { ...(options as Partial<EntitySchemaColumnOptions>), type: "bigint", transformer };
}

/** The same as a decorator. The type is that of the key, which `publicRows` needs. A relation's own column needs no mark. */
export function VinRef(...args: Arguments<VinRefOptions>): PropertyDecorator {
  return Column(vinRef(...args) as ColumnOptions);
}
