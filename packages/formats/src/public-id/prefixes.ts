import { VinError } from "@vin-id/core";

/** Each type's prefix: the one given, or else its name in snake case. */
export function resolvePrefixes(
  types: readonly string[],
  given: Readonly<Record<string, string | undefined>>,
): Map<string, string> {
  const stray = Object.keys(given).find((type) => !types.includes(type));
  if (stray)
    throw new VinError(
      "VIN_UNKNOWN_TYPE",
      `prefixes has "${stray}", which is not in the registry. Correct or remove it.`,
    );
  const prefixes = new Map<string, string>();
  const taken = new Set<string>();
  for (const type of types) {
    const prefix =
      (Object.hasOwn(given, type) ? given[type] : undefined) ??
      type.replace(/([a-z\d])([A-Z])/g, "$1_$2").toLowerCase();
    if (!/^[a-z][a-z\d_]{0,63}$/.test(prefix) || taken.has(prefix)) {
      throw new VinError(
        "VIN_INVALID_OPTION",
        `The prefix "${prefix}" for "${type}" is taken or not valid. In \`prefixes\`, give it one of up to 64 lower-case letters, digits and underscores.`,
      );
    }
    prefixes.set(type, prefix);
    taken.add(prefix);
  }
  return prefixes;
}
