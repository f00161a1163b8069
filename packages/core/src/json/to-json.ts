import { show, VinError } from "../error.ts";
import { warnOfUnknownOptions } from "../option-names.ts";
import { classOf, label } from "./class-label.ts";
import type { Json } from "./json-type.ts";
import { Origin } from "./origin.ts";
import { serializerOf } from "./serialize.ts";
import { placeForNumbers } from "./small-keys.ts";
import { isTransformed } from "./transformed.ts";
import { define, isObject, isPlain, isRecord, isThenable, type Properties, Walk } from "./walk.ts";

/** The options of `toJson`. */
export interface ToJsonOptions<Value = unknown> {
  /** The application's serializer, such as `instanceToPlain`. It is given the value first, with its dates and getters. */
  readonly serialize?: (value: Value) => unknown;
  /**
   * Keeps a key as a JSON number where that is exact, for clients from before VIN. `true` is for every bigint. A pattern is
   * for the properties whose names it matches, and also takes keys that are strings.
   */
  readonly numbers?: boolean | RegExp;
}

/** What the caller of a callback passes second, as `rows.map(toJson)` does an index. It is ignored. */
type CallbackArgument = NonNullable<unknown> | null;

type SmallUnder<Numbers> = Numbers extends RegExp ? bigint | string : Numbers extends true ? bigint : never;

/**
 * A deep copy that `JSON.stringify` can write: each bigint is decimal text, and all else is as JSON would give it back.
 * What a class hides from class-transformer stays hidden. Refuses a promise, a cycle, and nesting deeper than 256.
 *
 * @example
 * ```ts
 * import { toJson } from "@vin-id/core";
 *
 * const response = Response.json(toJson({ id: 1050233167371307013n })); // {"id":"1050233167371307013"}
 * ```
 */
export function toJson<Value, Numbers extends boolean | RegExp = false>(
  value: Value,
  options?: (ToJsonOptions<Value> & { readonly numbers?: Numbers }) | CallbackArgument,
): Json<Value, SmallUnder<Numbers>> {
  const given = isObject(options) && isPlain(options) ? options : {};
  warnOfUnknownOptions("toJson", given, ["serialize", "numbers"], ["serialize"]);
  const serialize = serializerOf(given.serialize);
  return jsonCopy(serialize ? serialize(settled(value, "")) : value, placeForNumbers(given.numbers)) as never;
}

/** Where a value stands among rows. */
export interface Place {
  /** The same place, with whatever the class of the value there adds to it. */
  of(value: object): Place;
  field(name: string, value: unknown, owner: unknown): Place;
  /** What to write for a key, such as its public ID. Undefined for any other value. */
  written(value: unknown): string | number | undefined;
}

/** Refuses a promise. `name` is its property or index, and empty at the top. */
export function settled(value: unknown, name: string | number): unknown {
  if (!isThenable(value)) return value;
  const subject = name === "" ? "The value" : typeof name === "number" ? `Item ${name}` : show(name);
  throw new VinError("VIN_INVALID_INPUT", `${subject} is a promise. Await it first.`);
}

function unwrapped(value: unknown, name: string | number): unknown {
  if (!isObject(value)) return value;
  // Applications give BigInt.prototype a toJSON, which may round.
  if (value instanceof BigInt) return value.valueOf();
  const own = typeof value.toJSON === "function" ? settled(value.toJSON(String(name)), name) : value;
  return own instanceof Number || own instanceof String || own instanceof Boolean ? own.valueOf() : own;
}

/** A Buffer or the like holds no instance, and would be slow to search. */
function originOf(given: Properties): Origin | undefined {
  return isRecord(given) ? new Origin(given) : undefined;
}

/** The origin, unless its `toJSON` has only passed this value on. An instance says by itself what it hides. */
function madeWithin(origin: Origin | undefined, value: Properties): Origin | undefined {
  return origin && !classOf(value) && !origin.holds(value) ? origin : undefined;
}

/** The same, with what the places give for each key. */
export function jsonCopy(root: unknown, start?: Place): unknown {
  const walk = new Walk();

  /** Inside what a `toJSON` gave, `within` is what the nearest object around this value was made from. */
  function copy(given: unknown, name: string | number, place?: Place, within?: Origin): unknown {
    const value = unwrapped(settled(given, name), name);
    if (value === null || value === undefined) return value;
    let at = isObject(given) ? place?.of(given) : place;
    if (value !== given && isObject(value)) at = at?.of(value);
    const id = Array.isArray(value) ? undefined : at?.written(value);
    if (id !== undefined) return id;
    if (typeof value === "bigint") return String(value);
    if (typeof value === "number") return Number.isFinite(value) ? value + 0 : null;
    if (!isObject(value)) return typeof value === "string" || typeof value === "boolean" ? value : undefined;
    walk.enter(value);
    const from = value === given ? madeWithin(within, value) : originOf(given as Properties);
    const result = Array.isArray(value)
      ? Array.from(value, (item, index) => copy(item, index, at, from) ?? null)
      : copyProperties(value, given as Properties, at, from);
    walk.leave(value);
    return result;
  }

  /** `source` is `given` itself, or what its `toJSON` gave. */
  function copyProperties(source: Properties, given: Properties, at?: Place, from?: Origin): Properties {
    const origin = source === given ? from?.ofPart(source) : from?.ofResult(source);
    const result: Properties = {};
    for (const name of Object.keys(source)) {
      const inner = source[name];
      const value = copy(inner, name, at?.field(name, inner, given), origin ?? from);
      if (value === undefined) continue;
      if (name !== "__proto__") result[name] = value;
      else define(result, name, value);
    }
    // class-transformer never calls toJSON, so one that passes a field on may show what the class hides.
    const type = (origin && !isTransformed(source, origin) && classOf(origin.instance)) || classOf(source);
    if (type) label(result, type);
    return result;
  }

  return copy(root, "", start);
}
