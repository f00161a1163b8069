import { VinError } from "@vin-id/core";

/** A schema's name as SQL. Odd characters become escapes, so it is inert inside dollar quotes and templates too. */
export interface SchemaName {
  readonly name: string;
  readonly identifier: string;
  readonly literal: string;
  /** The name in double quotes, as `to_regclass` and its like read it. Not yet safe in SQL. */
  readonly quoted: string;
}

/** A name that Postgres would not cut short or refuse. */
export function checkName(kind: string, name: unknown): string {
  if (typeof name === "string" && /^[^\0\p{Cs}]+$/u.test(name) && new TextEncoder().encode(name).length <= 63)
    return name;
  throw new VinError(
    "VIN_INVALID_OPTION",
    `The ${kind} ${JSON.stringify(String(name).slice(0, 70))} is not valid. Choose a name of 1 to 63 bytes.`,
  );
}

export function schemaName(given: unknown = "public"): SchemaName {
  const name = checkName("schema", given);
  const identifier = /^\w+$/.test(name) ? `"${name}"` : `U&"${escaped(name, /\W/gu, "\\+")}"`;
  return { name, identifier, literal: literal(name), quoted: `"${name.replaceAll('"', '""')}"` };
}

/** Any text as a string constant, inert in the same way. */
export function literal(text: string): string {
  const plain = escaped(text, /[^\w ".,:/{}-]/gu, "\\U00");
  return plain === text ? `'${text}'` : `E'${plain}'`;
}

function escaped(text: string, odd: RegExp, prefix: string): string {
  return text.replace(odd, (character) => prefix + (character.codePointAt(0) as number).toString(16).padStart(6, "0"));
}
