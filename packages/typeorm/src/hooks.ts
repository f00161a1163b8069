// Every hook into TypeORM's methods. A subscriber alone cannot see an upsert's overwrite list, an insert with listeners
// off, or the migrations that initialize() runs. All but SCHEMA_BUILDER go on the objects of the wrapped data source.
import { type Vin, VinError } from "@vin-id/core";
import { afterWrite, type Guard, type Hook, intercept, MysqlGuard } from "@vin-id/core/adapter";
import type {
  DataSource,
  EntityMetadata,
  EntitySubscriberInterface,
  InsertResult,
  ObjectLiteral,
  QueryRunner,
  Table,
  TableColumn,
} from "typeorm";
import { RdbmsSchemaBuilder } from "typeorm/schema-builder/RdbmsSchemaBuilder.js";
import { findKeys } from "./columns/keys.ts";
import { holdsId } from "./columns/mark.ts";
import { refuseToChangeByDropping, refuseToDropIntegers } from "./columns/schema-change.ts";
import { type Check, checkRelated, guardColumn, guardWidened, isGuarded } from "./exactness/columns.ts";
import { checkDriver } from "./exactness/drivers.ts";
import { RunnerGuard } from "./exactness/mysql.ts";
import { KeyNumbers, mayBeWidened, rowsIn } from "./exactness/numbers.ts";
import { type Connection, checkResults, roundsBigints } from "./exactness/postgres.ts";
import { exactRows, type Statement } from "./exactness/sqlite.ts";
import { AS_NUMBERS, type KeyForm } from "./exactness/values.ts";
import { insertSql, runInsert, runOf } from "./inserts/insert.ts";
import { noteRollback } from "./inserts/rollbacks.ts";
import type { Target } from "./inserts/target.ts";
import type { ColumnMetadata, Insert, SchemaBuilder } from "./internals.ts";

type Run<Result = unknown> = (...args: unknown[]) => Result;

/** What the hooks know of one wrapped data source. */
interface Setup {
  readonly dataSource: DataSource;
  readonly vin: Vin;
  readonly guard: Guard;
  readonly form: KeyForm;
  /** In number mode, on Postgres and MySQL. Each initialize() makes it anew. */
  numbers?: KeyNumbers;
  readonly targets: WeakMap<EntityMetadata, Target>;
  /** For each kind of query builder, a private prototype that has its hooks. */
  readonly prototypes: Map<object, object>;
  readonly subscriber: EntitySubscriberInterface;
  createQueryBuilder?: Run;
}

/** The generator of a wrapped data source. The ESM and CommonJS builds share the name. */
export const WRAPPED: symbol = Symbol.for("vin-id.typeorm.generator");

const DATA_SOURCE = {
  // It runs in each initialize(), before migrations and synchronize.
  buildMetadatas: (build: Run<Promise<void>>, setup: Setup) => build().then(() => attach(setup)),
};

const DRIVER = {
  createQueryRunner(create: Run, setup: Setup, ...args: unknown[]): unknown {
    const { dataSource, prototypes } = setup;
    const redefined = dataSource.createQueryBuilder !== setup.createQueryBuilder;
    if (redefined && ![...prototypes.values()].includes(Object.getPrototypeOf(dataSource.createQueryBuilder()))) {
      throw new VinError(
        "VIN_UNSUPPORTED",
        "Something has redefined this data source's createQueryBuilder, so VIN no longer sees its inserts. Call withVin after the library that does so.",
      );
    }
    const runner = create(...args) as QueryRunner;
    // SQLite has one runner for good, and copies a table to change it.
    if (dataSource.options.type !== "better-sqlite3") install(runner, RUNNER, undefined);
    if (setup.numbers) install(runner, NUMBERS_RUNNER, setup.numbers);
    return runner;
  },
};

const RUNNER = {
  changeColumn(this: QueryRunner, change: Run, _: unknown, table: Table, from: TableColumn, to: TableColumn): unknown {
    return refuseToChangeByDropping(this, table, from, to).then(() => change(table, from, to));
  },
};

const NUMBERS_RUNNER = {
  async query(query: Run<Promise<unknown>>, numbers: KeyNumbers, text: string, ...rest: unknown[]): Promise<unknown> {
    const result = await query(text, ...rest);
    numbers.convert(text, rowsIn(result));
    return result;
  },
  async stream(open: Run<Promise<object>>, numbers: KeyNumbers, text: string, ...rest: unknown[]): Promise<object> {
    const stream = await open(text, ...rest);
    install(stream, NUMBERS_STREAM, (row: unknown) => numbers.convert(text, [row]));
    return stream;
  },
};
const NUMBERS_STREAM = {
  push(this: { destroy(error: unknown): unknown }, push: Run, convert: (row: unknown) => void, row: unknown): unknown {
    try {
      convert(row);
    } catch (error) {
      this.destroy(error);
      return false;
    }
    return push(row);
  },
};

/** Listening to every query has a cost, so it begins only once there is a need. */
const onConnection = (obtain: Run<Promise<[Connection]>>, { subscriber, guard }: Setup): Promise<unknown> =>
  obtain().then((obtained) => {
    if (!subscriber.afterQuery && roundsBigints(obtained[0]))
      subscriber.afterQuery = ({ rawResults, queryRunner }) => checkResults(rawResults, queryRunner, guard);
    return obtained;
  });
const POSTGRES_DRIVER = { obtainMasterConnection: onConnection, obtainSlaveConnection: onConnection };

const MYSQL_DRIVER = {
  createQueryRunner(create: Run<QueryRunner>, guard: MysqlGuard, ...args: unknown[]): QueryRunner {
    const runner = create(...args);
    install(runner, MYSQL_RUNNER, new RunnerGuard(runner, guard));
    return runner;
  },
};
const guarded = (run: Run, guard: RunnerGuard, query: string, given: unknown, ...rest: unknown[]): Promise<unknown> =>
  guard.send(query, given, (text, parameters) => run(text, parameters, ...rest));
const MYSQL_RUNNER = { query: guarded, stream: guarded };

/** TypeORM compares some values of entities with no transformer. */
const COLUMN = {
  getEntityValue: (read: Run, check: Check, ...args: unknown[]) => check(read(...args)),
};
const OWN_COLUMN = {
  getEntityValueMap(this: ColumnMetadata, map: Run, read: Run, entity: ObjectLiteral, ...rest: unknown[]): unknown {
    const checked = this.getEntityValue(entity);
    return checked === read.call(this, entity) ? map(entity, ...rest) : this.createValueMap(checked);
  },
};

/** Lists the keys among the columns that an insert reads back, in their place, as generated ones are. */
const ENTITY = { getInsertionReturningColumns: (_: Run, columns: ColumnMetadata[]) => [...columns] };

const SQLITE = {
  prepare(prepare: Run<Statement>, exact: ReturnType<typeof exactRows>, ...args: unknown[]): Statement {
    const statement = prepare(...args);
    if (statement.reader) install(statement, SQLITE_STATEMENT, exact(statement));
    return statement;
  },
};
const SQLITE_STATEMENT = {
  all(
    this: Statement,
    all: Run<ObjectLiteral[]>,
    convert: (rows: ObjectLiteral[]) => unknown,
    ...args: unknown[]
  ): unknown {
    this.safeIntegers();
    return convert(all(...args));
  },
};

const branch = (make: Run<object>, setup: Setup, ...args: unknown[]): object => watch(make(...args), setup);
let openExpressions = 0;

const BUILDER = {
  // These give another builder.
  ...Object.fromEntries(
    "clone createQueryBuilder select insert update delete softDelete restore relation"
      .split(" ")
      .map((name) => [name, branch]),
  ),
  // With a transformer on the key, TypeORM writes a list of IDs as ORs, of which SQLite takes only 1,000.
  getWhereInIdsCondition(this: Insert, build: Run, _: Setup, ids: unknown): unknown {
    const column = this.expressionMap.mainAlias?.metadata.primaryColumns[0];
    if (!column || !isGuarded(column)) return build(ids);
    const { transformer } = column;
    column.transformer = undefined;
    try {
      return build(ids);
    } finally {
      column.transformer = transformer;
    }
  },
  createCteExpression(build: Run): unknown {
    openExpressions++;
    try {
      return build();
    } finally {
      openExpressions--;
    }
  },
};

async function onRelation(this: Insert, run: Run, _: Setup, ...args: unknown[]): Promise<unknown> {
  const { of, relationMetadata } = this.expressionMap;
  checkRelated(relationMetadata.entityMetadata, of);
  checkRelated(relationMetadata.inverseEntityMetadata, args.flat());
  return run(...args);
}

const rethrow = (error: unknown): Promise<never> => Promise.reject(afterWrite(error));
const targetOf = ({ expressionMap: { mainAlias } }: Insert, { targets }: Setup): Target | undefined =>
  mainAlias?.hasMetadata ? targets.get(mainAlias.metadata) : undefined;

/**
 * Each kind of builder, by a method that only it has. Keys are filled as a statement is made, since filling them in
 * `beforeInsert` would change how save() orders its rows.
 */
const BUILDER_KINDS: Record<string, Record<string, Hook<Setup>>> = {
  orIgnore: {
    execute(this: Insert, execute: Run<Promise<InsertResult>>, setup: Setup): Promise<InsertResult> {
      const target = targetOf(this, setup);
      return target ? runInsert(target, this, execute) : execute().catch(rethrow);
    },
    getQuery(this: Insert & { createReturningExpression: Run }, getQuery: Run<string>, setup: Setup): string {
      const [target, run] = [targetOf(this, setup), runOf(this)];
      if (!run) return target ? insertSql(target, this, getQuery, openExpressions > 0) : getQuery();
      if (!run.returning) return getQuery();
      return `${getQuery()}${this.createReturningExpression("insert") ? "," : " RETURNING"} ${run.returning}`;
    },
    createParameter(this: Insert, create: Run, _: Setup, value: unknown): unknown {
      return runOf(this)?.digits?.has(value) ? `'${value}'` : create(value);
    },
  },
  whereEntity: { execute: (execute: Run<Promise<unknown>>) => execute().catch(rethrow) },
  addAndRemove: {
    set: onRelation,
    add: onRelation,
    remove: onRelation,
    addAndRemove: onRelation,
    loadMany: onRelation,
  },
  setFindOptions: {
    // A find operator on a relation reaches the database without passing through the foreign key's transformer.
    buildWhere(
      build: Run,
      _: Setup,
      where: ObjectLiteral,
      metadata: EntityMetadata,
      alias: string,
      embedded?: string,
    ): unknown {
      for (const key in where) {
        const relation = metadata.findRelationWithPropertyPath(embedded ? `${embedded}.${key}` : key);
        if (relation) checkRelated(relation.inverseEntityMetadata, where[key]);
      }
      return build(where, metadata, alias, embedded);
    },
  },
};

/**
 * The one hook on a class of TypeORM's. The CLI's data source is often never wrapped, and nothing else of VIN's runs
 * when it writes a migration. It does nothing for a data source that is not wrapped and has no VIN column.
 */
const SCHEMA_BUILDER = {
  executeSchemaSyncOperationsInProperOrder(this: SchemaBuilder, change: Run): Promise<unknown> {
    const { connection } = this.queryRunner;
    const usesVin = WRAPPED in connection || connection.entityMetadatas.some(({ columns }) => columns.some(holdsId));
    return usesVin ? refuseToDropIntegers(this).then(() => change()) : (change() as Promise<unknown>);
  },
};

function install<Context>(target: object, hooks: Record<string, Hook<Context>>, context: Context): void {
  const [missing] = intercept(target, hooks, context);
  if (missing === undefined) return;
  throw new VinError(
    "VIN_UNSUPPORTED",
    `This version of TypeORM has no ${missing}(). Use TypeORM 0.3.20 or later, or upgrade @vin-id/typeorm.`,
  );
}

/** Gives a builder the prototype that has the hooks for its kind. */
function watch(builder: object, setup: Setup): object {
  const base: object = Object.getPrototypeOf(builder);
  let methods = setup.prototypes.get(base);
  if (!methods) {
    methods = Object.create(base) as object;
    install(methods, BUILDER, setup);
    for (const [sign, hooks] of Object.entries(BUILDER_KINDS)) if (sign in base) install(methods, hooks, setup);
    setup.prototypes.set(base, methods).set(methods, methods);
  }
  return methods === base ? builder : Object.setPrototypeOf(builder, methods);
}

/** Hooks what each initialize() makes anew. */
function attach(setup: Setup): void {
  const { dataSource, vin, guard, form } = setup;
  const { driver, entityMetadatas } = dataSource;
  const [dialect, returns] = [checkDriver(dataSource, form), driver.isReturningSqlSupported("insert")];
  for (const [metadata, keys] of findKeys(entityMetadatas, vin, dialect)) {
    const reloaded = metadata.getInsertionReturningColumns();
    const reloads = reloaded.length > 0;
    const wanted = [...reloaded, ...keys.map(({ column }) => column)];
    const inOrder = metadata.columns.filter((column) => wanted.includes(column));
    if (returns && reloads) install(metadata, ENTITY, inOrder);
    setup.targets.set(metadata, { dataSource, vin, dialect, form, metadata, keys, returns, reloads });
  }
  // With single-table inheritance, entities share columns.
  for (const column of new Set(entityMetadatas.flatMap(({ columns }) => columns))) {
    const [read, check] = [column.getEntityValue as Run, guardColumn(column, guard, form)];
    if (form === AS_NUMBERS && mayBeWidened(column, dataSource)) guardWidened(column);
    if (check) install(column, COLUMN, check);
    if (check && !column.referencedColumn) install(column, OWN_COLUMN, read);
  }
  if (dialect === "sqlite") {
    // Statements that were cached before now would not pass through the hook.
    Reflect.get(driver, "queryRunner")?.stmtCache?.clear();
    install(Reflect.get(driver, "databaseConnection"), SQLITE, exactRows(dataSource, guard, form));
  } else if (form === AS_NUMBERS) setup.numbers = new KeyNumbers(dataSource, dialect === "mysql" ? dialect : "pg");
  dataSource.subscribers.push(setup.subscriber);
}

export function hookDataSource(dataSource: DataSource, vin: Vin, guard: Guard, form: KeyForm): void {
  const subscriber: EntitySubscriberInterface = {
    beforeTransactionRollback: ({ queryRunner }) => noteRollback(queryRunner),
  };
  const setup: Setup = { dataSource, vin, guard, form, subscriber, targets: new WeakMap(), prototypes: new Map() };
  if (dataSource.isInitialized) attach(setup);
  install(dataSource, DATA_SOURCE, setup);
  install(dataSource.driver, DRIVER, setup);
  if (dataSource.options.type === "postgres") install(dataSource.driver, POSTGRES_DRIVER, setup);
  if (/^(mysql|mariadb)$/.test(dataSource.options.type))
    install(dataSource.driver, MYSQL_DRIVER, new MysqlGuard(() => [vin.layout]));
  hookSchemaBuilders();
  // A library such as typeorm-transactional assigns its own method, which never calls the one that was there.
  const set = (create: Run<object>): void => {
    setup.createQueryBuilder = function (this: unknown, ...args): object {
      return watch(create.apply(this, args), setup);
    };
  };
  set(dataSource.createQueryBuilder as Run<object>);
  Object.defineProperty(dataSource, "createQueryBuilder", {
    get: () => setup.createQueryBuilder,
    set,
    configurable: true,
  });
}

const HOOKED: symbol = Symbol.for("vin-id.typeorm.schema-builder");

/** Called for each VIN column that is declared, and for each data source that is wrapped. */
export function hookSchemaBuilders(): void {
  const { prototype } = RdbmsSchemaBuilder;
  if (!(HOOKED in prototype)) install(Object.defineProperty(prototype, HOOKED, {}), SCHEMA_BUILDER, undefined);
}
