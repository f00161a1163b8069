import { setImmediate, setTimeout } from "node:timers/promises";
import { createVin, type Store, type StoreCoordinator, type Timers, type Vin, type VinOptions } from "@vin-id/core";
import { HANG_MS } from "./hang.ts";

/** Brings a store's clock to this time, which is `stepMs` later than the last. */
export type SetClock = (now: number, stepMs: number) => unknown;

interface Timer {
  readonly at: number;
  readonly keepAlive: boolean;
  callback(): void;
}

const REQUESTS = ["grant", "release", "ordered", "recordTypes", "inspect", "close"] as const;

/**
 * Time for generators on real servers. It jumps from timer to timer while a call or the test waits, and stands still
 * while a request is under way. So every reply takes no time, however slow the machine.
 */
export class VirtualTime implements Timers {
  private time = Date.UTC(2026, 0);
  private timers: Timer[] = [];
  private readonly generators: Vin[] = [];
  private underWay = 0;
  private running = false;
  private told?: { readonly time: number; readonly done: unknown };

  /** With no `setClock` the store keeps its own clock, and a request first waits for as long as was skipped. */
  constructor(private readonly setClock: SetClock = (_, stepMs) => setTimeout(stepMs)) {}

  now(): number {
    return this.time;
  }

  set(callback: () => void, ms: number, keepAlive: boolean): () => void {
    const timer = { at: this.time + Math.ceil(ms), callback, keepAlive };
    this.timers.splice(this.timers.findLastIndex(({ at }) => at <= timer.at) + 1, 0, timer);
    void this.run();
    return () => {
      this.timers = this.timers.filter((other) => other !== timer);
    };
  }

  sleep(ms: number): Promise<void> {
    return new Promise((resolve) => this.set(resolve, ms, true));
  }

  /** Lets time pass until `check` gives a truthy value, and returns it. */
  async until<Value>(check: () => Value | Promise<Value>): Promise<NonNullable<Value>> {
    for (const end = this.time + 60_000; this.time < end; await this.sleep(100)) {
      const value = await check();
      if (value) return value;
    }
    throw new Error(`This did not come true in a minute of virtual time: ${check}`);
  }

  /** Does real I/O, while time stands still. */
  async hold<Result>(work: () => Promise<Result>): Promise<Result> {
    this.underWay++;
    try {
      const { time, told } = this;
      if (told?.time !== time) this.told = { time, done: this.setClock(time, time - (told?.time ?? time)) };
      await this.told?.done;
      return await work();
    } finally {
      this.underWay--;
      void this.run();
    }
  }

  /** A generator that lives in this time. `driverLimitMs` is for the drivers' own timers, which stay real. */
  createVin<Name extends string>(options: VinOptions<Name>, driverLimitMs = HANG_MS): Vin<Name> {
    const open: StoreCoordinator["open"] = (context) =>
      this.holding((options.coordinator as StoreCoordinator).open({ ...context, requestTimeoutMs: driverLimitMs }));
    const vin = createVin({ timers: this, ...options, coordinator: { open } });
    this.generators.push(vin as Vin);
    return vin;
  }

  /** Closes the generators. */
  readonly close = (): Promise<unknown> => Promise.all(this.generators.map((vin) => vin.close()));

  private holding(store: Store): Store {
    for (const name of REQUESTS) {
      const send = store[name]?.bind(store) as ((request: unknown) => Promise<unknown>) | undefined;
      if (send) Object.assign(store, { [name]: (request: unknown) => this.hold(() => send(request)) });
    }
    return store;
  }

  private async run(): Promise<void> {
    if (this.running) return;
    this.running = true;
    // Each turn of the event loop lets all that the last timer set off begin its I/O.
    for (await setImmediate(); !this.underWay && this.timers.some(({ keepAlive }) => keepAlive); await setImmediate()) {
      const timer = this.timers.shift() as Timer;
      this.time = Math.max(this.time, timer.at);
      timer.callback();
    }
    this.running = false;
  }
}
