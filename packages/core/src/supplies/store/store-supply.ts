import { VinError } from "../../error.ts";
import { closedError } from "../../generator/closed.ts";
import { type Cursor, newCursor, type Step, step } from "../../generator/cursor.ts";
import type { Grant } from "../../generator/grant.ts";
import { MAX_LEAD_MS, type Supply } from "../../generator/supply.ts";
import type { Types } from "../../layout/registry.ts";
import type { ShardRange } from "../../layout/shards.ts";
import type { Settings } from "../settings.ts";
import type { VinState, VinStatus } from "../status.ts";
import type { StoreCoordinator, StoreReport } from "./contract.ts";
import { GrantKeeper } from "./grant-keeper.ts";
import { OrderedBatches } from "./ordered.ts";
import { Renewer } from "./renewer.ts";
import { SharedRegistry } from "./shared-registry.ts";
import { mayPass, StoreClient } from "./store-client.ts";

/** The reserve: the last part of a window. IDs enter it only as they use up ticks, and not as the clock moves. */
const RESERVE_MS = 3000;

/** ID space from a store's grants. */
export class StoreSupply implements Supply {
  private readonly cursors = new Map<number, Cursor>();
  private readonly batches = new Map<Cursor, OrderedBatches>();
  private readonly client: StoreClient;
  private readonly keeper: GrantKeeper;
  private readonly renewer: Renewer;
  private announced: VinState = "idle";
  /** How often a cursor has used up a tick since the last renewal. Many times means that the lane is too narrow. */
  private spills = 0;

  constructor(
    coordinator: StoreCoordinator,
    shards: ShardRange,
    types: Types,
    private readonly settings: Settings,
  ) {
    const { layout, legacy, name: holder, timeoutMs } = settings;
    const space = { low: shards.min * 2 ** layout.sequenceBits, high: (shards.max + 1) * 2 ** layout.sequenceBits };
    const typed = layout.dataTypeBits > 0;
    const dataTypes = typed ? Object.values(types) : [0];
    // Numbers that no ID holds cannot conflict, and a name that is only its number claims nothing.
    const claims = Object.entries(types).filter(([name, dataType]) => typed && name !== String(dataType));
    const registry = new SharedRegistry(claims, settings.strictTypes, (error) => this.reportConflict(error));
    const legacyKey = legacy && `${legacy.keysBelow}/${legacy.until}`;
    const context = { layout, legacyKey, shards, space, dataTypes, holder, requestTimeoutMs: timeoutMs / 2 };
    this.client = new StoreClient(coordinator.open(context), context, registry, settings);
    this.keeper = new GrantKeeper(this.client, this.cursors, space.high - space.low, settings, () => this.reportLoss());
    this.renewer = new Renewer(this.keeper, this.client, settings, (isOutcome) => this.announce(isOutcome));
  }

  get started(): boolean {
    return this.renewer.last !== undefined;
  }

  get available(): boolean {
    return this.status().reserve > 0;
  }

  get overdue(): boolean {
    return this.renewer.overdue;
  }

  get behind(): boolean {
    return this.renewer.behind;
  }

  get failure(): VinError | undefined {
    return this.renewer.state.error;
  }

  stayAwake(): void {
    this.renewer.idleMs = this.settings.idleMs ?? Number.POSITIVE_INFINITY;
  }

  start(): void {
    this.renewer.call();
    this.announce();
  }

  catchUp(): Promise<void> {
    return this.renewer.catchUp();
  }

  cursor(dataType: number): Cursor {
    const cursor = newCursor(dataType);
    this.cursors.set(dataType, cursor);
    return cursor;
  }

  advance(cursor: Cursor, local: number): Step {
    const { grant } = this.keeper;
    this.renewer.call();
    if (!grant) return "exhausted";
    const time = local + this.client.offset;
    const now = Math.floor(time);
    const result = step(cursor, grant, this.target(grant, now), this.settings);
    if (result === "exhausted") this.announce();
    else if (!this.behind) cursor.until = local + (now + 1 - time);
    if (result === "spilled" && ++this.spills >= MAX_LEAD_MS / 2 && cursor.tick > now + MAX_LEAD_MS / 2) this.press();
    return result;
  }

  refusal(): Error {
    const { error } = this.renewer.state;
    const { grant } = this.keeper;
    if (error && !grant) return error;
    if (!grant)
      return new VinError("VIN_UNAVAILABLE", "The store gave no grant in time. Try again, or raise timeoutMs.");
    const lag = this.client.now() + this.client.slept - grant.to;
    const why = error
      ? `Renewal is failing: ${error.message}`
      : "Use `await vin.generate()` or generateMany(), which wait for more. After a pause, `await vin.ready()` renews.";
    const options = error && { cause: error };
    if (lag > this.settings.maxLagMs) {
      return new VinError(
        "VIN_LAG",
        `An ID's time would lag by ${lag} ms, over maxLagMs (${this.settings.maxLagMs}). ${why}`,
        options,
      );
    }
    return new VinError("VIN_EXHAUSTED", `This generator has used up the ID space granted to it. ${why}`, options);
  }

  wait(satisfied: () => boolean, since?: number): Promise<void> {
    return this.renewer.wait(satisfied, () => this.refusal(), since);
  }

  listened(): number {
    return this.renewer.listening.read();
  }

  mayOutlast(error: VinError, since: number): boolean {
    const ranOut = mayPass(error) || error.code === "VIN_EXHAUSTED" || error.code === "VIN_LAG";
    return ranOut && this.listened() - since < this.renewer.limitMs;
  }

  ordered(cursor: Cursor): Promise<bigint> {
    const batches =
      this.batches.get(cursor) ??
      new OrderedBatches(cursor, this.client, this.settings, (tick) => this.roomAbove(cursor, tick));
    this.batches.set(cursor, batches);
    return batches.take();
  }

  status(): VinStatus {
    const { state: renewal, last, wanted } = this.renewer;
    const [{ failures, error, phase }, { grant }, { slept }] = [renewal, this.keeper, this.client];
    const health = {
      renewalFailures: failures,
      ...(error && { lastError: { code: error.code, message: error.message } }),
      ...(last && {
        lastRenewal: {
          ageMs: Math.round(this.settings.timers.now() + slept - last.at),
          tookMs: Math.round(last.tookMs),
        },
      }),
      totals: this.settings.tally.read(),
    };
    if (!grant) {
      const state = phase === "closed" ? "closed" : last ? "exhausted" : wanted ? "connecting" : "idle";
      return { state, reserve: 0, driftMs: 0, ...health };
    }
    const now = this.client.now();
    const first = Math.max(this.target(grant, now), grant.from);
    let tick = first;
    let reserve = (grant.to - first + 1) * grant.width;
    for (const cursor of this.cursors.values()) {
      tick = Math.max(tick, cursor.tick);
      if (cursor.tick >= first) reserve = Math.min(reserve, (grant.to - cursor.tick) * grant.width + cursor.left);
    }
    const size = 2 ** this.settings.layout.sequenceBits;
    const late = failures > 0 || now > grant.to - RESERVE_MS || slept > 0;
    return {
      state: !wanted ? "idle" : reserve <= 0 ? "exhausted" : late ? "reserve" : "ready",
      reserve: Math.max(0, reserve),
      driftMs: tick - now - slept,
      ...health,
      lane: { shard: Math.floor(grant.start / size), firstSequence: grant.start % size, width: grant.width },
    };
  }

  async inspect(): Promise<StoreReport> {
    if (this.renewer.state.phase === "closed") throw closedError();
    return this.client.inspect();
  }

  async acceptTypes(): Promise<void> {
    if (this.renewer.state.phase === "closed") throw closedError();
    await this.client.acceptTypes();
  }

  async close(): Promise<void> {
    this.renewer.tell({ type: "close" });
    for (const batches of this.batches.values()) batches.close();
    const ending = this.client.using((channel) => this.keeper.end(channel));
    this.announce();
    await ending;
    await this.client.close();
  }

  /** The tick to aim for: the store's clock, short of the reserve, unless that would lag more than is allowed. */
  private target(grant: Grant, now: number): number {
    return Math.max(Math.min(now, grant.to - RESERVE_MS), now + this.client.slept - this.settings.maxLagMs);
  }

  private roomAbove(cursor: Cursor, tick: number): Promise<void> | undefined {
    const roomy = (): boolean => tick < cursor.tick || this.keeper.makesRoomAbove(tick);
    if (roomy()) return undefined;
    this.renewer.tell({ type: "urgent" });
    return this.wait(roomy);
  }

  private press(): void {
    this.keeper.pressed = true;
    if (this.keeper.mayWiden(this.settings.timers.now())) this.renewer.tell({ type: "urgent" });
  }

  private reportLoss(): void {
    this.settings.tally.losses++;
    this.settings.emit(() => ({ type: "stateLost", status: this.status() }));
  }

  private reportConflict(error: VinError): void {
    const heard = this.settings.emit(() => ({ type: "typeConflict", error, status: this.status() }));
    if (!heard) console.warn(`VIN: ${error.message}`);
  }

  /** Tells of a new state, and first of the renewal that has just ended, if one has. */
  private announce(isOutcome = false): void {
    const { error } = this.renewer.state;
    if (isOutcome) {
      this.spills = 0;
      this.settings.emit(() =>
        error ? { type: "renewalFailed", error, status: this.status() } : { type: "renewed", status: this.status() },
      );
    }
    this.settings.emit(() => {
      const status = this.status();
      if (status.state === this.announced) return undefined;
      this.announced = status.state;
      return { type: "state", status };
    });
  }
}
