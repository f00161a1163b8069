import { type Vin, VinError } from "@vin-id/core";
import type { EntityMetadata, ObjectLiteral } from "typeorm";
import { type ColumnMetadata, markOf, toText } from "./mark.ts";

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

export function lacks(row: ObjectLiteral, { column }: Key): boolean {
  const value = column.getEntityValue(row);
  return value === undefined || (value === null && !column.isNullable);
}

/** Gives the rows the keys that they lack, and checks those that they have. */
export async function fillKeys(rows: readonly ObjectLiteral[], keys: readonly Key[], vin: Vin): Promise<void> {
  for (const key of keys) {
    const blank: ObjectLiteral[] = [];
    for (const row of rows) {
      if (lacks(row, key)) blank.push(row);
      else checkGiven(row, key.column);
    }
    if (blank.length === 0) continue;
    const ids = blank.length === 1 ? [await vin.generate(key.type)] : await vin.generateMany(key.type, blank.length);
    // A listener may have set the key while the IDs were on their way.
    for (const [index, row] of blank.entries()) if (lacks(row, key)) key.column.setEntityValue(row, String(ids[index]));
  }
}

function checkGiven(row: ObjectLiteral, column: ColumnMetadata): void {
  const given = column.getEntityValue(row);
  const text = toText(given);
  if (typeof text === "string" && !/^-?\d{1,19}$/.test(text)) {
    throw new VinError(
      "VIN_INVALID_ID",
      `${column.entityMetadata.name}.${column.propertyPath} is ${JSON.stringify(text.slice(0, 40))}. Give decimal digits, or leave it undefined to get a new ID.`,
    );
  }
  if (text !== given) column.setEntityValue(row, text);
}
