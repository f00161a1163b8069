import { show, VinError } from "../error.ts";
import type { Layout } from "../layout/layout.ts";
import { type Types, unknownType } from "../layout/registry.ts";
import type { Timers } from "../timers.ts";
import { isWholeNumber } from "../whole-number.ts";
import { closedError } from "./closed.ts";
import type { Cursor } from "./cursor.ts";
import { Queue } from "./queue.ts";
import type { Supply } from "./supply.ts";
import type { Tally } from "./tally.ts";

const MAX_COUNT = 10_000_000;

function issue(cursor: Cursor): bigint {
  cursor.left--;
  cursor.count++;
  // IDs always fit 63 bits. Saying so lets V8 add machine words instead of calling its bigint library.
  cursor.id = BigInt.asIntN(64, cursor.id + 1n);
  return cursor.id;
}

/** The calls that make IDs. */
export class Generator {
  private readonly queues = new Map<string, Queue>();
  private readonly clock: () => number;
  private readonly timers: Timers;
  private readonly tally: Tally;
  private awake = false;
  private closing?: Promise<void>;

  constructor(
    private readonly types: Types,
    private readonly supply: Supply,
    { layout, clock, timers, tally }: { layout: Layout; clock: () => number; timers: Timers; tally: Tally },
  ) {
    this.clock = clock;
    this.timers = timers;
    this.tally = tally;
    // With no type bits every model shares one cursor, which keeps IDs unique across them.
    let shared: Queue | undefined;
    for (const [name, number] of Object.entries(types)) {
      const queue =
        shared ??
        new Queue(tally.watch(supply.cursor(layout.dataTypeBits > 0 ? number : 0)), supply, clock, timers, tally);
      if (layout.dataTypeBits === 0) shared = queue;
      this.queues.set(name, queue);
    }
  }

  async ready(): Promise<void> {
    const { supply } = this;
    this.stayAwake();
    const since = supply.listened?.();
    await supply.wait(() => supply.behind || supply.available, since);
    if (supply.behind) await supply.catchUp?.();
    if (!supply.available) await supply.wait(() => supply.available, since);
  }

  next(type: string): bigint {
    const { cursor } = this.queue(type);
    const local = this.clock();
    if (!this.awake) this.stayAwake();
    if ((cursor.left === 0 || local >= cursor.until) && this.supply.advance(cursor, local) === "exhausted")
      throw this.refuse(type);
    return issue(cursor);
  }

  tryNext(type: string): bigint | undefined {
    const { cursor } = this.queue(type);
    const local = this.clock();
    const atHand = cursor.left > 0 && local < cursor.until;
    return atHand || !(this.supply.behind || this.supply.advance(cursor, local) === "exhausted")
      ? issue(cursor)
      : undefined;
  }

  async generate(type: string): Promise<bigint> {
    const queue = this.queue(type);
    return queue.open ? issue(queue.cursor) : ((await queue.take(1))[0] as bigint);
  }

  async generateMany(type: string, count: number): Promise<bigint[]> {
    const queue = this.queue(type);
    if (!isWholeNumber(count, 0, MAX_COUNT)) {
      throw new VinError(
        "VIN_INVALID_COUNT",
        `The count is ${show(count)}. Ask for a whole number from 0 to ${MAX_COUNT} at a time.`,
      );
    }
    return count === 0 ? [] : queue.take(count);
  }

  async generateOrdered(type: string): Promise<bigint> {
    const { cursor } = this.queue(type);
    if (!this.supply.ordered) return this.generate(type);
    const [{ tally, timers }, start] = [this, this.timers.now()];
    try {
      const id = await this.supply.ordered(cursor);
      tally.ordered++;
      return id;
    } catch (error) {
      tally.refused++;
      throw error;
    } finally {
      tally.waited(timers.now() - start);
    }
  }

  close(): Promise<void> {
    this.closing ??= this.supply.close();
    return this.closing;
  }

  private stayAwake(): void {
    this.awake = true;
    this.supply.stayAwake?.();
  }

  private refuse(type: string): Error {
    const { supply } = this;
    this.tally.refused++;
    if (supply.started) return supply.refusal();
    const { failure: cause } = supply;
    supply.start();
    return new VinError(
      "VIN_NOT_READY",
      `An ID for ${show(type)} was needed at once, before the generator had started. Call \`await vin.ready()\` first, or use \`await vin.generate()\`. A Drizzle insert waits by itself only if it is run directly, through withVin(), on an asynchronous driver.${cause ? ` The last try to start failed: ${cause.message}` : ""}`,
      cause && { cause },
    );
  }

  private queue(type: string): Queue {
    const queue = this.queues.get(type);
    if (!queue) throw unknownType(type, this.types);
    if (this.closing) throw closedError();
    return queue;
  }
}
