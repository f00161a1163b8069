// When to ask the store: a pure function of a state and an event. The package's README has a table of the phases.
import type { VinError } from "../../error.ts";
import { mayPass } from "./store-client.ts";

/** A timer that is this late may be dead, so a call does its work. */
export const LATE_MS = 25;
/** For this long after a renewal began, IDs can follow the clock without reaching the window's reserve. */
export const FRESH_MS = 2000;
const NEVER = Number.NEGATIVE_INFINITY;

export type Phase = "quiet" | "asking" | "resting" | "growing" | "retrying" | "closed";

export interface Renewal {
  readonly phase: Phase;
  /** While asking, the phase before. */
  readonly after?: Phase;
  /** When the request began, or when the next is due. */
  readonly at: number;
  /** Since the last answer. */
  readonly failures: number;
  readonly error?: VinError;
  /** Until then an ID has the right time. */
  readonly freshUntil: number;
  /** Until then calls take the reserve at once, as the store is known to have nothing better. */
  readonly downUntil: number;
}

export type RenewalEvent =
  /**
   * `urgent`: a call needs a renewal now. `waits`: a call begins to wait, and no other is waiting.
   * `gaveUp`: a call has stopped waiting for a renewal, and will use the reserve.
   */
  | { readonly type: "call" | "urgent" | "waits" | "gaveUp" | "close" }
  | { readonly type: "timer"; readonly wanted: boolean }
  /** `usable` is whether a new window is now held. `short` is whether someone needs a longer one than the store had. */
  | {
      readonly type: "answer";
      readonly usable: boolean;
      readonly short: boolean;
      readonly delayMs: number;
      readonly tookMs: number;
    }
  | { readonly type: "failure"; readonly error: VinError };

export const QUIET: Renewal = { phase: "quiet", at: NEVER, failures: 0, freshUntil: NEVER, downUntil: NEVER };

/** `limitMs` is the longest that one request may take. */
export function nextRenewal(state: Renewal, event: RenewalEvent, time: number, limitMs: number): Renewal {
  const { phase, failures, freshUntil, downUntil } = state;
  if (phase === "closed") return state;
  // The store counts as down until the next try has ended. After a longer pause of the process it may well be back.
  const down = time + limitMs + 3000;
  switch (event.type) {
    case "close":
      return { ...state, phase: "closed" };
    case "gaveUp":
      return { ...state, downUntil: down };
    case "timer":
      return event.wanted ? asking(state, time) : { ...state, phase: "quiet", at: NEVER };
    case "answer": {
      const until = event.usable ? time - event.tookMs + FRESH_MS : freshUntil;
      return {
        phase: event.short ? "growing" : "resting",
        // A slow store is asked sooner, so that its next answer comes before this window is old.
        at: Math.min(time + event.delayMs, event.usable ? until - 1.25 * event.tookMs : Number.POSITIVE_INFINITY),
        failures: 0,
        freshUntil: until,
        // A window that is too short or too late counts as an outage. But just after a pause, calls wait for more.
        downUntil: (!event.usable || time > until) && time <= Math.max(freshUntil, downUntil) ? down : NEVER,
      };
    }
    case "failure":
      return {
        phase: "retrying",
        at: time + Math.min(mayPass(event.error) ? 500 : 2000, 50 * 2 ** failures),
        failures: failures + 1,
        error: event.error,
        freshUntil,
        // Just after a pause, a failure may only mean that the old connection has been closed.
        downUntil: time <= Math.max(freshUntil, downUntil) ? down : NEVER,
      };
    default: {
      const early = phase === "resting" ? event.type === "urgent" : phase === "retrying" && event.type === "waits";
      return phase !== "asking" && (early || time >= state.at + LATE_MS) ? asking(state, time) : state;
    }
  }
}

function asking(state: Renewal, time: number): Renewal {
  return { ...state, phase: "asking", after: state.phase, at: time };
}

/** Whether the store's last answer was a window that will soon be long enough. */
export function isGrowing({ phase, after }: Renewal): boolean {
  return phase === "growing" || (phase === "asking" && after === "growing");
}
