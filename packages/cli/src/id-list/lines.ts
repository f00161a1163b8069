import { stripVTControlCharacters as plain } from "node:util";

/** A longer line, such as a whole JSON document, is passed on in pieces. */
const MAX_PIECE = 2 ** 20;

/**
 * What a piece may be, best first. Ending after a comma keeps a label with its value. None ends inside a word, a number or
 * a colour code.
 */
const BREAKS = [/^.*,/s, /^.*[\s|]/s, /^.*[^\w.+\-[\p{Cc}](?<!\p{Cc}\[[\d;]*)/su];

export interface Line {
  readonly text: string;
  readonly number: number;
  /** Whether the line goes on in the next piece. */
  readonly unfinished?: boolean;
}

/** By the byte-order mark, or else by where the zero bytes of UTF-16 fall. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

async function* decode(input: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of input) {
    held = decoder ? chunk : Buffer.concat([held, chunk]);
    if (held.length >= 2) decoder ??= new TextDecoder(encodingOf(held));
    if (decoder) yield decoder.decode(held, { stream: true });
  }
  yield decoder ? decoder.decode() : held.toString();
}

/** The lines of a stream, as they arrive, whatever its encoding and line ends, and with no colours. */
export async function* readLines(input: AsyncIterable<Buffer>): AsyncGenerator<Line[]> {
  let [rest, number, afterReturn] = ["", 1, false];
  for await (const chunk of decode(input)) {
    const [first, ...others] = (afterReturn ? chunk.replace(/^\n/, "") : chunk).split(/\r\n|[\r\n]/);
    afterReturn = chunk === "" ? afterReturn : chunk.endsWith("\r");
    const texts = [rest + first, ...others];
    rest = texts.pop() as string;
    const lines: Line[] = texts.map((text) => ({ text: plain(text), number: number++ }));
    if (rest.length > MAX_PIECE) {
      const cut = BREAKS.reduce((found, pattern) => found || (pattern.exec(rest)?.[0].length ?? 0), 0);
      if (cut > 0) lines.push({ text: plain(rest.slice(0, cut)), number, unfinished: true });
      // One word of this length is no ID, and its start says so as well as the whole would.
      rest = cut > 0 ? rest.slice(cut) : rest.slice(0, 1000);
    }
    yield lines;
  }
  yield [{ text: plain(rest), number }];
}
