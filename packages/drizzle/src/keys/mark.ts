import { type Column, getTableColumns, type SQL, type Table } from "drizzle-orm";
import { configOf } from "../internals.ts";

/** What makes a column VIN's. */
export interface Mark {
  readonly form: "bigint" | "string" | "number" | "public";
  /** Whether it is a `vinId`, and not a `vinRef`. */
  readonly makesKeys: boolean;
  toDriver(key: unknown): unknown;
  readonly publicIds?: PublicForm;
}

/** What a column of public IDs knows of them. */
export interface PublicForm {
  readonly type: string;
  /** Whether each key says which type it has. An old key does not, nor does any in a layout with no type bits. */
  readonly keysHaveTypes: boolean;
  /** Throws a 400 for anything but a public ID of this type. */
  decode(value: unknown): bigint;
  accepts(text: string): boolean;
}

const MARK: symbol = Symbol.for("vin-id.drizzle.column");

/** Also reports the column as a 64-bit integer, since validators accept anything for a custom type. */
export function markColumn(builder: object, native: object, mark: Mark): void {
  const { dataType } = configOf(native) as { dataType: string };
  Object.assign(configOf(builder), { dataType: dataTypeOf(mark.form, dataType), [MARK]: mark });
}

/** From 1.0 on, a second word gives the range, as in "bigint int64". */
function dataTypeOf(form: Mark["form"], native: string): string {
  if (form === "public") return "string";
  const named = native.replace(/^\w+/, form);
  return form === "number" ? named.replace("int64", "int53") : named;
}

/** Undefined for anything but a VIN column. */
export function markOf(column: unknown): Mark | undefined {
  return (column as { config?: Record<symbol, Mark> } | undefined)?.config?.[MARK];
}

/** The VIN column that an expression's result is read as, if any. */
export function decoderOf(expression: SQL): Column | undefined {
  const { decoder } = expression as { decoder?: Column };
  return markOf(decoder) && decoder;
}

const keysByTable = new WeakMap<Table, [string, Column][]>();

/** A table's `vinId` columns, with their property names. */
export function keysOf(table: Table): [string, Column][] {
  let keys = keysByTable.get(table);
  if (!keys) {
    keys = Object.entries(getTableColumns(table)).filter(([, column]) => markOf(column)?.makesKeys);
    keysByTable.set(table, keys);
  }
  return keys;
}
