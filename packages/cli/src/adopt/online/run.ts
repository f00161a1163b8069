import { print, warn } from "../../output.ts";
import type { Adoption } from "../adoption.ts";
import { refuse } from "../catalog/keys.ts";
import { tablesOf } from "../catalog/schema.ts";
import { identifier, literal, plain } from "../sql-text.ts";
import { NOTHING_TO_WIDEN, relationsOf } from "../widening.ts";
import { backfill, noteRemaining } from "./backfill.ts";
import { describe, onlineWarnings } from "./describe.ts";
import { onlineObstacles } from "./obstacles.ts";
import {
  checksOf,
  indexCopies,
  isReady,
  prepare,
  type Remainder,
  staleIndexes,
  swap,
  undo,
  unvalidated,
} from "./plan.ts";
import { MOVED_ON, UNDER_WAY } from "./scaffold.ts";
import { codeOf, LookAgain, type Session, sql } from "./session.ts";
import { backfillTriggers, ownShadows, type Survey, survey, sql as surveySql, type TableSurvey } from "./survey.ts";

/** Reads the database afresh. Its transaction has ended when this resolves, since an index build would wait for it. */
export type Read = <Result>(work: (adoption: Adoption) => Promise<Result>) => Promise<Result>;

interface Mark {
  readonly name: string;
  readonly swapped: boolean;
  readonly note: string;
}

const isDone = ({ widening }: Survey): boolean => widening.columns.length + widening.always.length === 0;

async function checkedSurvey(adoption: Adoption): Promise<Survey> {
  const found = await survey(adoption);
  const isFresh = found.tables.every(({ shadows }) => shadows.length === 0);
  const outcome = isFresh ? "Nothing was changed" : "It cannot go on (--abort undoes it)";
  refuse(await onlineObstacles(adoption, found, isFresh), outcome);
  return found;
}

export async function printPlan(adoption: Adoption): Promise<void> {
  const found = await checkedSurvey(adoption);
  const isUnderWay = (await adoption.catalog.rows(surveySql("marks"))).length > 0;
  const last = isUnderWay ? UNDER_WAY : "Nothing has been changed. To do it, add --execute.";
  if (isDone(found)) return print(isUnderWay ? last : NOTHING_TO_WIDEN);
  const warnings = (await onlineWarnings(adoption, found)).map((warning) => `\nWarning: ${warning}`);
  await print([...describe(found), ...warnings, "", last].join("\n"));
}

/** Proves that no row was missed. One can be if the table was rewritten or restored since an earlier run noted its place. */
async function validateChecks(session: Session, each: TableSurvey): Promise<boolean> {
  const names = unvalidated(each).map(({ name }) => `VALIDATE CONSTRAINT ${identifier(name)}`);
  if (names.length === 0) return true;
  session.say(`Checking ${plain(each.table.name)}.`);
  try {
    await session.giveWay(`ALTER TABLE ${each.table.name} ${names.join(", ")}`);
    return true;
  } catch (error) {
    if (codeOf(error) !== "23514" || isFilled(each)) throw error;
    await noteRemaining(session, each);
    return false;
  }
}

const isFilled = (each: TableSurvey): boolean => !unvalidated(each).some(({ name }) => name === checksOf(each)[0].name);

/** Does all that can be done while the application has the tables. */
async function buildAhead(session: Session, { tables, digest }: Survey): Promise<void> {
  const unprepared = tables.filter((each) => prepare(each).length + staleIndexes(each).length > 0);
  for (const each of unprepared) {
    for (const name of staleIndexes(each)) await session.giveWay(`DROP INDEX CONCURRENTLY IF EXISTS ${name}`);
    if (prepare(each).length === 0) continue;
    session.say(`Adding shadow columns to ${plain(each.table.name)}.`);
    await session.locked([each.table.name], prepare(each));
  }
  // The backfill watches for changes since the survey, so it needs one that has these in it.
  if (unprepared.length > 0) return;
  const unfilled = tables.filter((each) => !isFilled(each));
  await backfill(session, unfilled, digest);
  for (const each of tables) if (!(await validateChecks(session, each))) return;
  // Unique ones come last, as they are what an upsert can run into.
  const copies = tables
    .flatMap(indexCopies)
    .filter(({ built }) => !built)
    .sort((a, b) => Number(a.original.unique) - Number(b.original.unique));
  for (const [at, { original, create }] of copies.entries()) {
    const title = `Building index ${at + 1} of ${copies.length}, ${original.bare}`;
    await session.yieldToReplicas();
    session.say(`${title}.`);
    await session.query(`SET default_tablespace = ${literal(original.tablespace)}`);
    await session.build(title, create);
  }
  await session.query("RESET default_tablespace");
}

async function swapColumns(session: Session, found: Survey): Promise<void> {
  // Or the first queries after the swap would be planned with no statistics.
  for (const { table } of found.tables) await session.giveWay(`ANALYZE ${table.name}`);
  // After the swap, a transaction whose snapshot is older than the backfill would see rows with no keys.
  await session.outlast(sql("snapshots"), [], "which may still see the rows as they were");
  await session.outlastReplicaReaders();
  await session.yieldToReplicas();
  session.say("Swapping the columns.");
  await session.locked(relationsOf(found.widening), swap(found));
}

/** Runs a statement that can simply be run again whenever it has given way. */
async function patiently(session: Session, statement: string): Promise<void> {
  try {
    await session.giveWay(statement);
  } catch (error) {
    if (!(error instanceof LookAgain)) throw error;
    session.say(`${error.message} Trying again.`);
    await patiently(session, statement);
  }
}

/** Does what follows a swap, if one is waiting for that. */
async function finish(session: Session): Promise<boolean> {
  const marks: Mark[] = (await session.query(surveySql("marks"))).rows;
  const mark = marks.find(({ swapped }) => swapped);
  if (!mark) return false;
  const { tables, foreignKeys }: Remainder = JSON.parse(mark.note);
  for (const table of tables) {
    const { name } = await session.row<{ name: string | null }>("SELECT to_regclass($1)::text AS name", table);
    if (name) await patiently(session, `ANALYZE ${name}`);
  }
  for (const [table, name] of foreignKeys) {
    const validation = await session.row<{ format: string } | undefined>(sql("validation"), table, name);
    if (!validation) continue;
    session.say(`Validating ${name}.`);
    await patiently(session, validation.format).catch((error: Error & { detail?: string }) => {
      if (codeOf(error) !== "23503") throw error;
      throw new Error(
        `The columns are now bigints, but some rows of ${plain(table)} already broke the foreign key ${name}. ${error.detail}\nMend those rows, and run the same command again.`,
      );
    });
  }
  await session.query(marks.map(({ name }) => `DROP FUNCTION ${name};`).join(" "));
  return true;
}

/** Postgres prints definitions as they are now, whatever the snapshot, so a migration that lands during a read can fail it. */
function surveyAgain(read: Read): Promise<Survey> {
  return read(checkedSurvey).catch(() => read(checkedSurvey));
}

/** Each round reads how things stand and does what is missing, so a first run and one that carries on are the same. */
export async function execute(session: Session, read: Read): Promise<void> {
  let widened = await finish(session);
  let found = await read(async (adoption) => {
    const first = await checkedSurvey(adoption);
    if (!isDone(first)) for (const warning of await onlineWarnings(adoption, first)) warn(warning);
    return first;
  });
  for (; !isDone(found); found = await surveyAgain(read)) {
    try {
      await (isReady(found) ? swapColumns(session, found) : buildAhead(session, found));
    } catch (error) {
      if (error instanceof LookAgain) session.say(`${error.message} Reading it again.`);
      else if (codeOf(error) === MOVED_ON) session.say("The schema has changed. Reading it again.");
      else
        throw new Error(
          `${(error as Error).message}\nRun the same command again to carry on, or undo it with --abort.`,
        );
    }
    widened = (await finish(session)) || widened;
  }
  await print(widened ? "The keys and their references are now bigints." : NOTHING_TO_WIDEN);
}

export async function abort(session: Session, read: Read): Promise<void> {
  const marks = async (): Promise<Mark[]> => (await session.query(surveySql("marks"))).rows;
  if ((await marks()).some(({ swapped }) => swapped))
    throw new Error(
      "The columns have been swapped, so there is nothing to undo. Finish with --execute, which only validates.",
    );
  const steps = await read(async ({ catalog, schema }) => {
    const shadows = await ownShadows(catalog, schema);
    const all: [string, string[]][] = [];
    for (const table of tablesOf(shadows))
      all.push([
        table.name,
        undo(
          table,
          shadows.filter((column) => column.table === table),
          await backfillTriggers(catalog, table),
        ),
      ]);
    return all;
  });
  for (const [table, statements] of steps) await session.locked([table], statements);
  // Those of a table that has since been dropped or renamed.
  for (const { name } of await marks()) await session.query(`DROP FUNCTION ${name}`);
  await print(
    steps.length > 0
      ? `Removed the shadow columns of ${steps.map(([table]) => plain(table)).join(", ")}.`
      : "No online widening is under way.",
  );
}
