// Finds out whether a copy of an instance would behave as the instance does, by trying it on a clone.
import type { Shape } from "./shape.ts";
import { attempt, cloneOf, isPlain, isThenable, type Properties } from "./walk.ts";

type Member = [name: string, property: PropertyDescriptor];

/** The ways in which a copy would differ. Each is the name of a member. */
export interface CopyFaults {
  /** A getter that needs state which a copy lacks, such as a `#private` field. */
  readonly getter?: string;
  readonly toJSON?: string;
  /** An arrow function or a bound one, which would go on using the original. */
  readonly bound?: string;
  /** A promise, whose result would go to the original. */
  readonly pending?: string;
}

/** `entity` is the shape of the instance, if the ORM knows its class. Undefined if a copy will do. */
export function copyFaults(source: Properties, entity: Shape | undefined): CopyFaults | undefined {
  const fieldOf = (name: string): Shape | undefined => entity?.field?.(name, undefined, source);
  const own = membersOf(source);
  // A hidden getter of its own may do anything, and a relation's getter may load it.
  const getters = [...own.filter(([, { enumerable }]) => enumerable), ...inheritedMembers(source)].filter(
    ([name, { get }]) => get && !fieldOf(name)?.row,
  );
  const hasToJson = typeof source.toJSON === "function";
  const faults: CopyFaults = {
    getter: getters.find(([name]) => failsOnClone(source, (object) => object[name]))?.[0],
    toJSON: hasToJson && failsOnClone(source, callToJson) ? "toJSON" : undefined,
    // TypeORM takes a function in a column as SQL.
    bound: own.find(([name, { value }]) => mayBeBound(value) && !fieldOf(name))?.[0],
    pending: own.find(([, { value }]) => isThenable(value))?.[0],
  };
  return Object.values(faults).some((name) => name !== undefined) ? faults : undefined;
}

/** What an instance gets from its prototypes, apart from what every object does. */
export function inheritedMembers(instance: object): Member[] {
  const members = new Map<string, PropertyDescriptor>();
  for (let heir = instance; !isPlain(heir); heir = Object.getPrototypeOf(heir)) {
    for (const [name, property] of membersOf(Object.getPrototypeOf(heir)))
      if (!members.has(name) && !Object.hasOwn(instance, name)) members.set(name, property);
  }
  return [...members];
}

function membersOf(value: object): Member[] {
  return Object.entries(Object.getOwnPropertyDescriptors(value));
}

function callToJson(object: Properties): unknown {
  return (object.toJSON as (name: string) => unknown)("");
}

/** State in a `#private` field makes the clone throw. State in a WeakMap makes it give undefined. */
function failsOnClone(source: Properties, read: (object: Properties) => unknown): boolean {
  return attempt(() => read(cloneOf(source))) === undefined && attempt(() => read(source)) !== undefined;
}

/** A function that has a `prototype` takes its `this` from the call. */
function mayBeBound(value: unknown): boolean {
  return typeof value === "function" && !value.prototype;
}
