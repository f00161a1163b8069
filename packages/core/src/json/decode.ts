import { VinError } from "../error.ts";
import type { Codec } from "./codec.ts";
import { type CopyFaults, copyFaults, inheritedMembers } from "./copy-faults.ts";
import { NO_KEY, type Shape } from "./shape.ts";
import { attempt, define, isObject, isPlain, isRecord, isThenable, type Properties, Walk } from "./walk.ts";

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
    if (!isObject(value) || (isInstance(value) && !mayHoldKeys(value, at))) return value;
    const known = copies.get(value);
    if (known && known.at?.field === at?.field && known.at?.key === at?.key) {
      keys += Number(known.hasKeys);
      return known.copy;
    }
    const before = keys;
    walk.enter(value);
    const copy = isInstance(value) ? copyInstance(value, at) : copyOwn(value, at);
    walk.leave(value);
    copies.set(value, { at, copy, hasKeys: keys > before });
    return copy;
  }

  function copyOwn(source: Properties, at?: Shape): Properties {
    const list = Array.isArray(source);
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
    return copy;
  }

  function copyInstance(source: Properties, at?: Shape): object {
    if (isThenable(source)) throw cannotCopy(source, "is a promise, to be awaited first");
    if (isCollection(source)) throw cannotCopy(source, "does not keep its contents in properties");
    const entity = orm.shapeOf?.(source);
    const before = keys;
    const copy = copyOwn(source, at);
    copyInheritedKeys(source, copy, at, entity !== undefined);
    const faults = copyFaults(source, entity);
    if (!faults) return copy;
    if (keys === before) return source;
    // An entity needs its class, for the ORM to find its table and run its listeners.
    if (entity) refuseFaultyEntity(source, faults);
    else if (faults.getter ?? faults.toJSON) dropClass(copy, source);
    return copy;
  }

  /** An ORM would read these as they are, so the copy covers each with a property of its own. */
  function copyInheritedKeys(source: Properties, copy: Properties, at: Shape | undefined, isEntity: boolean): void {
    for (const [name, property] of inheritedMembers(source)) {
      const shape = declared.field(at, name, property.value, source);
      if (!shape || (shape.key === undefined && !shape.field)) continue;
      // Reading an entity's relation through its getter would load it.
      const value = isEntity && shape.row ? property.value : attempt(() => source[name]);
      // Neither can have come from a request, so the class has made it.
      if (typeof value === "bigint" || isThenable(value)) continue;
      const before = keys;
      const result = decode(value, shape);
      if (keys > before) define(copy, name, result, property.enumerable);
    }
  }

  return decode(body, root);
}

function isInstance(value: object): boolean {
  return !isPlain(value) && !Array.isArray(value);
}

/** Whether to look inside an instance. Outside a row, one such as a Date or a Decimal is a single value. */
function mayHoldKeys(instance: Properties, at: Shape | undefined): boolean {
  if (!at?.field || at === NO_KEY) return false;
  return Boolean(at.row) || isRecord(instance) || typeof instance.toJSON !== "function";
}

/** Such as a Map or a FormData. A copy would be empty, and an empty filter matches every row. */
function isCollection(instance: object): boolean {
  return !isRecord(instance) && (Symbol.iterator in instance || Object.keys(instance).length === 0);
}

/** Whether a value where a key may stand is rather a row, a list or a filter, with keys inside it. */
function holdsKeys(value: unknown, { row, list, field }: Shape): boolean {
  if (!isObject(value)) return false;
  if (row || Array.isArray(value)) return Boolean(row || list);
  return Boolean(field) && isRecord(value) && Object.keys(value).every((name) => field?.(name, value[name]));
}

/** Makes the copy a plain object, with a value in place of each getter of its own. */
function dropClass(copy: Properties, source: Properties): void {
  Object.setPrototypeOf(copy, Object.prototype);
  for (const name of Object.keys(copy))
    if (Object.getOwnPropertyDescriptor(copy, name)?.get) define(copy, name, source[name]);
}

function refuseFaultyEntity(entity: Properties, { getter, bound, pending }: CopyFaults): void {
  if (getter) throw cannotCopy(entity, `has a getter, ${getter}, that needs its private state`);
  if (bound) throw cannotCopy(entity, `has a function, ${bound}, that would stay bound to it`);
  if (pending) throw cannotCopy(entity, `is still waiting for ${pending}`);
}

function cannotCopy(value: Properties, why: string): VinError {
  return new VinError(
    "VIN_INVALID_INPUT",
    `decode cannot copy this ${value.constructor?.name}, which ${why}. Decode the plain body, and build the object from the result.`,
  );
}
