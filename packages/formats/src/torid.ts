import { fromHex, isBytes, randomBytes, toHex, toUuid, uuidDigits } from "./bytes.ts";
import { invalid, named, unsigned } from "./input.ts";

/** The two halves of a torid. */
export interface ToridParts {
  /** Unix microseconds. */
  readonly micros: bigint;
  readonly node: bigint;
}

/** The options of `torid.generator`. */
export interface ToridOptions {
  /** Default: a hash of the host, the process and 128 random bits, new for each generator. */
  readonly node?: bigint;
  /** Unix microseconds. */
  readonly clock?: () => bigint;
}

/** The type of `torid`. */
export interface Torid {
  /** A function that returns torids as text, each with a later time than the one before. */
  generator(options?: ToridOptions): () => string;
  /** Takes the hyphenated text, or 16 bytes. */
  parse(id: string | Uint8Array): ToridParts;
  toText(parts: ToridParts): string;
  toBytes(parts: ToridParts): Uint8Array;
  /** The 64-bit FNV-1a hash that torid makes node IDs with. */
  nodeHash(text: string): bigint;
}

function hex({ micros, node }: ToridParts): string {
  return ((unsigned("micros", micros, 64) << 64n) | unsigned("node", node, 64)).toString(16).padStart(32, "0");
}

function nodeHash(text: string): bigint {
  return new TextEncoder()
    .encode(text)
    .reduce((hash, byte) => BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n), 0xcbf29ce484222325n);
}

function newNode(): bigint {
  return nodeHash(`${globalThis.process?.env.HOSTNAME}-${globalThis.process?.pid}-${toHex(randomBytes(16))}`);
}

/** The Ruby gem torid's IDs: 64 bits of microseconds, then 64 of node. */
export const torid: Torid = Object.freeze({
  generator(options: ToridOptions = {}): () => string {
    named("torid.generator", options, ["node", "clock"]);
    const { node = newNode(), clock = () => BigInt(Date.now()) * 1000n } = options;
    unsigned("node", node, 64);
    let micros = -1n;
    return () => {
      const now = unsigned("The clock's time", clock(), 64);
      micros = now > micros ? now : micros + 1n;
      return toUuid(hex({ micros, node }));
    };
  },
  parse(id: string | Uint8Array): ToridParts {
    const digits = isBytes(id) && id.length === 16 ? toHex(id) : uuidDigits(id);
    if (!digits) throw invalid("The torid", id, "Give 16 bytes, or hex digits grouped 8-4-4-4-12.");
    return { micros: BigInt(`0x${digits.slice(0, 16)}`), node: BigInt(`0x${digits.slice(16)}`) };
  },
  toText: (parts: ToridParts): string => toUuid(hex(parts)),
  toBytes: (parts: ToridParts): Uint8Array => fromHex(hex(parts)),
  nodeHash,
});
