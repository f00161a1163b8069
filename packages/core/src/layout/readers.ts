import { VinError } from "../error.ts";
import { hasLostDigits } from "../rounded.ts";
import { type IdInput, invalidId, readId, readNegative } from "./id.ts";
import { type HasSchemas, idSchemas } from "./id-schema.ts";
import { smallestId, smallestLikelyKey } from "./key-size.ts";
import type { IdRange, Layout, ParsedId } from "./layout.ts";
import { type Legacy, type OldKey, pastId, withoutOldKeys } from "./legacy.ts";
import { type Types, unknownType } from "./registry.ts";

/** What a generator can work out with no I/O. */
export interface Readers<Name extends string, Old> extends HasSchemas<Name> {
  /** `type` is undefined when the number is not in the registry, or the layout has no type bits. */
  parse(id: IdInput): (ParsedId & { readonly type: Name | undefined; readonly legacy?: undefined }) | Old;
  /** False for anything that is not an ID of this type. True for an old key, and with no type bits for every ID. */
  is(type: Name, id: unknown): boolean;
  /** An ID from outside, as a bigint. Where `is` would be false, throws an error whose `statusCode` is 400. */
  key(type: Name, id: unknown): bigint;
  /** The bounds, both included, of IDs made in a period. No old key is within them. */
  range(from: Date | number, to: Date | number): IdRange;
  /** The ID for a past row, from its time and a number of its own below `legacy.keysBelow`. The same each time. */
  idAt(type: Name, time: Date | number, n: IdInput): bigint;
}

const IF_OLD = "If it is a key from before VIN, give createVin the legacy option.";

interface ReaderSettings {
  readonly layout: Layout;
  readonly legacy?: Legacy;
  /** A clock of the user's own can show any time, the layout's first moments too. */
  readonly ownClock: boolean;
}

export function readers<Name extends string>(
  { layout, legacy, ownClock }: ReaderSettings,
  types: Types<Name>,
  names: Map<number, Name>,
): Readers<Name, OldKey> {
  const typed = layout.dataTypeBits > 0;
  const smallest = legacy || ownClock ? 0n : smallestId(layout);
  const isOld = (id: unknown): boolean =>
    legacy !== undefined && (readId(id, legacy.keysBelow - 1n) ?? readNegative(id, layout.maxId)) !== undefined;

  function dataType(type: Name): number {
    if (typeof type !== "string" || !Object.hasOwn(types, type)) throw unknownType(type, types);
    return typed ? types[type] : 0;
  }

  function is(type: Name, input: unknown): boolean {
    const [number, id] = [dataType(type), readId(input, layout.maxId)];
    return (id !== undefined && id >= smallest && layout.parse(id).dataType === number) || isOld(input);
  }

  function key(type: Name, input: unknown): bigint {
    if (is(type, input)) return BigInt(input as IdInput);
    const id = readId(input, layout.maxId) ?? readNegative(input, layout.maxId);
    if (id === undefined) throw invalidId(input, layout.maxId, hasLostDigits(input) ? "VIN_ROUNDED_KEY" : undefined);
    const ifOld = !legacy && id < smallestLikelyKey(layout) ? ` ${IF_OLD}` : "";
    // Naming the other model would let a client list the registry.
    const message = `${id} is not a ${type} ID. Give the ID of a ${type}.${ifOld}`;
    throw new VinError(id < 0n ? "VIN_INVALID_ID" : "VIN_WRONG_TYPE", message, { statusCode: 400 });
  }

  return {
    is,
    key,
    schema: idSchemas(key, (type) => void dataType(type), { layout, legacy }),
    range: legacy ? (from, to): IdRange => withoutOldKeys(layout.range(from, to), legacy) : layout.range,
    idAt: (type, time, n): bigint => pastId(layout, legacy, dataType(type), time, n),
    parse(id: IdInput): ReturnType<Readers<Name, OldKey>["parse"]> {
      if (isOld(id)) return { legacy: true };
      if (readNegative(id, layout.maxId)) throw invalidId(id, layout.maxId, undefined, IF_OLD);
      const fields = layout.parse(id);
      return { type: typed ? names.get(fields.dataType) : undefined, ...fields };
    },
  };
}
