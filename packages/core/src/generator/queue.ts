import { requestScoped } from "../host.ts";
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
  /** The jobs that wait their turn, while one is under way. */
  private jobs?: Job[];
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
    return !this.jobs && this.debt() < MAX_LEAD_MS && !this.supply.overdue && this.advance();
  }

  take(count: number): Promise<bigint[]> {
    return new Promise((resolve, reject) => {
      const start = this.timers.now();
      const job = { ids: new Array<bigint>(count), filled: 0, resolve, reject };
      if (this.jobs) this.jobs.push(job);
      else void this.run([job], start);
    });
  }

  private async run(jobs: Job[], start: number): Promise<void> {
    const { supply, timers } = this;
    if (!requestScoped) this.jobs = jobs;
    let batch: Job[] = [];
    try {
      let sliceEnd = supply.overdue ? 0 : start + SLICE_MS;
      while (jobs.length > 0) {
        batch = jobs.splice(0);
        for (const job of batch) {
          while (job.filled < job.ids.length) {
            if (this.debt() >= MAX_LEAD_MS || timers.now() > sliceEnd) sliceEnd = (await this.rest()) + SLICE_MS;
            else if (this.advance(job.filled > 0 && !supply.exact ? CATCH_UP_MS : 0)) this.fill(job);
            else {
              await (supply.behind ? supply.catchUp?.() : supply.wait(() => supply.behind || this.advance()));
              // A rest on top of that wait would put a busy process behind again, without end.
              sliceEnd = timers.now() + SLICE_MS;
            }
          }
          job.resolve(job.ids);
        }
      }
    } catch (error) {
      for (const job of batch.concat(jobs)) job.reject(error);
    }
    this.jobs = undefined;
  }

  /** Lets the event loop turn, and gives the time. */
  private async rest(): Promise<number> {
    const before = this.timers.now();
    await sleep(this.timers, 1);
    const now = this.timers.now();
    // A clock that stands still would never pay the debt off.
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
    // A tick costs a little over its millisecond, so a lead left by a loss of state shrinks even at full load.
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
