// Every use of TypeORM's internals is here, applied to the user's own instances. Subscribers alone cannot see an
// upsert's overwrite list, an insert with listeners off, or the migrations that initialize() runs.
import { VinError } from "@vin-id/core";
import type { DataSource, InsertQueryBuilder, InsertResult, ObjectLiteral, QueryRunner } from "typeorm";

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

/** Returns a function that slips a private prototype under an object. Each is made once, not for each query. */
function subclassing(override: (methods: object) => void): (instance: unknown) => unknown {
  const prototypes = new Map<object, object>();
  return (instance) => {
    const base: object = Object.getPrototypeOf(instance);
    if (!prototypes.has(base)) {
      const methods: object = Object.create(base);
      override(methods);
      prototypes.set(base, methods).set(methods, methods);
    }
    return Object.setPrototypeOf(instance, prototypes.get(base) as object);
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
  const watch = subclassing((methods) => {
    for (const name of ["clone", "insert", "createQueryBuilder"]) around(methods, name, (run) => watch(run()));
    if (!("orIgnore" in methods)) return;
    around(methods as Insert, "execute", function (run) {
      return hook(this, run as () => Promise<InsertResult>);
    });
  });
  around(dataSource, "createQueryBuilder", (run) => watch(run()));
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
  const watch = subclassing((methods) => around(methods, "release", release));
  around(dataSource, "createQueryRunner", (create) => watch(create()));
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
