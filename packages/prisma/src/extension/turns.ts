import { nextTurn } from "@vin-id/core/adapter";

/** A transaction's requests that have had to wait. */
interface Line {
  /** `sent` settles when the last of them has been passed to Prisma, and `ended` when the engine has answered all. */
  readonly sent: Promise<unknown>;
  readonly ended: Promise<unknown>;
  readonly atEngine: Promise<unknown>[];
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
  const atEngine = before?.atEngine ?? [];
  // Prisma holds a request back to batch it, in its edge builds on a timer, so two turns pass before it is sure to be
  // at the engine. Waiting for `result` will not do, since that also waits for the application's extensions.
  const batched = sent.then(nextTurn).then(nextTurn);
  const ended = batched.then(() => Promise.allSettled(atEngine));
  const line = { sent, atEngine, ended };
  lines.set(transaction, line);
  void line.ended.then(() => lines.get(transaction) === line && lines.delete(transaction));
  return result;
}

export function noteAtEngine(transaction: unknown, request: Promise<unknown>): Promise<unknown> {
  lines.get(transaction)?.atEngine.push(request);
  return request;
}

/** Takes a step of the transaction itself once those requests have ended. */
export function afterTurns(transaction: unknown, step: () => Promise<unknown>): Promise<unknown> {
  return lines.get(transaction)?.ended.then(step) ?? step();
}
