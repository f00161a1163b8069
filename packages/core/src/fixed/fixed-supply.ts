import { VinError } from "../error.ts";
import { closedError } from "../generator/closed.ts";
import { type Cursor, checkTime, newCursor, type Step, step } from "../generator/cursor.ts";
import type { Settings } from "../generator/options.ts";
import type { VinState, VinStatus } from "../generator/status.ts";
import { MAX_LEAD_MS, type Supply } from "../generator/supply.ts";
import type { StoreReport } from "../grants/contract.ts";
import { sleep, systemTimers, wallClock } from "../timers.ts";

/** IDs never run further ahead of the clock than this, and a new process waits it out, so a restart repeats nothing. */
const HORIZON_MS = MAX_LEAD_MS * 2;

/** What all generators on one shard and layout share, across hot reloads and copies of this package. */
interface Shard {
  readonly cursors: Map<number, Cursor>;
  /** How far the time of day has got ahead of the steady clock, as it does when a machine sleeps. */
  skew: number;
  settled: boolean;
}

function sharedShard(key: string): Shard {
  const scope = globalThis as Record<symbol, Shard | undefined>;
  const symbol = Symbol.for(`vin-id.fixed.1 ${key}`);
  scope[symbol] ??= { cursors: new Map(), skew: 0, settled: false };
  return scope[symbol];
}

/** One whole shard, for ever, with the local clock in place of a store's. */
export class FixedSupply implements Supply {
  readonly overdue = false;
  readonly ordered?: () => never;
  private readonly shared: Shard;
  private readonly width: number;
  private state: VinState = "idle";

  constructor(
    private readonly shard: number,
    onlyProcess: boolean,
    private readonly settings: Settings,
  ) {
    this.shared = sharedShard(`${settings.layout.key} ${shard}`);
    this.width = 2 ** settings.layout.sequenceBits;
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
    // A burst has reached the horizon, which moves on within a millisecond unless the clock has stopped or gone back.
    for (let last = false, end = systemTimers.now() + 2; result === "exhausted" && !last; ) {
      last = systemTimers.now() > end;
      result = this.stepAt(cursor, this.settings.clock());
    }
    return result;
  }

  refusal(): Error {
    return new VinError(
      "VIN_CLOCK",
      `This shard's IDs are ${this.status().driftMs} ms ahead of the clock, which has stopped or gone back. IDs resume when it catches up.`,
    );
  }

  async wait(satisfied: () => boolean): Promise<void> {
    const { timers, timeoutMs, layout, clock } = this.settings;
    const deadline = timers.now() + timeoutMs;
    if (!this.shared.settled) await sleep(timers, HORIZON_MS + 5);
    this.shared.settled = true;
    if (this.state === "idle") {
      checkTime(layout, this.time(clock()));
      this.enter("ready");
    }
    while (this.started && !satisfied()) {
      if (timers.now() > deadline) throw this.refusal();
      await sleep(timers, 10);
    }
    if (!this.started) throw closedError();
  }

  status(): VinStatus {
    const { state, shard, width } = this;
    if (!this.started) return { state, reserve: 0, driftMs: 0, renewalFailures: 0 };
    const now = Math.floor(this.time(this.settings.clock()));
    const tick = Math.max(now, ...Array.from(this.shared.cursors.values(), (cursor) => cursor.tick));
    const reserve = Math.min((this.settings.layout.endsAt.getTime() - tick) * width, Number.MAX_SAFE_INTEGER);
    return {
      state: tick > now + HORIZON_MS || reserve < 0 ? "exhausted" : state,
      reserve: Math.max(0, reserve),
      driftMs: tick - now,
      renewalFailures: 0,
      lane: { shard, firstSequence: 0, width },
    };
  }

  async inspect(): Promise<StoreReport> {
    throw new VinError(
      "VIN_UNSUPPORTED",
      "fixed() has no store to inspect. Use redis() or postgres(), or read vin.status().",
    );
  }

  async close(): Promise<void> {
    for (const cursor of this.shared.cursors.values()) cursor.until = Number.NEGATIVE_INFINITY;
    if (this.state !== "closed") this.enter("closed");
  }

  private enter(state: VinState): void {
    this.state = state;
    this.settings.emit(() => ({ type: "state", status: this.status() }));
  }

  private time(local: number): number {
    if (this.settings.clock !== systemTimers.now) return local;
    this.shared.skew = Math.max(this.shared.skew, wallClock() - systemTimers.now());
    return local + this.shared.skew;
  }

  private stepAt(cursor: Cursor, local: number): Step {
    const time = this.time(local);
    const now = Math.floor(time);
    const grant = { start: this.shard * this.width, width: this.width, from: now, to: now + HORIZON_MS };
    const result = step(cursor, grant, now, this.settings.layout);
    cursor.until = local + (now + 1 - time);
    return result;
  }
}
