import { type Vin, VinError } from "@vin-id/core";
import { requireTypes, vinNextSql } from "@vin-id/core/adapter";
import type { EntityMetadata } from "typeorm";
import type { Dialect } from "../exactness/drivers.ts";
import { type ColumnMetadata, nameOf } from "../internals.ts";
import { markOf } from "./mark.ts";

export interface Key {
  readonly column: ColumnMetadata;
  readonly type: string;
}

/** The type of the IDs that a VIN column gets. One that is also a foreign key takes the related row's ID, and has none. */
export function ownType(column: ColumnMetadata): string | undefined {
  const mark = markOf(column.transformer);
  if (!mark || mark.isReference || column.referencedColumn) return undefined;
  // One table has one type, whichever of its entities an insert goes through.
  let root = column.entityMetadata;
  while (root.tableType === "entity-child") root = root.parentEntityMetadata;
  return mark.type ?? root.name;
}

function referenceIn(column: ColumnMetadata): Key[] {
  const { isReference, type } = markOf(column.transformer) ?? {};
  return isReference && type !== undefined ? [{ column, type }] : [];
}

/** The entities that have VIN columns, checked against the registry, and with the defaults that `databaseDefault` asks for. */
export function findKeys(entities: EntityMetadata[], vin: Vin, dialect: Dialect): [EntityMetadata, Key[]][] {
  const keysOf = ({ columns }: EntityMetadata): Key[] =>
    columns.map((column) => ({ column, type: ownType(column) as string })).filter(({ type }) => type !== undefined);
  const found = entities.map((entity): [EntityMetadata, Key[]] => [entity, keysOf(entity)]);
  const all = found.flatMap(([, keys]) => keys);
  const references = entities.flatMap(({ columns }) => columns.flatMap(referenceIn));
  requireTypes(
    vin,
    [...all, ...references].map(({ column, type }) => [
      type,
      `${nameOf(column)} has the type "${type}", which is not in the registry`,
    ]),
  );
  for (const { column, type } of all) {
    const wanted = markOf(column.transformer)?.databaseDefault;
    if (wanted && dialect !== "postgres") {
      throw new VinError("VIN_UNSUPPORTED", `${nameOf(column)} has databaseDefault, which needs Postgres. Remove it.`);
    }
    if (wanted) column.default = (): string => vinNextSql(wanted, vin.types[type] as number);
  }
  return found.filter(([, keys]) => keys.length > 0);
}
