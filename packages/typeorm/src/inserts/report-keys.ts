import type { InsertResult, ObjectLiteral } from "typeorm";
import type { InsertState } from "../internals.ts";
import type { Target } from "./target.ts";

/** Puts the keys wherever a result has generated ones, without asking the database for what is known already. */
export function reportKeys(
  target: Target,
  state: InsertState,
  rows: readonly ObjectLiteral[],
  result: InsertResult,
): InsertResult {
  const { keys, metadata, returns, dialect } = target;
  const inRaw = returns && state.updateEntity && typeof state.returning !== "string";
  if (inRaw && !Array.isArray(result.raw)) result.raw = [];
  for (const [index, row] of rows.entries()) {
    // save() takes its entities' keys from here, also when it is told not to reload.
    result.generatedMaps[index] ??= {};
    if (!state.updateEntity) result.identifiers[index] = metadata.getEntityIdMap(row) as ObjectLiteral;
    if (inRaw) result.raw[index] ??= {};
    for (const { column } of keys) {
      const value = column.getEntityValue(row);
      if (value === undefined) continue;
      column.setEntityValue(result.generatedMaps[index], value);
      if (inRaw) result.raw[index][column.databaseName] = value;
    }
  }
  reportInsertId(target, rows.at(dialect === "sqlite" ? -1 : 0) as ObjectLiteral, result);
  return result;
}

/** Puts this row's key where SQLite and MySQL report a generated one. */
export function reportInsertId({ keys, metadata, dialect }: Target, row: ObjectLiteral, result: InsertResult): void {
  const primary = metadata.hasMultiplePrimaryKeys ? undefined : keys.find(({ column }) => column.isPrimary)?.column;
  if (primary && dialect === "sqlite") result.raw = primary.getEntityValue(row);
  else if (primary && result.raw?.insertId === 0) result.raw.insertId = primary.getEntityValue(row);
}
