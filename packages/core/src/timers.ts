/** Where a generator gets elapsed time and wake-ups. Replace it to run under a simulated scheduler. */
export interface Timers {
  /** Unix milliseconds by a steady clock: one that does not jump when the time of day is set. */
  now(): number;
  /** Calls back once, and returns a function that cancels. Only a `keepAlive` timer holds the process open. */
  set(callback: () => void, ms: number, keepAlive: boolean): () => void;
}

/**
 * The real global, even while an application's tests fake it. Jest, Vitest and Sinon keep the original on the fake's
 * `clock`; fakes installed after this module has loaded never reach it.
 */
function real<Name extends "Date" | "performance" | "setTimeout" | "clearTimeout">(
  name: Name,
): (typeof globalThis)[Name] {
  const current = globalThis[name];
  return (current as { clock?: Record<string, typeof current> }).clock?.[`_${name}`] ?? current;
}

const start = real("setTimeout");
const stop = real("clearTimeout");
const performance = real("performance");
const elapsed: () => number = performance.now.bind(performance);
const origin: number = performance.timeOrigin;

/** The machine's time of day, which can be set forward or back. */
export const wallClock: () => number = real("Date").now;

export const systemTimers: Timers = {
  now: (): number => origin + elapsed(),
  set(callback: () => void, ms: number, keepAlive: boolean): () => void {
    const timer = start(callback, ms);
    if (!keepAlive) (timer as { unref?(): void }).unref?.();
    return () => stop(timer);
  },
};

/** How far the time of day is ahead of the steady clock. A pause between the two readings only adds to it. */
export function wallLead(): number {
  const steady = systemTimers.now();
  return wallClock() - steady;
}

/** How far the time of day has jumped ahead since `wallLead` gave `lead`. Up to 50 ms counts as none. */
export function stepAhead(lead: number): number {
  const gain = wallClock() - systemTimers.now() - lead;
  return gain > 50 ? Math.round(gain) : 0;
}

export function sleep(timers: Timers, ms: number): Promise<void> {
  return new Promise((resolve) => timers.set(resolve, ms, true));
}

/** Resolves in a later turn of the event loop, even under an application's fake timers. */
export function nextTurn(): Promise<void> {
  return sleep(systemTimers, 0);
}
