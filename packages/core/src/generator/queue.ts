import { sleep, type Timers } from "../timers.ts";
import type { Cursor } from "./cursor.ts";
import { MAX_LEAD_MS, type Supply } from "./supply.ts";

/** The longest that filling may hold the event loop. */
const SLICE_MS = 4;
/** A long job goes back this far for the ticks that it missed while the garbage collector ran. */
const CATCH_UP_MS = 20;

interface Job {
  readonly ids: bigint[];
  filled: number;
  resolve(ids: bigint[]): void;
  reject(error: unknown): void;
}

/** Serves one data type's `generate` calls in order, no faster than the lane allows. */
export class Queue {
  private jobs: Job[] = [];
  private running = false;
  /** When the clock will have caught up with the ticks that this queue filled. */
  private paidUpAt = 0;

  constructor(
    readonly cursor: Cursor,
    private readonly supply: Supply,
    private readonly clock: () => number,
    private readonly timers: Timers,
  ) {}

  /** Whether an ID can be taken now without overtaking a waiting call or outrunning the clock. */
  get open(): boolean {
    return !this.running && this.debt() < MAX_LEAD_MS && !this.supply.overdue && this.advance();
  }

  take(count: number): Promise<bigint[]> {
    return new Promise((resolve, reject) => {
      const start = this.timers.now();
      this.jobs.push({ ids: new Array<bigint>(count), filled: 0, resolve, reject });
      if (!this.running) void this.run(start);
    });
  }

  private async run(start: number): Promise<void> {
    this.running = true;
    let batch: Job[] = [];
    try {
      let sliceEnd = this.supply.overdue ? 0 : start + SLICE_MS;
      while (this.jobs.length > 0) {
        [batch, this.jobs] = [this.jobs, []];
        for (const job of batch) {
          while (job.filled < job.ids.length) {
            if (this.debt() >= MAX_LEAD_MS || this.timers.now() > sliceEnd) {
              await sleep(this.timers, 1);
              sliceEnd = this.timers.now() + SLICE_MS;
            } else if (this.advance(job.filled > 0 && !this.supply.exact ? CATCH_UP_MS : 0)) this.fill(job);
            else await this.supply.wait(() => this.advance());
          }
          job.resolve(job.ids);
        }
      }
    } catch (error) {
      for (const job of batch.concat(this.jobs.splice(0))) job.reject(error);
    }
    this.running = false;
  }

  private debt(): number {
    return this.paidUpAt - this.timers.now();
  }

  private advance(behind = 0): boolean {
    const { cursor } = this;
    const local = this.clock() - behind;
    if (cursor.left > 0 && local < cursor.until) return true;
    const step = this.supply.advance(cursor, local);
    // A tick costs a little over its millisecond, so a lead left by a loss of state shrinks even at full load.
    if (step === "spilled") this.paidUpAt = Math.max(this.paidUpAt, this.timers.now() - behind) + 1.02;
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
