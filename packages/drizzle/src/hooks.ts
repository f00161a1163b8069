// Every hook into Drizzle. They go on the user's own objects, never on a prototype or a column. Each statement passes
// through a dialect, which makes its text, and then a session, which runs it, so no query builder needs a hook.
import { type Hook, intercept, Turns } from "@vin-id/core/adapter";
import type { Column, SQL, Table } from "drizzle-orm";
import { readRelations } from "./exactness/nested-reads.ts";
import { noteSources, sourceOf } from "./exactness/numbers.ts";
import { checkCells } from "./exactness/parameters.ts";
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
import type { KnownTables } from "./keys/known-tables.ts";
import { markOf } from "./keys/mark.ts";
import { now } from "./keys/pending-keys.ts";
import { anyPublic } from "./keys/public-tables.ts";
import { keepingReader } from "./public-ids/values.ts";
import { runBatch } from "./running/batches.ts";
import { askThrough } from "./running/catalog.ts";
import { takingChecked } from "./running/mysql-parameters.ts";
import { render, renderedBehind } from "./running/rendering.ts";
import { iterate, queryWithKeys, remember, runStatement, type Session } from "./running/statements.ts";
import { noteConfig, type QueryConfig } from "./statement/notes.ts";
import { absentFromDialect, absentFromSession, absentFromStatement, isVersion1, lacksHook } from "./versions.ts";

type Run<Result = unknown> = (...args: unknown[]) => Result;

function withConfig(build: Run<SQL>, setup: Setup, config: QueryConfig): SQL {
  noteSources(setup, config);
  // The builder goes on changing its config, and may be run again.
  return noteConfig(build(config), { ...config });
}

const DIALECT = {
  buildInsertQuery(build: Run, setup: Setup, config: InsertConfig): unknown {
    checkInsert(setup, config);
    noteSources(setup, config);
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
    return build(table, noteCopiedKeys(setup, table, set));
  },
  buildSelection: (build: Run, _: Setup, fields: Selected[], ...rest: unknown[]) =>
    build(anyPublic() ? fields.map(keepingReader) : fields, ...rest),
  buildSelectQuery: withConfig,
  buildDeleteQuery: withConfig,
  buildUpdateQuery: withConfig,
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
  prepareQuery(prepare: Run<object>, session: Session, query: Query, fields: unknown, ...rest: unknown[]): object {
    const { setup } = session;
    const { query: own, pending, doubts } = renderedBehind(query, setup);
    const isMapped = Array.isArray(fields) || rest.some((argument) => typeof argument === "function");
    const statement = { setup, session, query: own, pending, doubts, raw: isMapped ? undefined : sourceOf(query) };
    const selection = Array.isArray(fields) ? checkedSelection(setup, fields) : fields;
    const prepared = prepare(setup.mysql ? takingChecked(own) : own, selection, ...rest);
    remember(prepared, statement);
    hook(prepared, STATEMENTS[setup.name], statement, absentFromStatement(setup));
    return prepared;
  },
  batch: runBatch,
  pipeline: runBatch,
  parallel: runBatch,
};

const STATEMENTS = {
  pg: { execute: runStatement, all: runStatement, getQuery: queryWithKeys },
  mysql: { execute: runStatement, iterator: iterate, getQuery: queryWithKeys },
  sqlite: { run: runStatement, all: runStatement, get: runStatement, values: runStatement, getQuery: queryWithKeys },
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

const COLUMN_BUILDER = {
  build(build: Run, note: (table: Table) => void, table: Table, ...rest: unknown[]): unknown {
    note(table);
    return build(table, ...rest);
  },
};

/** A column learns which table it is in only when that is built. */
export function noteTableOf(builder: object, dialect: DialectName, tables: KnownTables): void {
  hook(builder, COLUMN_BUILDER, (table: Table) => tables.add(dialect, table));
}

const INSTALLED: unique symbol = Symbol.for("vin-id.drizzle.hooks");

/** The context that an object's hooks were given, if it has them. */
export function installed<Context>(target: object): Context | undefined {
  return (target as { [INSTALLED]?: Context })[INSTALLED];
}

type Hooks<Context> = Record<string, Hook<Context>>;

/** `absent` names the methods that this version or driver does not have. Any other that is missing is an error. */
function hook<Context>(target: object, hooks: Hooks<Context>, context: Context, absent: readonly string[] = []): void {
  const missing = intercept(target, hooks, context).find((name) => !absent.includes(name));
  if (missing !== undefined) throw lacksHook(missing);
}

/** The same for an object that must get its hooks only once. */
function install<Context>(target: object, hooks: Hooks<Context>, context: Context, absent?: string[]): Context {
  hook(target, hooks, context, absent);
  Object.defineProperty(target, INSTALLED, { value: context, writable: true });
  return context;
}

function sessionOf(db: Database, setup: Setup): Session {
  const known = installed<Session>(db.session);
  if (known) return known;
  const turns = new Turns();
  const session = { setup, turns, ask: askThrough(db, setup, turns) };
  return install(db.session, SESSION, session, absentFromSession(db));
}

/** Hooks a database or a transaction, which shares its dialect and sometimes its session. */
export function cover(db: Database, setup: Setup): Database {
  const { dialect, session } = db;
  if (!installed(dialect)) {
    if (isVersion1(dialect)) hook(dialect.mapperGenerators ?? {}, MAPPERS, setup);
    if (isVersion1(dialect) && kindOf(dialect) === "AwsPgDialect")
      hook(dialect.codecs ?? {}, DATA_API_CODECS, undefined);
    install(dialect, DIALECT, setup, absentFromDialect(setup));
    if (setup.bigints === "large") session.client = exactClient(session.client as never, setup);
  }
  // Only Neon has `$withAuth`.
  if (!installed(db)) install(db, DATABASE, sessionOf(db, setup), ["$withAuth"]);
  return db;
}
