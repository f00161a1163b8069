// The `serialize` option, which runs the application's serializer before the copy is made.
import { show, VinError } from "../error.ts";
import { isObject, ownValue } from "./walk.ts";

export type Serializer = (value: unknown) => unknown;

export function serializerOf(option: unknown): Serializer | undefined {
  if (option === undefined || typeof option === "function") return option as Serializer | undefined;
  throw new VinError("VIN_INVALID_OPTION", `"serialize" is ${show(option)}. Pass a function, such as instanceToPlain.`);
}

/** For each object that a serializer has made, the one that stood in its place. That still knows its class. */
export function originalsOf(serialized: unknown, given: unknown): ReadonlyMap<unknown, unknown> {
  const originals = new Map([[serialized, given]]);
  // The loop also visits the entries that it adds.
  for (const [made, original] of originals) {
    if (!isObject(made) || !isObject(original) || made === original) continue;
    // Positions mean nothing in a list that has been filtered.
    if (Array.isArray(made) && made.length !== original.length) continue;
    for (const name of Object.keys(made)) {
      const inner = ownValue(made, name);
      if (isObject(inner) && !originals.has(inner)) originals.set(inner, ownValue(original, name));
    }
  }
  return originals;
}
