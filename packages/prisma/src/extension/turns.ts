/** A transaction's requests that have had to wait: when the last of them will have been sent, and when all will have ended. */
interface Line {
  readonly sent: Promise<unknown>;
  readonly ended: Promise<unknown>;
}

const lines = new Map<unknown, Line>();

/** Sends a request once its arguments are ready. A transaction's later requests wait behind it, so none overtakes it. */
export function inTurn<Args>(
  transaction: unknown,
  args: Args | Promise<Args>,
  send: (args: Args) => Promise<unknown>,
): Promise<unknown> {
  const before = lines.get(transaction);
  if (!before && !(args instanceof Promise)) return send(args);
  if (transaction === undefined) return (args as Promise<Args>).then(send);
  const sent = Promise.allSettled([args, before?.sent]);
  const result = sent.then(([ready]) =>
    ready.status === "fulfilled" ? send(ready.value) : Promise.reject(ready.reason),
  );
  const line = { sent, ended: Promise.allSettled([result, before?.ended]) };
  lines.set(transaction, line);
  void line.ended.then(() => lines.get(transaction) === line && lines.delete(transaction));
  return result;
}

/** Prisma holds a request back for a moment, to batch it, so a step that it sends at once must wait for their ends. */
export function afterTurns(transaction: unknown, send: () => Promise<unknown>): Promise<unknown> {
  return inTurn(transaction, lines.get(transaction)?.ended, send);
}
