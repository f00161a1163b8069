import { VinError, type VinErrorCode } from "../../error.ts";
import { whenCollected } from "../../host.ts";
import { stepAhead, systemTimers, wallLead } from "../../timers.ts";
import type { Settings } from "../settings.ts";
import { Channel, IDLE_CONNECTION_MS } from "./channel.ts";
import type {
  GrantReply,
  GrantRequest,
  OrderedReply,
  OrderedRequest,
  ReleaseRequest,
  Store,
  StoreContext,
  StoreReport,
  Testimony,
  TypesRecord,
  TypesRequest,
} from "./contract.ts";
import { withOwnFaults } from "./faults.ts";
import { checkGrant, checkRun } from "./replies.ts";
import { noRegistry, type SharedRegistry } from "./shared-registry.ts";

/** No grant reaches further than this past the store's clock. Stores hold the same constant. */
export const WINDOW_MS = 5000;

/** Just after a loss of state, a store that answers has ID space within this long. Callers wait that much more. */
export const GROWTH_MS = 1500;

const PASSING: readonly VinErrorCode[] = ["VIN_UNAVAILABLE", "VIN_NO_LANE", "VIN_CLOCK"];

/** Whether a caller should keep waiting after this error. */
export function mayPass(error: VinError): boolean {
  return PASSING.includes(error.code);
}

export function noLane(): VinError {
  return new VinError(
    "VIN_NO_LANE",
    "Every lane in the shard range is held. Close unused generators, or widen `shards`.",
  );
}

export function storeBehind(ms: number): VinError {
  return new VinError(
    "VIN_CLOCK",
    `The store can grant nothing for another ${Math.max(1, ms)} ms: it is recovering from a loss of state, or its clock went back. Wait, and IDs resume by themselves. Do not delete its state, which is all that keeps them from repeating.`,
  );
}

/** What closes the connection of a generator that was dropped without `close()`. */
function disconnection(store: Store): () => void {
  return store.disconnect ?? (() => void (async () => store.close())().catch(() => {}));
}

/** The requests of the protocol, and what their replies say about the store's clock. */
export class StoreClient {
  /** The store's clock less the generator's. */
  offset = 0;
  /** The window that the generator holds. Each request names it, so that the store can notice a loss of state. */
  held: Testimony["held"];
  private sampled = false;
  /** How far the time of day was ahead of the steady clock when the last answered request was sent. */
  private lead = Number.POSITIVE_INFINITY;
  private sentAt = Number.POSITIVE_INFINITY;
  /** Each with its channel, which knows when it has ended even if its timer has died. */
  private readonly underWay = new Map<Promise<unknown>, Channel>();

  constructor(
    private readonly store: Store,
    private readonly context: StoreContext,
    private readonly registry: SharedRegistry,
    private readonly settings: Settings,
  ) {
    // Pending calls keep this object alive, and background renewal does not. So once it is collected, no call needs it.
    whenCollected(this, disconnection(store));
  }

  now(): number {
    return Math.floor(this.settings.clock() + this.offset);
  }

  /**
   * How far `now` may be behind, since the process's own clock stands still while the machine sleeps. Setting the
   * system clock forward looks the same, so only the store's next reply can settle it.
   */
  get slept(): number {
    return this.settings.clock === systemTimers.now ? stepAhead(this.lead) : 0;
  }

  channel(): Channel {
    return new Channel(this.store, this.settings.timers, this.context.requestTimeoutMs);
  }

  /** Does some work on a channel of its own. */
  async using<Result>(work: (channel: Channel) => Promise<Result>): Promise<Result> {
    const channel = this.channel();
    return work(channel).finally(() => channel.end());
  }

  grant(channel: Channel, request: GrantRequest): Promise<GrantReply> {
    const send = async (store: Store, testimony: Testimony): Promise<GrantReply> =>
      checkGrant(await store.grant({ ...request, ...testimony }), this.context);
    return this.testify(channel, send, false);
  }

  ordered(channel: Channel, request: OrderedRequest, limitMs: number): Promise<OrderedReply> {
    const send = async (store: Store, testimony: Testimony): Promise<OrderedReply> =>
      checkRun(await store.ordered({ ...request, ...testimony }), request, this.context);
    return this.testify(channel, send, true, limitMs);
  }

  /** Never rejects: if the request is lost, the window runs out by itself. */
  release(channel: Channel, request: ReleaseRequest, keepAlive: boolean, limitMs?: number): Promise<void> {
    // Waits for earlier requests. They name the whole window, which after the release would look like a loss of state.
    const earlier = Promise.allSettled(this.pending());
    return channel.call((store) => earlier.then(() => store.release(request)), keepAlive, limitMs).catch(() => {});
  }

  async inspect(): Promise<StoreReport> {
    const { timeoutMs } = this.settings;
    const { types, ...report } = await this.using((channel) =>
      channel.call((store) => store.inspect(), true, timeoutMs),
    );
    const refusals = this.registry.faults(types);
    const faults = [...(report.faults ?? []), ...refusals];
    const warnings = [...report.warnings, ...(refusals.length > 0 ? [] : this.registry.warnings(types))];
    return withOwnFaults({ ...report, faults, warnings }, this.context, this.settings);
  }

  acceptTypes(): Promise<void> {
    // A write that guesses the stamp wrong is answered with the record.
    return this.using((channel) =>
      this.registry.accept({ stamp: "", text: "" }, (request) => recordTypes(channel, request, true)),
    );
  }

  /** Never rejects. */
  close(): Promise<void> {
    return this.using((channel) => channel.call(() => this.store.close(), true)).catch(() => {});
  }

  private pending(): Iterable<Promise<unknown>> {
    for (const [call, { expiresAt }] of this.underWay)
      if (expiresAt < this.settings.timers.now()) this.underWay.delete(call);
    return this.underWay.keys();
  }

  private async testify<Reply extends GrantReply | OrderedReply>(
    channel: Channel,
    send: (store: Store, testimony: Testimony) => Promise<Reply>,
    keepAlive: boolean,
    limitMs?: number,
  ): Promise<Reply> {
    const [sentAt, lead] = [this.settings.clock(), wallLead()];
    const time = this.settings.timers.now() + this.slept;
    if (time - this.sentAt > IDLE_CONNECTION_MS) this.store.disconnect?.();
    this.sentAt = time;
    const testimony = { held: this.held, typesStamp: this.registry.stamp };
    const call = channel.call((store) => send(store, testimony), keepAlive, limitMs);
    this.underWay.set(call, channel);
    const reply = await call.finally(() => this.underWay.delete(call));
    this.observe(reply.now, sentAt);
    this.lead = lead;
    if (reply.types || this.registry.vetting)
      await this.registry.compare(reply.types, (request) => recordTypes(channel, request, keepAlive));
    return reply;
  }

  /** The store read `now` at some time since `sentAt`. The offset moves only when it lies outside those bounds. */
  private observe(now: number, sentAt: number): void {
    const low = now - this.settings.clock();
    const high = now + 1 - sentAt;
    // A first request is slow on the way out, as it connects, so its reply is the better guide.
    if (this.offset < low || (this.offset > high && (!this.sampled || high < low))) this.offset = low;
    else if (this.offset > high) this.offset = high;
    this.sampled = true;
  }
}

function recordTypes(channel: Channel, request: TypesRequest, keepAlive: boolean): Promise<TypesRecord> {
  return channel.call((store) => store.recordTypes?.(request) ?? Promise.reject(noRegistry()), keepAlive);
}
