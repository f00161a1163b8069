/** When a session's statements are sent. In a transaction, none overtakes an insert that is waiting for its keys. */
export class Turns {
  /** How many transactions are open on it. Outside them, one insert must not hold up other requests. */
  open = 0;
  /** Settles once all that wait have been sent. */
  last?: Promise<void>;

  /** At once where it can be, as Drizzle itself would. */
  send(keys: bigint[] | Promise<bigint[]>, statement: (keys: bigint[]) => unknown): unknown {
    if (Array.isArray(keys) && !this.last) return statement(keys);
    const sent = Promise.allSettled([this.last, keys])
      .then(() => keys)
      .then((ready) => ({ result: statement(ready) }));
    const done = (): void => {
      if (this.last === last) this.last = undefined;
    };
    const last = sent.then(done, done);
    if (this.open > 0) this.last = last;
    return sent.then(({ result }) => result);
  }
}
