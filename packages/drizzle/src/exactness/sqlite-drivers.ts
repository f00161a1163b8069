import { VinError } from "@vin-id/core";
import { type Database, kindOf, wrap } from "./internals.ts";

interface Client {
  prepare(sql: string): { safeIntegers(): object; pluck(): { get(): unknown } };
  transaction(work: unknown): unknown;
}

/** Turns the bigints that fit back into numbers, in a row or a list of rows. */
export function narrow(value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (typeof value === "object" && value !== null && !ArrayBuffer.isView(value)) {
    const cells = value as Record<string, unknown>;
    for (const key of Object.keys(cells)) cells[key] = narrow(cells[key]);
  }
  return value;
}

/** A stand-in that only Drizzle sees: integers that would be rounded arrive as bigints, and the rest as before. */
function exactClient(client: Client): Client {
  // The application has already asked for bigints everywhere.
  if (typeof client.prepare("select 1").pluck().get() === "bigint") return client;
  return {
    transaction: (work) => client.transaction(work),
    prepare(sql: string): ReturnType<Client["prepare"]> {
      const statement = client.prepare(sql);
      statement.safeIntegers();
      for (const method of ["all", "get", "run"]) wrap(statement, method, (run, ...args) => narrow(run(...args)));
      return statement;
    },
  };
}

function nameIntMode(error: unknown): never {
  const { message, cause } = error as Error;
  if (!/cannot be safely represented|too large to be safely/.test(`${message} ${cause}`)) throw error;
  throw new VinError(
    "VIN_ROUNDED_KEY",
    'libsql cannot return a key as a JS number. Pass `intMode: "bigint"` to createClient().',
    { cause: error },
  );
}

/** Makes better-sqlite3 exact, and has libsql's refusal name its setting. */
export function fixSqliteDriver({ session }: Database): void {
  const kind = kindOf(session);
  if (kind === "BetterSQLiteSession") session.client = exactClient(session.client as Client);
  if (kind !== "LibSQLSession") return;
  const explained = (target: object, method: string): void =>
    wrap<unknown[], Promise<unknown>>(target, method, (run, ...args) => run(...args).catch(nameIntMode));
  explained(session, "batch");
  wrap<unknown[], object>(session, "prepareQuery", (prepare, ...args) => {
    const query = prepare(...args);
    for (const method of ["run", "all", "get", "values"]) if (method in query) explained(query, method);
    return query;
  });
}

export function refuseInexactDriver({ session }: Database): void {
  if (!/^SQLite(D1|DO)Session$/.test(kindOf(session))) return;
  throw new VinError(
    "VIN_UNSUPPORTED",
    "Cloudflare D1 and Durable Objects take no bigint, and return each integer as a JS number, which would round keys. They have no setting for that. Use Postgres, MySQL or libsql.",
  );
}
