import type { VinError } from "../../error.ts";
import { closedError } from "../../generator/closed.ts";
import { type Cursor, checkTime, idOf } from "../../generator/cursor.ts";
import { MAX_LEAD_MS } from "../../generator/supply.ts";
import { requestScoped } from "../../host.ts";
import { sleep } from "../../timers.ts";
import type { Settings } from "../settings.ts";
import type { Channel } from "./channel.ts";
import type { OrderedReply, OrderedRequest } from "./contract.ts";
import { Stopwatch } from "./stopwatch.ts";
import { GROWTH_MS, mayPass, noLane, type StoreClient, storeBehind, WINDOW_MS } from "./store-client.ts";

interface Call {
  /** A time on its batch's stopwatch. */
  readonly deadline: number;
  resolve(id: bigint): void;
  reject(error: unknown): void;
}

interface Batch {
  readonly calls: Call[];
  readonly watch: Stopwatch;
}

type Run = NonNullable<OrderedReply["run"]>;

function lastTick({ tick, offset, count, width }: Run): number {
  return tick + Math.floor((offset + count - 1) / width);
}

/** One data type's `generateOrdered` calls. A call only joins a request that is sent after it began. */
export class OrderedBatches {
  /** The calls under way, while others may join them. */
  private open?: Batch;
  private last: OrderedRequest["last"];
  private closed = false;

  constructor(
    private readonly cursor: Cursor,
    private readonly client: StoreClient,
    private readonly settings: Settings,
    /** Resolves once `next()` could carry on from above this tick. */
    private readonly roomAbove: (tick: number) => Promise<void> | undefined,
  ) {}

  take(): Promise<bigint> {
    return new Promise((resolve, reject) => {
      const { timers, timeoutMs } = this.settings;
      const batch: Batch = this.open ?? { calls: [], watch: new Stopwatch(timers, timeoutMs) };
      batch.calls.push({ deadline: batch.watch.read() + timeoutMs, resolve, reject });
      if (batch !== this.open) void this.client.using((channel) => this.run(channel, batch));
    });
  }

  close(): void {
    this.closed = true;
    for (const call of this.open?.calls.splice(0) ?? []) call.reject(closedError());
  }

  private async run(channel: Channel, batch: Batch): Promise<void> {
    const { calls, watch } = batch;
    const stop = watch.run(false);
    this.open = batch;
    // Lets the calls of this turn join the first request.
    await undefined;
    if (requestScoped) this.open = undefined;
    while (calls.length > 0) {
      try {
        await this.send(channel, batch);
      } catch (error) {
        const tooLate = watch.read() + 100 - ((error as VinError).code === "VIN_CLOCK" ? GROWTH_MS : 0);
        const kept = mayPass(error as VinError) ? calls.findIndex((call) => call.deadline > tooLate) : -1;
        for (const call of calls.splice(0, kept < 0 ? calls.length : kept)) call.reject(error);
        if (calls.length > 0) await sleep(this.settings.timers, 50);
      }
    }
    stop();
    if (this.open === batch) this.open = undefined;
  }

  private async send(channel: Channel, { calls, watch }: Batch): Promise<void> {
    const { cursor, client } = this;
    const { timers, timeoutMs } = this.settings;
    // Each switch between next() and ordered IDs takes a new tick, so a loop of both must wait for the clock.
    if (cursor.minted === cursor.tick && cursor.minted > client.now() + MAX_LEAD_MS) await sleep(timers, 2);
    if (this.closed) throw closedError();
    const first = calls[0] as Call;
    const notBefore = Math.max(0, cursor.minted + 1);
    const request = { dataType: cursor.dataType, count: calls.length, notBefore, last: this.last };
    const limit = Math.min(timeoutMs / 2, Math.max(100, first.deadline - watch.read()));
    const { now, run } = await client.ordered(channel, request, limit);
    if (this.closed) throw closedError();
    checkTime(this.settings, now);
    if (!run) throw noLane();
    if (run.count === 0) throw storeBehind(run.tick - now - WINDOW_MS);
    // After a loss of state an ordered ID can lie past the generator's window, where next() could not follow it.
    await this.roomAbove(lastTick(run));
    this.deliver(run, calls);
  }

  private deliver(run: Run, calls: Call[]): void {
    const { start, width, tick, offset, count } = run;
    const { cursor } = this;
    const ids: bigint[] = [];
    let id = 0n;
    for (let slot = offset; slot < offset + count; slot++) {
      const opens = slot === offset || slot % width === 0;
      id = opens
        ? idOf(this.settings, cursor.dataType, tick + Math.floor(slot / width), start + (slot % width))
        : id + 1n;
      ids.push(id);
    }
    // This generator's later IDs of the type must be higher still.
    const last = lastTick(run);
    const position = start + ((offset + count - 1) % width);
    // Replies on different channels may arrive out of order.
    const { last: before = { tick: 0, position: 0 } } = this;
    if ((last - before.tick || position - before.position) > 0) this.last = { tick: last, position };
    if (last >= cursor.tick) {
      cursor.tick = last;
      cursor.left = 0;
    }
    for (const [index, call] of calls.splice(0, count).entries()) call.resolve(ids[index] as bigint);
  }
}
