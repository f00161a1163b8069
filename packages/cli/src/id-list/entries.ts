import { readLines } from "./lines.ts";

export interface Entry {
  readonly text: string;
  readonly line?: number;
}

/** Blank rows, comments, the brackets of a JSON array, and the rules and row count that psql and mysql print. */
const FILLER = /^([\s\p{Cf}\cZ,;"'[\]|+-]*|\s*#(?!#).*|\(\d+ rows?\))$/u;

/** A title or column name has words, and nothing that could be a damaged ID. */
function isHeading(text: string): boolean {
  return /^[^\d]*\p{L}{2}/u.test(text) && !/\d{5}|[\da-f]{8}/i.test(text);
}

/** The lines of an ID list that should each hold an ID. */
export async function* readEntries(input: AsyncIterable<Buffer>): AsyncGenerator<Entry[]> {
  let line = 0;
  let started = false;
  for await (const lines of readLines(input)) {
    yield lines.flatMap((text) => {
      line++;
      if (FILLER.test(text) || (!started && isHeading(text))) return [];
      started = true;
      return [{ text, line }];
    });
  }
}
