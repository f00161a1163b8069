import { processName } from "../environment.ts";
import { show, VinError } from "../error.ts";
import { Tally } from "../generator/tally.ts";
import { layoutFromEnvironment } from "../layout/from-environment.ts";
import { defineLayout } from "../layout/layout.ts";
import { checkLegacy, type LegacyOptions } from "../layout/legacy.ts";
import type { Types } from "../layout/registry.ts";
import type { ShardRange } from "../layout/shards.ts";
import type { LayoutSpec } from "../layout/spec.ts";
import { refuseUnknownOptions } from "../option-names.ts";
import type { FixedCoordinator } from "../supplies/fixed/fixed.ts";
import type { Settings } from "../supplies/settings.ts";
import type { VinEvent } from "../supplies/status.ts";
import type { StoreCoordinator } from "../supplies/store/contract.ts";
import { systemTimers, type Timers } from "../timers.ts";
import { isWholeNumber } from "../whole-number.ts";

/** What keeps processes from colliding: the result of `redis()`, `postgres()` or `fixed()`. */
export type Coordinator = StoreCoordinator | FixedCoordinator;

/** The options of `createVin`. One that it does not know is refused. */
export interface VinOptions<Name extends string = string> {
  /** Each model's name and number. The number is stored in every ID, so never change or reuse one. */
  readonly types: Types<Name>;
  /** `redis()`, `postgres(pool)` or `fixed({ shard })`. */
  readonly coordinator: Coordinator;
  /** Default: `layouts.vin`, changed by any `VIN_*` variables. */
  readonly layout?: LayoutSpec;
  /** Default: the `VIN_*` variables, else every shard. Of four or more, the highest is left out, for `vin_next`. */
  readonly shards?: ShardRange;
  /** For a database that had keys before VIN. The store records it, and refuses other values. */
  readonly legacy?: LegacyOptions;
  /** How long a call waits for the store before it fails. Default: 4000. */
  readonly timeoutMs?: number;
  /** Refuse IDs whose time would be further behind the store's clock than this. Default: no limit. */
  readonly maxLagMs?: number;
  /** Stop renewing after this long without a call. Default: 30000, or never once `ready()` or `next()` has been called. */
  readonly idleMs?: number;
  /** Refuse to start when the store has recorded another name for one of `types`, or another number. Default: warn. */
  readonly strictTypes?: boolean;
  /** Hears of changes of state, of each renewal, of losses of state, and of conflicts between registries. What it throws is ignored. */
  readonly onEvent?: (event: VinEvent) => unknown;
  /** How this generator appears in `vin status`. Default: the host name and process ID. */
  readonly name?: string;
  /** Unix milliseconds. With `fixed` it sets the time in IDs; with a store it measures time between renewals. */
  readonly clock?: () => number;
  /** Takes the place of the real timers, to run under a simulated scheduler. */
  readonly timers?: Timers;
}

function invalid(name: string, value: unknown, fix: string): VinError {
  return new VinError("VIN_INVALID_OPTION", `${name} is ${show(value)}. ${fix}`);
}

const KNOWN: readonly string[] = [
  "types",
  "coordinator",
  "layout",
  "shards",
  "legacy",
  "timeoutMs",
  "maxLagMs",
  "idleMs",
  "strictTypes",
  "onEvent",
  "name",
  "clock",
  "timers",
];

export function resolveSettings(options: VinOptions): Settings {
  // Uniqueness can rest on `shards`, so a misspelt option must not be passed over.
  refuseUnknownOptions("createVin", options, KNOWN);
  const {
    coordinator,
    timeoutMs = 4000,
    maxLagMs,
    idleMs,
    strictTypes = false,
    name = processName(),
    clock,
    onEvent,
    timers = systemTimers,
  } = options ?? {};
  if (typeof coordinator !== "object" || coordinator === null || !("open" in coordinator || "fixed" in coordinator)) {
    // The value is left out, as it may be a URL with a password.
    throw new VinError(
      "VIN_INVALID_OPTION",
      "createVin needs a coordinator. Pass redis(url), postgres(pool) or fixed({ shard }).",
    );
  }
  if (!isWholeNumber(timeoutMs, 100, 3_600_000))
    throw invalid("timeoutMs", timeoutMs, "Choose a whole number from 100 to 3600000.");
  if (maxLagMs !== undefined && !isWholeNumber(maxLagMs, 0, Number.MAX_SAFE_INTEGER)) {
    throw invalid("maxLagMs", maxLagMs, "Choose a whole number, 0 or above, or leave it out.");
  }
  if (idleMs !== undefined && idleMs !== Number.POSITIVE_INFINITY && !isWholeNumber(idleMs, 0, Number.MAX_SAFE_INTEGER))
    throw invalid("idleMs", idleMs, "Choose a whole number, 0 or above, or Infinity to stay awake.");
  if (typeof strictTypes !== "boolean") throw invalid("strictTypes", strictTypes, "Pass true or false.");
  if (typeof name !== "string") throw invalid("name", name, "Pass a string.");
  for (const [key, value] of Object.entries({ clock, onEvent })) {
    if (value !== undefined && typeof value !== "function") throw invalid(key, value, "Pass a function.");
  }
  const layout = options.layout === undefined ? layoutFromEnvironment() : defineLayout(options.layout);
  return {
    layout,
    legacy: options.legacy === undefined ? undefined : checkLegacy(options.legacy, layout),
    timeoutMs,
    maxLagMs: maxLagMs ?? Number.POSITIVE_INFINITY,
    idleMs,
    strictTypes,
    name: name.slice(0, 100).replace(/\p{C}/gu, "?"),
    clock: clock ? checked(clock) : timers === systemTimers ? timers.now : (): number => timers.now(),
    ownClock: clock !== undefined,
    timers,
    tally: new Tally(),
    emit(build: () => VinEvent | undefined): boolean {
      if (!onEvent) return false;
      // The hook runs later, so never inside next(), and a throw or a rejection from it goes nowhere.
      new Promise<VinEvent | undefined>((resolve) => resolve(build()))
        .then((event) => event && onEvent(event))
        .catch(() => {});
      return true;
    },
  };
}

function checked(clock: () => number): () => number {
  return () => {
    const now = clock();
    if (Number.isFinite(now)) return now;
    throw new VinError(
      "VIN_CLOCK",
      `The clock option returned ${show(now)}. Make it return Unix milliseconds as a number.`,
    );
  };
}
