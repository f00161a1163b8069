import type { InsertResult, ObjectLiteral } from "typeorm";
import type { Target } from "./insert.ts";
import type { InsertState } from "./internals.ts";

/** Has TypeORM list the keys among the columns that it reads back, in their place, as it lists generated ones. */
export function returnKeysToo({ metadata, keys, returns, reloads }: Target): void {
  if (!returns || !reloads) return;
  const wanted = new Set([...metadata.getInsertionReturningColumns(), ...keys.map(({ column }) => column)]);
  const columns = metadata.columns.filter((column) => wanted.has(column));
  metadata.getInsertionReturningColumns = () => [...columns];
}

/** Puts the keys wherever a result has generated ones, without asking the database for what is known already. */
export function reportKeys(
  { keys, metadata, returns, dialect }: Target,
  state: InsertState,
  rows: readonly ObjectLiteral[],
  result: InsertResult,
): InsertResult {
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
  const primary = metadata.hasMultiplePrimaryKeys ? undefined : keys.find(({ column }) => column.isPrimary)?.column;
  if (primary && dialect === "sqlite") result.raw = primary.getEntityValue(rows.at(-1) as ObjectLiteral);
  else if (primary && result.raw?.insertId === 0)
    result.raw.insertId = primary.getEntityValue(rows[0] as ObjectLiteral);
  return result;
}
