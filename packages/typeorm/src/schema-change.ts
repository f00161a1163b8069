import { VinError } from "@vin-id/core";
import type { DataSource, EntityMetadata, QueryRunner, Table } from "typeorm";
import type { Dialect } from "./drivers.ts";
import { holdsId } from "./mark.ts";

/**
 * To change a column's type, TypeORM drops it and adds it again, which renumbers keys and empties foreign keys. On SQLite
 * it copies the table, which is safe. A plan is refused even for empty tables, as it will be run on other databases.
 */
export async function refuseToDropIds(
  { entityMetadatas, driver }: DataSource,
  dialect: Dialect,
  tableOf: (metadata: EntityMetadata) => Table | undefined,
  runner: QueryRunner,
  planning: boolean,
): Promise<void> {
  if (dialect === "sqlite") return;
  const [names, first, statements] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let holdsRows = planning;
  for (const metadata of entityMetadatas.filter(({ synchronize }) => synchronize)) {
    const table = tableOf(metadata);
    const path = metadata.tablePath.split(".").map(driver.escape, driver).join(".");
    for (const { databaseName, isNullable } of metadata.columns.filter(holdsId)) {
      const old = table?.findColumnByName(databaseName);
      if (!table || !old || (old.type === "bigint" && !(dialect === "mysql" && old.isGenerated))) continue;
      const name = driver.escape(databaseName);
      names.add(`${metadata.tableName}.${databaseName}`);
      holdsRows ||= (await runner.query(`SELECT 1 FROM ${path} LIMIT 1`)).length > 0;
      if (dialect === "mysql") {
        for (const key of table.findColumnForeignKeys(old))
          first.add(`ALTER TABLE ${path} DROP FOREIGN KEY ${driver.escape(key.name ?? "")};`);
        statements.add(`ALTER TABLE ${path} MODIFY ${name} bigint${isNullable ? "" : " NOT NULL"};`);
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
    `TypeORM would drop ${[...names].join(", ")} and add it again, which loses every key and link in it. Run this in a migration of your own, and then try again:\n${[...first, ...statements].join("\n")}`,
  );
}
