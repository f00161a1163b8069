import type { Timers } from "../../timers.ts";

/** A time limit is counted in this many steps, so one block of the event loop uses up a twentieth of it at most. */
const STEPS = 20;

/**
 * Measures the time in which this process could read a reply, since only that counts against the store. It must be
 * read once a step. A longer gap means that the event loop was blocked or the process paused, and counts as one step.
 */
export class Stopwatch {
  readonly stepMs: number;
  /** The time that was left out, in which no reply could be read. */
  deafMs = 0;
  private readonly startedAt: number;
  private readAt: number;

  constructor(
    private readonly timers: Timers,
    limitMs: number,
  ) {
    this.stepMs = Math.ceil(limitMs / STEPS);
    this.startedAt = this.readAt = timers.now();
  }

  read(): number {
    const now = this.timers.now();
    this.deafMs += Math.max(0, now - this.readAt - this.stepMs);
    this.readAt = now;
    return now - this.startedAt - this.deafMs;
  }

  /** Reads it once a step, until the function that this returns is called. */
  run(keepAlive: boolean, onStep?: (elapsed: number) => void): () => void {
    const step = (): void => {
      const elapsed = this.read();
      cancel = this.timers.set(step, this.stepMs, keepAlive);
      onStep?.(elapsed);
    };
    let cancel = this.timers.set(step, this.stepMs, keepAlive);
    return () => cancel();
  }
}
