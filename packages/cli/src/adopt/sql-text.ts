import pg from "pg";

export const { escapeIdentifier: identifier, escapeLiteral: literal } = pg;

/** A name from the catalog as people write it. For messages, never for SQL. */
export function plain(name: string): string {
  return name
    .replaceAll('"public".', "")
    .replace(/"((?:[^"]|"")*)"/g, (_, inner: string) => inner.replaceAll('""', '"'));
}

/** Finds the parts of a `.sql` file, each headed `-- name: …`, and fills in their `@blanks@`. A part's opening comment is left out. */
export function partsOf(file: string): (name: string, blanks?: Record<string, string | number>) => string {
  const [, ...pieces] = file.split(/^-- name: (\S+)\r?\n(?:--.*\r?\n)*/m);
  return (name, blanks = {}) =>
    (pieces[pieces.indexOf(name) + 1] as string)
      .trim()
      .replace(/@(\w+)@/g, (_, blank: string) => String(blanks[blank]));
}

/** A definition as Postgres prints it, in pieces that join to give it back. A string or a quoted name is one piece. */
export function tokensOf(definition: string): string[] {
  return definition.match(/'(?:[^']|'')*'|"(?:[^"]|"")*"|\w+|\s+|::|=>|./gs) ?? [];
}

/** The place of the bracket that closes the one at `start`. */
export function closing(tokens: readonly string[], start: number): number {
  let depth = 0;
  return tokens.findIndex((token, at) => {
    if (at >= start) depth += Number(token === "(") - Number(token === ")");
    return at >= start && depth === 0;
  });
}
