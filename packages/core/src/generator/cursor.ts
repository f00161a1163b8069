import { show, VinError } from "../error.ts";
import type { Layout } from "../layout/layout.ts";
import type { Legacy } from "../layout/legacy.ts";
import type { Grant } from "./grant.ts";

/** Which IDs there are to make. */
export interface IdSpace {
  readonly layout: Layout;
  readonly legacy?: Legacy;
}

/** Where one data type has got to. Its tick never goes back, so its IDs only increase. */
export interface Cursor {
  readonly dataType: number;
  /** The millisecond being filled. */
  tick: number;
  /** The last ID issued; the next `left` integers are also ours. */
  id: bigint;
  left: number;
  /** The local time at which to look for a later tick. */
  until: number;
  /** The tick of the last ID issued from a grant, as opposed to an ordered one. */
  minted: number;
  /** How many IDs it has issued. */
  count: number;
}

/**
 * - `kept`: the cursor's tick still has room. `followed`: it moved to the tick that was aimed for.
 * - `spilled`: that tick was used up, so it moved to a later one. `exhausted`: the window has no tick left.
 */
export type Step = "kept" | "followed" | "spilled" | "exhausted";

/** Low bits carry on from tick to tick, so `id % n` is even for powers of two up to this, however slow the rate. */
const SPREAD = 64;

export function newCursor(dataType: number): Cursor {
  const never = Number.NEGATIVE_INFINITY;
  return { dataType, tick: never, id: -1n, left: 0, until: never, minted: never, count: 0 };
}

/**
 * Gives the cursor room for an ID inside the grant, as near to `target` as it can. This is why IDs cannot repeat: a
 * tick is opened once, only inside the window, and yields only the lane's positions. `target` affects accuracy alone.
 */
export function step(cursor: Cursor, grant: Grant, target: number, space: IdSpace): Step {
  const wanted = Math.max(target, grant.from);
  if (wanted <= cursor.tick && cursor.left > 0) return "kept";
  const tick = Math.max(wanted, cursor.tick + 1);
  if (tick > grant.to) return "exhausted";
  const spread = Math.min(grant.width, SPREAD);
  const offset = cursor.id < 0n ? Math.abs(tick) % spread : Number((cursor.id + 1n) % BigInt(spread));
  cursor.id = idOf(space, cursor.dataType, tick, grant.start + offset) - 1n;
  cursor.left = grant.width - offset;
  cursor.tick = cursor.minted = tick;
  return tick > wanted ? "spilled" : "followed";
}

export function idOf(space: IdSpace, dataType: number, timestamp: number, position: number): bigint {
  const { layout } = space;
  checkTime(space, timestamp);
  const size = 2 ** layout.sequenceBits;
  return layout.compose({ timestamp, dataType, shard: Math.floor(position / size), sequence: position % size });
}

/** The epoch's own millisecond is refused too, as it holds the ID 0. */
export function checkTime({ layout, legacy }: IdSpace, time: number): void {
  if (legacy && time < legacy.until) {
    throw new VinError(
      "VIN_CLOCK",
      `The clock reads ${show(new Date(time))}, which is before legacy.until (${show(new Date(legacy.until))}). IDs of such times are kept for past rows. Correct the clock, or wait.`,
    );
  }
  if (time - layout.epoch >= 2 ** layout.timestampBits) {
    throw new VinError(
      "VIN_LAYOUT_EXPIRED",
      `The ${layout.timestampBits}-bit timestamp field ran out at ${show(layout.endsAt)}. Use a layout with more timestampBits or a later epoch.`,
    );
  }
  if (!(time > layout.epoch)) {
    throw new VinError(
      "VIN_CLOCK",
      `The clock reads ${show(new Date(time))}, which is not after the epoch ${show(new Date(layout.epoch))}. Correct the clock or the epoch.`,
    );
  }
}
