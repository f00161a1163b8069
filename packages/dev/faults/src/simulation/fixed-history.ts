import type * as core from "@vin-id/core";
import { builtText, type Mutation } from "./build.ts";
import { dice as makeDice } from "./dice.ts";
import type { Outcome } from "./history.ts";
import { Ledger } from "./ledger.ts";
import { Scheduler } from "./scheduler.ts";

/** One machine, whose time of day can be corrected, and the processes that start on it. */
export class Machine {
  readonly scheduler = new Scheduler();
  readonly warnings: string[] = [];
  clockError = 0;
  /** How long the process pauses when it next reads the time of day. */
  stall = 0;
  private readonly text: string;

  constructor(mutation?: Mutation) {
    this.text = builtText("core", mutation);
  }

  timeOfDay(): number {
    return Math.floor(this.scheduler.now + this.clockError);
  }

  /** Core as a new process loads it, with this machine's clocks as its globals. */
  startProcess(): typeof core {
    const { scheduler } = this;
    const born = scheduler.now;
    // Reading the clock takes time, or a spin would never end.
    const elapsed = (): number => {
      scheduler.now += 1 / 64;
      return scheduler.now - born;
    };
    const globals = {
      Date: {
        now: (): number => {
          scheduler.now += this.stall;
          this.stall = 0;
          return this.timeOfDay();
        },
      },
      performance: { timeOrigin: this.timeOfDay(), now: elapsed },
      setTimeout: (callback: () => void, ms: number) => scheduler.after(ms, callback),
      clearTimeout: (cancel: () => void) => cancel(),
    };
    const exports = {};
    const console = { warn: (text: string) => this.warnings.push(text) };
    new Function("exports", "globalThis", "console", this.text)(exports, globals, console);
    return exports as typeof core;
  }

  /** Runs virtual time until the promise settles. */
  async finish<Value>(promise: Promise<Value>): Promise<Value> {
    let done = false;
    const end = (): void => {
      done = true;
    };
    promise.then(end, end);
    while (!done) await this.scheduler.run(1);
    return promise;
  }
}

/** Processes take turns on one `fixed` shard while the time of day is corrected, within that coordinator's conditions. */
export async function runFixedHistory(seed: number, mutation?: Mutation): Promise<Outcome> {
  const [dice, machine, ledger] = [makeDice(seed), new Machine(mutation), new Ledger()];
  for (let turn = 0; turn < 12 && !ledger.violation; turn++) {
    const { createVin, fixed, layouts } = machine.startProcess();
    const layout = { ...layouts.vin, sequenceBits: 2 };
    const vin = createVin({ types: { A: 0, B: 1 }, layout, coordinator: fixed({ shard: 0 }) });
    await machine.finish(vin.ready());
    const correction = dice.chance(70) ? dice.between(-3000, 1000) : 0;
    const work = async (forMs: number): Promise<void> => {
      for (const end = machine.scheduler.now + forMs; machine.scheduler.now <= end; ) {
        const type = dice.pick(["A", "B"] as const);
        const record = ledger.begin(`process ${turn}, type ${type}`);
        record(Array.from({ length: dice.between(1, 250) }, () => vin.next(type)));
        await machine.scheduler.run(dice.between(0, 60));
      }
    };
    if (dice.chance(70)) await work(dice.between(0, 500));
    machine.clockError += correction;
    if (correction === 0) machine.stall = 1500;
    // A process may crash only once its IDs are back at the time of day, which takes twice the step.
    const crashes = dice.chance(50);
    await work(0);
    await work(crashes ? Math.max(0, -2 * correction) + 10 : dice.between(0, 500));
    if (!crashes) await machine.finish(vin.close());
  }
  return { ids: ledger.seen, violation: ledger.violation };
}

/** The first violation in the histories from seed 1 on. */
export async function firstFixedFailure(seeds: number, mutation?: Mutation): Promise<string | undefined> {
  for (let seed = 1; seed <= seeds; seed++) {
    const { violation } = await runFixedHistory(seed, mutation);
    if (violation) return `Seed ${seed}: ${violation}`;
  }
  return undefined;
}
