// Every use of TypeORM's internals is here, applied to the user's own instances. Subscribers alone cannot see an
// upsert's overwrite list, an insert with listeners off, or the migrations that initialize() runs.
import { VinError } from "@vin-id/core";
import type { DataSource, InsertQueryBuilder, InsertResult, ObjectLiteral, QueryBuilder, QueryRunner } from "typeorm";

export type Insert = InsertQueryBuilder<ObjectLiteral>;

/** A builder's state, with the fields that only one major version has. */
export type InsertState = Insert["expressionMap"] & {
  readonly onConflict?: string;
  readonly insertFromSelect?: unknown;
};

type Method = (...args: unknown[]) => unknown;

function around<Target extends object>(
  target: Target,
  name: string,
  wrapper: (this: Target, run: () => unknown) => unknown,
): void {
  const methods = target as Record<string, Method | undefined>;
  const original = methods[name];
  if (typeof original !== "function") {
    throw new VinError(
      "VIN_UNSUPPORTED",
      `This version of TypeORM has no ${name}(). Use TypeORM 0.3 or 1.x, or upgrade @vin-id/typeorm.`,
    );
  }
  methods[name] = function (this: Target, ...args: unknown[]): unknown {
    return wrapper.call(this, () => original.apply(this, args));
  };
}

/** Runs in each initialize(), once entities are known and before migrations and synchronize. */
export function afterMetadata(dataSource: DataSource, hook: () => void): void {
  around(dataSource, "buildMetadatas", async (run) => {
    await run();
    hook();
  });
}

/** Runs in place of the execute() of each insert, those that save() makes included. */
export function aroundInserts(
  dataSource: DataSource,
  hook: (insert: Insert, execute: () => Promise<InsertResult>) => Promise<InsertResult>,
): void {
  const watch = (builder: QueryBuilder<ObjectLiteral>): unknown => {
    if (Object.hasOwn(builder, "clone")) return builder;
    for (const name of ["clone", "insert", "createQueryBuilder"]) around(builder, name, derive);
    if ("orIgnore" in builder) around(builder as Insert, "execute", execute);
    return builder;
  };
  const derive = (run: () => unknown): unknown => watch(run() as Insert);
  function execute(this: Insert, run: () => unknown): unknown {
    return hook(this, run as () => Promise<InsertResult>);
  }
  around(dataSource, "createQueryBuilder", derive);
}

/**
 * save() loads its entities in parallel. If a rounded key fails one load while another is still connecting, TypeORM
 * releases the runner too early and the connection never returns to the pool. So a release waits for the connection.
 */
export function releaseAfterConnect(dataSource: DataSource): void {
  function release(
    this: { databaseConnection?: unknown; databaseConnectionPromise?: Promise<unknown> },
    run: () => unknown,
  ): unknown {
    return this.databaseConnection ? run() : (this.databaseConnectionPromise?.then(run, run) ?? run());
  }
  around(dataSource, "createQueryRunner", (create) => {
    const runner = create() as object;
    // SQLite hands out the same runner every time.
    if (!Object.hasOwn(runner, "release")) around(runner, "release", release);
    return runner;
  });
}

/** The runner of the caller's transaction, if there is one. */
export function runnerOf(insert: Insert): QueryRunner | undefined {
  return (insert as unknown as { queryRunner?: QueryRunner }).queryRunner;
}

/** The open better-sqlite3 database. Statements cached before now are dropped, so they are prepared through it anew. */
export function sqliteDatabase<Database>(dataSource: DataSource): Database {
  const driver = dataSource.driver as unknown as {
    databaseConnection: Database;
    queryRunner?: { stmtCache?: Map<string, unknown> };
  };
  driver.queryRunner?.stmtCache?.clear();
  return driver.databaseConnection;
}
