import { isBytes, type RandomBytes, randomBytes } from "./bytes.ts";
import { invalid, named, unsigned, whole } from "./input.ts";

export type { RandomBytes };

/** Each field is a name where the generator has a map for it, and otherwise a number. */
export interface ClusterIdFields<Centre = number, Environment = number, Type = number> {
  readonly dataCentre: Centre;
  readonly environment: Environment;
  readonly typeId: Type;
}

/** All that a clusterid holds. */
export interface ParsedClusterId<Centre = number, Environment = number, Type = number>
  extends ClusterIdFields<Centre, Environment, Type> {
  /** Unix milliseconds. */
  readonly timestamp: bigint;
  readonly version: 1;
  readonly nonce: bigint;
}

type Names = Readonly<Record<string, number>> | undefined;
type Value<Map extends Names> = Map extends undefined ? number : keyof Map & string;

/** Names for the numbers in a clusterid, and where its time and nonce come from. */
export interface ClusterIdOptions<Centres extends Names, Environments extends Names, Types extends Names> {
  /** Numbers from 0 to 7. */
  readonly dataCentres?: Centres;
  /** Numbers from 0 to 3. */
  readonly environments?: Environments;
  /** Numbers from 0 to 65535. */
  readonly types?: Types;
  /** Unix milliseconds. */
  readonly clock?: () => number | bigint;
  /** The source of nonces. Default: the platform's cryptographic one. */
  readonly random?: RandomBytes;
}

/** Makes and reads clusterids, with names for their fields where it was given some. */
export interface ClusterIdGenerator<Centre, Environment, Type> {
  generate(fields: ClusterIdFields<Centre, Environment, Type>): Uint8Array;
  parse(bytes: Uint8Array): ParsedClusterId<Centre, Environment, Type>;
}

/** The type of `clusterId`. */
export interface ClusterId {
  generator<Centres extends Names = undefined, Environments extends Names = undefined, Types extends Names = undefined>(
    options?: ClusterIdOptions<Centres, Environments, Types>,
  ): ClusterIdGenerator<Value<Centres>, Value<Environments>, Value<Types>>;
  parse(bytes: Uint8Array): ParsedClusterId;
  /** For `sort`: by time, data centre, environment, type and nonce. The raw bytes do not sort by time. */
  compare(a: Uint8Array, b: Uint8Array): number;
}

function parse(bytes: Uint8Array): ParsedClusterId {
  if (!isBytes(bytes) || bytes.length !== 16) throw invalid("The clusterid", bytes, "Give exactly 16 bytes.");
  const view = new DataView(bytes.buffer, bytes.byteOffset, 16);
  const details = view.getUint8(7);
  if (details >> 5 !== 1)
    throw invalid("The clusterid's version", details >> 5, "Only version 1 exists; check the byte order.");
  return {
    timestamp: view.getBigUint64(8, true),
    version: 1,
    dataCentre: (details >> 2) & 7,
    environment: details & 3,
    typeId: view.getUint16(5, true),
    nonce: BigInt.asUintN(40, view.getBigUint64(0, true)),
  };
}

function compare(a: Uint8Array, b: Uint8Array): number {
  for (const id of [a, b]) parse(id);
  const at = a.findLastIndex((byte, index) => byte !== b[index]);
  return Math.sign((a[at] ?? 0) - (b[at] ?? 0));
}

/** One field's way to its number and back. A map must be one to one, or different IDs would read alike. */
function field(
  what: string,
  names: Names,
  max: number,
): { write(value: unknown): number; read(number: number): unknown } {
  if (!names) return { write: (value) => whole(what, value, 0, max), read: (number) => number };
  const byName = new Map<unknown, number>(Object.entries(names));
  const byNumber = new Map<number, unknown>();
  for (const [name, number] of byName) {
    if (byNumber.has(whole(`${what} "${name}"`, number, 0, max)))
      throw invalid(`${what} "${name}"`, number, "Give each name its own number.");
    byNumber.set(number, name);
  }
  const unknown = (value: unknown): never => {
    throw invalid(what, value, `Add it to the map, which has ${[...byName.keys()].slice(0, 10).join(", ")}.`);
  };
  return {
    write: (name) => byName.get(name) ?? unknown(name),
    read: (number) => byNumber.get(number) ?? unknown(number),
  };
}

function generator(options: ClusterIdOptions<Names, Names, Names> = {}): ClusterIdGenerator<unknown, unknown, unknown> {
  named("clusterid.generator", options, ["dataCentres", "environments", "types", "clock", "random"]);
  const { clock = () => Date.now(), random = randomBytes } = options;
  const centre = field("dataCentre", options.dataCentres, 7);
  const environment = field("environment", options.environments, 3);
  const type = field("typeId", options.types, 65535);
  return {
    generate(fields: ClusterIdFields<unknown, unknown, unknown>): Uint8Array {
      const nonce = random(5);
      if (!isBytes(nonce) || nonce.length !== 5) throw invalid("The result of random(5)", nonce, "Return 5 bytes.");
      const bytes = new Uint8Array(16);
      const view = new DataView(bytes.buffer);
      bytes.set(nonce);
      view.setUint16(5, type.write(fields?.typeId), true);
      view.setUint8(7, (1 << 5) | (centre.write(fields.dataCentre) << 2) | environment.write(fields.environment));
      view.setBigUint64(8, unsigned("The clock's time", clock(), 64), true);
      return bytes;
    },
    parse(bytes: Uint8Array): ParsedClusterId<unknown, unknown, unknown> {
      const id = parse(bytes);
      return {
        ...id,
        dataCentre: centre.read(id.dataCentre),
        environment: environment.read(id.environment),
        typeId: type.read(id.typeId),
      };
    },
  };
}

/** The Ruby gem clusterid's IDs: 16 little-endian bytes of nonce, type, environment, data centre, version and time. */
export const clusterId: ClusterId = Object.freeze({ generator: generator as ClusterId["generator"], parse, compare });
