// Goes through each table by its blocks on disk, so it needs no index, and gaps in the keys cost nothing. Every row that
// is written meanwhile is filled by the trigger, wherever it lands.
import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { identifier, literal, plain } from "../sql-text.ts";
import { unfilled } from "./plan.ts";
import { MOVED_ON, shadowOf, syncFunction } from "./scaffold.ts";
import { CANCELLED, codeOf, LOCK_TIMEOUT, LookAgain, type Session, sql } from "./session.ts";
import { type Survey, sql as surveySql, type TableSurvey } from "./survey.ts";

/** A writer that wants a row of the batch waits for the whole of it. */
const BATCH_MS = 50;
const LONGEST_BATCH_MS = 300;
const MAX_BLOCKS = 64;
const SAVE_EVERY_MS = 2000;
/** More than a block can hold. */
const BLOCK_ROWS = 2048;
const LOOK_EVERY_MS = 200;

/** The blocks from the first up to the second. */
type Range = [from: number, to: number];

function duration(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  return seconds < 120
    ? `${seconds} s`
    : seconds < 7200
      ? `${Math.round(seconds / 60)} min`
      : `${(seconds / 3600).toFixed(1)} h`;
}

/** What is left of a table, as an earlier run noted it. That only saves time: a check proves afterwards that no row was missed. */
async function remaining(session: Session, { table }: TableSurvey): Promise<Range> {
  const { blocks, note } = await session.row<{ blocks: number; note: string | null }>(
    sql("extent"),
    table.oid,
    syncFunction(table),
  );
  const [, from = 0, to = blocks] = /^(\d+) to (\d+)$/.exec(note ?? "") ?? [];
  return [Number(from), Number(to)];
}

export async function noteRemaining(session: Session, { table }: TableSurvey, range?: Range): Promise<void> {
  await session.query(`COMMENT ON FUNCTION ${syncFunction(table)} IS ${range ? literal(range.join(" to ")) : "NULL"}`);
}

/** A batch takes whole blocks, or where even one takes too long, only some of its rows. */
interface Size {
  readonly blocks: number;
  readonly rows?: number;
}

function smaller({ blocks, rows }: Size, done: number | undefined): Size {
  if (blocks > 1) return { blocks: Math.ceil(blocks / 2) };
  // One that was rolled back says nothing of how many rows would have been few enough.
  return { blocks, rows: Math.max(1, Math.floor(Math.min(done ?? 0, rows ?? BLOCK_ROWS) / 2)) };
}

function larger({ blocks, rows }: Size): Size {
  if (rows !== undefined && rows < BLOCK_ROWS) return { blocks, rows: rows * 2 };
  return { blocks: Math.min(blocks + 1 + (blocks >> 2), MAX_BLOCKS) };
}

/** Undefined if it took too long or had to wait, and was rolled back. */
async function batch(
  session: Session,
  { table, columns }: TableSurvey,
  [from, to]: Range,
  limit: number | undefined,
): Promise<{ rows: number; missed: boolean } | undefined> {
  const text = sql("batch", {
    table: table.name,
    oid: table.oid,
    triggers: surveySql("triggers", { table: table.oid }),
    movedOn: MOVED_ON,
    timeout: limit === 1 ? 0 : LONGEST_BATCH_MS,
    patience: BATCH_MS,
    limit: limit ?? "ALL",
    copies: columns.map((column) => `${identifier(shadowOf(column))} = ${identifier(column.name)}`).join(", "),
    rows: `ctid >= '(${from},0)' AND ctid < '(${to},0)' AND ${unfilled(columns)}`,
  });
  try {
    const [update, left] = ((await session.query(text)) as unknown as pg.QueryResult[]).slice(-2);
    return { rows: update?.rowCount ?? 0, missed: left?.rows[0].missed };
  } catch (error) {
    if (codeOf(error) === CANCELLED || codeOf(error) === LOCK_TIMEOUT) return undefined;
    throw error;
  }
}

/** Gives a check to run between batches. Our copies of the user's checks must not go on refusing what a migration allows. */
function schemaWatch(session: Session, [query, value]: Survey["digest"]): () => Promise<void> {
  let lookedAt = performance.now();
  return async () => {
    if (performance.now() - lookedAt < LOOK_EVERY_MS) return;
    const { md5 } = await session.row<{ md5: string | null }>(query);
    if ((md5 ?? "") !== value) throw new LookAgain("The schema has changed.");
    lookedAt = performance.now();
  };
}

export async function backfill(
  session: Session,
  tables: readonly TableSurvey[],
  digest: Survey["digest"],
): Promise<void> {
  const watchSchema = schemaWatch(session, digest);
  const ranges: Range[] = [];
  for (const each of tables) ranges.push(await remaining(session, each));
  const [total, began] = [ranges.reduce((sum, [from, to]) => sum + to - from, 0), performance.now()];
  let [done, filled] = [0, 0];

  async function fill(each: TableSurvey, whole: Range): Promise<void> {
    const title = `Filling ${plain(each.table.name)}`;
    // Those that had locked rows come round again at the end.
    const queue: Range[] = [[...whole]];
    let size: Size = { blocks: 1 };
    let savedAt = performance.now();
    session.say(`${title}.`);
    for (let range = queue[0]; range; range = queue[0]) {
      await session.yieldToReplicas();
      await watchSchema();
      const part: Range = [range[0], Math.min(range[0] + size.blocks, range[1])];
      const [limit, start] = [size.rows, performance.now()];
      const result = await batch(session, each, part, limit);
      const took = performance.now() - start;
      const dueMs = ((result?.rows ?? 0) / session.pace.rowsPerSecond) * 1000;
      size = !result || took > BATCH_MS || dueMs > 500 ? smaller(size, result?.rows) : larger(size);
      if (!result) {
        session.report(`${title}: a batch had to give way, and is tried again.`);
        await sleep(BATCH_MS);
        continue;
      }
      filled += result.rows;
      // A block that was cut short is gone on with at once.
      if (!result.missed || result.rows !== limit) {
        range[0] = part[1];
        if (range[0] >= range[1]) queue.shift();
        if (result.missed) queue.push(part);
        else done += part[1] - part[0];
      }
      const isStuck = result.missed && result.rows === 0 && range[0] >= range[1];
      const left = `about ${duration(((performance.now() - began) * (total - done)) / Math.max(done, 1))} left`;
      session.report(
        isStuck
          ? `${title}: waiting for rows that another transaction has locked.`
          : `${title}: ${Math.floor((100 * done) / total)}% of the backfill is done, ${filled.toLocaleString("en")} rows, ${left}.`,
      );
      if (dueMs > took || isStuck) await sleep(isStuck ? BATCH_MS : dueMs - took);
      if (performance.now() - savedAt < SAVE_EVERY_MS && queue.length > 0) continue;
      await noteRemaining(session, each, [queue.reduce((first, [from]) => Math.min(first, from), whole[1]), whole[1]]);
      savedAt = performance.now();
    }
  }

  for (const [at, each] of tables.entries()) await fill(each, ranges[at] as Range);
}
