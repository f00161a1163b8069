import { VinError } from "../error.ts";
import { closedError } from "../generator/closed.ts";
import type { Settings } from "../generator/options.ts";
import { mayPass, RIPENING_MS, WINDOW_MS } from "./link.ts";
import type { Tenure } from "./tenure.ts";

interface Waiter {
  satisfied(): boolean;
  settle(error?: unknown): void;
}

/** Renews a tenure in the background, one request at a time, and wakes the callers who wait on it. */
export class Renewal {
  started = false;
  closed = false;
  failures = 0;
  error?: VinError;
  private readonly waiters = new Set<Waiter>();
  private busy = false;
  private dueAt = Number.POSITIVE_INFINITY;
  private cancel?: () => void;

  constructor(
    private readonly tenure: Tenure,
    private readonly settings: Settings,
    private readonly onOutcome: () => void,
  ) {}

  get wanted(): boolean {
    return !this.closed && (this.started || this.waiters.size > 0);
  }

  get overdue(): boolean {
    return this.failures === 0 && this.settings.timers.now() > this.dueAt + 250;
  }

  /** Brings the next renewal forward to now. Only sets a timer, so `next()` may call it. */
  hurry(): void {
    if (!this.busy && this.dueAt > this.settings.timers.now()) this.schedule(0);
  }

  wait(satisfied: () => boolean, refusal: () => Error): Promise<void> {
    const { timers, timeoutMs } = this.settings;
    return new Promise((resolve, reject) => {
      if (this.closed) return reject(closedError());
      if (satisfied()) return resolve();
      const settle = (error?: unknown): void => {
        this.waiters.delete(waiter);
        cancel();
        if (error) reject(error);
        else resolve();
      };
      const waiter = { satisfied, settle };
      const giveUp = (): void => settle(this.error ?? refusal());
      let cancel = timers.set(
        () => {
          // The lanes of crashed processes come free within one window.
          if (this.error?.code === "VIN_NO_LANE") cancel = timers.set(giveUp, WINDOW_MS, true);
          // The store has answered, with a window that is about to be long enough.
          else if (!this.error && this.tenure.ripening) cancel = timers.set(giveUp, RIPENING_MS, true);
          else giveUp();
        },
        timeoutMs,
        true,
      );
      this.waiters.add(waiter);
      if (this.waiters.size === 1 && (!this.started || this.failures > 0)) this.hurry();
    });
  }

  close(): void {
    this.closed = true;
    this.cancel?.();
    for (const waiter of this.waiters) waiter.settle(closedError());
  }

  private schedule(ms: number): void {
    this.cancel?.();
    this.dueAt = this.wanted ? this.settings.timers.now() + ms : Number.POSITIVE_INFINITY;
    if (this.wanted) this.cancel = this.settings.timers.set(() => void this.run(), ms, false);
  }

  private async run(): Promise<void> {
    if (!this.wanted) return this.schedule(0);
    this.busy = true;
    let delay: number;
    try {
      delay = await this.tenure.renew(this.settings.timers.now(), this.failures === 0);
      this.started ||= this.tenure.grant !== undefined;
      this.failures = 0;
      this.error = undefined;
    } catch (error) {
      this.error =
        error instanceof VinError
          ? error
          : new VinError("VIN_UNAVAILABLE", `Renewal failed: ${error}`, { cause: error });
      delay = Math.min(500, 50 * 2 ** this.failures++);
      // Another writer is in our ID space, so the reserve is no longer safe.
      if (this.error.code === "VIN_SHARD_TAKEN" || this.error.code === "VIN_LAYOUT_MISMATCH")
        this.tenure.hold(undefined);
    }
    this.busy = false;
    if (this.closed) return;
    this.schedule(delay);
    for (const waiter of this.waiters) this.wake(waiter);
    this.onOutcome();
  }

  private wake(waiter: Waiter): void {
    try {
      if (waiter.satisfied()) waiter.settle();
      else if (this.error && !mayPass(this.error)) waiter.settle(this.error);
    } catch (error) {
      waiter.settle(error);
    }
  }
}
