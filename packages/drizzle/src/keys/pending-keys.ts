// `$defaultFn` cannot wait, and runs only once for an insert that is prepared or reused. So on a wrapped database it gives
// a pending key, which becomes a placeholder in the SQL and is filled each time that the statement runs.
import type { Vin } from "@vin-id/core";
import { Param, Placeholder } from "drizzle-orm";

export interface KeySource {
  readonly vin: Vin;
  readonly type: string;
  /** A key as the application sees it, and as the driver takes it. */
  show(key: bigint): unknown;
  send(key: bigint): unknown;
}

/** One row's key, still to be made. */
export interface PendingKey {
  readonly vinKeyFrom: KeySource;
}

/** The name of every such placeholder. Its value is the list of the run's keys. */
export const KEYS = "keys from withVin()";
const PLACEHOLDER = new Placeholder(KEYS);

/** What a wrapped database is doing right now. It is global, as a column may come from another copy of this package. */
const scope = globalThis as Record<symbol, { building?: boolean; rendering?: PendingKey[] }>;
scope[Symbol.for("vin-id.drizzle.now")] ??= {};
export const now = scope[Symbol.for("vin-id.drizzle.now")] as (typeof scope)[symbol];

export function isPending(value: unknown): value is PendingKey {
  // A parsed body can have any property, but no function.
  return typeof (value as Partial<PendingKey> | null | undefined)?.vinKeyFrom?.send === "function";
}

/** A column's `$defaultFn`. */
export function defaultKey(source: KeySource): unknown {
  return now.building ? { vinKeyFrom: source } : source.show(source.vin.next(source.type));
}

/** What stands for a pending key among a query's parameters. */
export function parameterFor(pending: PendingKey): unknown {
  const { vin, type, send } = pending.vinKeyFrom;
  const makeNow = (): unknown => send(vin.next(type));
  // Only a wrapped database would fill a placeholder.
  if (!now.rendering) return makeNow();
  const index = now.rendering.push(pending) - 1;
  const mapToDriverValue = (keys: unknown): unknown => send((keys as bigint[])[index] as bigint);
  const param = new Param(PLACEHOLDER, { mapToDriverValue });
  // Under `inlineParams()`, Drizzle writes this into the text.
  param.toString = () => String(makeNow());
  return param;
}

/** A query's parameters with these keys in them, for code that does not fill placeholders. */
export function withKeys(params: unknown[], keys: bigint[]): unknown[] {
  return params.map((param) =>
    (param as Param | null)?.value === PLACEHOLDER ? (param as Param).encoder.mapToDriverValue(keys) : param,
  );
}

/** For a caller who cannot wait. */
export function keysNow(pending: readonly PendingKey[]): bigint[] {
  return pending.map(({ vinKeyFrom: { vin, type } }) => vin.next(type));
}

/** A promise only if a generator has to wait. */
export function fetchKeys(pending: readonly PendingKey[]): bigint[] | Promise<bigint[]> {
  const keys: bigint[] = [];
  for (const {
    vinKeyFrom: { vin, type },
  } of pending) {
    // A stand-in for a generator, as in a test, may have only `next`.
    const key = "tryNext" in vin ? vin.tryNext(type) : (vin as Vin).next(type);
    if (key === undefined) return waitForRest(pending, keys);
    keys.push(key);
  }
  return keys;
}

async function waitForRest(pending: readonly PendingKey[], keys: bigint[]): Promise<bigint[]> {
  const rest = pending.slice(keys.length).map(({ vinKeyFrom }) => vinKeyFrom);
  const lists = new Map<KeySource, bigint[]>();
  for (const source of new Set(rest)) {
    const count = rest.filter((other) => other === source).length;
    lists.set(source, (await source.vin.generateMany(source.type, count)).reverse());
  }
  return keys.concat(rest.map((source) => lists.get(source)?.pop() as bigint));
}
