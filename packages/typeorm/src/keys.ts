import { type Vin, VinError } from "@vin-id/core";
import type { EntityMetadata } from "typeorm";
import { type ColumnMetadata, markOf } from "./mark.ts";

export interface Key {
  readonly column: ColumnMetadata;
  readonly type: string;
}

/** An entity's VIN columns, checked against the registry. One that is also a foreign key takes the related row's ID. */
export function findKeys(metadata: EntityMetadata, vin: Vin): Key[] {
  // One table has one type, whichever of its entities an insert goes through.
  let root = metadata;
  while (root.tableType === "entity-child") root = root.parentEntityMetadata;
  return metadata.columns.flatMap((column) => {
    const mark = markOf(column.transformer);
    if (!mark || column.referencedColumn) return [];
    const type = mark.type ?? root.name;
    if (Object.hasOwn(vin.types, type)) return [{ column, type }];
    throw new VinError(
      "VIN_UNKNOWN_TYPE",
      `${metadata.name}.${column.propertyPath} has the type "${type}", which is not in the registry. Add it to \`types\` in createVin().`,
    );
  });
}
