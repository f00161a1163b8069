import { show, VinError } from "../error.ts";
import { warnOfUnknownOptions } from "../option-names.ts";
import { classOf, label } from "./class-label.ts";
import { Origin } from "./origin.ts";
import { serializerOf } from "./serialize.ts";
import { isTransformed } from "./transformed.ts";
import { define, isObject, isPlain, isRecord, isThenable, type Properties, Walk } from "./walk.ts";

type Unwritten = undefined | symbol | ((...args: never) => unknown);
type Item<Value> = Value extends Unwritten ? null : Json<Value>;

/** What `toJson` makes of a type. */
export type Json<Value> = unknown extends Value
  ? Value
  : Value extends bigint
    ? string
    : Value extends string | number | boolean | null
      ? Value
      : Value extends PromiseLike<unknown>
        ? never
        : Value extends { toJSON(key: string): infer Result }
          ? Json<Result>
          : Value extends Unwritten
            ? undefined
            : Value extends readonly unknown[]
              ? JsonList<Value>
              : Value extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
                ? Record<string, never>
                : Value extends ArrayBufferView & ArrayLike<infer Element>
                  ? Record<string, Json<Element>>
                  : { -readonly [Name in keyof Value as Written<Name, Value[Name]>]: Property<Value[Name]> };

// A plain list is written apart from a tuple, as only that form lets a type refer to itself.
type JsonList<List extends readonly unknown[]> = number extends List["length"]
  ? Item<List[number]>[]
  : { -readonly [Index in keyof List]: Item<List[Index]> };

type Written<Name, Value> = Name extends symbol
  ? never
  : unknown extends Value
    ? Name
    : [Value] extends [Unwritten]
      ? never
      : [NonNullable<Value>] extends [PromiseLike<unknown>]
        ? [NonNullable<Value>] extends [never]
          ? Name
          : `__${Name & string}__`
        : Name;

// A promise is refused unless a getter gives it, as for TypeORM's lazy relation. That keeps what it has loaded in `__name__`.
type Property<Value> = unknown extends Value
  ? Value
  : Value extends PromiseLike<infer Loaded>
    ? Json<Loaded> | undefined
    : Json<Value>;

/** The options of `toJson`. */
export interface ToJsonOptions<Value = unknown> {
  /** The application's serializer, such as `instanceToPlain`. It is given the value first, with its dates and getters. */
  readonly serialize?: (value: Value) => unknown;
}

/** What the caller of a callback passes second, as `rows.map(toJson)` does an index. It is ignored. */
type CallbackArgument = NonNullable<unknown> | null;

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
export function toJson<Value>(value: Value, options?: ToJsonOptions<Value> | CallbackArgument): Json<Value> {
  const given = isObject(options) && isPlain(options) ? options : {};
  warnOfUnknownOptions("toJson", given, ["serialize"], ["serialize"]);
  const serialize = serializerOf(given.serialize);
  return jsonCopy(serialize ? serialize(settled(value, "")) : value) as Json<Value>;
}

/** Where a value stands among rows. */
export interface Place {
  /** The same place, with whatever the class of the value there adds to it. */
  of(value: object): Place;
  field(name: string, value: unknown, owner: unknown): Place;
  /** Undefined for a value that is not a key. */
  publicId(value: unknown): string | undefined;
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

/** The same, with a public ID for each key that the places point to. */
export function jsonCopy(root: unknown, start?: Place): unknown {
  const walk = new Walk();

  /** Inside what a `toJSON` gave, `within` is what the nearest object around this value was made from. */
  function copy(given: unknown, name: string | number, place?: Place, within?: Origin): unknown {
    const value = unwrapped(settled(given, name), name);
    if (value === null || value === undefined) return value;
    let at = isObject(given) ? place?.of(given) : place;
    if (value !== given && isObject(value)) at = at?.of(value);
    const id = Array.isArray(value) ? undefined : at?.publicId(value);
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
