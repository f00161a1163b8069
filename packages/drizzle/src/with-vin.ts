import { VinError } from "@vin-id/core";
import { mintOnEachRun, refusePhantoms } from "./inserts.ts";
import { type Database, wrap } from "./internals.ts";
import { readNestedExactly } from "./nested-reads.ts";
import { fixSqliteDriver } from "./sqlite-drivers.ts";

const DONE: symbol = Symbol.for("vin-id.drizzle.done");

/** A transaction shares its database's dialect, and sometimes its session. */
function firstTime(part: object): boolean {
  return !Object.hasOwn(part, DONE) && Reflect.defineProperty(part, DONE, { value: true });
}

function watchInserts(source: object): object {
  wrap<unknown[], object>(source, "insert", (insert, ...args) => {
    const builder = insert(...args);
    wrap<unknown[], object>(builder, "values", (values, ...rows) => {
      const query = values(...rows);
      mintOnEachRun(query);
      return query;
    });
    return builder;
  });
  return source;
}

/** Makes this database's nested reads exact and its prepared inserts mint anew, in transactions too. Returns it. */
export function withVin<Db extends object>(database: Db): Db {
  const db = database as Db & Database;
  if (!db?.dialect || !db.session) {
    throw new VinError("VIN_INVALID_OPTION", "withVin needs a Drizzle database. Call it as withVin(drizzle(…)).");
  }
  if (db.$primary) {
    for (const member of [db.$primary, ...(db.$replicas ?? [])]) withVin(member);
    return db;
  }
  if (firstTime(db.dialect)) {
    readNestedExactly(db.dialect);
    refusePhantoms(db.dialect);
  }
  if (firstTime(db.session)) fixSqliteDriver(db);
  if (firstTime(db)) {
    watchInserts(db);
    wrap<unknown[], object>(db, "with", (withQueries, ...queries) => {
      const scope = withQueries(...queries);
      return "insert" in scope ? watchInserts(scope) : scope;
    });
    wrap<[(tx: object) => unknown, unknown], unknown>(db, "transaction", (transaction, work, config) =>
      transaction((tx) => work(withVin(tx)), config),
    );
  }
  return db;
}
