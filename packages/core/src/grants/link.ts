import { VinError, type VinErrorCode } from "../error.ts";
import type { Settings } from "../generator/options.ts";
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
import { checkGrant, checkRun } from "./replies.ts";
import { noRegistry, type SharedRegistry } from "./shared-registry.ts";

/** No grant reaches further than this past the store's clock. Stores hold the same constant. */
export const WINDOW_MS = 5000;

/** Just after a loss of state, a store that answers has ID space within this long. Callers wait that much more. */
export const RIPENING_MS = 1500;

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

/** Requests to a store, each with a time limit, and what their replies say about the store's clock. */
export class Link {
  /** The store's clock less the generator's. */
  offset = 0;
  /** The window that each request testifies to. */
  held: Testimony["held"];
  private sampled = false;
  private readonly underWay = new Set<Promise<unknown>>();

  constructor(
    private readonly store: Store,
    private readonly context: StoreContext,
    private readonly registry: SharedRegistry,
    private readonly settings: Settings,
  ) {}

  now(): number {
    return Math.floor(this.settings.clock() + this.offset);
  }

  grant(request: GrantRequest): Promise<GrantReply> {
    const send = async (store: Store, testimony: Testimony): Promise<GrantReply> =>
      checkGrant(await store.grant({ ...request, ...testimony }), this.context);
    return this.testify(send, false);
  }

  ordered(request: OrderedRequest, limitMs: number): Promise<OrderedReply> {
    const send = async (store: Store, testimony: Testimony): Promise<OrderedReply> =>
      checkRun(await store.ordered({ ...request, ...testimony }), request, this.context);
    return this.testify(send, true, limitMs);
  }

  /** Never rejects: if the request is lost, the window runs out by itself. */
  release(request: ReleaseRequest, keepAlive: boolean, limitMs?: number): Promise<void> {
    // Overtaking a request that testifies to the whole window would make that look like a loss of state.
    const earlier = Promise.allSettled(this.underWay);
    return this.call((store) => earlier.then(() => store.release(request)), keepAlive, limitMs).catch(() => {});
  }

  async inspect(): Promise<StoreReport> {
    const { types, ...report } = await this.call((store) => store.inspect(), true, this.settings.timeoutMs);
    return { ...report, warnings: [...report.warnings, ...this.registry.warnings(types)] };
  }

  acceptTypes(): Promise<void> {
    // A write that guesses the stamp wrong is answered with the record.
    return this.registry.accept({ stamp: "", text: "" }, (request) => this.recordTypes(request, true));
  }

  /** Rejects only with a `VinError`. A reply that comes after the time limit is never seen. */
  call<Reply>(
    send: (store: Store) => Promise<Reply>,
    keepAlive: boolean,
    limitMs = this.settings.timeoutMs / 2,
  ): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const fail = (error: unknown): void => {
        cancel();
        const message = `The coordinator failed: ${(error as Error)?.message}. Check its store.`;
        reject(error instanceof VinError ? error : new VinError("VIN_UNAVAILABLE", message, { cause: error }));
      };
      const cancel = this.settings.timers.set(() => fail(this.store.timedOut()), limitMs, keepAlive);
      try {
        send(this.store).then((reply) => {
          cancel();
          resolve(reply);
        }, fail);
      } catch (error) {
        fail(error);
      }
    });
  }

  private async testify<Reply extends GrantReply | OrderedReply>(
    send: (store: Store, testimony: Testimony) => Promise<Reply>,
    keepAlive: boolean,
    limitMs?: number,
  ): Promise<Reply> {
    const sentAt = this.settings.clock();
    const testimony = { held: this.held, typesStamp: this.registry.stamp };
    const call = this.call((store) => send(store, testimony), keepAlive, limitMs);
    this.underWay.add(call);
    const reply = await call.finally(() => this.underWay.delete(call));
    this.observe(reply.now, sentAt);
    if (reply.types || this.registry.vetting)
      await this.registry.compare(reply.types, (request) => this.recordTypes(request, keepAlive));
    return reply;
  }

  private recordTypes(request: TypesRequest, keepAlive: boolean): Promise<TypesRecord> {
    return this.call((store) => store.recordTypes?.(request) ?? Promise.reject(noRegistry()), keepAlive);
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
