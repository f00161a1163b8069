/** A `pg` pool or client, PGlite, or anything with the same `query`. */
export interface Queryable {
  query(text: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

/** Where a store sends its statements. */
export interface Session extends Queryable {
  /** Whether a statement could land inside one of the application's transactions. */
  readonly shared: boolean;
  close(): Promise<void>;
}

interface Pool extends Queryable {
  readonly options: { readonly password?: unknown };
  on(event: string, listener: unknown): unknown;
  listeners(event: string): unknown[];
  end(): Promise<void>;
}

const sidePools = new WeakMap<Queryable, { readonly pool: Pool; users: number }>();

function isPool(target: Queryable): target is Pool {
  return "totalCount" in target && "options" in target && "listeners" in target;
}

/**
 * Beside a `pg` pool, VIN opens one connection with the same settings. Transactions that have used the pool up may all
 * be waiting for an ID, so a grant cannot queue behind them.
 */
export function openSession(target: Queryable, timeoutMs: number): Session {
  if (!isPool(target))
    return { shared: true, query: (text, values) => target.query(text, values), close: async () => {} };
  const side = sidePools.get(target) ?? { pool: sidePool(target, timeoutMs), users: 0 };
  sidePools.set(target, side);
  side.users++;
  return {
    shared: false,
    async query(text: string): Promise<{ rows: unknown[] }> {
      // Under a stricter default, VIN's requests would abort each other.
      const results = await side.pool.query(`SET TRANSACTION ISOLATION LEVEL READ COMMITTED; ${text}`);
      return [results].flat().at(-1) as { rows: unknown[] };
    },
    async close(): Promise<void> {
      if (--side.users > 0) return;
      sidePools.delete(target);
      await side.pool.end();
    },
  };
}

function sidePool(model: Pool, timeoutMs: number): Pool {
  const pool = new (model.constructor as new (options: object) => Pool)({
    ...model.options,
    // pg hides the password from a spread.
    password: model.options.password,
    min: 0,
    max: 1,
    allowExitOnIdle: true,
    connectionTimeoutMillis: timeoutMs,
    query_timeout: timeoutMs,
  });
  for (const listener of model.listeners("connect")) pool.on("connect", listener);
  // The next request finds a broken connection and reports it.
  pool.on("error", () => {});
  return pool;
}
