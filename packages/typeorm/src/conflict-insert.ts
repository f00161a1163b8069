import { type Vin, VinError } from "@vin-id/core";
import type { EntityMetadata, InsertResult, ObjectLiteral, QueryRunner } from "typeorm";
import type { Dialect } from "./drivers.ts";
import type { InsertState } from "./internals.ts";
import { fillKeys, type Key, lacks } from "./keys.ts";
import { findStored, type UniqueKey } from "./stored-rows.ts";

export interface InsertJob {
  readonly vin: Vin;
  readonly dialect: Dialect;
  readonly state: InsertState;
  readonly metadata: EntityMetadata;
  readonly keys: readonly Key[];
  readonly rows: readonly ObjectLiteral[];
  execute(): Promise<InsertResult>;
}

/** An upsert or `orIgnore`. Each row ends up with the keys of the stored row that it became or ran into. */
export async function insertWithConflicts(job: InsertJob, runner: QueryRunner): Promise<InsertResult> {
  const { state, metadata, keys, rows } = job;
  const { callListeners, updateEntity, useTransaction, onUpdate, onIgnore } = state;
  const broadcast = async (event: "BeforeInsert" | "AfterInsert"): Promise<unknown> =>
    callListeners && Promise.all(rows.map((row) => runner.broadcaster.broadcast(event, metadata, row)));

  const blank = rows.map((row) => keys.filter((key) => lacks(row, key)));
  await fillKeys(rows, keys, job.vin);
  await broadcast("BeforeInsert");
  // TypeORM pairs returned rows with entities by position, which shifts when one is skipped, and it would tell
  // listeners of keys that are in no table. So both jobs are done here instead.
  const reloaded = updateEntity ? metadata.getInsertionReturningColumns() : [];
  Object.assign(
    state,
    { callListeners: false, updateEntity: false, useTransaction: false, extraReturningColumns: reloaded },
    spareKeys(job),
  );
  const result = await job
    .execute()
    .finally(() => Object.assign(state, { callListeners, updateEntity, useTransaction, onUpdate, onIgnore }));

  const target = conflictTarget(job);
  // MySQL updates on any unique key, whatever the target says.
  const onlyTarget = target !== undefined && job.dialect !== "mysql";
  const uniques = [
    { columns: metadata.primaryColumns },
    ...(target ? [target] : []),
    ...(onlyTarget ? [] : uniqueKeys(metadata)),
  ];
  const select = [...new Set([...keys.map(({ column }) => column), ...metadata.primaryColumns, ...reloaded])];
  const stored = await findStored(runner, job.dialect, { metadata, rows, uniques, select });

  let lost = 0;
  for (const [index, row] of rows.entries()) {
    const matches = stored[index] ?? [];
    // A new key is stored only if the row went in. A given one may belong to a row other than the conflict target's.
    const given = !blank[index]?.some(({ column }) => column.isPrimary);
    const values = (given && onlyTarget && matches[1]) || matches.find(Boolean);
    const generated: ObjectLiteral = {};
    if (values) {
      for (const [at, column] of select.entries()) {
        column.setEntityValue(row, values[at]);
        column.setEntityValue(generated, values[at]);
      }
    } else {
      lost++;
      for (const { column } of blank[index] ?? []) column.setEntityValue(row, undefined);
    }
    result.identifiers.push((values && metadata.getEntityIdMap(row)) as ObjectLiteral);
    result.generatedMaps.push(generated);
  }
  if (lost > 0 && onUpdate) {
    throw new VinError(
      "VIN_MISSING_KEY",
      `The upsert into ${metadata.name} ran, but ${lost} row(s) cannot be found again to read their keys. Declare every unique key on the entity, and give its columns plain values.`,
    );
  }
  await broadcast("AfterInsert");
  return result;
}

/** The conflict clause, changed so that it never overwrites a stored key. */
function spareKeys({ state: { onUpdate }, keys, dialect }: InsertJob): Partial<InsertState> {
  if (!onUpdate?.overwrite?.length) return {};
  const overwrite = onUpdate.overwrite.filter((name) => !keys.some(({ column }) => column.databaseName === name));
  if (overwrite.length > 0) return { onUpdate: { ...onUpdate, overwrite } };
  // Nothing is left to set. Setting the target to itself changes nothing, but MySQL may have hit another key.
  if (dialect !== "mysql" && Array.isArray(onUpdate.conflict))
    return { onUpdate: { ...onUpdate, overwrite: onUpdate.conflict } };
  return { onUpdate: undefined, onIgnore: true };
}

function conflictTarget({ state: { onUpdate, onIgnore }, metadata }: InsertJob): UniqueKey | undefined {
  if (onIgnore || !Array.isArray(onUpdate?.conflict)) return undefined;
  const columns = onUpdate.conflict.flatMap((name) => metadata.findColumnWithDatabaseName(name) ?? []);
  return columns.length > 0 && columns.length === onUpdate.conflict.length
    ? { columns, where: onUpdate.indexPredicate }
    : undefined;
}

function uniqueKeys({ uniques, indices }: EntityMetadata): UniqueKey[] {
  return [...uniques, ...indices.filter(({ isUnique }) => isUnique)].filter(({ columns }) => columns.length > 0);
}
