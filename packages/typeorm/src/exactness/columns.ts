import { type Guard, sendAsNumber, UNLESS_NO_KEY } from "@vin-id/core/adapter";
import type { EntityMetadata, ValueTransformer } from "typeorm";
import { holdsId, markOf, refersToKey } from "../columns/mark.ts";
import { type ColumnMetadata, nameOf } from "../internals.ts";
import { AS_NUMBERS, exact, exactlyRead, type KeyForm } from "./values.ts";

const BIGINT: readonly unknown[] = ["bigint", "int8", "unsigned big int"];
const guardedColumns = new WeakSet<ColumnMetadata>();

export type Check = (value: unknown) => unknown;
const unchanged: Check = (value) => value;

/** Whether VIN gave this column its only transformer. */
export function isGuarded(column: ColumnMetadata): boolean {
  return guardedColumns.has(column);
}

/** Has a column refuse a rounded number. Returns a check for the values that TypeORM uses without the transformer. */
export function guardColumn(column: ColumnMetadata, guard: Guard, form: KeyForm): Check | undefined {
  const declared = refersToKey(column);
  const isId = form === AS_NUMBERS ? declared : holdsId(column);
  // Any bigint column may refer to a key, with no relation to say so.
  if (!isId && !(BIGINT.includes(column.type) && (declared || guard === "all"))) return undefined;
  const place = { name: nameOf(column), advice: declared ? "" : UNLESS_NO_KEY };
  const to: Check = (value) => exact(value, place);
  const mark = markOf(column.transformer);
  if (column.transformer && !mark) {
    // The user's own transformer may take a number and give text, or the reverse, so both ends are checked.
    const end = { to, from: declared ? (value: unknown) => exactlyRead(value, place) : unchanged };
    column.transformer = [declared ? end : [], column.transformer, end].flat();
    return undefined;
  }
  const plain: ValueTransformer = isId
    ? { to: (value) => form.to(value, place), from: (value) => form.from(value, place) }
    : { to, from: unchanged };
  column.transformer = { ...column.transformer, ...plain };
  guardedColumns.add(column);
  // The number 0 asks for a new key, as it does of a serial column.
  return mark && !mark.isReference && column.isPrimary
    ? (value) => (value === 0 ? 0 : form.to(value, place))
    : plain.to;
}

/** Postgres no longer refuses a value that is too large for such a column, and the row could then not be read. */
export function guardWidened(column: ColumnMetadata): void {
  const name = nameOf(column);
  const to: Check = (value) => {
    sendAsNumber(value, name);
    return value;
  };
  if (!column.transformer) guardedColumns.add(column);
  const check = { to, from: unchanged };
  column.transformer = column.transformer ? [column.transformer, check].flat() : check;
}

/** Checks entities, bare IDs or a find operator, which stand for rows of this entity. */
export function checkRelated({ primaryColumns }: EntityMetadata, given: unknown): void {
  for (const column of primaryColumns.filter(isGuarded)) {
    const { to } = column.transformer as ValueTransformer;
    for (const item of [given].flat()) {
      if (typeof item !== "object") to(item);
      else if (exact(item, { name: nameOf(column) })) column.getEntityValue(item as object);
    }
  }
}
