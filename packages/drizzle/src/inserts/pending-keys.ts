import type { Vin } from "@vin-id/core";
import { Turns } from "./turns.ts";

/** Where a `vinId` column gets its keys. `$defaultFn` cannot wait, so an insert that can fetches them first. */
export class KeySource {
  /** The keys for the statement that is being built, last first. */
  private lent: bigint[] = [];

  constructor(
    private readonly vin: Vin,
    private readonly type: string,
  ) {}

  next(): bigint {
    return this.lent.pop() ?? this.vin.next(this.type);
  }

  /** A promise only if the generator has to wait. */
  fetch(count: number): bigint[] | Promise<bigint[]> {
    const { vin, type } = this;
    const keys: bigint[] = [];
    // A stand-in for a generator, as in a test, may have only `next`.
    while ("tryNext" in vin && keys.length < count) {
      const key = vin.tryNext(type);
      if (key === undefined) return vin.generateMany(type, count - keys.length).then((rest) => keys.concat(rest));
      keys.push(key);
    }
    return keys;
  }

  lend(keys: bigint[]): void {
    this.lent = keys.reverse();
  }
}

/** How many keys a statement takes from each source. */
export type Needs = Map<KeySource, number>;

/** Fetches the keys, and then has `build` make and send its statement. */
export function withKeys(turns: Turns, needs: () => Needs, build: () => unknown): unknown {
  // One of Drizzle's methods calls another.
  if (Turns.sending) return build();
  const counts = needs();
  const sources = [...counts.keys()];
  const keys = sources.map((source) => source.fetch(counts.get(source) as number));
  return turns.send(keys.every((list) => Array.isArray(list)) ? keys : Promise.all(keys), (lists) => {
    for (const [index, source] of sources.entries()) source.lend(lists[index] as bigint[]);
    try {
      return build();
    } finally {
      for (const source of sources) source.lend([]);
    }
  });
}
