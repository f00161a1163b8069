import { type Database, RUNNERS, wrap } from "./internals.ts";

const bySession = new WeakMap<object, Turns>();

/** When a database's statements are sent. In a transaction, none overtakes an insert that is waiting for its keys. */
export class Turns {
  /** Whether a statement has its turn right now. */
  static sending = false;
  /** Settles once all that wait have been sent. */
  last?: Promise<void>;
  private holding = false;

  /** `session` is absent outside a transaction, where one insert must not hold up other requests. */
  private constructor(private readonly session?: object) {}

  static of(db: Database): Turns {
    if (!("rollback" in db)) return new Turns();
    if (!bySession.has(db.session)) bySession.set(db.session, new Turns(db.session));
    return bySession.get(db.session) as Turns;
  }

  /** At once where it can be, as Drizzle itself would. */
  send<Input>(input: Input | Promise<Input>, statement: (input: Input) => unknown): unknown {
    const now = (ready: Input): { result: unknown } => {
      const before = Turns.sending;
      Turns.sending = true;
      try {
        return { result: statement(ready) };
      } finally {
        Turns.sending = before;
      }
    };
    if (!(input instanceof Promise) && (!this.last || Turns.sending)) return now(input).result;
    const sent = Promise.allSettled([this.last, input])
      .then(() => input)
      .then(now);
    if (this.session) this.queue(sent, this.session);
    return sent.then(({ result }) => result);
  }

  private queue(sent: Promise<unknown>, session: object): void {
    const done = (): void => {
      if (this.last === last) this.last = undefined;
    };
    const last = sent.then(done, done);
    this.last = last;
    if (this.holding) return;
    this.holding = true;
    wrap<unknown[], object>(session, "prepareQuery", (prepare, ...args) => {
      const query = prepare(...args);
      for (const method of this.last ? RUNNERS.filter((name) => name in query) : [])
        wrap<unknown[], unknown>(query, method, (run, ...values) => this.send(values, (given) => run(...given)));
      return query;
    });
  }
}

/** Has a transaction begin and end only once no insert is waiting. One that was sent later would escape a rollback. */
export function inOrder(
  outer: Turns,
  begin: (work: (tx: Database) => unknown) => unknown,
  work: (tx: Database) => unknown,
): unknown {
  const start = (): unknown =>
    begin(async (tx) => {
      try {
        return await work(tx);
      } finally {
        await Turns.of(tx).last;
      }
    });
  return outer.last ? outer.last.then(start) : start();
}
