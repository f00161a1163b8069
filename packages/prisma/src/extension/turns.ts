/** For each open transaction, the last request that is waiting to be sent. */
const last = new Map<unknown, Promise<unknown>>();

/** Sends a request once its arguments are ready. A transaction's later requests wait behind it, so none overtakes it. */
export function inTurn<Args>(
  transaction: unknown,
  args: Args | Promise<Args>,
  send: (args: Args) => Promise<unknown>,
): Promise<unknown> {
  const before = last.get(transaction);
  if (!before && !(args instanceof Promise)) return send(args);
  if (transaction === undefined) return (args as Promise<Args>).then(send);
  const turn = Promise.allSettled([args, before]);
  last.set(transaction, turn);
  return turn.then(([ready]) => {
    if (last.get(transaction) === turn) last.delete(transaction);
    return ready.status === "fulfilled" ? send(ready.value) : Promise.reject(ready.reason);
  });
}
