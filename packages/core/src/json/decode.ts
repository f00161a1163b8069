import { VinError } from "../error.ts";
import type { Codec } from "./codec.ts";
import type { Shape } from "./shape.ts";
import { define, isObject, isPlain, isRecord, type Properties, Walk } from "./walk.ts";

/** How a class's source reads a `#private` field, as written and as TypeScript, Babel, SWC and esbuild compile it. */
const PRIVATE = /\.#[\w$]|classPrivateField|class_private_field|__private(Get|Set|Add)/;
const hasPrivate = new WeakMap<object, boolean>();

/** A copy that differs only in its keys. An object that stands in two places does so in the copy too, as one row. */
export function decodeBody({ ids, orm, declared }: Codec, root: Shape, body: unknown): unknown {
  const walk = new Walk(400);
  const copies = new Map<object, { at?: Shape; copy: object; hasKeys: boolean }>();
  let keys = 0;

  function decode(value: unknown, at?: Shape): unknown {
    // No request can hold a function. TypeORM takes one as SQL.
    if (value === null || value === undefined || typeof value === "function") return value;
    const own =
      isObject(value) && !isPlain(value) && orm.own(value, (inner) => decode(inner, at && { ...at, list: true }));
    if (own) {
      if (at?.key !== undefined && own !== value) keys++;
      return own;
    }
    if (at?.key !== undefined && !holdsKeys(value, at)) {
      const key = ids.decode(at.key, value as string);
      keys++;
      return at.text ? String(key) : orm.key(key);
    }
    if (!isObject(value) || !(at?.field || isPlain(value) || Array.isArray(value))) return value;
    const known = copies.get(value);
    if (known && known.at?.field === at?.field && known.at?.key === at?.key) {
      keys += Number(known.hasKeys);
      return known.copy;
    }
    const before = keys;
    const copy = copyOf(value, at);
    const fault = isPlain(value) || Array.isArray(value) ? undefined : whyNoCopy(value);
    if (fault && keys > before) throw cannotCopy(value, fault);
    copies.set(value, { at, copy: fault ? value : copy, hasKeys: keys > before });
    return fault ? value : copy;
  }

  function copyOf(source: Properties, at?: Shape): object {
    const list = Array.isArray(source);
    if (!list && !isPlain(source)) refuseHiddenKeys(source, at);
    walk.enter(source);
    const copy = Object.setPrototypeOf(list ? new Array(source.length) : {}, Object.getPrototypeOf(source));
    for (const name of Reflect.ownKeys(source)) {
      if (list && name === "length") continue;
      const property = Object.getOwnPropertyDescriptor(source, name) as PropertyDescriptor;
      // A hidden getter may do anything, such as load a lazy relation.
      const read = typeof name === "string" && (property.enumerable || "value" in property);
      const [value, before] = [read ? source[name] : property.value, keys];
      const shape = list ? at : read && declared.field(at, name, value, source);
      const result = read && (shape || property.enumerable) ? decode(value, shape || undefined) : value;
      if ("value" in property || keys > before) define(copy, name, result, property.enumerable);
      else Object.defineProperty(copy, name, property);
    }
    walk.leave(source);
    return copy;
  }

  /** An ORM would read these as they are, and a copy of the object's own properties does not reach them. */
  function refuseHiddenKeys(source: Properties, at?: Shape): void {
    if (typeof source.then === "function") throw cannotCopy(source, "is a promise, to be awaited first");
    if (!isRecord(source)) throw cannotCopy(source, "does not keep its contents in properties");
    for (const [name, { value }] of prototypesOf(source).flatMap(propertiesOf)) {
      const shape = Object.hasOwn(source, name) ? undefined : declared.field(at, name, value, source);
      const before = keys;
      // Reading a relation through its getter would load it.
      decode(shape?.key !== undefined && !shape.row ? source[name] : shape && value, shape);
      if (keys > before) throw cannotCopy(source, `gets ${name} from its prototype`);
    }
  }

  return decode(body, root);
}

function prototypesOf(value: object): object[] {
  return isPlain(value) ? [] : [Object.getPrototypeOf(value), ...prototypesOf(Object.getPrototypeOf(value))];
}

function propertiesOf(value: object): [string, PropertyDescriptor][] {
  return Object.entries(Object.getOwnPropertyDescriptors(value));
}

/** Why an instance would not behave the same as a copy, if it would not. */
function whyNoCopy(source: Properties): string | undefined {
  const text = (value: unknown): string => (typeof value === "function" ? Function.prototype.toString.call(value) : "");
  const prototype = Object.getPrototypeOf(source);
  if (!hasPrivate.has(prototype))
    hasPrivate.set(
      prototype,
      prototypesOf(source).some((each) => PRIVATE.test(text(each.constructor))),
    );
  if (hasPrivate.get(prototype)) return "has #private fields";
  for (const [name, { value }] of propertiesOf(source)) {
    // Each of these would go on changing the original. An arrow function or a bound one has no prototype.
    if (typeof value?.then === "function") return `is still waiting for ${name}`;
    if (!value?.prototype && /this|\[native code]/.test(text(value)))
      return `has a function, ${name}, that is bound to it`;
  }
  return undefined;
}

function cannotCopy(value: Properties, why: string): VinError {
  return new VinError(
    "VIN_INVALID_INPUT",
    `decode cannot copy this ${value.constructor?.name}, which ${why}. Decode the plain body, and build the object from the result.`,
  );
}

/** Whether a value where a key may stand is rather a row, a list or a filter, with keys inside it. */
function holdsKeys(value: unknown, { row, list, field }: Shape): boolean {
  if (!isObject(value)) return false;
  if (row || Array.isArray(value)) return Boolean(row || list);
  return Boolean(field) && isRecord(value) && Object.keys(value).every((name) => field?.(name, value[name]));
}
