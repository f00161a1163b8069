import { VinError } from "@vin-id/core";
import type { IdCodec } from "@vin-id/core/adapter";
import { exactKey, INPUT, KEEP_EXACT } from "../exactness/key-value.ts";
import type { Mode } from "./types.ts";

/** How a column's keys appear to the application. */
export interface KeyForm {
  readonly name: Mode | "public";
  show(key: bigint): bigint | string;
  read(value: unknown): bigint;
}

const read = (value: unknown): bigint => exactKey(value, KEEP_EXACT, INPUT);

export function keyForm(mode: Mode | undefined, ids: IdCodec | undefined, type: string | undefined): KeyForm {
  const invalid = (message: string): VinError => new VinError("VIN_INVALID_OPTION", message);
  if (mode !== undefined && mode !== "bigint" && mode !== "string")
    throw invalid(`mode is "${mode}". Choose "bigint" or "string".`);
  if (!ids)
    return mode === "string" ? { name: mode, show: String, read } : { name: "bigint", show: (key) => key, read };
  if (mode === "bigint")
    throw invalid('Public IDs are text, so mode cannot be "bigint". Take raw columns from a second vinColumns(vin).');
  if (type === undefined)
    throw invalid('With publicIds, vinRef needs to know what it refers to. Call it as vinRef({ type: "User" }).');
  return {
    name: "public",
    show: (key) => ids.encode(key, type),
    read: (value) => ids.decode(type, value as string),
  };
}
