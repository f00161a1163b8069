import { VinError } from "../../error.ts";
import { requestScoped } from "../../host.ts";
import { sleep, type Timers } from "../../timers.ts";
import type { Store } from "./contract.ts";
import { Stopwatch } from "./stopwatch.ts";

/** Networks drop a connection that has been idle for about this long, and some tell neither end. */
export const IDLE_CONNECTION_MS = 180_000;

/** One caller's requests to a store, each with a time limit. It has a connection of its own where none can be shared. */
export class Channel {
  /** When the latest request runs out of time. */
  expiresAt = Number.POSITIVE_INFINITY;
  private readonly store: Store;
  private readonly forked: boolean;
  private abandoned = false;

  constructor(
    shared: Store,
    private readonly timers: Timers,
    private readonly limitMs: number,
  ) {
    this.store = (requestScoped && shared.fork?.()) || shared;
    this.forked = this.store !== shared;
  }

  /** Rejects only with a `VinError`. A reply that comes after the time limit is never seen. */
  call<Reply>(send: (store: Store) => Promise<Reply>, keepAlive: boolean, limitMs = this.limitMs): Promise<Reply> {
    return new Promise((resolve, reject) => {
      this.checkInUse();
      const watch = new Stopwatch(this.timers, limitMs);
      this.expiresAt = this.timers.now() + limitMs;
      const stop = watch.run(keepAlive, (elapsed) => {
        this.expiresAt = Math.max(this.expiresAt, this.timers.now() + limitMs - elapsed);
        if (elapsed >= limitMs || watch.deafMs > IDLE_CONNECTION_MS) fail(this.abandoned || this.store.timedOut());
      });
      const fail = (error: unknown): void => {
        stop();
        const message = `The coordinator failed: ${(error as Error)?.message}. Check its store.`;
        reject(error instanceof VinError ? error : new VinError("VIN_UNAVAILABLE", message, { cause: error }));
      };
      const attempt = async (): Promise<void> => {
        const { deafMs } = watch;
        try {
          resolve(await send(this.store));
          stop();
        } catch (error) {
          // A driver's own time limit runs on while the event loop is blocked, so such a failure says nothing of the store.
          const again = watch.read() < limitMs && watch.deafMs - deafMs > limitMs / 4 && !this.abandoned;
          return again ? attempt() : fail(error);
        }
      };
      void attempt();
    });
  }

  /** Whether the host has killed the timer of an overdue request. One that is only late would fire before a new one. */
  async isDead(): Promise<boolean> {
    const now = this.timers.now();
    this.expiresAt = now;
    await sleep(this.timers, 1);
    return this.expiresAt <= now;
  }

  /** Stands in for a time limit whose timer never fired. Gives the error to report. */
  abandon(): Error {
    this.abandoned = true;
    return this.forked ? givenUp() : this.store.timedOut();
  }

  checkInUse(): void {
    if (this.abandoned) throw givenUp();
  }

  /** Closes a connection of its own. On a `requestScoped` host, only the HTTP request that opened it can do so. */
  async end(): Promise<void> {
    if (this.forked) await this.store.close().catch(() => {});
  }
}

function givenUp(): VinError {
  return new VinError("VIN_UNAVAILABLE", "A renewal ended with its request, before the store had replied. Try again.");
}
