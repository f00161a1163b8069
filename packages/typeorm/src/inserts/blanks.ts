import { VinError } from "@vin-id/core";
import { showSafely } from "@vin-id/core/adapter";
import type { ObjectLiteral } from "typeorm";
import type { Key } from "../columns/keys.ts";
import type { KeyForm } from "../exactness/values.ts";
import { nameOf } from "../internals.ts";

const ABSENT = Symbol("absent");

/** The rows that lack one key, and the IDs that they are given. */
export interface Blanks extends Key {
  readonly rows: ObjectLiteral[];
  /** What each row had in the key's place. */
  readonly before: unknown[];
  ids: (string | number | (() => string))[];
}

/** An insert's rows, as far as their keys go. */
export interface Survey {
  readonly rows: ObjectLiteral[];
  readonly blanks: Blanks[];
  /** Whether some key is an SQL expression, so that only the database knows it. */
  readonly computed: boolean;
}

/** Finds which rows lack which key, and checks those given. `unlisted` keys are not among the insert's columns. */
export function survey(
  values: ObjectLiteral | ObjectLiteral[],
  keys: readonly Key[],
  unlisted: readonly Key[],
): Survey {
  // Keys are written into the rows, so an object that is listed twice would repeat one.
  const seen = new Set<ObjectLiteral>();
  const rows = (Array.isArray(values) ? values : [values]).map((row: ObjectLiteral) => {
    const own = seen.has(row) || !Object.isExtensible(row) ? copy(row, keys) : row;
    seen.add(row);
    return own;
  });
  let computed = false;
  const blanks = keys.map((key) => {
    const { column, type } = key;
    const found: Blanks = { column, type, rows: [], before: [], ids: [] };
    for (const row of rows) {
      const given: unknown = column.getEntityValue(row);
      if (unlisted.includes(key) || asksForKey(given, column.isNullable)) {
        found.rows.push(row);
        found.before.push(column.embeddedMetadata || column.propertyName in row ? given : ABSENT);
      } else if (typeof given === "function") computed = true;
      else if (typeof given === "string" && !/^-?\d{1,19}$/.test(given)) {
        throw new VinError(
          "VIN_INVALID_ID",
          `${showSafely(given)} cannot be ${nameOf(column)}. Give decimal digits, or leave it undefined to get a new ID.`,
          { statusCode: 400 },
        );
      } else if (given !== null) column.setEntityValue(row, given);
    }
    return found;
  });
  return { rows, blanks, computed };
}

function asksForKey(given: unknown, nullable: boolean): boolean {
  const keyword = typeof given === "function" && String(given()).trim().toLowerCase();
  if (given === null || keyword === "null") return !nullable;
  return given === undefined || given === 0 || keyword === "default";
}

export function fill(blanks: Blanks, ids: readonly (bigint | (() => string))[], form: KeyForm): void {
  blanks.ids = ids.map((id) => (typeof id === "function" ? id : form.show(id)));
  for (const [index, row] of blanks.rows.entries()) blanks.column.setEntityValue(row, blanks.ids[index]);
}

type Chooser = (row: ObjectLiteral, unchanged: boolean) => boolean;

/** Takes new keys back out of their rows. By default, one that has been replaced since is not ours to take. */
export function takeBack(all: readonly Blanks[], from: Chooser = (_, unchanged) => unchanged): void {
  for (const { column, rows, before, ids } of all) {
    for (const [index, id] of ids.entries()) {
      const row = rows[index] as ObjectLiteral;
      if (!from(row, column.getEntityValue(row) === id)) continue;
      if (before[index] === ABSENT) delete row[column.propertyName];
      else column.setEntityValue(row, before[index]);
    }
  }
}

/** Copies the row, and the embedded objects that hold its keys. */
function copy(row: ObjectLiteral, keys: readonly Key[]): ObjectLiteral {
  const shallow = (source: ObjectLiteral): ObjectLiteral =>
    Object.assign(Object.create(Object.getPrototypeOf(source)), source);
  const result = shallow(row);
  for (const { column } of keys) {
    let holder = result;
    for (const name of column.embeddedMetadata?.parentPropertyNames ?? []) {
      if (!holder[name]) break;
      holder[name] = shallow(holder[name]);
      holder = holder[name];
    }
  }
  return result;
}
