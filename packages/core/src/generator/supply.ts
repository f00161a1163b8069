import type { VinError } from "../error.ts";
import type { Cursor, Step } from "./cursor.ts";

/** How far callers may fill milliseconds ahead of the clock before `generate` waits. */
export const MAX_LEAD_MS = 20;

/** Where a generator's ID space comes from: grants from a store, or a fixed shard. */
export interface Supply {
  /** Whether it has ever had ID space. */
  readonly started: boolean;
  /** Whether every type can have an ID now. */
  readonly available: boolean;
  /** Whether background work is late, as when callers never let the event loop turn. */
  readonly overdue: boolean;
  /** Whether a call that can wait should `catchUp` first, so that its ID has the right time. */
  readonly behind: boolean;
  /** Why the last try to get ID space failed. */
  readonly failure?: VinError;
  /** Whether an ID must have the very millisecond that the clock shows. */
  readonly exact?: boolean;
  cursor(dataType: number): Cursor;
  /** Tries to give the cursor room for an ID, without I/O. `local` is the generator's clock. */
  advance(cursor: Cursor, local: number): Step;
  /** Why the last `advance` was exhausted. */
  refusal(): Error;
  /** Sets it starting, with no call waiting. */
  start(): void;
  /** Tells it that callers cannot wait, so it must not go quiet by default. Absent when it never does. */
  stayAwake?(): void;
  /** Absent when it is never behind. */
  catchUp?(): Promise<void>;
  /** Starts if need be, and resolves once `satisfied` holds. Its time limit counts from `since`, or from now. */
  wait(satisfied: () => boolean, since?: number): Promise<void>;
  /** The clock of `wait`'s time limits. It stops while the event loop is blocked, when no reply could be read. */
  listened?(): number;
  /** Whether a call that began at `since` should go on waiting, now that an earlier one has failed with this. */
  mayOutlast?(error: VinError, since: number): boolean;
  /** Absent when every ID is ordered anyway. */
  ordered?(cursor: Cursor): Promise<bigint>;
  close(): Promise<void>;
}
