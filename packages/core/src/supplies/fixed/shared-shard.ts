import type { Cursor } from "../../generator/cursor.ts";
import { systemTimers, wallClock } from "../../timers.ts";

/** How the time of day, which can be set, relates to the steady clock, which only runs forward. */
export interface TimeOfDay {
  /** The time of day less the steady clock. */
  offset: number;
  /** The highest offset that IDs may use. If the clock is set back it sinks to `offset`, so IDs run at half speed. */
  allowed: number;
  readAt: number;
  /** When this process took the shard. Earlier milliseconds may hold IDs of the process before it. */
  since: number;
}

/** What all generators on one shard and layout share, across hot reloads and copies and releases of this package. */
export interface Shard {
  readonly cursors: Map<number, Cursor>;
  /** Unused here, but the first release reads it and may share this object. */
  readonly skew: number;
  /** Whether this process has waited for the clock to pass the IDs of the process before it. */
  settled: boolean;
  day?: TimeOfDay;
  /** Set once a generator has a clock of its own. No cursor can then be trusted to be at the caller's time. */
  manyClocks?: boolean;
}

export function sharedShard(key: string): Shard {
  const scope = globalThis as Record<symbol, Shard | undefined>;
  const symbol = Symbol.for(`vin-id.fixed.1 ${key}`);
  scope[symbol] ??= { cursors: new Map(), skew: 0, settled: false };
  return scope[symbol];
}

/** Follows the time of day in both directions. */
export function timeOfDay(shard: Shard): TimeOfDay {
  const before = systemTimers.now();
  const wall = wallClock();
  const steady = systemTimers.now();
  shard.day ??= { offset: wall - steady, allowed: wall - steady, readAt: steady, since: Number.NEGATIVE_INFINITY };
  const { day } = shard;
  // `wall` is rounded down, and the process may have paused around it. Outside these bounds, the clock has been set.
  day.offset = Math.min(Math.max(day.offset, wall - steady), wall + 0.99 - before);
  day.allowed = Math.max(day.offset, day.allowed - (steady - day.readAt) / 2);
  day.readAt = steady;
  return day;
}
