import type { DataSource, ObjectLiteral } from "typeorm";
import { sqliteDatabase } from "./internals.ts";
import { holdsId } from "./mark.ts";

interface Statement {
  readonly reader: boolean;
  safeIntegers(): unknown;
  columns(): { name: string; table: string | null; column: string | null }[];
  all(...parameters: unknown[]): ObjectLiteral[];
}

/**
 * better-sqlite3 rounds integers past 2^53. From now on keys and foreign keys are read as strings, as on the other
 * databases, and so is any other integer that would be rounded. The rest stay numbers.
 */
export function readExactly(dataSource: DataSource): void {
  const ids = new Set(
    dataSource.entityMetadatas.flatMap(({ tableName, columns }) =>
      columns.filter(holdsId).map((column) => `${tableName}.${column.databaseName}`),
    ),
  );
  const database = sqliteDatabase<{ prepare(sql: string): Statement }>(dataSource);
  const prepare = database.prepare.bind(database);
  database.prepare = (sql: string): Statement => {
    const statement = prepare(sql);
    if (!statement.reader) return statement;
    const texts = new Set(
      statement.columns().flatMap(({ name, table, column }) => (ids.has(`${table}.${column}`) ? [name] : [])),
    );
    const all = statement.all.bind(statement);
    statement.all = (...parameters: unknown[]): ObjectLiteral[] => {
      statement.safeIntegers();
      const rows = all(...parameters);
      for (const row of rows) {
        for (const name in row) {
          if (typeof row[name] !== "bigint") continue;
          const number = Number(row[name]);
          row[name] = Number.isSafeInteger(number) && !texts.has(name) ? number : String(row[name]);
        }
      }
      return rows;
    };
    return statement;
  };
}
