import { VinError } from "@vin-id/core";
import { type AdapterOptions, Catalog, type Guard, guardOf, MysqlGuard } from "@vin-id/core/adapter";
import { sql } from "drizzle-orm";
import { numberResults } from "./exactness/numbers.ts";
import { guardedColumns } from "./exactness/scope.ts";
import { givesBigints, type SyncClient } from "./exactness/sqlite-drivers.ts";
import { cover, installed } from "./hooks.ts";
import { type Database, type DialectName, declaredIn, kindOf, type Setup } from "./internals.ts";
import { knownLayouts } from "./keys/layouts.ts";
import { refuseEarlyPreview } from "./versions.ts";

const DIALECTS: Record<DialectName, RegExp> = { pg: /^(Aws)?PgDialect$/, mysql: /^MySqlDialect$/, sqlite: /^SQLite/ };

/**
 * Keeps this database's keys exact, and gives every kind of insert new ones, in transactions too. Returns it.
 *
 * @example
 * ```ts
 * import { withVin } from "@vin-id/drizzle";
 * import { drizzle } from "drizzle-orm/node-postgres";
 *
 * const db = withVin(drizzle(process.env.DATABASE_URL ?? ""));
 * ```
 */
export function withVin<Db extends object>(database: Db, options?: AdapterOptions): Db;
/** The same as an argument of `map`, as in `replicas.map(withVin)`. */
export function withVin<Db extends object>(database: Db, options?: AdapterOptions | number): Db;
export function withVin<Db extends object>(database: Db, given?: AdapterOptions | number): Db {
  const options = typeof given === "number" ? undefined : given;
  const [db, guard] = [database as Db & Database, guardOf(options)];
  if (!db?.dialect || !db.session) {
    throw new VinError("VIN_INVALID_OPTION", "withVin needs a Drizzle database. Call it as withVin(drizzle(…)).");
  }
  if (db.$primary && !db.$replicas && !installed(db.dialect)) {
    throw unsupported(
      "This version of Drizzle hides its replicas. Wrap each database instead: withReplicas(withVin(primary), [withVin(replica)]).",
    );
  }
  for (const member of db.$primary ? [db.$primary, ...(db.$replicas ?? [])] : [db]) {
    const setup = installed<Setup>(member.dialect) ?? setupOf(member, guard, options?.mode);
    if (options?.guard && setup.guard !== guard)
      throw new VinError("VIN_INVALID_OPTION", `This database already has the guard "${setup.guard}". Wrap it once.`);
    if (options?.mode && !setup.mode)
      throw new VinError("VIN_INVALID_OPTION", "This database has been wrapped without that mode. Wrap it once.");
    cover(member, setup);
  }
  return db;
}

function unsupported(message: string): VinError {
  return new VinError("VIN_UNSUPPORTED", message);
}

/** Refuses a database on which VIN could not keep its promises. */
function setupOf(db: Database, guard: Guard, mode: Setup["mode"]): Setup {
  const { dialect, session } = db;
  const driver = kindOf(session);
  const name = (Object.keys(DIALECTS) as DialectName[]).find((one) => DIALECTS[one].test(kindOf(dialect)));
  if (!name) {
    throw unsupported(
      `VIN has no columns for Drizzle's ${kindOf(dialect)}. Use Postgres, MySQL or SQLite, and leave a mock unwrapped.`,
    );
  }
  refuseEarlyPreview(dialect);
  if (/^SQLite(D1|DO)Session$/.test(driver)) {
    throw unsupported(
      "Cloudflare D1 and Durable Objects take no bigint, and return each integer as a JS number, which would round keys. They have no setting for that. Use Postgres, MySQL or libsql.",
    );
  }
  if (!("then" in db.select({ one: sql`1` }).from(sql`unused`))) {
    throw unsupported(
      `Drizzle's ${driver} does not run its queries as promises, as with Effect, so VIN cannot have an insert wait for its keys. Use a driver that does.`,
    );
  }
  const catalog = new Catalog(name);
  const setup: Setup = {
    name,
    dialect,
    driver,
    guard,
    mode,
    numbers: numberResults(mode),
    catalog,
    mysql: name === "mysql" ? new MysqlGuard(knownLayouts, catalog) : undefined,
    schema: declaredIn(db),
    sync: db.resultKind === "sync",
    ...guardedColumns(db, guard),
  };
  if (driver !== "BetterSQLiteSession") return name === "sqlite" ? { ...setup, bigints: "all" } : setup;
  return givesBigints(session.client as SyncClient) ? setup : { ...setup, bigints: "large" };
}
