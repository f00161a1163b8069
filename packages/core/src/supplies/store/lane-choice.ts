import type { GrantRequest } from "./contract.ts";

export type LaneWish = Pick<GrantRequest, "want" | "least" | "spare">;

export interface LaneUse {
  readonly width: number;
  /** The busiest type's recent IDs per millisecond. */
  readonly rate: number;
  /** Whether callers want IDs faster than the lane gives them. */
  readonly pressed: boolean;
  /** How many lanes are held in the shard range. */
  readonly crowd: number;
  /** Positions in the whole shard range, and in one shard. */
  readonly space: number;
  readonly shardSize: number;
}

function powerOfTwoBelow(value: number): number {
  return 2 ** Math.floor(Math.log2(Math.max(1, value)));
}

/** A newcomer asks for a fair share, and takes anything. */
export const FIRST_LANE: LaneWish = { want: 0, least: 1, spare: 0 };

/** The lane to move to, if any. Widths within a factor of four of the ideal are left alone, so that lanes settle. */
export function betterLane({ width, rate, pressed, crowd, space, shardSize }: LaneUse): LaneWish | undefined {
  // A sixth, as in the stores, so that the shares of 1,000 newcomers fit together once each is rounded down.
  const share = space / (6 * Math.max(1, crowd));
  const ideal = Math.min(shardSize, powerOfTwoBelow(Math.max(share, rate * 4, pressed ? width * 8 : 0)));
  if (ideal >= width * (pressed ? 2 : 4)) return { want: ideal, least: width * 2, spare: Math.floor(space / 4) };
  if (ideal * 4 < width) return { want: ideal * 2, least: Math.max(1, ideal / 2), spare: 0 };
  return undefined;
}
