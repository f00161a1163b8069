import { setTimeout } from "node:timers/promises";

/** Polls until `check` gives a truthy value without throwing, and returns it. */
export async function until<Value>(check: () => Value | Promise<Value>, limitMs = 30_000): Promise<NonNullable<Value>> {
  let cause: unknown;
  for (const end = performance.now() + limitMs; performance.now() < end; await setTimeout(25)) {
    try {
      const value = await check();
      if (value) return value;
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`Still not true after ${limitMs} ms: ${check}`, { cause });
}
