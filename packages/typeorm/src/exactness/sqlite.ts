// better-sqlite3 rounds integers past 2^53. Keys and foreign keys are read as strings instead, as on the other databases.
import type { Guard } from "@vin-id/core/adapter";
import type { DataSource, ObjectLiteral } from "typeorm";
import { holdsId, keyColumns } from "../columns/mark.ts";

export interface Statement {
  readonly reader: boolean;
  readonly source: string;
  safeIntegers(): unknown;
  columns(): { name: string; table: string | null; column: string | null }[];
}

/** Gives, for a statement, what turns the bigints in its rows into numbers and strings. */
export function exactRows(
  dataSource: DataSource,
  guard: Guard,
): (statement: Statement) => (rows: ObjectLiteral[]) => ObjectLiteral[] {
  const keys = keyColumns(dataSource);
  const tables = [...keys.values()].map(({ entityMetadata }) => entityMetadata.tableName.toLowerCase());
  return (statement) => {
    const readers = statement.columns().map(({ name, table, column }) => {
      const key = keys.get(`${table}.${column}`);
      // An expression may be made of keys if its statement names a table that has some.
      const exact =
        key || guard === "all" || (!table && tables.some((one) => statement.source.toLowerCase().includes(one)));
      const large = (value: bigint): unknown => (Number.isSafeInteger(Number(value)) ? Number(value) : String(value));
      return [name, holdsId(key) ? String : exact ? large : Number] as const;
    });
    return (rows) => {
      for (const [name, read] of new Map(readers))
        for (const row of rows) if (typeof row[name] === "bigint") row[name] = read(row[name]);
      return rows;
    };
  };
}
