import type { VinError } from "../error.ts";
import type { VinTotals } from "../generator/tally.ts";

/**
 * - `idle`: sends nothing, as it is not in use. `connecting`: waiting for the first grant.
 * - `ready`: all is well. `reserve`: renewals fail or are late, but IDs still flow.
 * - `exhausted`: some type can get no ID now. `closed`: after `close()`.
 */
export type VinState = "idle" | "connecting" | "ready" | "reserve" | "exhausted" | "closed";

/** A snapshot that is safe to pass to `JSON.stringify`. */
export interface VinStatus {
  readonly state: VinState;
  /** How many more IDs the most-used type can have if the store never answers again. */
  readonly reserve: number;
  /** How far the next ID's time is ahead of the store's clock, or behind it when negative. */
  readonly driftMs: number;
  /** Renewals that have failed since the last good one. */
  readonly renewalFailures: number;
  readonly lastError?: { readonly code: VinError["code"]; readonly message: string };
  /** The last renewal that gave a window: how long ago it ended, and how long it took. */
  readonly lastRenewal?: { readonly ageMs: number; readonly tookMs: number };
  readonly totals: VinTotals;
  /** `width` is the IDs per millisecond and type that this generator can issue. */
  readonly lane?: { readonly shard: number; readonly firstSequence: number; readonly width: number };
}

/** What `onEvent` is given, with the status at that moment. */
export type VinEvent =
  | { readonly type: "state" | "renewed" | "stateLost"; readonly status: VinStatus }
  | { readonly type: "renewalFailed" | "typeConflict"; readonly status: VinStatus; readonly error: VinError };
