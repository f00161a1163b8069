const MAX_LINE = 1000;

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

/** The lines of a stream, as they arrive, whatever its encoding and line ends. */
export async function* readLines(input: AsyncIterable<Buffer>): AsyncGenerator<string[]> {
  let rest = "";
  let afterReturn = false;
  for await (const text of decode(input)) {
    const lines = (rest + (afterReturn ? text.replace(/^\n/, "") : text)).split(/\r\n|[\r\n]/);
    afterReturn = text === "" ? afterReturn : text.endsWith("\r");
    const long = lines.findIndex((line) => line.length > MAX_LINE);
    rest = lines.pop() as string;
    yield long < 0 ? lines : lines.slice(0, long);
    if (long >= 0)
      throw new Error(`A line of the input is over ${MAX_LINE} characters. Give plain text with one ID a line.`);
  }
  yield [rest];
}
