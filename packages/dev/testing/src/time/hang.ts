/**
 * The only real time limit in the tests. It tells a hang from work, so it is far above what a slow machine needs. Give it
 * as `timeoutMs` to a generator on real timers.
 */
export const HANG_MS = 240_000;
