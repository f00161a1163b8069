import type { InsertResult, ObjectLiteral } from "typeorm";
import type { Insert } from "./internals.ts";
import { type Key, lacks } from "./keys.ts";

/** For each builder that has run, how to take back the keys that it wrote into its rows. */
const undo = new WeakMap<Insert, () => void>();

/** Keys are written into the rows, so an object that is listed twice, or a builder that runs twice, would repeat one. */
export async function withOwnRows(
  insert: Insert,
  keys: readonly Key[],
  run: (rows: ObjectLiteral[]) => Promise<InsertResult>,
): Promise<InsertResult> {
  undo.get(insert)?.();
  const state = insert.expressionMap;
  const given = state.valuesSet;
  const seen = new Set<ObjectLiteral>();
  const rows = (Array.isArray(given) ? given : given ? [given] : []).map((row) => {
    if (seen.has(row)) return copy(row, keys);
    seen.add(row);
    return row;
  });
  const blanks = keys.map((key) => ({ column: key.column, rows: rows.filter((row) => lacks(row, key)) }));
  state.valuesSet = given && rows;
  try {
    return await run(rows);
  } finally {
    state.valuesSet = given;
    const written = blanks.map(({ column, rows }) => rows.map((row) => column.getEntityValue(row)));
    undo.set(insert, () => {
      // New values, or a key that the caller has set since, are the caller's.
      if (state.valuesSet !== given) return;
      for (const [at, { column, rows }] of blanks.entries()) {
        const untouched = rows.filter((row, index) => column.getEntityValue(row) === written[at]?.[index]);
        for (const row of untouched) column.setEntityValue(row, undefined);
      }
    });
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
