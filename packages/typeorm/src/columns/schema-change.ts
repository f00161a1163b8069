// To change a column's type, TypeORM drops it and adds it again, which renumbers keys and empties the columns that refer to
// them. Any integer column may be one of those, with no relation to say so. On SQLite it copies the table, which is safe.
import { VinError } from "@vin-id/core";
import type { DataSource, EntityMetadata, QueryRunner, Table, TableColumn } from "typeorm";
import { type ColumnMetadata, type SchemaBuilder, tableSql } from "../internals.ts";
import { alterations, type Change } from "./alterations.ts";
import { holdsId, markOf } from "./mark.ts";

const INTEGER = /^(tiny|small|medium|big)?int(eger)?$/;

export async function refuseToDropIntegers(builder: SchemaBuilder): Promise<void> {
  const { queryRunner: runner, tables = runner.loadedTables } = builder;
  const { entityMetadatas, options } = runner.connection;
  if (/sql(ite|js)/.test(options.type)) return;
  const stored = entityMetadatas.flatMap((metadata) => {
    const table = tables.find((one) => builder.getTablePath(one) === builder.getTablePath(metadata));
    return table && metadata.synchronize ? [{ table, metadata }] : [];
  });
  const narrowed = stored.flatMap(({ table, metadata }) => narrowings(table, metadata, runner.connection));
  if (await wouldLoseValues(narrowed, builder)) throw stillNarrow(narrowed);
  const changes = stored.flatMap(({ table, metadata }) => changesTo(table, metadata, runner.connection));
  const dropped = changes.filter(({ isDropped }) => isDropped);
  if (!(await wouldLoseValues(dropped, builder))) return;
  const statements = await alterations(changes, runner);
  throw new VinError(
    "VIN_SCHEMA",
    `TypeORM would drop ${namesOf(dropped)} and add it again, which loses every value in it. If older code is still running on Postgres, use \`vin adopt\`, which keeps it working. Otherwise stop it, run this in a migration of your own, and try again:\n${statements.join("\n")}`,
  );
}

/** The same for `changeColumn` in a migration of the user's own. On an empty table it runs, as when history is replayed. */
export async function refuseToChangeByDropping(
  runner: QueryRunner,
  given: Table | string,
  from: TableColumn | string,
  to: TableColumn,
): Promise<void> {
  if (to.type !== "bigint") return;
  const table = typeof given === "string" ? await runner.getTable(given) : given;
  const old = typeof from === "string" ? table?.findColumnByName(from) : from;
  if (!table || !old || old.type === "bigint" || !INTEGER.test(old.type)) return;
  const { driver } = runner.connection;
  const [path, name] = [tableSql(driver, { tablePath: table.name }), driver.escape(old.name)];
  if ((await runner.query(`SELECT 1 FROM ${path} WHERE ${name} IS NOT NULL LIMIT 1`)).length === 0) return;
  throw new VinError(
    "VIN_SCHEMA",
    `changeColumn would drop ${table.name}.${old.name} and add it again, which loses every value in it. Make it a bigint with an ALTER TABLE of your own, or with \`vin adopt widen\` on Postgres.`,
  );
}

/** The columns that have been widened, and that the entity still declares as narrow. TypeORM would drop these too. */
function narrowings(table: Table, metadata: EntityMetadata, { driver }: DataSource): Change[] {
  return metadata.columns.flatMap((column) => {
    const [old, type] = [table.findColumnByName(column.databaseName), driver.normalizeType(column)];
    const isNarrowed = old?.type === "bigint" && type !== "bigint" && INTEGER.test(type) && !column.asExpression;
    return isNarrowed ? { table, metadata, column, old, isDropped: true } : [];
  });
}

function namesOf(changes: readonly Change[]): string {
  return [...new Set(changes.map(({ metadata, column }) => `${metadata.tableName}.${column.databaseName}`))].join(", ");
}

function stillNarrow(changes: readonly Change[]): VinError {
  return new VinError(
    "VIN_SCHEMA",
    `TypeORM would drop ${namesOf(changes)} to make it narrower than the bigint that it is, which loses every value in it. Declare a key with @VinPrimaryColumn, and a reference with @VinRef. To narrow it on purpose, write the ALTER TABLE yourself.`,
  );
}

/** The stored columns of this table that the entity declares as bigints, and that TypeORM would change. */
function changesTo(table: Table, metadata: EntityMetadata, { driver, options }: DataSource): Change[] {
  const isMysql = /mysql|mariadb/.test(options.type);
  // The database works a computed column out again.
  const isStoredBigint = (column: ColumnMetadata): boolean =>
    driver.normalizeType(column) === "bigint" && !column.asExpression && !column.isVirtualProperty;
  return metadata.columns.filter(isStoredBigint).flatMap((column) => {
    const old =
      table.findColumnByName(column.databaseName) ??
      recased(column, table, metadata) ??
      renamedTo(column, table, metadata);
    if (!old || !(INTEGER.test(old.type) || holdsId(column))) return [];
    refuseToDropDefault(column, old);
    const changesCounter = isMysql
      ? old.isGenerated !== column.isGenerated
      : old.generationStrategy === "identity" && Boolean(column.default);
    const isDropped = old.type !== "bigint" || changesCounter;
    return isDropped || old.unsigned !== column.unsigned ? { table, metadata, column, old, isDropped } : [];
  });
}

/** The column that is about to go, and whose name differs only in case. */
function recased({ databaseName }: ColumnMetadata, table: Table, metadata: EntityMetadata): TableColumn | undefined {
  const isIt = ({ name }: TableColumn): boolean => name.toLowerCase() === databaseName.toLowerCase();
  return table.columns.find((old) => isIt(old) && !metadata.findColumnWithDatabaseName(old.name));
}

/** The integer column that is about to go and that has the same role, or else is the only one that this could replace. */
function renamedTo(column: ColumnMetadata, table: Table, metadata: EntityMetadata): TableColumn | undefined {
  const parent = column.referencedColumn?.entityMetadata.tableName;
  const hasSameRole = (old: TableColumn): boolean =>
    parent
      ? table.findColumnForeignKeys(old).some((key) => key.referencedTableName.split(".").pop() === parent)
      : column.isPrimary && old.isPrimary;
  const gone = table.columns.filter((old) => !metadata.findColumnWithDatabaseName(old.name));
  const added = metadata.columns.filter((one) => !one.isVirtualProperty && !table.findColumnByName(one.databaseName));
  const isOneSwap = gone.length === 1 && added.length === 1;
  const candidates = gone.filter((old) => INTEGER.test(old.type) && (hasSameRole(old) || isOneSwap));
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** Only withVin knows the number that this default needs. */
function refuseToDropDefault(column: ColumnMetadata, old: TableColumn): void {
  if (!markOf(column.transformer)?.databaseDefault || column.default || !/vin_next/.test(old.default)) return;
  throw new VinError(
    "VIN_SCHEMA",
    `TypeORM would drop the default of ${column.entityMetadata.tableName}.${column.databaseName}. Wrap this data source too: withVin(dataSource, vin).`,
  );
}

/** A plan counts even for empty tables, as it will be run on other databases. */
async function wouldLoseValues(changes: readonly Change[], { queryRunner }: SchemaBuilder): Promise<boolean> {
  if (queryRunner.sqlMemoryMode) return changes.length > 0;
  for (const path of new Set(changes.map(({ metadata }) => tableSql(queryRunner.connection.driver, metadata))))
    if ((await queryRunner.query(`SELECT 1 FROM ${path} LIMIT 1`)).length > 0) return true;
  return false;
}
