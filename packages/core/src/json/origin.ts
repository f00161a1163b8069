// A toJSON gives plain objects, which no longer say what their classes hide. This finds the instance that each was made
// from, by the values that they share. Names and positions would not do, as a toJSON may rename, filter and sort.
import { classOf } from "./class-label.ts";
import { isObject, ownValue, type Properties } from "./walk.ts";

/** The object whose `toJSON` was called, or an instance that it holds. */
export class Origin {
  /** For each name and value, one of the held instances that has it. */
  private index?: Map<string, Map<unknown, Origin>>;
  private values?: Set<unknown>;

  /** The holder has it under `property`, alone or in a list. */
  constructor(
    readonly instance: Properties,
    readonly holder?: Origin,
    readonly property = "",
  ) {}

  /** Whether it holds this very value, which `toJSON` has therefore not made. */
  holds(value: object): boolean {
    this.values ??= new Set(entriesOf(this.instance).map(([, held]) => held));
    return this.values.has(value);
  }

  /** What the whole result of its `toJSON` was made from. */
  ofResult(result: Properties): Origin | undefined {
    if (classOf(this.instance) && this.sharedWith(result) > 0) return this;
    // An instance that stands for a relation says by itself what it hides.
    const relation = classOf(result) ? undefined : this.ofPart(result);
    return relation ?? (Object.keys(result).some((name) => name in this.instance) ? this : undefined);
  }

  /** What an object inside the result was made from: the instance within reach that shares most with it. */
  ofPart(part: Properties): Origin | undefined {
    let best: Origin | undefined;
    let most = 0;
    for (const candidate of new Set(this.candidatesFor(part))) {
      const shared = candidate.sharedWith(part);
      if (shared > most) [best, most] = [candidate, shared];
    }
    return best;
  }

  private candidatesFor(part: Properties): Origin[] {
    this.index ??= this.indexHeld();
    const held = entriesOf(part).flatMap(([name, value]) => this.index?.get(name)?.get(value) ?? []);
    return [...held, ...(classOf(this.instance) ? [this] : []), ...(this.holder?.candidatesFor(part) ?? [])];
  }

  private sharedWith(part: Properties): number {
    return entriesOf(part).filter(([name, value]) => ownValue(this.instance, name) === value).length;
  }

  private indexHeld(): Map<string, Map<unknown, Origin>> {
    const index = new Map<string, Map<unknown, Origin>>();
    for (const [property, held] of entriesOf(this.instance)) {
      for (const instance of [held].flat()) {
        if (!isObject(instance) || !classOf(instance)) continue;
        const origin = new Origin(instance, this, property);
        for (const [name, value] of entriesOf(instance))
          index.set(name, (index.get(name) ?? new Map()).set(value, origin));
      }
    }
    return index;
  }
}

/** Its own properties that have a value. That two objects both lack one says nothing of them. */
function entriesOf(value: object): [string, unknown][] {
  return Object.getOwnPropertyNames(value)
    .map((name): [string, unknown] => [name, ownValue(value, name)])
    .filter(([, held]) => held !== undefined && held !== null);
}
