// The statements that make columns bigints and keep what is in them.
import type { EntityMetadata, QueryRunner, Table, TableColumn } from "typeorm";
import { type ColumnMetadata, tableSql } from "../internals.ts";

/** A column as it is in the database, and as its entity now declares it. */
export interface Change {
  readonly table: Table;
  readonly metadata: EntityMetadata;
  readonly old: TableColumn;
  readonly column: ColumnMetadata;
  /** Whether TypeORM would drop it to make the change. */
  readonly isDropped: boolean;
}

export async function alterations(changes: readonly Change[], runner: QueryRunner): Promise<string[]> {
  const { driver, options } = runner.connection;
  const isMysql = /mysql|mariadb/.test(options.type);
  // With single-table inheritance, several entities have one column.
  const [first, statements] = [new Set<string>(), new Set<string>()];
  for (const change of changes) {
    const { table, metadata, old, column } = change;
    const [alter, name] = [`ALTER TABLE ${tableSql(driver, metadata)}`, driver.escape(column.databaseName)];
    if (old.name !== column.databaseName)
      statements.add(`${alter} RENAME COLUMN ${driver.escape(old.name)} TO ${name};`);
    if (isMysql) {
      for (const key of table.findColumnForeignKeys(old))
        first.add(`${alter} DROP FOREIGN KEY ${driver.escape(key.name ?? "")};`);
      const modify = `${alter} MODIFY ${name} ${mysqlDefinition(change)};`;
      // MySQL will not take the counter off a key that is referred to, even where its type stays.
      const keepsType = old.type === "bigint" && old.unsigned === column.unsigned;
      statements.add(keepsType ? `SET foreign_key_checks = 0;\n${modify}\nSET foreign_key_checks = 1;` : modify);
      continue;
    }
    statements.add(`${alter} ${dropCounter(change, name)}ALTER ${name} TYPE bigint${column.isArray ? "[]" : ""};`);
    const sequence = await keptSequence(change, runner);
    if (sequence) statements.add(`ALTER SEQUENCE ${sequence} AS bigint;`);
  }
  return [...first, ...statements];
}

/** MODIFY replaces the whole definition. */
function mysqlDefinition({ old, column }: Change): string {
  const parts = [
    "bigint",
    column.unsigned && "unsigned",
    !column.isNullable && "NOT NULL",
    column.isGenerated && "AUTO_INCREMENT",
    column.default !== undefined && old.default !== undefined && `DEFAULT ${old.default}`,
  ];
  return parts.filter(Boolean).join(" ");
}

function dropCounter({ old, column }: Change, name: string): string {
  if (!old.isGenerated || column.isGenerated) return "";
  return `ALTER ${name} DROP ${old.generationStrategy === "identity" ? "IDENTITY" : "DEFAULT"}, `;
}

/** A serial column's sequence keeps its 32 bits when the column is widened. That of an identity follows it. */
async function keptSequence({ metadata, old, column }: Change, runner: QueryRunner): Promise<string | undefined> {
  if (!column.isGenerated || old.generationStrategy !== "increment") return undefined;
  const path = tableSql(runner.connection.driver, metadata);
  const [{ name }] = await runner.query("SELECT pg_get_serial_sequence($1, $2) AS name", [path, old.name]);
  return name ?? undefined;
}
