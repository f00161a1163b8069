// What VIN reads of TypeORM beyond its public API. The methods that it replaces are in hooks.ts.
import type { DataSource, EntityMetadata, InsertQueryBuilder, ObjectLiteral, QueryRunner, Table } from "typeorm";

export type ColumnMetadata = EntityMetadata["columns"][number];
export type Insert = InsertQueryBuilder<ObjectLiteral>;

/** A builder's state, with the fields that only one major version has. */
export type InsertState = Insert["expressionMap"] & {
  readonly onConflict?: string;
  readonly insertFromSelect?: unknown;
};

/** What `synchronize` and `migration:generate` run, once it has loaded the tables. */
export interface SchemaBuilder {
  readonly queryRunner: QueryRunner & { sqlMemoryMode?: boolean; loadedTables: Table[] };
  readonly tables?: Table[];
  getTablePath(target: EntityMetadata | Table): string;
}

/** The runner of the caller's transaction, if there is one. */
export function runnerOf(insert: Insert): QueryRunner | undefined {
  return (insert as unknown as { queryRunner?: QueryRunner }).queryRunner;
}

/** An entity's table, with its schema, as this driver quotes it. */
export function tableSql(driver: DataSource["driver"], { tablePath }: Pick<EntityMetadata, "tablePath">): string {
  return tablePath
    .split(".")
    .map((part) => driver.escape(part))
    .join(".");
}

/** A column as its entity's code names it, such as `Post.authorId`. */
export function nameOf({ entityMetadata, propertyPath }: ColumnMetadata): string {
  return `${entityMetadata.name}.${propertyPath}`;
}
