import { type Vin, VinError } from "@vin-id/core";
import { type IdCodec, SERIAL_LIMIT } from "@vin-id/core/adapter";
import { exactKey, KEEP_EXACT } from "../keys/key-value.ts";
import type { PublicForm } from "../keys/mark.ts";
import { noteCodec } from "../keys/public-text.ts";
import type { Mode } from "./types.ts";

/** How a column's keys appear to the application. */
export interface KeyForm {
  readonly name: Mode | "public";
  show(key: bigint): bigint | string;
  read(value: unknown): bigint;
  readonly publicIds?: PublicForm;
}

const read = (value: unknown): bigint => exactKey(value, { fix: KEEP_EXACT, isInput: true });

export function keyForm(vin: Vin, mode: Mode | undefined, ids: IdCodec | undefined, type: string | undefined): KeyForm {
  const invalid = (message: string): VinError => new VinError("VIN_INVALID_OPTION", message);
  if (mode !== undefined && mode !== "bigint" && mode !== "string")
    throw invalid(`mode is "${mode}". Choose "bigint" or "string".`);
  if (!ids)
    return mode === "string" ? { name: mode, show: String, read } : { name: "bigint", show: (key) => key, read };
  if (mode === "bigint")
    throw invalid('Public IDs are text, so mode cannot be "bigint". Take raw columns from a second vinColumns(vin).');
  if (type === undefined)
    throw invalid('With publicIds, vinRef needs to know what it refers to. Call it as vinRef({ type: "User" }).');
  // A union's rows are all read as its first table's. A serial key is too short for its type bits to be believed.
  const typeOf = (key: bigint): string =>
    key < SERIAL_LIMIT || vin.is(type, key) ? type : (vin.parse(key).type ?? type);
  const decodes = (any: string, text: string): boolean => {
    try {
      return ids.decode(any, text) >= 0n;
    } catch {
      return false;
    }
  };
  noteCodec(ids, (text) => Object.keys(vin.types).some((any) => decodes(any, text)));
  const decode = (value: unknown): bigint => ids.decode(type, value as string);
  return {
    name: "public",
    show: (key) => ids.encode(key, typeOf(key)),
    read: decode,
    publicIds: {
      type,
      keysHaveTypes: vin.layout.dataTypeBits > 0 && !vin.legacy,
      decode,
      accepts: (text) => decodes(type, text),
    },
  };
}
