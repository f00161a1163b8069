// A toJSON may have run class-transformer itself. With a label, a second run would repeat each @Transform, and lose
// renamed fields. Without one it hides nothing, so the label is left off only where it is seen to do harm.
import type { Origin } from "./origin.ts";
import { attempt, cloneOf, isObject, isPlain, ownValue, type Properties, Walk } from "./walk.ts";

/** For each `toJSON`, whether it runs the serializer on the instance at each path. */
const findings = new WeakMap<object, Map<string, boolean>>();

/** Whether class-transformer has made this object from its origin, and changed a name or a value on the way. */
export function isTransformed(made: Properties, origin: Origin): boolean {
  return !isPartOf(made, origin.instance, new Walk()) && runsSerializer(origin);
}

/** Whether it is the original, with at most some properties left out. */
function isPartOf(made: unknown, original: unknown, walk: Walk): boolean {
  if (Object.is(made, original)) return true;
  if (made instanceof Date && original instanceof Date) return made.getTime() === original.getTime();
  if (!isObject(made) || !isObject(original) || !(isPlain(made) || Array.isArray(made))) return false;
  walk.enter(made);
  const isPart = Object.keys(made).every((name) => isPartOf(made[name], ownValue(original, name), walk));
  walk.leave(made);
  return isPart;
}

function runsSerializer(origin: Origin): boolean {
  const root = rootOf(origin);
  // class-transformer calls each enumerable function, so such a toJSON could not run it and come to an end.
  if (root === origin.instance && Object.keys(root).includes("toJSON")) return false;
  const toJSON = root.toJSON as object;
  const byPath = findings.get(toJSON) ?? new Map<string, boolean>();
  const path = pathOf(origin);
  if (!byPath.has(path)) findings.set(toJSON, byPath.set(path, probe(origin)));
  return byPath.get(path) as boolean;
}

/** Calls `toJSON` on a clone. class-transformer asks each object whether it is a promise, and for its class. */
function probe(origin: Origin): boolean {
  const asked = new Set<string>();
  const watch = (name: string): PropertyDescriptor => ({
    get() {
      asked.add(name);
      return origin.instance[name];
    },
  });
  // biome-ignore lint/suspicious/noThenProperty: It only notes that it was read.
  const watched = cloneOf(origin.instance, { then: watch("then"), constructor: watch("constructor") });
  attempt(() => (rootWith(origin, watched).toJSON as (name: string) => unknown)(""));
  return asked.size === 2;
}

/** A clone of the object whose `toJSON` was called, in which a stand-in takes the place of this origin. */
function rootWith({ instance, holder, property }: Origin, standIn: Properties): Properties {
  if (!holder) return standIn;
  const held = Object.getOwnPropertyDescriptor(holder.instance, property) as PropertyDescriptor;
  const value = Array.isArray(held.value) ? held.value.map((item) => (item === instance ? standIn : item)) : standIn;
  return rootWith(holder, cloneOf(holder.instance, { [property]: { ...held, value } }));
}

function rootOf({ instance, holder }: Origin): Properties {
  return holder ? rootOf(holder) : instance;
}

/** It names each class, as one inherited `toJSON` may do something different for each. */
function pathOf({ instance, holder, property }: Origin): string {
  return `${holder ? pathOf(holder) : ""}.${property}:${instance.constructor?.name}`;
}
