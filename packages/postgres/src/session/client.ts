import { inTransaction, type Row, readCommitted, rowOf, type Session } from "./session.ts";

/** The part of a `pg` client that VIN uses. */
export interface Client {
  /** Whether a query would be sent at once. */
  readonly readyForQuery?: boolean;
  readonly connection: { prependListener(event: string, listener: (message: { status: string }) => void): unknown };
  query(text: string): Promise<unknown>;
  on(event: "drain", listener: () => void): unknown;
}

/** What all generators on one client share. */
interface Watch {
  /** "I" outside a transaction. */
  status?: string;
  learning?: Promise<unknown>;
  readonly waiting: Set<() => void>;
}

const watches = new WeakMap<Client, Watch>();

export function isClient(target: object): target is Client {
  return typeof (target as Partial<Client>).connection?.prependListener === "function" && "processID" in target;
}

function watch(client: Client): Watch {
  const watched: Watch = { waiting: new Set() };
  client.connection.prependListener("readyForQuery", ({ status }) => {
    watched.status = status;
  });
  client.on("drain", () => {
    for (const attempt of watched.waiting) attempt();
  });
  watches.set(client, watched);
  return watched;
}

/** On the application's own client, a statement waits for a moment when it has no query and no transaction open. */
export function clientSession(client: Client, timeoutMs: number): Session {
  const watched = watches.get(client) ?? watch(client);

  async function send(text: string, inTransactionToo: boolean): Promise<Row | undefined> {
    if (watched.status === undefined) {
      // An empty query does nothing, in any state, and is answered with the status.
      watched.learning ??= client.query("");
      await watched.learning;
    }
    const result = await new Promise((resolve, reject) => {
      const attempt = (): void => {
        if (!client.readyForQuery || !(inTransactionToo || watched.status === "I")) return;
        stop();
        resolve(client.query(text));
      };
      const stop = (): void => {
        clearTimeout(timer);
        watched.waiting.delete(attempt);
      };
      const timer = setTimeout(() => {
        stop();
        reject(
          watched.status === "I" ? new Error("the client is busy with other queries, or closed") : inTransaction(),
        );
      }, timeoutMs * 0.8);
      timer.unref?.();
      watched.waiting.add(attempt);
      attempt();
    });
    return rowOf(result);
  }

  return {
    silence:
      "The client may not be connected, or may be busy with a query or a transaction. Connect it, or pass a pool.",
    read: (statement) => send(statement, true),
    write: (statement) => send(readCommitted(statement), false),
    close: async () => {},
  };
}
