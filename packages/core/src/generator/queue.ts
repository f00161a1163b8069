import type { VinError } from "../error.ts";
import { requestScoped } from "../host.ts";
import { sleep, type Timers } from "../timers.ts";
import type { Cursor } from "./cursor.ts";
import { MAX_LEAD_MS, type Supply } from "./supply.ts";
import type { Tally } from "./tally.ts";

/** The longest that filling may hold the event loop. */
const SLICE_MS = 4;
/** A long job goes back this far for the ticks that it missed while the garbage collector ran. */
const CATCH_UP_MS = 20;

interface Job {
  readonly ids: bigint[];
  filled: number;
  /** When the call began, by the timers and by the supply's `listened`. */
  readonly start: number;
  readonly since: number;
  resolve(ids: bigint[]): void;
  reject(error: unknown): void;
}

/** Serves one data type's `generate` calls in order, no faster than the lane allows. */
export class Queue {
  /** The jobs that wait their turn, while one is under way. */
  private jobs?: Job[];
  /** When the clock will have caught up with the ticks that this queue filled. The time until then is its `debt`. */
  private paidUpAt = 0;

  constructor(
    readonly cursor: Cursor,
    private readonly supply: Supply,
    private readonly clock: () => number,
    private readonly timers: Timers,
    private readonly tally: Tally,
  ) {}

  /** Whether an ID can be taken now without overtaking a waiting call or outrunning the clock. */
  get open(): boolean {
    return !this.jobs && this.debt() < MAX_LEAD_MS && !this.supply.overdue && this.advance();
  }

  take(count: number): Promise<bigint[]> {
    return new Promise((resolve, reject) => {
      const [start, since] = [this.timers.now(), this.supply.listened?.() ?? 0];
      const job = { ids: new Array<bigint>(count), filled: 0, start, since, resolve, reject };
      if (this.jobs) this.jobs.push(job);
      else void this.run([job], start);
    });
  }

  private async run(jobs: Job[], start: number): Promise<void> {
    const { supply, timers, tally } = this;
    if (!requestScoped) this.jobs = jobs;
    let sliceEnd = supply.overdue ? 0 : start + SLICE_MS;
    // When a wait for the supply last ended, and when one last gave IDs. The latter restarts each job's time limit.
    let [waitedAt, servedAt] = [Number.NEGATIVE_INFINITY, 0];
    let failure: VinError | undefined;
    while (jobs.length > 0) {
      for (const job of jobs.splice(0)) {
        try {
          if (failure && !supply.mayOutlast?.(failure, Math.max(job.since, servedAt))) throw failure;
          while (job.filled < job.ids.length) {
            if (this.debt() >= MAX_LEAD_MS || timers.now() > sliceEnd) sliceEnd = (await this.rest()) + SLICE_MS;
            else if (this.advance(job.filled > 0 && !supply.exact ? CATCH_UP_MS : 0)) {
              if (waitedAt > 0) [servedAt, failure] = [supply.listened?.() ?? 0, undefined];
              this.fill(job);
            } else {
              await this.waitForSupply(Math.max(job.since, servedAt)).finally(() => {
                waitedAt = timers.now();
              });
              // The wait let the event loop turn. In a busy process a second turn could take so long that the window
              // is old again, and the call would never be served.
              sliceEnd = waitedAt + SLICE_MS;
            }
          }
          job.resolve(job.ids);
        } catch (error) {
          failure = error as VinError;
          tally.refused += job.ids.length;
          job.reject(error);
        }
        if (waitedAt >= job.start) tally.waited(timers.now() - job.start);
      }
    }
    this.jobs = undefined;
  }

  private waitForSupply(since: number): Promise<void> {
    const { supply } = this;
    return (supply.behind && supply.catchUp?.()) || supply.wait(() => supply.behind || this.advance(), since);
  }

  /** Lets the event loop turn, and gives the time. */
  private async rest(): Promise<number> {
    const before = this.timers.now();
    await sleep(this.timers, 1);
    const now = this.timers.now();
    // If the clock stands still, count the pause as a millisecond anyway, or the call would wait for ever.
    if (now === before) this.paidUpAt--;
    return now;
  }

  private debt(): number {
    return this.paidUpAt - this.timers.now();
  }

  private advance(back = 0): boolean {
    const { cursor } = this;
    const local = this.clock() - back;
    if (cursor.left > 0 && local < cursor.until) return true;
    if (this.supply.behind) return false;
    const step = this.supply.advance(cursor, local);
    // Counting a full tick as 1.02 ms lets the clock catch up with IDs that are ahead of it, even at full load.
    if (step === "spilled") this.paidUpAt = Math.max(this.paidUpAt, this.timers.now() - back) + 1.02;
    return step !== "exhausted";
  }

  private fill(job: Job): void {
    const { cursor } = this;
    const count = Math.min(cursor.left, job.ids.length - job.filled, 4096);
    let { id } = cursor;
    for (let i = 0; i < count; i++) job.ids[job.filled++] = ++id;
    cursor.id = id;
    cursor.left -= count;
    cursor.count += count;
  }
}
