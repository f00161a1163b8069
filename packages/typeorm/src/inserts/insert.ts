import { type Vin, VinError } from "@vin-id/core";
import { afterWrite } from "@vin-id/core/adapter";
import type { InsertResult, ObjectLiteral } from "typeorm";
import { type Insert, type InsertState, runnerOf } from "../internals.ts";
import { type Blanks, fill, type Survey, survey, takeBack } from "./blanks.ts";
import { reportKeys } from "./report-keys.ts";
import { unlessRolledBack } from "./rollbacks.ts";
import type { Additions, Target } from "./target.ts";
import { insertAndTrace } from "./traced-insert.ts";

/** A builder's last run. */
interface Run extends Additions {
  readonly values: unknown;
  blanks: readonly Blanks[];
  running: boolean;
  result?: Promise<InsertResult>;
}

/** Kept in the builder's state, which a clone does not copy. A WeakMap costs several µs an insert. */
const LAST_RUN = Symbol("last run");
const stateOf = (insert: Insert): { [LAST_RUN]?: Run } => insert.expressionMap as object;

/** From this many rows on, new keys take no parameters, so they never tip a statement over the database's limit. */
const BULK_ROWS = 100;

/** Undefined unless the insert is running. */
export function runOf(insert: Insert): Additions | undefined {
  const run = stateOf(insert)[LAST_RUN];
  return run?.running ? run : undefined;
}

/** Runs an insert into an entity that has VIN columns. */
export function runInsert(target: Target, insert: Insert, execute: () => Promise<InsertResult>): Promise<InsertResult> {
  const last = stateOf(insert)[LAST_RUN];
  const again = (): Promise<InsertResult> => runInsert(target, insert, execute);
  if (last?.running)
    return Promise.resolve()
      .then(() => last.result)
      .then(again, again);
  const run: Run = { values: insert.expressionMap.valuesSet, blanks: [], running: true };
  // A builder that runs twice must not send its first keys again.
  if (last?.values === run.values) takeBack(last?.blanks ?? []);
  stateOf(insert)[LAST_RUN] = run;
  run.result = fillAndExecute(target, insert, run, execute);
  return run.result;
}

async function fillAndExecute(
  target: Target,
  insert: Insert,
  run: Run,
  execute: () => Promise<InsertResult>,
): Promise<InsertResult> {
  const state: InsertState = insert.expressionMap;
  const { insertColumns } = state;
  try {
    const found = prepare(target, state);
    if (!found) return await execute();
    const { rows, blanks } = found;
    run.blanks = blanks;
    for (const key of blanks) {
      // With no wait where it can be, so that a statement that is started just after this one does not run first.
      const ids = key.rows.length < BULK_ROWS ? atHand(target.vin, key) : undefined;
      fill(
        key,
        ids ?? (await unlessRolledBack(runnerOf(insert), target.vin.generateMany(key.type, key.rows.length))),
        target.form,
      );
    }
    state.valuesSet = rows;
    if (rows.length >= BULK_ROWS) run.digits = new Set(blanks.flatMap(({ ids }) => ids));
    const result = needsTracing(target, state, found)
      ? await insertAndTrace(target, insert, found, run, execute)
      : reportKeys(target, state, rows, await execute());
    // save() turns listeners off, and builds foreign keys from these objects even when it is told not to reload.
    if (!state.updateEntity && state.callListeners) takeBack(blanks, () => true);
    return result;
  } catch (error) {
    takeBack(run.blanks);
    throw afterWrite(error);
  } finally {
    state.valuesSet = run.values as ObjectLiteral;
    state.insertColumns = insertColumns;
    run.running = false;
  }
}

/** Undefined if the generator would have to wait. */
function atHand(vin: Vin, { rows, type }: Blanks): bigint[] | undefined {
  const ids = rows.map(() => vin.tryNext?.(type));
  return ids.includes(undefined) ? undefined : (ids as bigint[]);
}

/** Stands for a key in SQL that may only be logged. If it is run, the database's error shows these words. */
const NOT_READY = (): string => "no_vin_key__await_vin_ready_first";

/** An insert's SQL outside execute(), as in a common table expression. That cannot wait, so the keys come from next(). */
export function insertSql(target: Target, insert: Insert, getQuery: () => string, nested: boolean): string {
  const state: InsertState = insert.expressionMap;
  const { valuesSet, insertColumns } = state;
  const found = prepare({ ...target, keys: target.keys.filter(({ column }) => column.default === undefined) }, state);
  if (!found) return getQuery();
  try {
    for (const key of found.blanks) {
      const ids = nested ? key.rows.map(() => target.vin.next(key.type)) : atHand(target.vin, key);
      fill(key, ids ?? key.rows.map(() => NOT_READY), target.form);
    }
    state.valuesSet = found.rows;
    return getQuery();
  } finally {
    takeBack(found.blanks);
    Object.assign(state, { valuesSet, insertColumns });
  }
}

/** Undefined when there are no rows to give keys to. */
function prepare({ keys, metadata }: Target, state: InsertState): Survey | undefined {
  const { insertColumns, valuesSet } = state;
  const unlisted =
    insertColumns.length > 0 ? keys.filter(({ column }) => !insertColumns.includes(column.propertyPath)) : [];
  if (state.insertFromSelect) {
    const missed = unlisted.find(({ column }) => column.default === undefined && !column.isNullable);
    if (!missed) return undefined;
    throw new VinError(
      "VIN_MISSING_KEY",
      `An insert from a select makes no ID for ${metadata.name}.${missed.column.propertyPath}. Select a key for it, or on Postgres give it databaseDefault.`,
    );
  }
  if (typeof valuesSet !== "object" || !valuesSet || (valuesSet as ObjectLiteral[]).length === 0) return undefined;
  if (unlisted.length > 0)
    state.insertColumns = [...insertColumns, ...unlisted.map(({ column }) => column.propertyPath)];
  return survey(valuesSet, keys, unlisted);
}

/** Whether to find each row's stored key afterwards: it may not be the one sent, or TypeORM may mix the rows up. */
function needsTracing({ returns, reloads, metadata }: Target, state: InsertState, { rows, computed }: Survey): boolean {
  if (state.onUpdate || state.onIgnore || state.onConflict || computed) return true;
  // Without RETURNING, TypeORM reloads the rows in key order and merges them by position.
  const reorders = !returns && reloads && state.updateEntity && rows.length > 1;
  return reorders && !metadata.primaryColumns.some(({ isGenerated }) => isGenerated);
}
