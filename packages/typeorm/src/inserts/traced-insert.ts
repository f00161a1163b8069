import type { InsertResult, ObjectLiteral, QueryRunner } from "typeorm";
import { type ColumnMetadata, type Insert, type InsertState, runnerOf } from "../internals.ts";
import { type Survey, takeBack } from "./blanks.ts";
import { reportInsertId } from "./report-keys.ts";
import type { Additions, Target } from "./target.ts";
import { type Returned, traceRows } from "./trace.ts";

/** An insert whose rows may be skipped or become others. Each ends up with the keys of its stored row, or with none. */
export async function insertAndTrace(
  target: Target,
  insert: Insert,
  found: Survey,
  additions: Additions,
  execute: () => Promise<InsertResult>,
): Promise<InsertResult> {
  // The insert and any lookup share one connection, so that neither a replica nor another transaction answers.
  const given = runnerOf(insert);
  const runner = given ?? target.dataSource.createQueryRunner();
  insert.setQueryRunner(runner);
  try {
    const run = (): Promise<InsertResult> => onRunner(target, insert, found, additions, execute, runner);
    const own = insert.expressionMap.useTransaction && !runner.isTransactionActive;
    return await (own ? runner.manager.transaction(run) : run());
  } finally {
    insert.setQueryRunner(given as QueryRunner);
    if (!given) await runner.release();
  }
}

async function onRunner(
  target: Target,
  insert: Insert,
  found: Survey,
  additions: Additions,
  execute: () => Promise<InsertResult>,
  runner: QueryRunner,
): Promise<InsertResult> {
  const { metadata, keys, returns, dialect } = target;
  const { driver } = target.dataSource;
  const state: InsertState = insert.expressionMap;
  const { callListeners, updateEntity, useTransaction, onUpdate, onIgnore, extraReturningColumns } = state;
  const broadcast = async (event: "BeforeInsert" | "AfterInsert"): Promise<unknown> =>
    callListeners && Promise.all(found.rows.map((row) => runner.broadcaster.broadcast(event, metadata, row)));

  const isKey = (column: ColumnMetadata): boolean => keys.some((key) => key.column === column);
  const identifying = new Set([...metadata.primaryColumns, ...keys.map(({ column }) => column)]);
  const reloaded = new Set(
    updateEntity ? [...metadata.getInsertionReturningColumns(), ...keys.map(({ column }) => column)] : [],
  );
  const select = [...new Set([...identifying, ...(returns ? [] : reloaded)])];
  const aliases = select.map((column, at) => `${driver.escape(column.databaseName)} AS vin_${at}`);
  const hasReturning = returns || dialect === "sqlite";

  await broadcast("BeforeInsert");
  // TypeORM pairs returned rows with entities by position, which shifts when one is skipped, and it would tell
  // listeners of keys that are in no table. So both jobs are done here instead.
  const extra = metadata.columns.filter((column) => reloaded.has(column));
  const quiet = { callListeners: false, updateEntity: false, useTransaction: false, extraReturningColumns: extra };
  Object.assign(state, quiet, spareKeys(target, state));
  if (hasReturning) additions.returning = aliases.join(", ");
  const result = await execute().finally(() => {
    Object.assign(state, { callListeners, updateEntity, useTransaction, onUpdate, onIgnore, extraReturningColumns });
  });

  const returned = hasReturning ? (result.raw as ObjectLiteral[]).map((raw) => split(raw, select.length)) : undefined;
  if (returned && returns) result.raw = returned.map(({ raw }) => raw).filter((raw) => Object.keys(raw).length > 0);
  else if (returned) result.raw = returned.at(-1)?.values[0] ?? 0;

  const lost = new Set<ObjectLiteral>();
  const traces = await traceRows(target, state, runner, found, select, returned);
  for (const [index, row] of found.rows.entries()) {
    const { values, raw, skipped } = traces[index] ?? {};
    const generated: ObjectLiteral = (returns && updateEntity && raw && driver.createGeneratedMap(metadata, raw)) || {};
    for (const [at, column] of values ? select.entries() : []) {
      // A row that was skipped learns which row it ran into, and nothing else of it.
      if (skipped ? identifying.has(column) : !returns || isKey(column))
        column.setEntityValue(generated, driver.prepareHydratedValue(values?.[at], column));
    }
    runner.manager.merge(metadata.target, row, generated);
    if (!values) lost.add(row);
    result.generatedMaps.push(generated);
    result.identifiers.push((values && metadata.getEntityIdMap(row)) as ObjectLiteral);
  }
  const first = found.rows.find((row, index) => !traces[index]?.skipped && !lost.has(row));
  if (first && result.raw?.affectedRows > 0) reportInsertId(target, first, result);
  takeBack(found.blanks, (row, unchanged) => unchanged && lost.has(row));
  await broadcast("AfterInsert");
  return result;
}

/** Separates the columns that VIN asked for from those that the caller or TypeORM did. */
function split(row: ObjectLiteral, count: number): Returned {
  const entries = Object.entries(row);
  const values = Array.from({ length: count }, (_, at) => row[`vin_${at}`]);
  return { values, raw: Object.fromEntries(entries.slice(0, -count)) };
}

/** The conflict clause, changed so that it never overwrites a stored key. */
function spareKeys({ keys, dialect }: Target, { onUpdate }: InsertState): Partial<InsertState> {
  if (!onUpdate?.overwrite?.length) return {};
  const overwrite = onUpdate.overwrite.filter((name) => !keys.some(({ column }) => column.databaseName === name));
  if (overwrite.length > 0) return { onUpdate: { ...onUpdate, overwrite } };
  // Nothing is left to set. Setting the target to itself changes nothing, but MySQL may have hit another key.
  if (dialect !== "mysql" && Array.isArray(onUpdate.conflict))
    return { onUpdate: { ...onUpdate, overwrite: onUpdate.conflict } };
  return { onUpdate: undefined, onIgnore: true };
}
