import type { Backend, ServerView } from "./backend.ts";
import type { Dice } from "./dice.ts";
import type { Scheduler } from "./scheduler.ts";

const MARGIN_MS = 250;

/** The store's clock, identity and mishaps, kept within the conditions of promise 1. */
export class SimulatedServer {
  identity = 1;
  downUntil = 0;
  private skew = 0;
  private latest = 0;
  private earliestAllowed = 0;
  private readonly snapshots: unknown[] = [];

  constructor(
    private readonly backend: Backend,
    private readonly scheduler: Scheduler,
    private readonly dice: Dice,
    private readonly blind: boolean,
  ) {}

  view(): ServerView {
    const time = Math.max(this.scheduler.now + this.skew, this.earliestAllowed);
    this.skew = time - this.scheduler.now;
    this.latest = Math.max(this.latest, time);
    return { time, identity: this.identity, blind: this.blind };
  }

  /** How far the clock is behind the latest time that it has shown. */
  setBack(): number {
    return Math.max(0, this.latest - this.view().time);
  }

  /** Any distance either way, while the state is kept. */
  stepClock(): void {
    this.skew += this.dice.between(-5000, 4000);
  }

  async save(): Promise<void> {
    this.snapshots.push(await this.backend.snapshot());
  }

  /** A flush or an eviction. */
  flush(): Promise<unknown> {
    this.stepBackByMargin();
    return this.backend.restore();
  }

  /** Replication stops now, and the replica is promoted a little later. */
  async failOver(): Promise<void> {
    const snapshot = await this.backend.snapshot();
    this.scheduler.after(this.dice.between(0, 3000), () => this.replace(snapshot));
  }

  /** A restart, empty or from any recent snapshot. */
  restart(): Promise<unknown> {
    return this.replace(this.dice.pick([undefined, ...this.snapshots.slice(-3)]));
  }

  private replace(snapshot: unknown): Promise<unknown> {
    this.stepBackByMargin();
    this.identity++;
    return this.backend.restore(snapshot);
  }

  private stepBackByMargin(): void {
    this.view();
    this.earliestAllowed = this.latest - MARGIN_MS;
    this.skew = this.earliestAllowed - this.scheduler.now;
  }
}
