import { show, VinError } from "../../error.ts";
import { closedError } from "../../generator/closed.ts";
import { type Cursor, checkTime, newCursor, type Step, step } from "../../generator/cursor.ts";
import { MAX_LEAD_MS, type Supply } from "../../generator/supply.ts";
import { outliveResponse, requestScoped } from "../../host.ts";
import { sleep, systemTimers } from "../../timers.ts";
import type { Settings } from "../settings.ts";
import type { VinState, VinStatus } from "../status.ts";
import { type Shard, sharedShard, timeOfDay } from "./shared-shard.ts";

/** A burst runs no further ahead of the clock than this, and a new process waits it out, so a restart repeats nothing. */
const HORIZON_MS = MAX_LEAD_MS * 2;

/** Ends a 3 ms busy wait on a clock that stands still. No machine reads the clock this often in that time. */
const MAX_SPINS = 50_000;

/** The time, and the milliseconds that an ID may have at that time. */
interface Window {
  readonly time: number;
  readonly from: number;
  readonly to: number;
}

/** One whole shard, for ever, with the local clock in place of a store's. */
export class FixedSupply implements Supply {
  readonly overdue = false;
  readonly behind = false;
  readonly exact: boolean;
  readonly ordered?: () => never;
  private readonly onTimeOfDay: boolean;
  private readonly shared: Shard;
  private readonly width: number;
  private state: VinState = "idle";
  private refused = 0;
  private startingAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly shard: number,
    onlyProcess: boolean,
    private readonly settings: Settings,
  ) {
    this.shared = sharedShard(`${settings.layout.key} ${shard}`);
    this.width = 2 ** settings.layout.sequenceBits;
    this.exact = settings.ownClock;
    this.onTimeOfDay = settings.clock === systemTimers.now;
    if (!this.onTimeOfDay) this.shared.manyClocks = true;
    if (!onlyProcess) {
      this.ordered = () => {
        throw new VinError(
          "VIN_UNSUPPORTED",
          "fixed() cannot order IDs across processes. Use redis() or postgres(), or fixed({ shard, onlyProcess: true }) if there is just one.",
        );
      };
    }
  }

  get started(): boolean {
    return this.state === "ready";
  }

  get available(): boolean {
    return this.status().state === "ready";
  }

  cursor(dataType: number): Cursor {
    const cursor = this.shared.cursors.get(dataType) ?? newCursor(dataType);
    this.shared.cursors.set(dataType, cursor);
    // Sends the next call through `advance`, which refuses a generator that is not ready.
    cursor.until = Number.NEGATIVE_INFINITY;
    return cursor;
  }

  advance(cursor: Cursor, local: number): Step {
    if (!this.started) return "exhausted";
    let result = this.stepAt(cursor, local);
    // A burst has reached the window's end, which moves on within 2 ms unless the clock has stopped or gone back.
    for (let spins = 0, last = false, end = 0; result === "exhausted" && !last; ) {
      end ||= systemTimers.now() + 3;
      last = requestScoped || ++spins > MAX_SPINS || systemTimers.now() > end;
      result = this.stepAt(cursor, this.settings.clock());
    }
    if (result !== "exhausted") return result;
    this.refused = cursor.tick;
    checkTime(this.settings, cursor.tick + 1);
    return result;
  }

  refusal(): Error {
    const ahead = this.refused - Math.floor(this.window(this.settings.clock()).time);
    const cause =
      ahead > 0
        ? `This shard's IDs are ${ahead} ms ahead of the clock, which has stopped or gone back.`
        : `This shard has no ID left for ${show(new Date(this.refused))}, and the clock is not moving.`;
    const fix = this.shared.manyClocks
      ? "Generators on one shard share their position, so move the clock on, or use another shard."
      : "IDs resume when it catches up.";
    return new VinError("VIN_CLOCK", `${cause} ${fix}`);
  }

  start(): void {
    const now = this.settings.timers.now();
    if (now < this.startingAt + 2 * HORIZON_MS) return;
    this.startingAt = now;
    const started = Promise.resolve().then(() => this.wait(() => true));
    outliveResponse(started.catch(() => {}));
  }

  async wait(satisfied: () => boolean): Promise<void> {
    const { timers, timeoutMs, clock } = this.settings;
    if (!this.shared.settled) await this.settle();
    if (this.state === "idle") {
      checkTime(this.settings, this.window(clock()).time);
      this.enter("ready");
    }
    // Counting the pauses, and not the clock, leaves out the time in which the event loop was blocked.
    for (let waited = 0; this.started && !satisfied(); waited += 10) {
      if (waited > timeoutMs) throw this.refusal();
      await sleep(timers, 10);
    }
    if (!this.started) throw closedError();
  }

  status(): VinStatus {
    const { state, shard, width } = this;
    const totals = this.settings.tally.read();
    if (!this.started) return { state, reserve: 0, driftMs: 0, renewalFailures: 0, totals };
    const { time, from, to } = this.window(this.settings.clock());
    const tick = Math.max(from, ...Array.from(this.shared.cursors.values(), (cursor) => cursor.tick));
    const reserve = Math.min((this.settings.layout.endsAt.getTime() - tick) * width, Number.MAX_SAFE_INTEGER);
    return {
      state: tick > to || reserve < 0 ? "exhausted" : state,
      reserve: Math.max(0, reserve),
      driftMs: tick - Math.floor(time),
      renewalFailures: 0,
      totals,
      lane: { shard, firstSequence: 0, width },
    };
  }

  async inspect(): Promise<never> {
    throw new VinError(
      "VIN_UNSUPPORTED",
      "fixed() has no store to inspect. Use redis() or postgres(), or read vin.status().",
    );
  }

  /** No registry is recorded, so there is nothing to replace. */
  async acceptTypes(): Promise<void> {}

  /** If the system clock was set back, waits until the next process would start above this one's IDs. */
  async close(): Promise<void> {
    const status = this.onTimeOfDay ? this.status() : undefined;
    const lead = status?.state === "ready" ? status.driftMs - HORIZON_MS : 0;
    for (const cursor of this.shared.cursors.values()) cursor.until = Number.NEGATIVE_INFINITY;
    if (this.state !== "closed") this.enter("closed");
    if (lead > this.settings.timeoutMs) {
      console.warn(
        `VIN: the clock was set back, and shard ${this.shard} has IDs ahead of it. A process that takes this shard in the next ${Math.ceil(lead / 1000)} s could repeat them. Wait that long, or give it another shard.`,
      );
    } else if (lead > 0) await sleep(this.settings.timers, lead);
  }

  /** Waits out whatever the last process on this shard may have used. */
  private async settle(): Promise<void> {
    const day = timeOfDay(this.shared);
    const since = Math.floor(day.readAt + day.offset) + HORIZON_MS + 1;
    await sleep(this.settings.timers, HORIZON_MS + 5);
    if (!this.shared.settled) day.since = since;
    this.shared.settled = true;
  }

  private enter(state: VinState): void {
    this.state = state;
    this.settings.emit(() => ({ type: "state", status: this.status() }));
  }

  private window(local: number): Window {
    if (!this.onTimeOfDay) {
      const now = Math.floor(local);
      return { time: local, from: now, to: this.exact ? now : now + HORIZON_MS };
    }
    const { offset, allowed, since } = timeOfDay(this.shared);
    const time = local + offset;
    return { time, from: Math.max(Math.floor(time), since), to: Math.floor(local + allowed) + HORIZON_MS };
  }

  private stepAt(cursor: Cursor, local: number): Step {
    const { time, from, to } = this.window(local);
    if (cursor.tick > to) return "exhausted";
    const grant = { start: this.shard * this.width, width: this.width, from, to };
    const result = step(cursor, grant, from, this.settings);
    if (!this.shared.manyClocks) cursor.until = local + (Math.floor(time) + 1 - time);
    return result;
  }
}
