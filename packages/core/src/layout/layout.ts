import { show, VinError } from "../error.ts";
import { warnOfUnknownOptions } from "../option-names.ts";
import { wallClock } from "../timers.ts";
import { isWholeNumber } from "../whole-number.ts";
import { type IdInput, invalidId, readId } from "./id.ts";
import { type ShardParts, splitShard } from "./shard-fields.ts";
import { checkEpoch, checkWidths, type LayoutSpec } from "./spec.ts";

/** The four parts of an ID. */
export interface IdFields {
  /** Unix milliseconds. */
  readonly timestamp: number;
  readonly shard: number;
  readonly dataType: number;
  readonly sequence: number;
}

/** The parts of an ID, with its time as a Date too. */
export interface ParsedId extends IdFields {
  readonly date: Date;
}

/** Both ends are included. It is empty (`min > max`) when the layout has no time in the period. */
export interface IdRange {
  readonly min: bigint;
  readonly max: bigint;
}

/** How an ID's bits are divided. Needs no generator, and works in a browser. */
export interface Layout extends LayoutSpec {
  readonly epoch: number;
  /** The last millisecond that the timestamp field can hold. */
  readonly endsAt: Date;
  readonly maxId: bigint;
  /** The widths and the epoch as text, such as `40/3/9/11@1672531200000`. A store keeps to the first one it sees. */
  readonly key: string;
  parse(id: IdInput): ParsedId;
  /** The inverse of `parse`, for tests and conversions. It reserves nothing: never use it to make new keys. */
  compose(fields: IdFields): bigint;
  /** The lowest ID of `from` and the highest of `to`, which are Dates or Unix milliseconds. */
  range(from: Date | number, to: Date | number): IdRange;
  /** A shard under the names of `shardFields`. */
  shardParts(shard: number): ShardParts;
  withEpoch(epoch: number | Date): Layout;
}

const LAST_DATE = 8.64e15;
const SPEC_NAMES = ["epoch", "timestampBits", "shardBits", "dataTypeBits", "sequenceBits", "shardFields"];

/** Checks a division of the bits, and gives its layout. Choose one before the first ID is stored, as it cannot change afterwards. */
export function defineLayout(spec: LayoutSpec): Layout {
  if (typeof spec !== "object" || spec === null) {
    throw new VinError(
      "VIN_INVALID_LAYOUT",
      `The layout is ${show(spec)}. Use one of \`layouts\`, or defineLayout({ … }).`,
    );
  }
  checkWidths(spec);
  // A layout is a spec too, and so is a changed copy of one.
  if (!("maxId" in spec)) warnOfUnknownOptions("A layout", spec, SPEC_NAMES);
  // Outside a request, the clock of a Worker reads 0.
  return buildLayout(spec, checkEpoch(spec.epoch, wallClock() || LAST_DATE));
}

/** A layout from a spec that is known to be valid. */
export function buildLayout(spec: Omit<LayoutSpec, "epoch">, epoch: number): Layout {
  const { timestampBits, shardBits, dataTypeBits, sequenceBits } = spec;
  const named = spec.shardFields && { shardFields: Object.freeze({ ...spec.shardFields }) };
  const widths = { timestampBits, shardBits, dataTypeBits, sequenceBits, ...named };
  const typeShift = BigInt(sequenceBits);
  const shardShift = typeShift + BigInt(dataTypeBits);
  const timeShift = shardShift + BigInt(shardBits);
  const end = Math.min(epoch + 2 ** timestampBits - 1, LAST_DATE);
  const firstAt = (ms: number): bigint => (BigInt(ms) - BigInt(epoch)) << timeShift;
  const maxId = firstAt(end + 1) - 1n;

  return Object.freeze({
    epoch,
    ...widths,
    maxId,
    key: `${timestampBits}/${shardBits}/${dataTypeBits}/${sequenceBits}@${epoch}`,
    get endsAt(): Date {
      return new Date(end);
    },
    parse(input: IdInput): ParsedId {
      const id = readId(input, maxId);
      if (id === undefined) throw invalidId(input, maxId);
      const timestamp = epoch + Number(id >> timeShift);
      return {
        dataType: Number(BigInt.asUintN(dataTypeBits, id >> typeShift)),
        shard: Number(BigInt.asUintN(shardBits, id >> shardShift)),
        sequence: Number(BigInt.asUintN(sequenceBits, id)),
        timestamp,
        date: new Date(timestamp),
      };
    },
    compose({ timestamp, shard, dataType, sequence }: IdFields): bigint {
      return (
        firstAt(field("timestamp", timestamp, epoch, end)) |
        (BigInt(field("shard", shard, 0, 2 ** shardBits - 1)) << shardShift) |
        (BigInt(field("dataType", dataType, 0, 2 ** dataTypeBits - 1)) << typeShift) |
        BigInt(field("sequence", sequence, 0, 2 ** sequenceBits - 1))
      );
    },
    range(from: Date | number, to: Date | number): IdRange {
      const [first, last] = [instant(from), instant(to)];
      if (first > last) {
        throw new VinError(
          "VIN_INVALID_INPUT",
          `The range starts at ${show(from)}, after its end at ${show(to)}. Swap them.`,
        );
      }
      if (last < epoch || first > end) return { min: 1n, max: 0n };
      return { min: firstAt(Math.max(first, epoch)), max: firstAt(Math.min(last, end) + 1) - 1n };
    },
    shardParts: (shard: number): ShardParts =>
      splitShard(widths.shardFields ?? { shard: shardBits }, field("shard", shard, 0, 2 ** shardBits - 1)),
    withEpoch: (other: number | Date): Layout => defineLayout({ ...widths, epoch: other }),
  });
}

function field(name: string, value: number, min: number, max: number): number {
  if (isWholeNumber(value, min, max)) return value;
  throw new VinError("VIN_INVALID_INPUT", `${name} is ${show(value)}. Give a whole number from ${min} to ${max}.`);
}

export function instant(time: Date | number, code: VinError["code"] = "VIN_INVALID_INPUT"): number {
  // Not `instanceof`: a Date may come from another realm, or from fake timers.
  const ms = typeof time === "number" ? time : time?.getTime?.();
  if (isWholeNumber(ms, -LAST_DATE, LAST_DATE)) return ms;
  throw new VinError(code, `${show(time)} is not a time. Pass a valid Date or whole Unix milliseconds.`);
}
