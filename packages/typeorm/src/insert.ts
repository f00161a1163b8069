import { VinError } from "@vin-id/core";
import type { DataSource, InsertResult, ObjectLiteral } from "typeorm";
import { type InsertJob, insertWithConflicts } from "./conflict-insert.ts";
import { type Insert, runnerOf } from "./internals.ts";
import { fillKeys, type Key } from "./keys.ts";
import type { ColumnMetadata } from "./mark.ts";

/** Runs an insert into an entity that has VIN columns. */
export async function runInsert(dataSource: DataSource, insert: Insert, job: InsertJob): Promise<InsertResult> {
  const { state, keys, rows, metadata } = job;
  const unlisted =
    state.insertColumns.length > 0
      ? keys.filter(({ column }) => !state.insertColumns.includes(column.propertyPath))
      : [];
  if (state.insertFromSelect) {
    const missed = unlisted.find(({ column }) => column.default === undefined && !column.isNullable);
    if (!missed) return job.execute();
    throw new VinError(
      "VIN_MISSING_KEY",
      `An insert from a select makes no ID for ${metadata.name}.${missed.column.propertyPath}. Select a key for it, or on Postgres give it databaseDefault.`,
    );
  }
  if (rows.length === 0) return job.execute();
  state.insertColumns = [...state.insertColumns, ...unlisted.map(({ column }) => column.propertyPath)];
  if (!state.onUpdate && !state.onIgnore && !state.onConflict) return plainInsert(job);

  // The insert and its lookup share one connection, so that neither a replica nor another transaction answers.
  const given = runnerOf(insert);
  const runner = given ?? dataSource.createQueryRunner();
  insert.setQueryRunner(runner);
  try {
    const run = (): Promise<InsertResult> => insertWithConflicts(job, runner);
    return await (state.useTransaction && !runner.isTransactionActive ? runner.manager.transaction(run) : run());
  } finally {
    insert.setQueryRunner(given as typeof runner);
    if (!given) await runner.release();
  }
}

async function plainInsert({ rows, keys, vin, metadata, state, execute }: InsertJob): Promise<InsertResult> {
  await fillKeys(rows, keys, vin);
  const [{ column: first }] = keys as [Key];
  const sent = rows.map((row) => first.getEntityValue(row));
  const result = await execute();
  if (rows.some((row, index) => first.getEntityValue(row) !== sent[index])) unshuffle(result, rows, sent, first);
  // Puts the keys where TypeORM puts generated ones, which is how save() finds them when listeners are off.
  for (const [index, row] of rows.entries()) {
    const generated: ObjectLiteral = result.generatedMaps[index] ?? {};
    for (const { column } of keys) {
      const value = column.getEntityValue(row);
      if (typeof value === "string") column.setEntityValue(generated, value);
    }
    result.generatedMaps[index] = generated;
    if (!state.updateEntity) result.identifiers[index] = metadata.getEntityIdMap(row) as ObjectLiteral;
  }
  return result;
}

/** Without RETURNING, TypeORM reloads the rows in key order and merges them by position, which swaps their keys. */
function unshuffle(result: InsertResult, rows: readonly ObjectLiteral[], sent: unknown[], key: ColumnMetadata): void {
  const reloaded = new Map(result.generatedMaps.map((map) => [key.getEntityValue(map), map]));
  if (!sent.every((id) => reloaded.has(id))) return;
  for (const [index, row] of rows.entries()) {
    const own = reloaded.get(sent[index]) as ObjectLiteral;
    for (const column of key.entityMetadata.columns) {
      const value = column.getEntityValue(own);
      if (value !== undefined) column.setEntityValue(row, value);
    }
    result.generatedMaps[index] = own;
    result.identifiers[index] = key.entityMetadata.getEntityIdMap(row) as ObjectLiteral;
  }
}
