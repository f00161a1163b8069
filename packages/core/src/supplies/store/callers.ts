import { closedError } from "../../generator/closed.ts";
import { requestScoped } from "../../host.ts";
import type { Settings } from "../settings.ts";
import type { GrantKeeper } from "./grant-keeper.ts";
import { Renewal } from "./renewal.ts";
import { Stopwatch } from "./stopwatch.ts";
import { mayPass, RIPENING_MS, type StoreClient, WINDOW_MS } from "./store-client.ts";

const IDLE_MS = 30_000;
/** A call waits four of these for a renewal before it takes the reserve. Counted so, a blocked event loop uses up one. */
const SLICE_MS = 50;
const SLICES = 4;

/** What calls ask of renewal: they keep it awake, set it going, and wait for it. Each waits on timers of its own. */
export class Callers {
  readonly renewal: Renewal;
  closed = false;
  private usedAt = 0;
  private idleMs: number;
  /** Whether to keep trying to start with no call waiting, for the sake of a `next()` that was refused. */
  private insisting = false;
  private waiting = 0;
  private readonly sleepers = new Set<() => void>();
  /** Until then the store is known to be down, so calls take the reserve at once. */
  private downUntil = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly keeper: GrantKeeper,
    private readonly client: StoreClient,
    private readonly settings: Settings,
    onOutcome: () => void,
    private readonly onChange: () => void,
  ) {
    this.idleMs = settings.idleMs ?? IDLE_MS;
    this.renewal = new Renewal(keeper, client, settings, {
      wanted: () => this.wanted,
      onQuiet: onChange,
      onOutcome: () => {
        this.noteOutcome();
        onOutcome();
      },
    });
  }

  get wanted(): boolean {
    const awake = (this.renewal.started || this.insisting) && this.settings.timers.now() - this.usedAt <= this.idleMs;
    return !this.closed && (awake || this.waiting > 0);
  }

  /** Whether a call that can wait should, because a renewal would put its ID's time right. */
  get behind(): boolean {
    return this.keeper.grant !== undefined && this.renewal.stale && this.time() > this.downUntil;
  }

  stayAwake(): void {
    this.idleMs = this.settings.idleMs ?? Number.POSITIVE_INFINITY;
  }

  start(): void {
    this.insisting = true;
    this.note();
  }

  /** A call has come. */
  note(): void {
    const { renewal } = this;
    this.usedAt = this.settings.timers.now();
    if (renewal.failures === 0 && renewal.stale) renewal.hurry();
    else renewal.nudge();
  }

  /** Resolves once the generator is no longer `behind`. */
  catchUp(): Promise<void> {
    return this.whileWaiting(async () => {
      const { renewal } = this;
      const { timers } = this.settings;
      const ripeBy = timers.now() + 2 * RIPENING_MS;
      for (let slices = 0; slices < SLICES; ) {
        for (const end = timers.now() + SLICE_MS; timers.now() < end; await this.pause(end - timers.now())) {
          if (!this.behind) return;
          this.note();
        }
        if (!(renewal.ripening && timers.now() < ripeBy)) slices++;
      }
      if (this.behind) this.downUntil = this.time() + this.memoryMs;
      this.wake();
    });
  }

  wait(satisfied: () => boolean, refusal: () => Error): Promise<void> {
    return this.whileWaiting(async () => {
      const { renewal } = this;
      const { timers, timeoutMs } = this.settings;
      const watch = new Stopwatch(timers, timeoutMs);
      let limitMs = timeoutMs;
      while (!satisfied()) {
        const elapsed = watch.read();
        if (elapsed >= limitMs) {
          limitMs = limitMs === timeoutMs ? elapsed + this.moreTime() : 0;
          if (elapsed >= limitMs) throw renewal.error ?? refusal();
        }
        renewal.nudge();
        const { failures } = renewal;
        await this.pause(Math.min(500, watch.stepMs, limitMs - elapsed, renewal.lateAt - timers.now()));
        const { error } = renewal;
        if (error && renewal.failures !== failures && !mayPass(error) && !satisfied()) throw error;
      }
    });
  }

  close(): void {
    this.closed = true;
    this.renewal.close();
    this.wake();
  }

  /** How long a failure speaks for the store: past the time that the next one may take. */
  private get memoryMs(): number {
    return this.settings.timeoutMs / 2 + 3000;
  }

  private time(): number {
    return this.settings.timers.now() + this.client.slept;
  }

  private moreTime(): number {
    const { error } = this.renewal;
    // The lanes of crashed processes come free within one window.
    if (error?.code === "VIN_NO_LANE") return WINDOW_MS;
    return !error && this.keeper.ripening ? RIPENING_MS : 0;
  }

  private async whileWaiting(work: () => Promise<void>): Promise<void> {
    if (this.closed) throw closedError();
    if (this.waiting++ === 0 && this.renewal.failures > 0) this.renewal.hurry();
    this.note();
    this.onChange();
    try {
      await work();
    } finally {
      this.waiting--;
      this.usedAt = this.settings.timers.now();
      this.onChange();
    }
  }

  /** Waits this long at most, and less if something changes. */
  private async pause(ms: number): Promise<void> {
    await new Promise<void>((resolve) => {
      const end = (): void => {
        this.sleepers.delete(end);
        cancel();
        resolve();
      };
      // A call that another request woke could carry on in that request, and end with it. So there each looks for itself.
      const cancel = this.settings.timers.set(end, requestScoped ? 2 : Math.max(1, Math.ceil(ms)), true);
      if (!requestScoped) this.sleepers.add(end);
    });
    if (this.closed) throw closedError();
  }

  private wake(): void {
    for (const end of this.sleepers) end();
  }

  private noteOutcome(): void {
    const { error } = this.renewal;
    // What was known before a freeze has lapsed, and one failure just after it does not bring it back.
    const stillDown = error && this.time() <= this.downUntil;
    this.downUntil = stillDown ? this.time() + this.memoryMs : Number.NEGATIVE_INFINITY;
    if (error && !mayPass(error)) this.insisting = false;
    this.wake();
  }
}
