import { VinError } from "@vin-id/core";

/** A schema's name as SQL. Odd characters become escapes, so it is inert inside dollar quotes and templates too. */
export interface SchemaName {
  readonly name: string;
  readonly identifier: string;
  readonly literal: string;
}

export function schemaName(name: unknown = "public"): SchemaName {
  if (typeof name !== "string" || !/^[^\0\p{Cs}]+$/u.test(name) || new TextEncoder().encode(name).length > 63) {
    throw new VinError(
      "VIN_INVALID_OPTION",
      `The schema ${JSON.stringify(String(name).slice(0, 70))} is not valid. Choose a name of 1 to 63 bytes.`,
    );
  }
  if (/^\w+$/.test(name)) return { name, identifier: `"${name}"`, literal: `'${name}'` };
  const escaped = (prefix: string): string =>
    name.replace(/\W/gu, (character) => prefix + (character.codePointAt(0) as number).toString(16).padStart(6, "0"));
  return { name, identifier: `U&"${escaped("\\+")}"`, literal: `E'${escaped("\\U00")}'` };
}
