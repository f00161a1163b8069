// Runs a prepared statement: each time, it gets its keys, is checked, and waits for its turn.
import { type AskDatabase, afterWrite, andThen, type Soon, type Turns } from "@vin-id/core/adapter";
import { type Column, is, type Param, Placeholder, type SQL } from "drizzle-orm";
import { convertRaw } from "../exactness/numbers.ts";
import { nameIntMode } from "../exactness/sqlite-drivers.ts";
import { reportKeys } from "../inserts/mysql-report.ts";
import { nullKey } from "../inserts/rows.ts";
import type { Query, Row, Setup } from "../internals.ts";
import { markOf } from "../keys/mark.ts";
import { fetchKeys, KEYS, keysNow, withKeys } from "../keys/pending-keys.ts";
import { settleDoubts } from "../public-ids/doubts.ts";
import { readsCatalog } from "./catalog.ts";
import { addChecked } from "./mysql-parameters.ts";
import type { Rendered } from "./rendering.ts";

/** What the hooks know of one of Drizzle's sessions: a pool, or a transaction's connection. */
export interface Session {
  readonly setup: Setup;
  readonly turns: Turns;
  readonly ask: AskDatabase;
}

export interface Statement extends Rendered {
  readonly session: Session;
  /** The statement itself, where Drizzle gives the driver's own result and that may have number keys in it. */
  readonly raw?: SQL;
}

type Run = (...args: unknown[]) => unknown;

const STATEMENT = Symbol("statement");
type Holder = { [STATEMENT]?: Statement };

const FILLED = Symbol("filled");
/** The prototype of a run's values, so that they inherit no name. V8 is slow with an object that has none. */
const NO_VALUES: object = Object.assign(Object.create(null), { [FILLED]: true });

export function remember(prepared: object, statement: Statement): void {
  (prepared as Holder)[STATEMENT] = statement;
}

export function statementBehind(prepared: object | undefined): Statement | undefined {
  return (prepared as Holder | undefined)?.[STATEMENT];
}

export function runStatement(run: Run, statement: Statement, given?: Row, ...rest: unknown[]): unknown {
  // One of Drizzle's methods calls another.
  if (given && FILLED in given) return run(given, ...rest);
  const { setup, session, pending, query, raw } = statement;
  const fail = (error: unknown): never => {
    const named = nameIntMode(error);
    throw query.sql.includes(" returning ") ? afterWrite(named) : named;
  };
  const send = (values: Row): unknown => {
    const result = run(values, ...rest);
    if (setup.sync) return result;
    const finish = (outcome: unknown): unknown => {
      if (setup.name === "mysql" && pending.length > 0) reportKeys(outcome, query, pending, values[KEYS] as bigint[]);
      if (raw) convertRaw(setup, query, raw, outcome);
      return outcome;
    };
    return (result as Promise<unknown>).then(finish).catch(fail);
  };
  const values = copyValues(statement, given ?? {});
  try {
    const ready = complete(statement, values);
    return setup.sync || readsCatalog(query) ? andThen(ready, send) : session.turns.send(ready, send);
  } catch (error) {
    return setup.sync ? fail(error) : Promise.reject(error);
  }
}

/** The same for MySQL's `iterator()`. */
export async function* iterate(run: Run, statement: Statement, given?: Row): AsyncGenerator<unknown> {
  const ready = complete(statement, copyValues(statement, given ?? {}));
  yield* (await statement.session.turns.send(ready, run)) as AsyncIterable<unknown>;
}

/** Adds what VIN's own placeholders need to a run's values, and checks what only the database can decide. */
function complete({ setup, session, query, pending, doubts }: Statement, values: Row): Soon<Row> {
  const { catalog, mysql, sync } = setup;
  catalog.noteStatement(query.sql);
  const settled = settleDoubts(doubts, values, catalog, session.ask);
  const made = andThen(settled, () => (sync ? keysNow(pending) : fetchKeys(pending)));
  return andThen(made, (keys) => {
    values[KEYS] = keys;
    return mysql ? andThen(addChecked(setup, mysql, query, values, session.ask), () => values) : values;
  });
}

/** The caller's object may be frozen, have no prototype, or change while the statement waits. */
function copyValues({ query, setup }: Statement, given: Row): Row {
  const values: Row = Object.create(NO_VALUES);
  for (const param of query.params) {
    const placeholder = (param as Param | null)?.encoder ? (param as Param).value : param;
    if (!is(placeholder, Placeholder) || !(placeholder.name in given)) continue;
    values[placeholder.name] = given[placeholder.name];
    const column = (param as Param).encoder as Column;
    const required = setup.name !== "pg" && markOf(column)?.makesKeys && column.notNull;
    if (required && (values[placeholder.name] ?? null) === null) throw nullKey(column);
  }
  return values;
}

/** A prepared statement's query, for a caller that sends it in a way of its own. */
export function queryWithKeys(_: unknown, { query, pending }: Statement, keys = keysNow(pending)): Query {
  return { ...query, params: withKeys(query.params, keys) };
}
