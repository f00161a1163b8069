// Feeds events to `nextRenewal`, and runs the timers and requests that its phases call for.
import { VinError } from "../../error.ts";
import { closedError } from "../../generator/closed.ts";
import { outliveResponse, requestScoped, weakly } from "../../host.ts";
import { sleep } from "../../timers.ts";
import type { Settings } from "../settings.ts";
import type { Channel } from "./channel.ts";
import type { GrantKeeper } from "./grant-keeper.ts";
import { FRESH_MS, isGrowing, LATE_MS, nextRenewal, QUIET, type Renewal, type RenewalEvent } from "./renewal.ts";
import { Stopwatch } from "./stopwatch.ts";
import { GROWTH_MS, mayPass, type StoreClient, WINDOW_MS } from "./store-client.ts";

const IDLE_MS = 30_000;
/** The least that a call waits for a renewal before it takes an ID with an old time. */
const PATIENCE_MS = 200;

export class Renewer {
  state: Renewal = QUIET;
  /** The last renewal that gave a window: when it ended, and how long it took. */
  last?: { readonly at: number; readonly tookMs: number };
  idleMs: number;
  private usedAt = Number.NEGATIVE_INFINITY;
  private waiting = 0;
  private readonly sleepers = new Set<() => void>();
  /** The clock of every call's deadline. */
  readonly listening: Stopwatch;
  /** How long the first answer took, with connecting, and how long one usually does. */
  private connectMs?: number;
  private tripMs = 0;
  /** The channel of the call that began the present run of renewals. */
  private channel?: Channel;
  /** The timer holds its callback only weakly, so that it keeps no generator alive. */
  private timer?: { fire(): void; cancel(): void };

  constructor(
    private readonly keeper: GrantKeeper,
    private readonly client: StoreClient,
    private readonly settings: Settings,
    /** `isOutcome` is whether a renewal has just ended. */
    private readonly onChange: (isOutcome: boolean) => void,
  ) {
    this.idleMs = settings.idleMs ?? IDLE_MS;
    this.listening = new Stopwatch(settings.timers, settings.timeoutMs);
  }

  /** Whether to go on renewing with no call to ask for it. */
  get wanted(): boolean {
    return this.waiting > 0 || this.settings.timers.now() <= this.usedAt + this.idleMs;
  }

  /** Whether a call that can wait should, because a renewal would put its ID's time right. */
  get behind(): boolean {
    return this.keeper.grant !== undefined && this.stale && this.time() > this.state.downUntil;
  }

  /** Whether a request has been out for so long that callers may be keeping the event loop from reading its answer. */
  get overdue(): boolean {
    return this.state.phase === "asking" && this.state.failures === 0 && this.time() > this.state.at + 250;
  }

  /** A call has come. Sends nothing before it has returned. */
  call(): void {
    this.usedAt = this.settings.timers.now();
    this.tell({ type: this.stale ? "urgent" : "call" });
    if (this.state.phase === "asking" && this.usedAt >= this.lateAt)
      outliveResponse(this.takeOver(this.channel as Channel));
  }

  tell(event: RenewalEvent): void {
    const before = this.state;
    this.state = nextRenewal(before, event, this.time(), this.settings.timeoutMs / 2);
    if (this.state === before) return;
    const begins = this.state.phase === "asking" && before.phase !== "asking";
    // On a `requestScoped` host only the HTTP request that opened a connection can close it, so its timer must stay.
    if ((begins || event.type === "close") && !requestScoped) this.timer?.cancel();
    if (begins && event.type !== "timer") this.channel = this.client.channel();
    if (begins) outliveResponse(this.ask(this.channel as Channel));
    else for (const wake of this.sleepers) wake();
  }

  /** Resolves once the generator is no longer `behind`. */
  catchUp(): Promise<void> {
    const { timers, timeoutMs } = this.settings;
    const [watch, { failures }] = [new Stopwatch(timers, 500), this.state];
    // Connecting again takes up to a dozen round trips, with TLS and a password.
    const patience = Math.max(
      PATIENCE_MS,
      Math.min(timeoutMs / 2, Math.max(3 * (this.connectMs ?? 0), 16 * this.tripMs)),
    );
    let heardAt = 0;
    return this.until(watch, (waited) => {
      if (this.state.phase === "growing" && waited < 2 * GROWTH_MS) heardAt = waited;
      const hasFailed = waited >= PATIENCE_MS && this.state.failures >= failures + 2;
      if (this.behind && (hasFailed || waited - heardAt >= patience)) this.tell({ type: "gaveUp" });
      return this.behind ? watch.stepMs : 0;
    });
  }

  /** Rejects if the store refuses for good, or once the call that began at `since` has had its time. */
  wait(satisfied: () => boolean, refusal: () => Error, since = this.listening.read()): Promise<void> {
    const known = this.state.failures;
    return this.until(this.listening, (now) => {
      if (satisfied()) return 0;
      const { error, failures } = this.state;
      const left = since + this.limitMs - now;
      if (left <= 0 || (error && failures !== known && !mayPass(error))) throw error ?? refusal();
      return Math.min(left, 500);
    });
  }

  /** How long a call may wait. The lanes of crashed processes come free within one window. */
  get limitMs(): number {
    const extra = this.state.error?.code === "VIN_NO_LANE" ? WINDOW_MS : isGrowing(this.state) ? GROWTH_MS : 0;
    return this.settings.timeoutMs + extra;
  }

  /** The timers' clock, plus any time that the machine slept, which that clock leaves out. */
  private time(): number {
    return this.settings.timers.now() + this.client.slept;
  }

  /** Whether an ID made now could have an old time. */
  private get stale(): boolean {
    const { client, keeper } = this;
    return (
      this.settings.timers.now() > this.state.freshUntil || client.now() > keeper.heldAt + FRESH_MS || client.slept > 0
    );
  }

  /** When a call should step in, if nothing has happened by then. */
  private get lateAt(): number {
    return (this.state.phase === "asking" ? (this.channel as Channel).expiresAt : this.state.at) + LATE_MS;
  }

  /** Waits on timers of its own. `look` is given the watch's time, and gives how long to pause, or 0 when it is done. */
  private async until(watch: Stopwatch, look: (time: number) => number): Promise<void> {
    const { timers } = this.settings;
    if (this.waiting++ === 0) this.tell({ type: "waits" });
    try {
      this.onChange(false);
      while (this.state.phase !== "closed") {
        this.call();
        // A stopwatch counts only while it is read, and deadlines must also run during `catchUp`.
        this.listening.read();
        const ms = Math.min(look(watch.read()), watch.stepMs, Math.max(1, this.lateAt - timers.now()));
        if (ms === 0) return;
        await new Promise<void>((resolve) => {
          const wake = (): void => {
            this.sleepers.delete(wake);
            cancel();
            resolve();
          };
          // On a `requestScoped` host, a call woken by another HTTP request could end with that one. So each polls.
          const cancel = timers.set(wake, requestScoped ? 2 : Math.ceil(ms), true);
          if (!requestScoped) this.sleepers.add(wake);
        });
      }
      throw closedError();
    } finally {
      this.waiting--;
      this.usedAt = timers.now();
      this.onChange(false);
    }
  }

  private async ask(channel: Channel): Promise<void> {
    const { timers } = this.settings;
    const isOver = (): boolean => channel !== this.channel || this.state.phase === "closed";
    await undefined;
    if (isOver()) return channel.end();
    // Loading a driver blocks the event loop, and is no part of connecting.
    const [began, watch] = [timers.now(), new Stopwatch(timers, 500)];
    const stop = this.connectMs === undefined ? watch.run(false) : undefined;
    const answer = await this.keeper
      .renew(channel, began, this.state.failures === 0)
      .catch((error: unknown) => ({ error }));
    stop?.();
    if (isOver()) return channel.end();
    const tookMs = timers.now() - began;
    if ("error" in answer) this.fail(answer.error);
    else {
      // It only doubles at a time, so that one blocked event loop is not taken for a slow network.
      this.tripMs = Math.min(tookMs, 2 * this.tripMs + 1);
      this.connectMs ??= watch.read();
      if (answer.usable) this.last = { at: timers.now(), tookMs };
      this.tell({ type: "answer", ...answer, tookMs });
    }
    const delayMs = Math.max(0, Math.round(this.state.at - this.time()));
    const fire = (): void => {
      if (!isOver()) this.tell({ type: "timer", wanted: this.wanted });
      if (isOver() || this.state.phase === "quiet") void channel.end();
      if (this.state.phase === "quiet") this.onChange(false);
    };
    this.timer = { fire, cancel: timers.set(weakly(fire), delayMs, false) };
    this.onChange(true);
    // Keeps the connection for the next try. On a Redis without INFO, a new one would begin the wait over again.
    if (requestScoped && this.state.phase === "growing") await sleep(timers, delayMs + LATE_MS);
  }

  private fail(cause: unknown): void {
    const error =
      cause instanceof VinError ? cause : new VinError("VIN_UNAVAILABLE", `Renewal failed: ${cause}`, { cause });
    // Another writer is in our ID space, or its time has run out, so the reserve is of no more use.
    if (["VIN_SHARD_TAKEN", "VIN_LAYOUT_MISMATCH", "VIN_LAYOUT_EXPIRED"].includes(error.code))
      this.keeper.hold(undefined);
    this.tell({ type: "failure", error });
  }

  private async takeOver(channel: Channel): Promise<void> {
    if (!(await channel.isDead()) || channel !== this.channel || this.state.phase !== "asking") return;
    this.fail(channel.abandon());
    this.tell({ type: "waits" });
  }
}
