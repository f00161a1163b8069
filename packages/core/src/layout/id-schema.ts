import { show, VinError } from "../error.ts";
import { refuseUnknownOptions } from "../option-names.ts";
import type { Layout } from "./layout.ts";
import { requireNumberLayout } from "./number-keys.ts";

/** The options of `schema`. */
export interface IdSchemaOptions {
  /** The form of the key that the validator gives. TypeORM, and Drizzle in string mode, need `"string"`. Default: `"bigint"`. */
  readonly as?: "bigint" | "string";
}

type TextSchema = { type: "string"; pattern: string };
type IntegerSchema = { type: "integer"; minimum: number; maximum: number };

/** A validator for one type's IDs. It is a [Standard Schema](https://standardschema.dev), with its JSON Schema. */
export interface IdSchema<Key = bigint, Input = string, JsonSchema = TextSchema> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    /** Never throws, and never returns a promise. An issue's message is safe to show to the client. */
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: Key; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    /** A string with a `pattern`, or for number keys an integer, for any draft or OpenAPI. Another target is refused. */
    readonly jsonSchema: Readonly<Record<"input" | "output", (options?: { readonly target: string }) => JsonSchema>>;
    /** For inference only. It is not there at run time. */
    readonly types?: { readonly input: Input; readonly output: Key };
  };
}

/** The `schema` method, which a generator has for raw keys and `publicIds()` for public ones. */
export interface HasSchemas<Name extends string> {
  /**
   * A validator for one type's IDs, which gives the key. An unknown type or option is refused at once.
   *
   * @example
   * ```ts
   * import { vin } from "./ids.js";
   *
   * const result = vin.schema("User")["~standard"].validate("1050233167371307013");
   * if (!result.issues) console.log(result.value); // the bigint
   * ```
   */
  schema(type: Name, options?: { readonly as?: "bigint" }): IdSchema<bigint>;
  /** The same, giving the key as decimal text. */
  schema(type: Name, options: { readonly as: "string" }): IdSchema<string>;
  /** The same, giving the key as a JS number. A layout whose keys can pass 2^53 is refused at once. */
  schema(type: Name, options: { readonly as: "number" }): IdSchema<number, number | string, IntegerSchema | TextSchema>;
  schema(type: Name, options?: IdSchemaOptions): IdSchema<bigint | string>;
}

/** The dialects in which a string with a pattern is written alike. Zod spells the early drafts with one digit. */
const TARGETS = /^(draft-(0?[3-7]|2019-09|2020-12)|openapi-[23]\.\d)$/;

function forTargets<Schema extends object>(schema: Schema): (options?: { readonly target: string }) => Schema {
  return (options) => {
    const target = options?.target;
    if (target === undefined || TARGETS.test(target)) return { ...schema };
    throw new VinError(
      "VIN_INVALID_OPTION",
      `There is no JSON Schema for the target ${show(target)}. Choose one such as "draft-2020-12", "draft-07" or "openapi-3.0".`,
    );
  };
}

const FORMS = { bigint: BigInt, string: String, number: Number };
type Form = keyof typeof FORMS;

/** What a generator's keys can be. With `legacy`, an old one may be negative. */
interface Keys {
  readonly layout?: Layout;
  readonly legacy?: unknown;
}

function keySchema(form: Form, { layout, legacy }: Keys): TextSchema | IntegerSchema {
  if (form !== "number") return { type: "string", pattern: `^${legacy ? "-?" : ""}[0-9]{1,19}$` };
  if (layout) requireNumberLayout(layout, 'as: "number"');
  const maximum = layout ? Number(layout.maxId) : Number.MAX_SAFE_INTEGER;
  return { type: "integer", minimum: legacy ? -maximum : 0, maximum };
}

/**
 * `read` gives the key or throws. `patternOf` throws for an unknown type. It gives the pattern of a type's text, or
 * undefined where what comes in is the key itself.
 */
export function idSchemas<Name extends string>(
  read: (type: Name, value: unknown) => bigint,
  patternOf: (type: Name) => string | undefined,
  keys: Keys = {},
): HasSchemas<Name>["schema"] {
  function schema(type: Name, options: { readonly as?: Form } = {}): IdSchema<unknown, unknown, unknown> {
    const pattern = patternOf(type);
    refuseUnknownOptions("schema", options, ["as"]);
    const { as = "bigint" } = Object(options) as typeof options;
    if (!Object.hasOwn(FORMS, as))
      throw new VinError("VIN_INVALID_OPTION", `as is ${show(as)}. Choose "bigint", "string" or "number".`);
    const output = keySchema(as, keys);
    const input = pattern === undefined ? output : { type: "string", pattern };
    return {
      "~standard": {
        version: 1,
        vendor: "vin",
        validate(value) {
          try {
            return { value: FORMS[as](read(type, value)) };
          } catch (error) {
            return { issues: [{ message: error instanceof VinError ? error.message : `This is not a ${type} ID.` }] };
          }
        },
        jsonSchema: { input: forTargets(input), output: forTargets(output) },
      },
    };
  }
  return schema as HasSchemas<Name>["schema"];
}
