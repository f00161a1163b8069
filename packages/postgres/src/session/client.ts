import { VinError } from "@vin-id/core";
import { inTransaction, type Row, readCommitted, rowOf, type Session } from "./session.ts";

interface Query {
  submit(connection: unknown): Error | null | undefined;
}

type ClientClass = {
  readonly Query: new (text: string, done: (error: Error | null, result: unknown) => void) => Query;
};

/** The part of a `pg` client that VIN uses. */
export interface Client {
  /** Whether a query would be sent at once. */
  readonly readyForQuery?: boolean;
  readonly connection: { prependListener(event: string, listener: (message: { status: string }) => void): unknown };
  query(query: string | Query): Promise<unknown>;
  on(event: "drain", listener: () => void): unknown;
}

/** What all generators on one client share. */
interface Watch {
  /** "I" outside a transaction. */
  status?: string;
  /** Whether the query under way is ours, so that the application may have one waiting behind it. */
  ours?: boolean;
  learning?: Promise<unknown>;
  /** Each tries to send a statement, and says whether it did. They wait here since pg warns of a queue of queries. */
  readonly waiting: Set<() => boolean>;
}

const BUSY = "The client given to postgres() is busy with a query, or is not connected. Connect it, or pass a pool.";

const watches = new WeakMap<Client, Watch>();

export function isClient(target: object): target is Client {
  const { connection, pipeline } = target as Partial<Client> & { pipeline?: boolean };
  return typeof connection?.prependListener === "function" && "Query" in target.constructor && !pipeline;
}

function watch(client: Client): Watch {
  const watched: Watch = { waiting: new Set() };
  const offer = (): void => {
    for (const attempt of watched.waiting) if (attempt()) break;
  };
  client.on("drain", offer);
  client.connection.prependListener("readyForQuery", ({ status }) => {
    const ours = watched.ours || watched.status === undefined;
    Object.assign(watched, { status, ours: false });
    if (!ours) offer();
  });
  watches.set(client, watched);
  return watched;
}

/** On the application's own client, a statement waits for a moment when no transaction is open. */
export function clientSession(client: Client, timeoutMs: number): Session {
  const watched = watches.get(client) ?? watch(client);

  async function send(text: string, inTransactionToo: boolean): Promise<Row | undefined> {
    if (watched.status === undefined) {
      // An empty query does nothing, in any state, and is answered with the status.
      watched.learning ??= client.query("");
      await watched.learning;
    }
    const result = await new Promise((resolve, reject) => {
      const allowed = (): boolean => inTransactionToo || watched.status === "I";
      const attempt = (): boolean => {
        if (!allowed()) return false;
        clearTimeout(timer);
        watched.waiting.delete(attempt);
        const { Query } = client.constructor as unknown as ClientClass;
        const query = new Query(text, (error, rows) => (error ? reject(error) : resolve(rows)));
        // A BEGIN may be ahead of it in the client's queue. It is then dropped unsent.
        const submit = query.submit.bind(query);
        query.submit = (connection) => {
          watched.ours = allowed();
          return watched.ours ? submit(connection) : inTransaction();
        };
        void client.query(query);
        return true;
      };
      const timer = setTimeout(() => {
        watched.waiting.delete(attempt);
        reject(watched.status === "I" ? new VinError("VIN_UNAVAILABLE", BUSY) : inTransaction());
      }, timeoutMs * 0.8);
      timer.unref?.();
      watched.waiting.add(attempt);
      if (client.readyForQuery) attempt();
    });
    return rowOf(result);
  }

  return {
    silence: BUSY,
    read: (statement) => send(statement, true),
    write: (statement) => send(readCommitted(statement), false),
    close: async () => {},
  };
}
