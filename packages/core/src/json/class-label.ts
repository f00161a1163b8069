// A serializer that runs after ours, as NestJS's class-transformer does, finds what a class hides through the value's
// `constructor`. React Server Components take only plain objects. So the copy of an instance is a plain object with a
// label: a hidden `constructor` that is the instance's class.
import { servesReact } from "../host.ts";
import { define, isRecord, type Properties } from "./walk.ts";

const prototypes = new WeakMap<object, object>();

/** The class of an instance, or the label of an earlier copy. */
export function classOf(value: Properties): object | undefined {
  const { constructor: type } = value;
  if (type === Object || typeof type !== "function") return undefined;
  return type.prototype && Object.getPrototypeOf(type.prototype) !== null && isRecord(value) ? type : undefined;
}

export function label(copy: Properties, type: object): void {
  if (Object.hasOwn(copy, "constructor")) return;
  if (servesReact()) Object.setPrototypeOf(copy, prototypeFor(type));
  else define(copy, "constructor", type, false);
}

/**
 * In development React logs an error for a hidden property, so there the label goes on a prototype. React accepts this
 * one, as it looks like the `Object.prototype` of another realm.
 */
function prototypeFor(type: object): object {
  if (!prototypes.has(type)) {
    const { __proto__: _, ...methods } = Object.getOwnPropertyDescriptors(Object.prototype);
    prototypes.set(type, Object.create(null, { ...methods, constructor: { value: type, writable: true } }));
  }
  return prototypes.get(type) as object;
}
