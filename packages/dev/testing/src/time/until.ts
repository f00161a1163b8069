import { setTimeout } from "node:timers/promises";
import { HANG_MS } from "./hang.ts";

/** Polls until `check` gives a truthy value without throwing, and returns it. */
export async function until<Value>(check: () => Value | Promise<Value>): Promise<NonNullable<Value>> {
  let cause: unknown;
  for (const end = performance.now() + HANG_MS; performance.now() < end; await setTimeout(25)) {
    try {
      const value = await check();
      if (value) return value;
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`This never came true: ${check}`, { cause });
}
