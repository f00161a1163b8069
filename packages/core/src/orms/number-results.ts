// A driver gives a 64-bit integer as text or as a bigint, whether it is a key or a count. In number mode a key must come
// out as it did from an `integer` column, and all else as before. Only the statement can tell which a field is.
import { readAsNumber } from "../layout/number-keys.ts";
import type { Origins } from "../sql/read-result.ts";
import { TextCache } from "./text-cache.ts";

type Row = Record<string, unknown>;

/** What to call a declared column in an error, if its values are to be numbers. Otherwise undefined. */
export type NumberColumn = (column: object) => string | undefined;

/** The fields of a result that are to be numbers, each with its column's name. */
type Fields = readonly (readonly [field: string, column: string])[];

const SIZE_OF_A_FIELD = 100;

/** One for each database. */
export class NumberResults {
  private readonly known = new TextCache<Fields>((fields) => fields.length * SIZE_OF_A_FIELD);

  constructor(private readonly numberColumn: NumberColumn) {}

  /** Changes the rows of a statement in place. `read` is called only for a text that is new. */
  convert(text: string, rows: unknown, read: () => Origins): void {
    const first: unknown = Array.isArray(rows) ? rows[0] : undefined;
    if (typeof first !== "object" || first === null || Array.isArray(first)) return;
    // The fields of a `*` change with its table.
    const names = Object.keys(first);
    for (const [field, column] of this.known.get(`${names.length} ${text}`, () => this.fieldsOf(names, read())))
      for (const row of rows as Row[]) if (field in row) row[field] = readAsNumber(row[field], column);
  }

  /** The name of one of these columns, if all of them are to be numbers. */
  columnAmong(columns: readonly object[]): string | undefined {
    const names = columns.map(this.numberColumn);
    return names.includes(undefined) ? undefined : names[0];
  }

  private fieldsOf(names: readonly string[], origins: Origins): Fields {
    return names.flatMap((name, position) => {
      const column = this.columnAmong(origins(name, position));
      return column === undefined ? [] : [[name, column] as const];
    });
  }
}
