// Prisma gathers the queries that start together in an interactive transaction, and runs them one after the other. A
// request that waited for its keys would miss that batch, and land between the statements of another. So VIN gathers
// them first, and passes the whole batch on once every request in it has its keys.
//
// A request is held as late as it can be. That is after Prisma has read its arguments, which the caller may then change.
// Only one that waits for keys, and those behind it, are held before that.
import { nextTurn, type Soon } from "@vin-id/core/adapter";

/** The newest batch of each transaction that has one under way. */
const batches = new Map<unknown, Batch>();

class Batch {
  /** It is passed on within one tick, so that Prisma takes it for one batch too. */
  phase: "gathering" | "passing on" | "running" = "gathering";
  /** The arguments of the requests that are held before Prisma has read them. */
  readonly waits: Promise<unknown>[] = [];
  /** The transaction's queries that Prisma is running. */
  readonly running: Set<Promise<unknown>>;
  /** Resolves when its requests may be passed on. */
  readonly ready: Promise<void>;
  /** Resolves when the database has answered them. Their results may come later, through the application's extensions. */
  readonly ended: Promise<void>;

  constructor(private readonly transaction: unknown) {
    this.running = batches.get(transaction)?.running ?? new Set();
    batches.set(transaction, this);
    this.ready = this.gather();
    this.ended = this.run();
  }

  private async gather(): Promise<void> {
    await endOfTick();
    // The loop also visits the requests that join while it waits.
    for (const wait of this.waits) await wait;
    this.phase = "passing on";
  }

  private async run(): Promise<void> {
    await this.ready;
    await endOfTick();
    this.phase = "running";
    // On its way through a second withVin, a request may have begun another batch.
    const newest = batches.get(this.transaction);
    await Promise.allSettled([...this.running, newest !== this && newest?.ended]);
    if (batches.get(this.transaction) === this) batches.delete(this.transaction);
  }
}

/** The moment at which Prisma closes a batch. Edge runtimes have no `nextTick`, or one that throws. */
function endOfTick(): Promise<void> {
  return new Promise<void>((resolve) => globalThis.process.nextTick(resolve)).catch(nextTurn);
}

function gathering(transaction: unknown): Batch | undefined {
  const batch = batches.get(transaction);
  return batch?.phase === "gathering" ? batch : undefined;
}

/** Gives Prisma a request once its arguments are ready. In a transaction, none overtakes one that is waiting. */
export function sendInOrder<Args>(
  transaction: unknown,
  args: Soon<Args>,
  send: (args: Args) => Promise<unknown>,
): Promise<unknown> {
  if (!(args instanceof Promise) && !gathering(transaction)?.waits.length) return send(args);
  if (transaction === undefined) return (args as Promise<Args>).then(send);
  const batch = gathering(transaction) ?? new Batch(transaction);
  const settled = Promise.allSettled([args]);
  batch.waits.push(settled);
  return batch.ready
    .then(() => settled)
    .then(([outcome]) => (outcome.status === "fulfilled" ? send(outcome.value) : Promise.reject(outcome.reason)));
}

/** Runs a query that Prisma has made of a request, with the rest of its batch. */
export function runInBatch(transaction: unknown, run: () => Promise<unknown>): Promise<unknown> {
  if (transaction === undefined) return run();
  const newest = batches.get(transaction);
  const batch = newest && newest.phase !== "running" ? newest : new Batch(transaction);
  const start = (): Promise<unknown> => {
    const query = run();
    batch.running.add(query);
    return query.finally(() => batch.running.delete(query));
  };
  return batch.phase === "passing on" ? start() : batch.ready.then(start);
}

/** Takes a step of the transaction itself, such as a commit, once the requests before it have ended. */
export function afterBatches(transaction: unknown, step: () => Promise<unknown>): Promise<unknown> {
  return batches.get(transaction)?.ended.then(step) ?? step();
}
