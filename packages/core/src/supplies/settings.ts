import type { Tally } from "../generator/tally.ts";
import type { Layout } from "../layout/layout.ts";
import type { Legacy } from "../layout/legacy.ts";
import type { Timers } from "../timers.ts";
import type { VinEvent } from "./status.ts";

/** The options, checked and with their defaults. */
export interface Settings {
  readonly layout: Layout;
  readonly legacy?: Legacy;
  readonly timeoutMs: number;
  readonly maxLagMs: number;
  readonly idleMs?: number;
  readonly strictTypes: boolean;
  readonly name: string;
  readonly clock: () => number;
  /** Whether `clock` is the user's. */
  readonly ownClock: boolean;
  readonly timers: Timers;
  readonly tally: Tally;
  /** Builds the event only when someone listens, and says whether they do. */
  emit(build: () => VinEvent | undefined): boolean;
}
