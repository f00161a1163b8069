// Every hook into Drizzle. They go on the user's own objects, never on a prototype or a column. Each statement passes
// through a dialect, which makes its text, and then a session, which runs it, so no query builder needs a hook.
import { VinError } from "@vin-id/core";
import { type Hook, intercept } from "@vin-id/core/adapter";
import type { Column, SQL, Table } from "drizzle-orm";
import { readRelations } from "./exactness/nested-reads.ts";
import { checkCells, checkParameters } from "./exactness/parameters.ts";
import { checkedSelection, type Selected } from "./exactness/results.ts";
import { narrow, type SyncClient } from "./exactness/sqlite-drivers.ts";
import { askingForKeys, checkInsert } from "./inserts/rows.ts";
import { keepingStoredKeys, noteCopiedKeys } from "./inserts/upserts.ts";
import {
  type Database,
  type DialectName,
  type InsertConfig,
  kindOf,
  type Query,
  type Row,
  type Setup,
} from "./internals.ts";
import { markOf } from "./keys/mark.ts";
import { now } from "./keys/pending-keys.ts";
import { noteTable } from "./keys/public-tables.ts";
import { checkUnion, type SelectConfig } from "./public-ids/unions.ts";
import { decodeField, decodePublicIds } from "./public-ids/values.ts";
import { queryWithKeys, remember, renderWithKeys, runBatch, runStatement, statementOf } from "./running/statements.ts";
import { Turns } from "./running/turns.ts";
import { setFor } from "./statement/tokens.ts";

type Run<Result = unknown> = (...args: unknown[]) => Result;
type Session = { readonly setup: Setup; readonly turns: Turns };

/** Every supported version has these. The others belong to some versions or drivers. */
const REQUIRED = ["buildInsertQuery", "buildUpdateSet", "buildSelection", "sqlToQuery", "prepareQuery", "transaction"];

const DIALECT = {
  buildInsertQuery(build: Run, setup: Setup, config: InsertConfig): unknown {
    checkInsert(setup, config);
    if (Array.isArray(config.values)) checkCells(setup, config.table, config.values);
    const [outer, own] = [now.building, askingForKeys(keepingStoredKeys(config))];
    now.building = true;
    try {
      return build(own);
    } finally {
      now.building = outer;
    }
  },
  buildUpdateSet(build: Run<SQL>, setup: Setup, table: Table, set: Row): unknown {
    checkCells(setup, table, [set]);
    return setFor(table, build(table, noteCopiedKeys(setup, table, set)));
  },
  // Drizzle turns the columns of a query on one table into bare names here, so public IDs are decoded first.
  buildSelection: (build: Run, setup: Setup, fields: Selected[], ...rest: unknown[]) =>
    build(
      fields.map((item) => decodeField(setup, item)),
      ...rest,
    ),
  buildSelectQuery: (build: Run<SQL>, _: Setup, config: SelectConfig) => checkUnion(config, build(config)),
  sqlToQuery: render,
  _sqlToQuery: render,
  buildRelationalQuery: readRelations,
  buildRelationalQueryWithoutPK: readRelations,
  buildRelationalQueryWithoutLateralSubqueries: readRelations,
  shapeGenerator: (shape: Run, setup: Setup, what: { type: string; fields: Selected[] }, ...rest: unknown[]) =>
    shape(what.type === "plain" ? { ...what, fields: checkedSelection(setup, what.fields) } : what, ...rest),
};

/** 1.0 makes the function that reads a result ahead of the session. */
const MAPPERS = {
  rows: (make: Run, setup: Setup, fields: Selected[], ...rest: unknown[]) =>
    make(checkedSelection(setup, fields), ...rest),
};

/**
 * The AWS Data API types each parameter, so in 1.0 a key needs the cast that a native bigint has. The columns do not name
 * that codec themselves, as it would also turn a number that a driver has rounded into text that looks exact.
 */
const DATA_API_CODECS = {
  codecsOf: (find: Run<object>, _: unknown, column: Column, override?: string) =>
    override === undefined && markOf(column)
      ? { ...find(column, "bigint:string"), normalize: undefined }
      : find(column, override),
};

const SESSION = {
  prepareQuery(
    prepare: Run<object>,
    { setup, turns }: Session,
    query: Query,
    fields: unknown,
    ...rest: unknown[]
  ): object {
    const statement = statementOf(query, setup, turns);
    const prepared = prepare(
      statement.query,
      Array.isArray(fields) ? checkedSelection(setup, fields) : fields,
      ...rest,
    );
    remember(prepared, statement);
    intercept(prepared, "run" in prepared ? SQLITE_STATEMENT : STATEMENT, statement);
    return prepared;
  },
  batch: runBatch,
  pipeline: runBatch,
  parallel: runBatch,
};

const STATEMENT = { execute: runStatement, all: runStatement, getQuery: queryWithKeys };
const SQLITE_STATEMENT = {
  run: runStatement,
  all: runStatement,
  get: runStatement,
  values: runStatement,
  getQuery: queryWithKeys,
};

/** The methods that hand out another database. */
const DATABASE = {
  // Waits for inserts that lack their keys before it begins and ends, or they would run in the wrong transaction.
  transaction(begin: Run, { setup, turns }: Session, work: (tx: Database) => unknown, ...rest: unknown[]): unknown {
    if (setup.sync) return begin((tx: Database) => work(cover(tx, setup)), ...rest);
    const inOrder = async (tx: Database): Promise<unknown> => {
      const inner = sessionOf(cover(tx, setup), setup).turns;
      inner.open++;
      try {
        return await work(tx);
      } finally {
        await inner.last;
        inner.open--;
      }
    };
    return turns.last ? turns.last.then(() => begin(inOrder, ...rest)) : begin(inOrder, ...rest);
  },
  $withAuth: (make: Run<Database>, { setup }: Session, ...args: unknown[]) => cover(make(...args), setup),
};

/** better-sqlite3 gives Drizzle, and only Drizzle, a bigint for each integer that it would have rounded. */
const narrowed = (run: Run, own: { narrows: boolean }, ...args: unknown[]): unknown =>
  own.narrows ? narrow(run(...args)) : run(...args);
const SYNC_STATEMENT = {
  all: narrowed,
  get: narrowed,
  run: narrowed,
  // 1.0 asks for bigints itself where it maps the result.
  safeIntegers(ask: Run, own: { narrows: boolean; setup: Setup }, wanted: boolean): unknown {
    own.narrows = own.setup.guard === "all";
    return ask(wanted);
  },
};
const exactClient = (client: SyncClient & { transaction: Run }, setup: Setup): object => ({
  transaction: client.transaction.bind(client),
  prepare(sql: string): object {
    const statement = client.prepare(sql);
    statement.safeIntegers();
    intercept(statement, SYNC_STATEMENT, { narrows: true, setup });
    return statement;
  },
});

function render(toQuery: Run<Query>, setup: Setup, given: SQL, ...rest: unknown[]): Query {
  const source = decodePublicIds(setup, given);
  return renderWithKeys(() => checkParameters(setup, source, toQuery(source, ...rest)));
}

const COLUMN_BUILDER = {
  build(build: Run, dialect: DialectName, table: Table, ...rest: unknown[]): unknown {
    noteTable(dialect, table);
    return build(table, ...rest);
  },
};

/** A column learns which table it is in only when that is built. */
export function noteTableOf(builder: object, dialect: DialectName): void {
  intercept(builder, COLUMN_BUILDER, dialect);
}

const INSTALLED: unique symbol = Symbol.for("vin-id.drizzle.hooks");

/** The context that an object's hooks were given, if it has them. */
export function installed<Context>(target: object): Context | undefined {
  return (target as { [INSTALLED]?: Context })[INSTALLED];
}

function install<Context>(target: object, hooks: Record<string, Hook<Context>>, context: Context): Context {
  const missing = intercept(target, hooks, context).find((name) => REQUIRED.includes(name));
  Object.defineProperty(target, INSTALLED, { value: context, writable: true });
  if (missing === undefined) return context;
  throw new VinError(
    "VIN_UNSUPPORTED",
    `This version of Drizzle has no ${missing}(). Use 0.36 to 0.45 or 1.0, or upgrade @vin-id/drizzle.`,
  );
}

function sessionOf({ session }: Database, setup: Setup): Session {
  return installed(session) ?? install(session, SESSION, { setup, turns: new Turns() });
}

/** Hooks a database or a transaction, which shares its dialect and sometimes its session. */
export function cover(db: Database, setup: Setup): Database {
  const { dialect, session } = db;
  if (!installed(dialect)) {
    install(dialect, DIALECT, setup);
    if (dialect.mapperGenerators) install(dialect.mapperGenerators, MAPPERS, setup);
    if (dialect.codecs && kindOf(dialect) === "AwsPgDialect") install(dialect.codecs, DATA_API_CODECS, undefined);
    if (setup.bigints === "large") session.client = exactClient(session.client as never, setup);
  }
  if (!installed(db)) install(db, DATABASE, sessionOf(db, setup));
  return db;
}
