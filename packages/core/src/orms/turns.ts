import type { Soon } from "./and-then.ts";

/** When a session's statements are sent. In a transaction, none overtakes one that is waiting, as for its keys. */
export class Turns {
  /** How many transactions are open on it. Outside them, one insert must not hold up other requests. */
  open = 0;
  /** Settles once all that wait have been sent. */
  last?: Promise<void>;

  /** Sends a statement once it has what it needs. That is at once where it can be, as Drizzle itself would. */
  send<Needs>(needs: Soon<Needs>, statement: (needs: Needs) => unknown): unknown {
    if (!(needs instanceof Promise) && !this.last) return statement(needs);
    const sent = Promise.allSettled([this.last, needs])
      .then(() => needs)
      .then((ready) => ({ result: statement(ready) }));
    const done = (): void => {
      if (this.last === last) this.last = undefined;
    };
    const last = sent.then(done, done);
    if (this.open > 0) this.last = last;
    return sent.then(({ result }) => result);
  }
}
