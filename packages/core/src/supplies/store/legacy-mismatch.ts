import { VinError } from "../../error.ts";

function asOption(legacyKey = ""): string {
  const [keysBelow, until] = legacyKey.split("/");
  return `{ keysBelow: ${keysBelow}, until: new Date("${new Date(Number(until)).toJSON()}") }`;
}

/**
 * For a store that has recorded another `legacyKey` than the generator's. `apart` is the coordinator's option that
 * keeps two applications apart.
 */
export function legacyMismatch(place: string, stored: string, own: string | undefined, apart = "schema"): VinError {
  return new VinError(
    "VIN_LAYOUT_MISMATCH",
    `${place} has recorded legacy: ${asOption(stored)}, and this generator has ${asOption(own)}. Use the recorded values, since the IDs of past rows depend on them. If this is another application, with a database of its own, give it its own ${apart}.`,
  );
}
