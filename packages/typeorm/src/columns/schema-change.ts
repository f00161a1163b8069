import { VinError } from "@vin-id/core";
import type { EntityMetadata, Table, TableColumn } from "typeorm";
import { type ColumnMetadata, type SchemaBuilder, tableSql } from "../internals.ts";
import { holdsId, markOf } from "./mark.ts";

/** The column of that name, or else the one that is about to go and that has the same role. */
function oldColumn(table: Table, metadata: EntityMetadata, column: ColumnMetadata): TableColumn | undefined {
  const parent = column.referencedColumn?.entityMetadata.tableName;
  const sameRole = (old: TableColumn): boolean =>
    parent
      ? table.findColumnForeignKeys(old).some((key) => key.referencedTableName.split(".").pop() === parent)
      : column.isPrimary && old.isPrimary;
  const gone = table.columns.filter(
    (old) => /int/.test(old.type) && !metadata.findColumnWithDatabaseName(old.name) && sameRole(old),
  );
  return table.findColumnByName(column.databaseName) ?? (gone.length === 1 ? gone[0] : undefined);
}

/**
 * To change a column's type, TypeORM drops it and adds it again, which renumbers keys and empties foreign keys. On SQLite
 * it copies the table, which is safe. A plan is refused even for empty tables, as it will be run on other databases.
 */
export async function refuseToDropIds(builder: SchemaBuilder): Promise<void> {
  const { queryRunner: runner, tables = runner.loadedTables } = builder;
  const { entityMetadatas, driver, options } = runner.connection;
  if (/sql(ite|js)/.test(options.type) || !entityMetadatas.some(({ columns }) => columns.some(holdsId))) return;
  const dialect = /mysql|mariadb/.test(options.type) ? "mysql" : "postgres";
  const [names, first, statements] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let holdsRows = runner.sqlMemoryMode === true;
  for (const metadata of entityMetadatas.filter(({ synchronize }) => synchronize)) {
    const table = tables.find((one) => builder.getTablePath(one) === builder.getTablePath(metadata));
    if (!table) continue;
    const path = tableSql(driver, metadata);
    // Any bigint column may refer to a key, so the ALTERs cover each one that changes.
    for (const column of metadata.columns.filter((each) => driver.normalizeType(each) === "bigint")) {
      const { databaseName, isNullable } = column;
      const old = oldColumn(table, metadata, column);
      if (!old || column.isGenerated) continue;
      // Only withVin knows the number that this default needs.
      if (markOf(column.transformer)?.databaseDefault && !column.default && /vin_next/.test(old.default)) {
        const fix = "Wrap this data source too: withVin(dataSource, vin).";
        throw new VinError(
          "VIN_SCHEMA",
          `TypeORM would drop the default of ${metadata.tableName}.${databaseName}. ${fix}`,
        );
      }
      const clashes = dialect === "mysql" ? old.isGenerated : old.generationStrategy === "identity" && column.default;
      const drops = old.type !== "bigint" || clashes;
      if (!drops && old.unsigned === column.unsigned) continue;
      if (drops && holdsId(column)) {
        names.add(`${metadata.tableName}.${databaseName}`);
        holdsRows ||= (await runner.query(`SELECT 1 FROM ${path} LIMIT 1`)).length > 0;
      }
      const name = driver.escape(databaseName);
      if (old.name !== databaseName)
        statements.add(`ALTER TABLE ${path} RENAME COLUMN ${driver.escape(old.name)} TO ${name};`);
      if (dialect === "mysql") {
        for (const key of table.findColumnForeignKeys(old))
          first.add(`ALTER TABLE ${path} DROP FOREIGN KEY ${driver.escape(key.name ?? "")};`);
        statements.add(
          `ALTER TABLE ${path} MODIFY ${name} bigint${column.unsigned ? " unsigned" : ""}${isNullable ? "" : " NOT NULL"};`,
        );
      } else {
        const source = old.generationStrategy === "identity" ? "IDENTITY" : "DEFAULT";
        statements.add(
          `ALTER TABLE ${path} ${old.isGenerated ? `ALTER ${name} DROP ${source}, ` : ""}ALTER ${name} TYPE bigint;`,
        );
      }
    }
  }
  if (names.size === 0 || !holdsRows) return;
  throw new VinError(
    "VIN_SCHEMA",
    `TypeORM would drop ${[...names].join(", ")} and add it again, which loses every key and link in it. If older code is still running on Postgres, use \`vin adopt\`, which keeps it working. Otherwise stop it, run this in a migration of your own, and try again:\n${[...first, ...statements].join("\n")}`,
  );
}
