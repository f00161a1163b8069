import { readLines } from "./lines.ts";

export interface Entry {
  readonly text: string;
  readonly line?: number;
}

/** Blank rows, comments, the brackets of a JSON array, and the rules and row count that psql and mysql print. */
const FILLER = /^([\s\p{Cf}\cZ,;"'`[\]|+-]*|\s*#(?!#).*|\(\d+ rows?\))$/u;

/** A title or column name has words, and nothing that could be a damaged ID. */
function isHeading(text: string): boolean {
  return /^[^\d]*\p{L}{2}/u.test(text) && !/\d{5}|[\da-f]{8}/i.test(text);
}

/** Picks the `id` cell from the rows under this heading, if it has several columns and one of them is that. */
function idColumn(heading: string): (row: string) => string {
  const separator = /[,;\t|]/.exec(heading)?.[0] ?? ",";
  // A separator counts only with an even number of quotes after it.
  const cells = (row: string): string[] => row.split(new RegExp(`[${separator}](?=(?:[^"]*"[^"]*")*[^"]*$)`));
  const names = cells(heading);
  const at = names.findIndex((name) => /^[\s"']*id[\s"']*$/i.test(name));
  if (at < 0 || names.length < 2) return (row) => row;
  return (row) => (cells(row).length === names.length ? (cells(row)[at] as string) : row);
}

/** The lines of an ID list that should each hold an ID. */
export async function* readEntries(input: AsyncIterable<Buffer>): AsyncGenerator<Entry[]> {
  let line = 0;
  let heading = "";
  let pick: ((row: string) => string) | undefined;
  for await (const lines of readLines(input)) {
    yield lines.flatMap((text) => {
      line++;
      if (FILLER.test(text)) return [];
      if (!pick && isHeading(text)) {
        heading = text;
        return [];
      }
      pick ??= idColumn(heading);
      return [{ text: pick(text), line }];
    });
  }
}
