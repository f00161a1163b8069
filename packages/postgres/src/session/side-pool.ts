import { VinError } from "@vin-id/core";
import { isLocked, isMissing } from "../errors.ts";
import { type Row, readCommitted, rowOf, type Session } from "./session.ts";

/** The part of a `pg` pool that VIN uses. */
export interface Pool {
  options: Record<string, unknown>;
  Client: unknown;
  readonly ending: boolean;
  connect(): Promise<PoolClient>;
  on(event: string, listener: unknown): unknown;
  listeners(event: string): ((...args: unknown[]) => void)[];
  end(...args: unknown[]): Promise<void>;
}

interface PoolClient {
  query(text: string): Promise<unknown>;
  on(event: "error", listener: () => void): unknown;
  off(event: "error", listener: () => void): unknown;
  release(discard: boolean): void;
}

const sides = new WeakMap<Pool, Side>();

export function isPool(target: object): target is Pool {
  return "totalCount" in target && "options" in target && "listeners" in target && "Client" in target;
}

/**
 * Beside a `pg` pool, VIN opens one connection with the same settings. Transactions that have used the pool up may all
 * be waiting for an ID, so a grant cannot queue behind them. Generators share it, unless it is to be `separate`.
 */
export function sidePoolSession(model: Pool, timeoutMs: number, separate: boolean): Session {
  const side = separate ? new Side() : (sides.get(model) ?? sharedSide(model));
  const user = {};
  const run = async (text: string): Promise<Row | undefined> => {
    if (!model.ending) return rowOf(await side.query(model, user, text, timeoutMs));
    throw new VinError(
      "VIN_UNAVAILABLE",
      "The pool given to postgres() has been ended. Close the generator before the pool, or give it another.",
    );
  };
  return {
    silence:
      "It may be down or at another address, a migration may hold VIN's table, a synchronous standby may be missing, or a pooler may have no connection to spare.",
    read: run,
    write: (statement) => run(readCommitted(statement)),
    disconnect: side.end.bind(side),
    close: () => side.leave(user),
  };
}

function sharedSide(model: Pool): Side {
  const side = new Side();
  const endModel = model.end;
  // A pool gives no event when it ends, and a connection left open would block DROP DATABASE.
  model.end = (...args): Promise<void> => {
    const [ours, theirs] = [side.end(), endModel.apply(model, args)];
    return theirs?.then(() => ours);
  };
  sides.set(model, side);
  return side;
}

/** A pool of the same class, which may do work of its own as it connects. Its constructor may take anything. */
function another(model: Pool): Pool {
  for (let kind = Object.getPrototypeOf(model); ; kind = Object.getPrototypeOf(kind)) {
    try {
      return new kind.constructor({ ...model.options });
    } catch {
      // Try the parent class, which is nearer to pg's own.
    }
  }
}

/**
 * `pool.query` discards its connection after any error. This keeps it after a lock timeout or a missing object, since
 * many processes that start at once would swamp a small server with reconnects. After other errors a new one may help.
 */
async function ask(pool: Pool, text: string): Promise<unknown> {
  const client = await pool.connect();
  // A connection that breaks also fails the query.
  const ignore = (): void => {};
  let discard = false;
  client.on("error", ignore);
  try {
    return await client.query(text);
  } catch (error) {
    discard = !isLocked(error) && !isMissing(error);
    throw error;
  } finally {
    client.release(discard);
    client.off("error", ignore);
  }
}

/** The connection. It holds the application's pool only during a query, so it keeps no reloaded module alive. */
class Side {
  private open?: { readonly pool: Pool; readonly copied: Pool["options"] };
  private readonly queries = new Map<Promise<unknown>, Pool>();
  private readonly users = new Set<object>();

  query(model: Pool, user: object, text: string, timeoutMs: number): Promise<unknown> {
    const own = { min: 0, max: 1, allowExitOnIdle: true, connectionTimeoutMillis: timeoutMs, query_timeout: timeoutMs };
    this.users.add(user);
    this.open ??= {
      pool: this.listen(Object.assign(another(model), { Client: model.Client, options: { ...own } })),
      copied: {},
    };
    const { pool, copied } = this.open;
    // Settings follow the application's pool as they change, such as a password, which pg hides from a spread.
    for (const name of Object.getOwnPropertyNames(model.options)) {
      if (name in own || copied[name] === model.options[name]) continue;
      pool.options[name] = copied[name] = model.options[name];
    }
    const query = ask(pool, text);
    this.queries.set(query, model);
    return query.finally(() => this.queries.delete(query));
  }

  async leave(user: object): Promise<void> {
    if (this.users.delete(user) && this.users.size === 0) await this.end();
  }

  /** The next query connects again. */
  async end(): Promise<void> {
    const { open } = this;
    this.open = undefined;
    this.users.clear();
    // A pool that is ending never serves the queries that wait in it.
    await Promise.allSettled(this.queries.keys());
    await open?.pool.end();
  }

  private listen(pool: Pool): Pool {
    pool.on("connect", (client: unknown) => {
      const [model] = this.queries.values();
      for (const listener of model?.listeners("connect") ?? []) listener.call(model, client);
    });
    // The next request finds a broken connection and reports it.
    pool.on("error", () => {});
    return pool;
  }
}
