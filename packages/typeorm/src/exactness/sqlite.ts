// better-sqlite3 rounds integers past 2^53. Keys and foreign keys are read as strings instead, as on the other databases.
import { exactNumber, type Guard } from "@vin-id/core/adapter";
import type { DataSource, ObjectLiteral } from "typeorm";
import { holdsId, keyColumns } from "../columns/mark.ts";
import { nameOf } from "../internals.ts";
import type { KeyForm } from "./values.ts";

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
  form: KeyForm,
): (statement: Statement) => (rows: ObjectLiteral[]) => ObjectLiteral[] {
  const keys = keyColumns(dataSource);
  const views = dataSource.entityMetadatas.filter(({ tableType }) => tableType === "view");
  const tables = [...views, ...Array.from(keys.values(), (key) => key.entityMetadata)].map(({ tableName }) =>
    tableName.toLowerCase(),
  );
  const exact = (value: bigint): unknown => exactNumber(value) ?? String(value);
  return (statement) => {
    const text = statement.source.toLowerCase();
    const nearKeys = tables.some((table) => text.includes(table));
    // SQLite knows no source for an expression, and only one for each column of a compound select.
    const compound = /\b(union|intersect|except)\b/.test(text);
    const readers = new Map(
      statement.columns().map(({ name, table, column }) => {
        const key = keys.get(`${table}.${column}`);
        const mayBeKey = key || guard === "all" || (nearKeys && (!table || compound));
        const place = { name: key && nameOf(key) };
        const asKey = (value: bigint): unknown => form.from(value, place);
        return [name, holdsId(key) ? asKey : mayBeKey ? exact : Number];
      }),
    );
    return (rows) => {
      for (const row of rows)
        for (const name in row) if (typeof row[name] === "bigint") row[name] = (readers.get(name) ?? exact)(row[name]);
      return rows;
    };
  };
}
