// Prisma gathers the requests that start together in an interactive transaction, and runs them one after the other. A
// request that waited for its keys would miss that batch, and land between the statements of another. So VIN gathers
// them first, and passes the whole batch on once every request in it has its keys.
import { nextTurn, type Soon } from "@vin-id/core/adapter";
import { snapshot } from "./values.ts";

/** The newest batch of each transaction that has one under way. */
const batches = new Map<unknown, Batch>();

class Batch {
  /** Whether a request that starts now still starts together with the others. */
  isOpen = true;
  /** What its requests are waiting for. */
  readonly needs: Promise<unknown>[] = [];
  /** The transaction's queries that Prisma is running. */
  readonly running: Set<Promise<unknown>>;
  /** Resolves when its requests may be passed on. */
  readonly ready: Promise<unknown>;
  /** Resolves when the database has answered them. Their results may come later, through the application's extensions. */
  readonly ended: Promise<unknown>;

  constructor(before: Batch | undefined) {
    this.running = before?.running ?? new Set();
    this.ready = endOfTick().then(() => {
      this.isOpen = false;
      return Promise.all([before?.ended, ...this.needs]);
    });
    this.ended = this.ready.then(endOfTick).then(() => Promise.allSettled(this.running));
  }
}

/** The moment at which Prisma closes a batch. Edge runtimes have no `nextTick`, or one that throws. */
function endOfTick(): Promise<void> {
  return new Promise<void>((resolve) => globalThis.process.nextTick(resolve)).catch(nextTurn);
}

function openBatch(transaction: unknown): Batch {
  const newest = batches.get(transaction);
  if (newest?.isOpen) return newest;
  const batch = new Batch(newest);
  batches.set(transaction, batch);
  void batch.ended.then(() => batches.get(transaction) === batch && batches.delete(transaction));
  return batch;
}

/** Sends a request once its arguments are ready, and in a transaction, once those of its batch are too. */
export function sendInOrder<Args>(
  transaction: unknown,
  args: Soon<Args>,
  send: (args: Args) => Promise<unknown>,
): Promise<unknown> {
  if (transaction === undefined) return args instanceof Promise ? args.then(send) : send(args);
  const batch = openBatch(transaction);
  // Prisma would have read the arguments by now, so the caller is free to change them.
  const settled = Promise.allSettled([args instanceof Promise ? args : snapshot(args)]);
  batch.needs.push(settled);
  return batch.ready
    .then(() => settled)
    .then(([outcome]) => (outcome.status === "fulfilled" ? send(outcome.value) : Promise.reject(outcome.reason)));
}

/** Call it for each query that Prisma is given, so that the batch can tell when it has ended. */
export function noteRunning(transaction: unknown, query: Promise<unknown>): Promise<unknown> {
  const running = batches.get(transaction)?.running;
  if (!running) return query;
  running.add(query);
  void Promise.allSettled([query]).then(() => running.delete(query));
  return query;
}

/** Takes a step of the transaction itself, such as a commit, once the requests before it have ended. */
export function afterBatches(transaction: unknown, step: () => Promise<unknown>): Promise<unknown> {
  return batches.get(transaction)?.ended.then(step) ?? step();
}
