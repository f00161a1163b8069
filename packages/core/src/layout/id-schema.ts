import { show, VinError } from "../error.ts";
import { refuseUnknownOptions } from "../option-names.ts";

/** The options of `schema`. */
export interface IdSchemaOptions {
  /** The form of the key that the validator gives. TypeORM, and Drizzle in string mode, need `"string"`. Default: `"bigint"`. */
  readonly as?: "bigint" | "string";
}

/** A validator for one type's IDs. It is a [Standard Schema](https://standardschema.dev), with its JSON Schema. */
export interface IdSchema<Key = bigint> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    /** Never throws, and never returns a promise. An issue's message is safe to show to the client. */
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: Key; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] };
    /** A string with a `pattern`, for any draft or OpenAPI. Another target is refused. The output is the key's digits. */
    readonly jsonSchema: Readonly<
      Record<"input" | "output", (options?: { readonly target: string }) => { type: "string"; pattern: string }>
    >;
    /** For inference only. It is not there at run time. */
    readonly types?: { readonly input: string; readonly output: Key };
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
  schema(type: Name, options?: IdSchemaOptions): IdSchema<bigint | string>;
}

export const DIGITS = "^[0-9]{1,19}$";

/** The dialects in which a string with a pattern is written alike. Zod spells the early drafts with one digit. */
const TARGETS = /^(draft-(0?[3-7]|2019-09|2020-12)|openapi-[23]\.\d)$/;

function jsonSchemaOf(pattern: string): IdSchema["~standard"]["jsonSchema"]["input"] {
  return (options) => {
    const target = options?.target;
    if (target === undefined || TARGETS.test(target)) return { type: "string", pattern };
    throw new VinError(
      "VIN_INVALID_OPTION",
      `There is no JSON Schema for the target ${show(target)}. Choose one such as "draft-2020-12", "draft-07" or "openapi-3.0".`,
    );
  };
}

/** `read` gives the key or throws. `patternOf` gives the pattern of a type's text, and throws for an unknown type. */
export function idSchemas<Name extends string>(
  read: (type: Name, value: unknown) => bigint,
  patternOf: (type: Name) => string,
): HasSchemas<Name>["schema"] {
  function schema(type: Name, options: IdSchemaOptions = {}): IdSchema<bigint | string> {
    const pattern = patternOf(type);
    refuseUnknownOptions("schema", options, ["as"]);
    const { as = "bigint" } = Object(options) as IdSchemaOptions;
    if (as !== "bigint" && as !== "string")
      throw new VinError("VIN_INVALID_OPTION", `as is ${show(as)}. Choose "bigint" or "string".`);
    return {
      "~standard": {
        version: 1,
        vendor: "vin",
        validate(value) {
          try {
            const key = read(type, value);
            return { value: as === "string" ? String(key) : key };
          } catch (error) {
            return { issues: [{ message: error instanceof VinError ? error.message : `This is not a ${type} ID.` }] };
          }
        },
        jsonSchema: { input: jsonSchemaOf(pattern), output: jsonSchemaOf(DIGITS) },
      },
    };
  }
  return schema as HasSchemas<Name>["schema"];
}
