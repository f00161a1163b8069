import { VinError } from "../error.ts";

const MAX_DEPTH = 256;

export type Properties = Record<string, unknown>;

export function isObject(value: unknown): value is Properties {
  return typeof value === "object" && value !== null;
}

/** Whether it has no class. An object from another realm, as under Jest, has an `Object.prototype` of its own. */
export function isPlain(value: object): boolean {
  return Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;
}

/** Whether its contents are in its properties, unlike those of a Date, a Map, a promise or a Buffer. */
export function isRecord(value: object): boolean {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function isThenable(value: unknown): boolean {
  return isObject(value) && typeof value.then === "function";
}

/** An object with the same class and own properties. State that is kept elsewhere, as in `#private` fields, stays behind. */
export function cloneOf(value: object, changes?: PropertyDescriptorMap): Properties {
  return Object.create(Object.getPrototypeOf(value), { ...Object.getOwnPropertyDescriptors(value), ...changes });
}

/** The value of a property, without running a getter. */
export function ownValue(owner: object, name: string): unknown {
  return Object.getOwnPropertyDescriptor(owner, name)?.value;
}

/** What the application's code gives, or undefined if it throws. */
export function attempt(read: () => unknown): unknown {
  try {
    const result = read();
    // Nobody waits for it, and a rejection would end the process.
    if (result instanceof Promise) result.catch(() => {});
    return result;
  } catch {
    return undefined;
  }
}

/** Assignment would run a setter, and would take `__proto__` for the prototype. */
export function define(target: object, name: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(target, name, { value, enumerable, writable: true, configurable: true });
}

/** The objects that a walk is inside. Refuses a cycle, and too deep a nest. */
export class Walk {
  private readonly path = new Set<object>();

  constructor(private readonly statusCode?: 400) {}

  enter(value: object): void {
    const fault = this.path.has(value)
      ? "The value contains itself, which JSON cannot hold. Leave out the property that leads back."
      : this.path.size >= MAX_DEPTH && `The value is nested more than ${MAX_DEPTH} levels deep. Send it in parts.`;
    if (fault) throw new VinError("VIN_INVALID_INPUT", fault, { statusCode: this.statusCode });
    this.path.add(value);
  }

  leave(value: object): void {
    this.path.delete(value);
  }
}
