import { VinError } from "@vin-id/core";
import type { DataSource, ValueTransformer } from "typeorm";
import { readAsText, toText } from "../exactness/values.ts";
import type { ColumnMetadata } from "../internals.ts";

export interface Mark {
  readonly type?: string;
  /** Whether it only refers to a key, and gets none of its own. */
  readonly isReference?: boolean;
  readonly databaseDefault?: boolean | { readonly schema: string };
}

/** Shared by the ESM and CommonJS builds, so a column from one is known to the other. */
const MARK: symbol = Symbol.for("vin-id.typeorm.column");

/** Runs only on a data source without `withVin`, since `guardColumn` replaces it. There, nothing fills a key. */
function required(value: unknown): unknown {
  if (value !== undefined) return toText(value, {});
  throw new VinError("VIN_MISSING_KEY", "A VIN column has no key. Wrap the data source: withVin(dataSource, vin).");
}

/** The mark rides on the transformer, the one option that reaches a column's metadata from every way of declaring it. */
export function markedTransformer(mark: Mark): ValueTransformer {
  return {
    to: mark.isReference ? (value) => toText(value, {}) : required,
    from: (value) => readAsText(value, {}),
    [MARK]: mark,
  };
}

export function markOf(transformer: unknown): Mark | undefined {
  return (transformer as Record<symbol, Mark> | undefined)?.[MARK];
}

/** Whether this is a VIN column, or a foreign key that leads to one. */
export function holdsId(column: ColumnMetadata | undefined): boolean {
  return column !== undefined && (markOf(column.transformer) !== undefined || holdsId(column.referencedColumn));
}

/** The column that this one refers to, through a relation or through a `@ForeignKey` that has none. */
export function referenced(column: ColumnMetadata): ColumnMetadata | undefined {
  const constraint = column.entityMetadata.foreignKeys.find(({ columns }) => columns.includes(column));
  return column.referencedColumn ?? constraint?.referencedColumns[constraint.columns.indexOf(column)];
}

/** Whether this is a VIN column, or any declared reference that leads to one. */
export function refersToKey(column: ColumnMetadata | undefined, seen: ColumnMetadata[] = []): boolean {
  return !!column && !seen.includes(column) && (holdsId(column) || refersToKey(referenced(column), [...seen, column]));
}

/** All such columns, by `table.column`. */
export function keyColumns({ entityMetadatas }: DataSource): Map<string, ColumnMetadata> {
  const columns = entityMetadatas.flatMap((entity) => entity.columns.filter((column) => refersToKey(column)));
  return new Map(columns.map((column) => [`${column.entityMetadata.tableName}.${column.databaseName}`, column]));
}
