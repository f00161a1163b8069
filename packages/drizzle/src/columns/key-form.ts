// The forms that a column's keys can have in the application, and how each goes to the driver and back.
import { type Vin, VinError } from "@vin-id/core";
import {
  type IdCodec,
  IntegerText,
  readAsNumber,
  requireNumberLayout,
  SERIAL_LIMIT,
  sendAsNumber,
} from "@vin-id/core/adapter";
import { sql } from "drizzle-orm";
import type { DialectName } from "../internals.ts";
import { exactKey, KEEP_EXACT } from "../keys/key-value.ts";
import type { Mark, PublicForm } from "../keys/mark.ts";
import { now } from "../keys/pending-keys.ts";
import { noteCodec } from "../keys/public-text.ts";

export interface KeyForm {
  readonly name: Mark["form"];
  /** A key that VIN has made, as the application sees it and as the driver takes it. */
  show(key: bigint): unknown;
  send(key: bigint): unknown;
  /** The same for a value that the application gives, and for one that the driver has read. */
  toDriver(value: unknown): unknown;
  fromDriver(value: unknown): unknown;
  readonly publicIds?: PublicForm;
}

export interface Driver {
  readonly name: DialectName;
  /** What to do about a driver that rounds. */
  readonly driverFix: string;
}

interface Choice {
  readonly mode?: string;
  readonly publicIds?: IdCodec;
  readonly type?: string;
}

const invalid = (message: string): VinError => new VinError("VIN_INVALID_OPTION", message);

export function keyForm(vin: Vin, driver: Driver, { mode, publicIds, type }: Choice): KeyForm {
  if (mode !== undefined && !["bigint", "string", "number"].includes(mode))
    throw invalid(`mode is "${mode}". Choose "bigint", "string" or "number".`);
  if (!publicIds) return mode === "number" ? numberForm(vin) : rawForm(driver, mode === "string" ? mode : "bigint");
  if (mode !== undefined && mode !== "string")
    throw invalid(`Public IDs are text, so mode cannot be "${mode}". Take raw columns from a second vinColumns(vin).`);
  if (type === undefined)
    throw invalid('With publicIds, vinRef needs to know what it refers to. Call it as vinRef({ type: "User" }).');
  return publicForm(vin, driver, publicIds, type);
}

/** Every driver takes such a number as it took a serial key. */
function numberForm(vin: Vin): KeyForm {
  requireNumberLayout(vin.layout, 'mode: "number"');
  return {
    name: "number",
    show: Number,
    send: Number,
    toDriver: (value) => sendAsNumber(value),
    fromDriver: (value) => readAsNumber(value),
  };
}

function rawForm(driver: Driver, name: "bigint" | "string"): KeyForm {
  const read = (value: unknown): bigint => exactKey(value, { fix: KEEP_EXACT, isInput: true });
  return throughBigints(driver, name, read, name === "string" ? String : (key) => key);
}

function publicForm(vin: Vin, driver: Driver, ids: IdCodec, type: string): KeyForm {
  // A union's rows are all read as its first table's. A serial key is too short for its type bits to be believed.
  const typeOf = (key: bigint): string =>
    key < SERIAL_LIMIT || vin.is(type, key) ? type : (vin.parse(key).type ?? type);
  const decodes = (any: string, text: string): boolean => {
    try {
      ids.decode(any, text);
      return true;
    } catch {
      return false;
    }
  };
  noteCodec(ids, (text) => Object.keys(vin.types).some((any) => decodes(any, text)));
  const decode = (value: unknown): bigint => ids.decode(type, value as string);
  return {
    ...throughBigints(driver, "public", decode, (key) => ids.encode(key, typeOf(key))),
    publicIds: {
      type,
      keysHaveTypes: vin.layout.dataTypeBits > 0 && !vin.legacy,
      decode,
      accepts: (text) => decodes(type, text),
    },
  };
}

/** A form whose keys may need all 64 bits. */
function throughBigints(
  { name: dialect, driverFix }: Driver,
  name: KeyForm["name"],
  read: (value: unknown) => bigint,
  show: KeyForm["show"],
): KeyForm {
  // SQLite compares text with an integer only where it knows the column, so it always gets a bigint.
  const asDigits = dialect === "pg" || (dialect === "mysql" && name !== "bigint");
  const send = (key: bigint): unknown => (asDigits ? String(key) : key);
  const sendGiven = asDigits && dialect === "mysql" ? asMysqlInteger : send;
  const onRead = { fix: `Wrap the database in withVin() from @vin-id/drizzle, and ${driverFix}.`, isInput: false };
  return {
    name,
    show,
    send,
    toDriver: (value) => sendGiven(read(value)),
    fromDriver: (value) => show(exactKey(value, onRead)),
  };
}

/**
 * MySQL would compare quoted digits as a double, and a bigint would break a cache or a logger that takes parameters for
 * JSON. A cast works with every driver, but cannot be added once a statement has its text, as when a placeholder is filled.
 */
function asMysqlInteger(key: bigint): unknown {
  return now.rendering ? sql`cast(${String(key)} as signed)` : new IntegerText(key);
}
