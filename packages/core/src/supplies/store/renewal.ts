import { VinError } from "../../error.ts";
import { outliveResponse, requestScoped, weakly } from "../../host.ts";
import { sleep } from "../../timers.ts";
import type { Settings } from "../settings.ts";
import type { Channel } from "./channel.ts";
import type { GrantKeeper } from "./grant-keeper.ts";
import type { StoreClient } from "./store-client.ts";

/** A timer that is this late may be dead. */
const LATE_MS = 25;
/** How long after a renewal began its window follows the clock. */
const FRESH_MS = 2000;
const AT_ONCE = Number.NEGATIVE_INFINITY;

export interface RenewalHooks {
  /** Whether to go on renewing with no call to ask for it. */
  wanted(): boolean;
  onOutcome(): void;
  onQuiet(): void;
}

/** Renews the grant, one request at a time. Any call can begin a renewal; the timer only saves calls the wait. */
export class Renewal {
  started = false;
  failures = 0;
  error?: VinError;
  private closed = false;
  private busy = false;
  private dueAt = AT_ONCE;
  /** The channel of the call that began the present run of renewals. */
  private channel?: Channel;
  /** Held here, as the timer holds it only weakly. So the timer alone keeps no generator alive. */
  private onTimer?: () => void;
  private cancel?: () => void;
  /** When the window stops following the clock, by the timers and by the store. */
  private fresh = { timers: AT_ONCE, store: AT_ONCE };

  constructor(
    private readonly keeper: GrantKeeper,
    private readonly client: StoreClient,
    private readonly settings: Settings,
    private readonly hooks: RenewalHooks,
  ) {}

  /** Whether an ID made now could have an old time. */
  get stale(): boolean {
    const { client, fresh } = this;
    return this.settings.timers.now() > fresh.timers || client.now() > fresh.store || client.slept > 0;
  }

  /** Whether the store has just answered with a window that will soon be long enough. */
  get ripening(): boolean {
    const { keeper, client } = this;
    return keeper.ripening && this.failures === 0 && this.settings.timers.now() + client.slept < this.dueAt + 250;
  }

  get overdue(): boolean {
    return this.busy && this.failures === 0 && this.settings.timers.now() > this.dueAt + 250;
  }

  /** When a call should take over, if nothing has happened by then. */
  get lateAt(): number {
    return (this.busy ? (this.channel as Channel).expiresAt : this.dueAt) + LATE_MS;
  }

  /** Renews if none is planned, or if the timer for it has not fired. Sends nothing before the caller has returned. */
  nudge(): void {
    const { timers } = this.settings;
    if (timers.now() < this.lateAt) return;
    if (this.busy) outliveResponse(this.takeOver(this.channel as Channel));
    else this.begin();
  }

  /** The same, but also brings a planned renewal forward. */
  hurry(): void {
    if (this.busy || this.ripening) this.nudge();
    else this.begin();
  }

  close(): void {
    this.closed = true;
    this.cancelTimer();
  }

  /** Gives up a request whose timer is dead. One that is only late, after a block of the event loop, fires before a new one. */
  private async takeOver(channel: Channel): Promise<void> {
    const { timers } = this.settings;
    const expiresAt = timers.now();
    channel.expiresAt = expiresAt;
    await sleep(timers, 1);
    if (!this.busy || channel !== this.channel || channel.expiresAt > expiresAt || this.closed) return;
    this.fail(channel.abandon());
    this.begin();
  }

  private begin(): void {
    this.cancelTimer();
    this.channel = this.client.channel();
    outliveResponse(this.run(this.channel));
  }

  /** Where only its own request can close a connection, the old timer stays to do that. */
  private cancelTimer(): void {
    if (!requestScoped) this.cancel?.();
  }

  private async run(channel: Channel): Promise<void> {
    const { timers } = this.settings;
    const { keeper } = this;
    this.busy = true;
    this.dueAt = timers.now();
    await undefined;
    if (channel !== this.channel || this.closed) return channel.end();
    const [time, before] = [timers.now(), keeper.grant];
    const outcome = await keeper.renew(channel, time, this.failures === 0).catch((error: unknown) => ({ error }));
    if (channel !== this.channel || this.closed) return channel.end();
    this.busy = false;
    if (keeper.grant && keeper.grant !== before) {
      this.fresh = { timers: time + FRESH_MS, store: keeper.renewedAt + FRESH_MS };
      this.started = true;
    }
    const delay = typeof outcome === "number" ? this.succeed(outcome) : this.fail(outcome.error);
    this.dueAt = timers.now() + delay;
    this.onTimer = (): void => this.carryOn(channel);
    this.cancel = timers.set(weakly(this.onTimer), delay, false);
    this.hooks.onOutcome();
    // On a store with no identity, a window ripens only on the connection that asked for it.
    if (requestScoped && this.ripening) await sleep(timers, delay + LATE_MS);
  }

  private carryOn(channel: Channel): void {
    if (channel !== this.channel || this.closed) void channel.end();
    else if (this.hooks.wanted()) outliveResponse(this.run(channel));
    else {
      this.dueAt = AT_ONCE;
      void channel.end();
      this.hooks.onQuiet();
    }
  }

  private succeed(delay: number): number {
    this.failures = 0;
    this.error = undefined;
    return delay;
  }

  /** Gives the time until the next try. */
  private fail(error: unknown): number {
    this.error =
      error instanceof VinError ? error : new VinError("VIN_UNAVAILABLE", `Renewal failed: ${error}`, { cause: error });
    // Another writer is in our ID space, so the reserve is no longer safe.
    if (this.error.code === "VIN_SHARD_TAKEN" || this.error.code === "VIN_LAYOUT_MISMATCH") this.keeper.hold(undefined);
    return Math.min(500, 50 * 2 ** this.failures++);
  }
}
