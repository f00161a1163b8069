// The type of what `decode` gives.
import type { VinSchema } from "../schema.ts";

export type Models = VinSchema["models"];
type Rows =
  | "AND"
  | "OR"
  | "NOT"
  | "where"
  | "having"
  | "cursor"
  | "data"
  | "is"
  | "isNot"
  | "some"
  | "every"
  | "none"
  | "select"
  | "include"
  | "_count";
type Writes =
  "set" | "connect" | "disconnect" | "connectOrCreate" | "upsert" | `${"create" | "update" | "delete"}${"" | "Many"}`;

type Arguments =
  | "data"
  | "where"
  | "having"
  | "cursor"
  | "create"
  | "update"
  | "select"
  | "include"
  | "omit"
  | "orderBy"
  | "by"
  | "distinct"
  | "take"
  | "skip"
  | "limit"
  | "skipDuplicates"
  | "relationLoadStrategy";

/** What `decode` passes on as it is, with `Prisma.skip` and a reference to a field. */
type Untouched =
  | Date
  | Uint8Array
  | { ifUndefined(value: never): unknown }
  | { readonly modelName: string; readonly typeName: string; readonly isList: boolean };

/** A type that allows a bigint already, as Prisma's own do, stays as it is. */
type Keys<Value> = bigint extends Value ? Value : Replaced<Value>;
type Replaced<Value> = unknown extends Value
  ? Value
  : Value extends string
    ? bigint
    : Value extends Untouched
      ? Value
      : Value extends object
        ? { [Name in keyof Value]: Keys<Value[Name]> }
        : Value;

type Related<All extends Models, Type> = Type extends `${infer Model}[]` ? Model & keyof All : Type & keyof All;

/** A body with a bigint wherever a key of this model, or of a related one, stands. */
export type Decoded<All extends Models, Model extends keyof All, Body> = unknown extends Body
  ? Body
  : Body extends readonly (infer Item)[]
    ? Decoded<All, Model, Item>[]
    : Body extends Untouched
      ? Body
      : Body extends object
        ? IsArguments<keyof Body, keyof All[Model]["fields"]> extends true
          ? { [Name in keyof Body]: Word<All, Model, Name, Body[Name]> }
          : { [Name in keyof Body]: Field<All, Model, Name, Body[Name]> }
        : Body;

/** Whether one name can only be an argument, and none can only be a field. */
type IsArguments<Names, Fields> = [Extract<Names, Exclude<Arguments, Fields>>] extends [never]
  ? false
  : [Extract<Names, Exclude<Fields, Arguments>>] extends [never]
    ? true
    : false;

type Field<All extends Models, Model extends keyof All, Name, Value> = Name extends All[Model]["ids"][number]
  ? Keys<Value>
  : Name extends keyof All[Model]["fields"]
    ? [Related<All, All[Model]["fields"][Name]>] extends [never]
      ? Value
      : Decoded<All, Related<All, All[Model]["fields"][Name]>, Value>
    : Word<All, Model, Name, Value>;

type Word<All extends Models, Model extends keyof All, Name, Value> = Name extends
  | Rows
  | Writes
  | NonNullable<All[Model]["compounds"]>[number]
  ? Decoded<All, Model, Value>
  : Value;
