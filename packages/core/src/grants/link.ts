import { VinError, type VinErrorCode } from "../error.ts";
import type { Settings } from "../generator/options.ts";
import type { GrantReply, GrantRequest, OrderedReply, OrderedRequest, Store, StoreContext } from "./contract.ts";
import { checkGrant, checkRun } from "./replies.ts";

/** No grant reaches further than this past the store's clock. Stores hold the same constant. */
export const WINDOW_MS = 5000;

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
  private sampled = false;

  constructor(
    private readonly store: Store,
    private readonly context: StoreContext,
    private readonly settings: Settings,
  ) {}

  now(): number {
    return Math.floor(this.settings.clock() + this.offset);
  }

  async grant(request: GrantRequest): Promise<GrantReply> {
    const sentAt = this.settings.clock();
    const reply = await this.call((store) => store.grant(request), false);
    checkGrant(reply, this.context);
    this.observe(reply.now, sentAt);
    return reply;
  }

  async ordered(request: OrderedRequest, limitMs: number): Promise<OrderedReply> {
    const sentAt = this.settings.clock();
    const reply = await this.call((store) => store.ordered(request), true, limitMs);
    checkRun(reply, request, this.context);
    this.observe(reply.now, sentAt);
    return reply;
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
