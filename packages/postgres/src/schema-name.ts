import { VinError } from "@vin-id/core";

/** A schema's name as SQL. Odd characters become escapes, so it is inert inside dollar quotes and templates too. */
export interface SchemaName {
  readonly name: string;
  readonly identifier: string;
  readonly literal: string;
  /** The qualified name of an object in it, as a string constant. */
  member(object: string): string;
}

export function schemaName(name: unknown = "public"): SchemaName {
  if (typeof name !== "string" || !/^[^\0\p{Cs}]+$/u.test(name) || new TextEncoder().encode(name).length > 63) {
    throw new VinError(
      "VIN_INVALID_OPTION",
      `The schema ${JSON.stringify(String(name).slice(0, 70))} is not valid. Choose a name of 1 to 63 bytes.`,
    );
  }
  const identifier = /^\w+$/.test(name) ? `"${name}"` : `U&"${escaped(name, /\W/gu, "\\+")}"`;
  const member = (object: string): string => literal(`"${name.replaceAll('"', '""')}".${object}`);
  return { name, identifier, literal: literal(name), member };
}

/** Any text as a string constant, inert in the same way. */
export function literal(text: string): string {
  const plain = escaped(text, /[^\w ".,:/{}-]/gu, "\\U00");
  return plain === text ? `'${text}'` : `E'${plain}'`;
}

function escaped(text: string, odd: RegExp, prefix: string): string {
  return text.replace(odd, (character) => prefix + (character.codePointAt(0) as number).toString(16).padStart(6, "0"));
}
