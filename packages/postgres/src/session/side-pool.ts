import { VinError } from "@vin-id/core";
import { type Row, readCommitted, rowOf, type Session } from "./session.ts";

/** The part of a `pg` pool that VIN uses. */
export interface Pool {
  readonly options: object;
  readonly Client: new (options: object) => object;
  readonly ending: boolean;
  query(config: object): Promise<unknown>;
  on(event: string, listener: unknown): unknown;
  listeners(event: string): ((...args: unknown[]) => void)[];
  end(...args: unknown[]): Promise<void>;
}

interface Side {
  readonly pool: Pool;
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
    if (!model.ending) return rowOf(await side.pool.query({ text, query_timeout: timeoutMs }));
    throw new VinError(
      "VIN_UNAVAILABLE",
      "The pool given to postgres() has been ended. Close the generator before the pool, or give it another.",
    );
  };
  return {
    silence: "Check that it is running and at the right address, and that a pooler has a connection to spare.",
    read: run,
    write: (statement) => run(readCommitted(statement)),
    close: async () => (--side.users === 0 ? side.end() : undefined),
  };
}

function openSide(model: Pool, timeoutMs: number): Side {
  // A subclass may take other arguments, so this is pg's own class.
  let base = model;
  while (!Object.hasOwn(base, "totalCount")) base = Object.getPrototypeOf(base);
  const pool = new (base.constructor as new (options: object) => Pool)({
    ...model.options,
    // Each connection is made as the application's pool would make it now, with today's password.
    Client: new Proxy(model.Client, { construct: () => new model.Client(model.options) }),
    min: 0,
    max: 1,
    allowExitOnIdle: true,
    connectionTimeoutMillis: timeoutMs,
  });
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
  const side = { pool, users: 0, end };
  model.end = endBoth;
  sides.set(model, side);
  return side;
}
