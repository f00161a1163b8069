import { VinError } from "@vin-id/core";
import { type Row, readCommitted, rowOf, type Session } from "./session.ts";

/** The part of a `pg` pool that VIN uses. */
export interface Pool {
  options: Record<string, unknown>;
  Client: unknown;
  readonly ending: boolean;
  query(text: string): Promise<unknown>;
  on(event: string, listener: unknown): unknown;
  listeners(event: string): ((...args: unknown[]) => void)[];
  end(...args: unknown[]): Promise<void>;
}

interface Side {
  query(text: string): Promise<unknown>;
  users: number;
  end(): Promise<void>;
}

const sides = new WeakMap<Pool, Side>();

export function isPool(target: object): target is Pool {
  return "totalCount" in target && "options" in target && "listeners" in target && "Client" in target;
}

/**
 * Beside a `pg` pool, VIN opens one connection with the same settings. Transactions that have used the pool up may all
 * be waiting for an ID, so a grant cannot queue behind them.
 */
export function sidePoolSession(model: Pool, timeoutMs: number): Session {
  const side = sides.get(model) ?? openSide(model, timeoutMs);
  side.users++;
  const run = async (text: string): Promise<Row | undefined> => {
    if (!model.ending) return rowOf(await side.query(text));
    throw new VinError(
      "VIN_UNAVAILABLE",
      "The pool given to postgres() has been ended. Close the generator before the pool, or give it another.",
    );
  };
  return {
    silence:
      "It may be down or at another address, a migration may hold VIN's table, or a pooler may have no connection to spare.",
    read: run,
    write: (statement) => run(readCommitted(statement)),
    close: async () => (--side.users === 0 ? side.end() : undefined),
  };
}

/** A pool of the same class, which may do work of its own as it connects. Its constructor may take anything. */
function another(model: Pool): Pool {
  for (let kind = Object.getPrototypeOf(model); ; kind = Object.getPrototypeOf(kind)) {
    try {
      return new kind.constructor({ ...model.options });
    } catch {
      // The next one up is nearer to pg's own.
    }
  }
}

function openSide(model: Pool, timeoutMs: number): Side {
  const own = { min: 0, max: 1, allowExitOnIdle: true, connectionTimeoutMillis: timeoutMs, query_timeout: timeoutMs };
  const pool = Object.assign(another(model), { Client: model.Client, options: { ...own } as Pool["options"] });
  const copied: Pool["options"] = {};
  const query = (text: string): Promise<unknown> => {
    // Settings follow the application's pool as they change, such as a password, which pg hides from a spread.
    for (const name of Object.getOwnPropertyNames(model.options)) {
      if (name in own || copied[name] === model.options[name]) continue;
      pool.options[name] = copied[name] = model.options[name];
    }
    return pool.query(text);
  };
  pool.on("connect", (client: unknown) => {
    for (const listener of model.listeners("connect")) listener.call(model, client);
  });
  // The next request finds a broken connection and reports it.
  pool.on("error", () => {});

  const endModel = model.end;
  let ended: Promise<void> | undefined;
  const end = (): Promise<void> => {
    if (sides.get(model) === side) sides.delete(model);
    if (model.end === endBoth) model.end = endModel;
    ended ??= pool.end();
    return ended;
  };
  // A pool gives no event when it ends, and a connection left open would block DROP DATABASE.
  const endBoth: Pool["end"] = (...args) => {
    const [ours, theirs] = [end(), endModel.apply(model, args)];
    return theirs?.then(() => ours);
  };
  const side = { query, users: 0, end };
  model.end = endBoth;
  sides.set(model, side);
  return side;
}
