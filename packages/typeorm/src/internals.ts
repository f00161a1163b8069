// Every use of TypeORM's internals is here, applied to the user's own instances. Subscribers alone cannot see an
// upsert's overwrite list, an insert with listeners off, or the migrations that initialize() runs.
import { VinError } from "@vin-id/core";
import type {
  DataSource,
  EntityMetadata,
  InsertQueryBuilder,
  InsertResult,
  ObjectLiteral,
  QueryRunner,
  Table,
} from "typeorm";
import type { ColumnMetadata } from "./mark.ts";

export type Insert = InsertQueryBuilder<ObjectLiteral>;

/** A builder's state, with the fields that only one major version has. */
export type InsertState = Insert["expressionMap"] & {
  readonly onConflict?: string;
  readonly insertFromSelect?: unknown;
};

type Method = (...args: unknown[]) => unknown;
type Builder = Pick<Insert, "expressionMap">;

function method(target: object, name: string): Method {
  const found = (target as Record<string, unknown>)[name];
  if (typeof found === "function") return found as Method;
  throw new VinError(
    "VIN_UNSUPPORTED",
    `This version of TypeORM has no ${name}(). Use TypeORM 0.3 or 1.x, or upgrade @vin-id/typeorm.`,
  );
}

/** Replaces a method on this object alone. Returns a function that puts it back. */
function around<Target extends object>(
  target: Target,
  name: string,
  wrapper: (this: Target, run: () => unknown, args: unknown[]) => unknown,
): () => void {
  const [methods, original] = [target as Record<string, Method>, method(target, name)];
  methods[name] = function (this: Target, ...args: unknown[]): unknown {
    return wrapper.call(this, () => original.apply(this, args), args);
  };
  return () => {
    methods[name] = original;
  };
}

/** Runs in each initialize(), once entities are known and before migrations and synchronize. */
export function afterMetadata(dataSource: DataSource, hook: () => void): void {
  around(dataSource, "buildMetadatas", async (run) => {
    await run();
    hook();
  });
}

/** Runs before synchronize changes anything, or migration:generate plans to. */
export function beforeSchemaChange(
  { driver }: DataSource,
  hook: (tableOf: (metadata: EntityMetadata) => Table | undefined, runner: QueryRunner, planning: boolean) => unknown,
): void {
  type Schema = { tables?: Table[]; queryRunner: QueryRunner & { sqlMemoryMode?: boolean; loadedTables: Table[] } };
  around(driver, "createSchemaBuilder", (create) => {
    const schema = create() as Schema;
    const path = method(schema, "getTablePath").bind(schema);
    around(schema, "executeSchemaSyncOperationsInProperOrder", async (run) => {
      const { queryRunner, tables = queryRunner.loadedTables } = schema;
      const tableOf = (metadata: EntityMetadata): Table | undefined =>
        tables.find((table) => path(table) === path(metadata));
      await hook(tableOf, queryRunner, queryRunner.sqlMemoryMode === true);
      return run();
    });
    return schema;
  });
}

export interface BuilderHooks {
  /** Runs in place of the execute() of each insert, those that save() makes included. */
  execute(insert: Insert, run: () => Promise<InsertResult>): Promise<InsertResult>;
  /** Runs in place of an insert's getQuery(). `nested` is true in a common table expression. */
  query(insert: Insert, run: () => string, nested: boolean): string;
  /** Sees what a relation builder, or a find option on a relation, is given. */
  related(metadata: EntityMetadata, given: unknown): void;
  /** Whether this column's transformer is VIN's. */
  guarded(column: ColumnMetadata): boolean;
}

/** The methods that give another builder. */
const BRANCHES = "clone createQueryBuilder select insert update delete softDelete restore relation".split(" ");

/** Hooks each builder that the data source makes. Returns a check that it still does. */
export function watchBuilders(dataSource: DataSource, hooks: BuilderHooks): () => boolean {
  // Each kind of builder gets one private prototype, which is slipped under it.
  const prototypes = new Map<object, object>();
  function watch(builder: unknown): unknown {
    const base: object = Object.getPrototypeOf(builder);
    let methods = prototypes.get(base);
    if (!methods) {
      methods = Object.create(base) as object;
      for (const name of BRANCHES) around(methods, name, (run) => watch(run()));
      override(methods as Builder, hooks);
      prototypes.set(base, methods).set(methods, methods);
    }
    return methods === base ? builder : Object.setPrototypeOf(builder, methods);
  }

  // A library such as typeorm-transactional assigns its own method, which never calls the one that was there.
  let current: Method;
  const set = (create: Method): void => {
    current = function (this: unknown, ...args: unknown[]): unknown {
      return watch(create.apply(this, args));
    };
  };
  set(method(dataSource, "createQueryBuilder"));
  Object.defineProperty(dataSource, "createQueryBuilder", { get: () => current, set, configurable: true });
  return () => {
    if (dataSource.createQueryBuilder === current) return true;
    const prototype: object = Object.getPrototypeOf(dataSource.createQueryBuilder());
    return prototypes.get(prototype) === prototype;
  };
}

let openExpressions = 0;

function override(methods: Builder, hooks: BuilderHooks): void {
  // With a transformer on the key, TypeORM writes a list of IDs as ORs, of which SQLite takes only 1,000.
  around(methods, "getWhereInIdsCondition", function (run) {
    const column = this.expressionMap.mainAlias?.metadata.primaryColumns[0];
    if (!column || !hooks.guarded(column)) return run();
    const { transformer } = column;
    column.transformer = undefined;
    try {
      return run();
    } finally {
      column.transformer = transformer;
    }
  });
  around(methods, "createCteExpression", (run) => {
    openExpressions++;
    try {
      return run();
    } finally {
      openExpressions--;
    }
  });
  // An operator on a relation goes to the database past the foreign key's transformer.
  if ("setFindOptions" in methods) {
    around(methods, "buildWhere", (run, args) => {
      const [where, metadata, , embedded] = args as [ObjectLiteral, EntityMetadata, string, string?];
      for (const key in where) {
        const relation = metadata.findRelationWithPropertyPath(embedded ? `${embedded}.${key}` : key);
        if (relation) hooks.related(relation.inverseEntityMetadata, where[key]);
      }
      return run();
    });
  }
  if ("orIgnore" in methods) {
    around(methods as Insert, "execute", function (run) {
      return hooks.execute(this, run as () => Promise<InsertResult>);
    });
    around(methods as Insert, "getQuery", function (run) {
      return hooks.query(this, run as () => string, openExpressions > 0);
    });
  }
  if (!("addAndRemove" in methods)) return;
  for (const name of ["set", "add", "remove", "addAndRemove", "loadMany"]) {
    around(methods as Builder, name, async function (run, args) {
      const { of, relationMetadata } = this.expressionMap;
      hooks.related(relationMetadata.entityMetadata, of);
      hooks.related(relationMetadata.inverseEntityMetadata, args.flat());
      return run();
    });
  }
}

/** Has TypeORM see each value that it reads from an entity through `check`. It compares some with no transformer. */
export function readThrough(column: ColumnMetadata, check: (value: unknown) => unknown): void {
  const [value, map] = [method(column, "getEntityValue"), method(column, "getEntityValueMap")];
  column.getEntityValue = (entity, transform) => check(value.call(column, entity, transform));
  if (column.referencedColumn) return;
  column.getEntityValueMap = (entity, ...rest) => {
    const given = value.call(column, entity);
    const checked = check(given);
    return (checked === given ? map.call(column, entity, ...rest) : column.createValueMap(checked)) as ObjectLiteral;
  };
}

/** Until the returned function is called, these values are written into the insert's SQL, and take no parameter. */
export function inlineDigits(insert: Insert, digits: ReadonlySet<unknown>): () => void {
  return around(insert, "createParameter", (run, [value]) => (digits.has(value) ? `'${value}'` : run()));
}

/** Until the returned function is called, the insert also returns this. TypeORM itself sends SQLite no RETURNING. */
export function alsoReturn(insert: Insert, list: string): () => void {
  return around(insert, "getQuery", (run) => {
    const returns = method(insert, "createReturningExpression").call(insert, "insert");
    return `${run()}${returns ? "," : " RETURNING"} ${list}`;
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
