// A statement from its text to its result: the placeholders of its keys are filled each time that it runs.
import { afterWrite } from "@vin-id/core/adapter";
import { type Column, is, type Param, Placeholder } from "drizzle-orm";
import { nameIntMode } from "../exactness/sqlite-drivers.ts";
import { nullKey } from "../inserts/rows.ts";
import type { Query, Row, Setup } from "../internals.ts";
import { markOf } from "../keys/mark.ts";
import { fetchKeys, isPending, KEYS, keysNow, now, type PendingKey, withKeys } from "../keys/pending-keys.ts";
import type { Turns } from "./turns.ts";

export interface Statement {
  readonly setup: Setup;
  readonly turns: Turns;
  /** With a placeholder for each pending key. */
  readonly query: Query;
  readonly pending: readonly PendingKey[];
}

const SOURCE = Symbol("statement");
const FILLED = Symbol("filled");
/** The prototype of a run's values, so that they inherit no name. V8 is slow with an object that has none. */
const NO_VALUES: object = Object.assign(Object.create(null), { [FILLED]: true });
type Holder = { [SOURCE]?: Rendered };
type Rendered = Pick<Statement, "query" | "pending"> & { params?: unknown[] };

/** Code that reads `params` itself fills no placeholders, so it gets keys at once. One shared getter is faster. */
const PARAMS_WITH_KEYS: PropertyDescriptor = {
  enumerable: true,
  get(this: Required<Holder>): unknown[] {
    const source = this[SOURCE];
    source.params ??= withKeys(source.query.params, keysNow(source.pending));
    return source.params;
  },
};

/** What `render` gives, with a note of the keys that it still needs. */
export function renderWithKeys(render: () => Query): Query {
  const [outer, pending] = [now.rendering, [] as PendingKey[]];
  now.rendering = pending;
  try {
    const query = render();
    if (pending.length === 0) return query;
    const shown: Row = {};
    for (const name in query) if (name !== "params") shown[name] = query[name as keyof Query];
    Object.defineProperty(shown, "params", PARAMS_WITH_KEYS);
    return Object.defineProperty(shown, SOURCE, { value: { query, pending } }) as unknown as Query;
  } finally {
    now.rendering = outer;
  }
}

/** The statement behind a query that is about to be prepared. */
export function statementOf(query: Query, setup: Setup, turns: Turns): Statement {
  const source = (query as Holder)[SOURCE];
  return { setup, turns, query: source?.query ?? query, pending: source?.pending ?? [] };
}

export function remember(prepared: object, statement: Statement): void {
  (prepared as Holder)[SOURCE] = statement;
}

/** Runs a prepared statement, once it has its keys and its turn. */
export function runStatement(
  run: (...args: unknown[]) => unknown,
  statement: Statement,
  given?: Row,
  ...rest: unknown[]
): unknown {
  // One of Drizzle's methods calls another.
  if (given && FILLED in given) return run(given, ...rest);
  const { setup, turns, pending, query } = statement;
  const values = copyValues(statement, given ?? {});
  const fail = (error: unknown): never => {
    const named = nameIntMode(error);
    throw query.sql.includes(" returning ") ? afterWrite(named) : named;
  };
  const send = (keys: bigint[]): unknown => {
    values[KEYS] = keys;
    const result = run(values, ...rest);
    if (setup.sync) return result;
    const reportsKeys = setup.name === "mysql" && keys.length > 0;
    return (result as Promise<unknown>).then(reportsKeys ? (rows) => report(rows, pending, keys) : undefined, fail);
  };
  try {
    return setup.sync ? send(keysNow(pending)) : turns.send(fetchKeys(pending), send);
  } catch (error) {
    return setup.sync ? fail(error) : Promise.reject(error);
  }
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

/** MySQL's `$returningId` reports what `$defaultFn` gave. */
function report(rows: unknown, pending: readonly PendingKey[], keys: bigint[]): unknown {
  const made = new Map(pending.map((one, index) => [one, keys[index] as bigint]));
  for (const row of Array.isArray(rows) ? rows : [])
    for (const name in row)
      if (isPending(row[name])) row[name] = row[name].vinKeyFrom.show(made.get(row[name]) as bigint);
  return rows;
}

/** A prepared statement's query, for a caller that sends it in a way of its own. */
export function queryWithKeys(_: unknown, { query, pending }: Statement, keys = keysNow(pending)): Query {
  return { ...query, params: withKeys(query.params, keys) };
}

/** Runs a batch, once all its statements have their keys. */
export async function runBatch(
  run: (...args: unknown[]) => Promise<unknown>,
  { turns }: Pick<Statement, "turns">,
  items: { _prepare?(): object }[],
  ...rest: unknown[]
): Promise<unknown> {
  const prepared = items.map((item) => item._prepare?.());
  const statements = prepared.map((one) => (one as Holder | undefined)?.[SOURCE] as Statement | undefined);
  const send = (keys: bigint[]): unknown => {
    const ready = items.map((item, index) => {
      const [one, statement] = [prepared[index], statements[index]];
      const query = statement && queryWithKeys(undefined, statement, keys.splice(0, statement.pending.length));
      const filled = query ? Object.create(one as object, { getQuery: { value: () => query } }) : one;
      return filled ? Object.create(item, { _prepare: { value: () => filled } }) : item;
    });
    return run(ready, ...rest);
  };
  try {
    return await turns.send(fetchKeys(statements.flatMap((statement) => statement?.pending ?? [])), send);
  } catch (error) {
    const writes = statements.some((statement) => /^(insert|update|delete)|returning/.test(statement?.query.sql ?? ""));
    // libsql's own refusal comes before the commit on a file, and after it on a server.
    throw nameIntMode(writes ? afterWrite(error) : error, writes ? " The batch may have been written." : "");
  }
}
