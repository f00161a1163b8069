import { VinError } from "@vin-id/core";

/** A misspelt `schema` or `shard` would silently put generators in each other's way. */
export function refuseUnknown(caller: string, options: object, known: readonly string[]): void {
  const stray = typeof options === "object" ? Object.keys(options).find((key) => !known.includes(key)) : options;
  if (stray !== undefined)
    throw new VinError("VIN_INVALID_OPTION", `${caller}() has no option "${stray}". Pass { ${known.join(", ")} }.`);
}
