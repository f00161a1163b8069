import { type Cursor, checkTime, type IdSpace } from "../../generator/cursor.ts";
import type { Grant } from "../../generator/grant.ts";
import type { Channel } from "./channel.ts";
import type { GrantReply } from "./contract.ts";
import { betterLane, FIRST_LANE, type LaneWish } from "./lane-choice.ts";
import { randomId } from "./random-id.ts";
import { noLane, type StoreClient, storeBehind } from "./store-client.ts";

const RENEW_MS = 1000;
/** Windows are short just after a loss of state. `usableIn` waits for one to hold this many IDs, within limits. */
const FIRST_RESERVE = 2 ** 18;
/** The ticks that next() must have above an ordered ID, to last until the next renewal. */
const ROOM_MS = 250;

/** The milliseconds until a grant's window will be long enough to use. */
function usableIn({ from, to, width }: Grant): number {
  return from + Math.min(1024, Math.max(500, FIRST_RESERVE / width)) - to;
}

/** How a renewal went, and when the next is due. */
export interface Answer {
  /** Whether a new window is now held. */
  readonly usable: boolean;
  /** Whether the generator, or a caller who waits, needs a longer one than the store had. */
  readonly short: boolean;
  readonly delayMs: number;
}

/** The grant that a generator holds, and the requests that extend it, trade it and hand it back. */
export class GrantKeeper {
  grant?: Grant;
  /** Whether callers have wanted IDs faster than the lane gives them, since the last renewal. */
  pressed = false;
  /** The store's time when it gave the window that is held. */
  heldAt = 0;
  /** The store's time at its last reply, and the latest start of any window that it has given. */
  private heardAt = 0;
  private latestFrom = 0;
  private id?: string;
  /** The width that this ID has been cut down to. The rest is never used again, whatever a late reply says. */
  private keep = Number.POSITIVE_INFINITY;
  /** A better lane that has been asked for. Both are renewed until its window can be used. */
  private next?: { readonly id: string; readonly wish: LaneWish; urgent: boolean };
  private ended = false;
  /** Where a caller who waits needs the window to reach. */
  private wantedTo = 0;
  /** How many lanes are held in the shard range, by the store's last reply. */
  private crowd = 1;
  /** The busiest type's recent IDs per millisecond. */
  private rate = 0;
  private measuredAt = 0;
  private readonly counted = new Map<Cursor, number>();
  private noMoveBefore = 0;

  constructor(
    private readonly client: StoreClient,
    private readonly cursors: ReadonlyMap<number, Cursor>,
    private readonly space: number,
    private readonly ids: IdSpace,
    private readonly onLoss: () => void,
  ) {}

  /** Whether asking now could bring a wider lane. */
  mayWiden(time: number): boolean {
    return time >= this.noMoveBefore && (this.grant?.width ?? 0) < 2 ** this.ids.layout.sequenceBits;
  }

  /** Whether the window, if there is one, has room above this tick. If not, the next renewals aim for it. */
  makesRoomAbove(tick: number): boolean {
    if (!this.grant || tick + ROOM_MS <= this.grant.to) return true;
    this.wantedTo = Math.max(this.wantedTo, tick + ROOM_MS);
    return false;
  }

  /** Renews once. Abandon one renewal's channel before the next begins. */
  async renew(channel: Channel, time: number, mayMove: boolean): Promise<Answer> {
    const { pressed, latestFrom } = this;
    const wish = this.wish(time);
    const narrower = (other?: LaneWish): boolean => other !== undefined && other.want < (this.grant?.width ?? 0);
    if (narrower(this.next?.wish) && !narrower(wish)) this.giveUpMove(channel);
    if (wish && mayMove && time >= this.noMoveBefore) this.next ??= { id: randomId(), wish, urgent: false };
    if ((mayMove && (await this.move(channel, time, pressed))) || this.ended)
      return { usable: true, short: false, delayMs: RENEW_MS };
    this.id ??= randomId();
    const { grant, squeezed, now } = this.heard(
      channel,
      await this.client.grant(channel, { id: this.id, ...FIRST_LANE }),
    );
    if (!grant) throw noLane();
    // Only a loss of state puts a window's start ahead of the clock.
    if (this.grant && grant.from > Math.max(latestFrom, now)) this.onLoss();
    // With no grant yet, ordered IDs may already have passed the window's start. Only the part above them counts.
    const wait = usableIn(this.grant ? grant : { ...grant, from: Math.max(grant.from, this.highest("tick")) });
    if (wait > 2 * RENEW_MS) throw storeBehind(wait);
    if (wait > 0) return { usable: false, short: true, delayMs: wait };
    if (squeezed) {
      this.keep = Math.max(1, Math.min(this.keep, grant.width) / 2);
      this.noMoveBefore = time + 3 * RENEW_MS;
    }
    this.hold({ ...grant, width: Math.min(grant.width, this.keep) });
    if (grant.width > this.keep) void this.release(channel, this.id, this.keep);
    const lacking = this.wantedTo - grant.to;
    const room = grant.to - Math.max(grant.from, this.highest("tick"));
    const delayMs = lacking > 0 ? Math.min(lacking, RENEW_MS) : room < 2 * RENEW_MS ? RENEW_MS / 2 : RENEW_MS;
    return { usable: true, short: lacking > 0, delayMs };
  }

  /** Stops all IDs at once. What was not used goes back to the store. */
  async end(channel: Channel): Promise<void> {
    this.ended = true;
    const released = [this.id, this.next?.id].map((id) => id && this.release(channel, id, 0));
    this.hold(undefined);
    await Promise.all(released);
  }

  hold(grant: Grant | undefined): void {
    if (this.ended) grant = undefined;
    const same = grant?.start === this.grant?.start && grant?.width === this.grant?.width;
    for (const cursor of this.cursors.values()) {
      // What is left of a tick belongs to the old lane.
      if (!same) cursor.left = 0;
      // The local clock may have gone back, which would keep the cursor on an old tick.
      cursor.until = Number.NEGATIVE_INFINITY;
    }
    const { legacy } = this.ids;
    this.grant = grant && legacy ? { ...grant, from: Math.max(grant.from, legacy.until) } : grant;
    this.heldAt = this.heardAt;
    this.client.held = grant && { id: this.id as string, to: grant.to };
  }

  /** Whether the generator has moved to the better lane. */
  private async move(channel: Channel, time: number, pressed: boolean): Promise<boolean> {
    const { next } = this;
    if (!next) return false;
    const { id } = next;
    next.urgent ||= pressed;
    const { grant, now, squeezed } = this.heard(channel, await this.client.grant(channel, { id, ...next.wish }));
    if (!grant || !this.grant || squeezed) {
      if (grant && !this.ended) this.giveUpMove(channel);
      this.next = undefined;
      this.noMoveBefore = time + 3 * RENEW_MS;
      return false;
    }
    // A window that starts later would put the times in IDs ahead. That is worth it only if the lane is too narrow.
    const early = !next.urgent && grant.from > Math.max(now, this.grant.from);
    if (early || usableIn(grant) > 0) {
      this.noMoveBefore = time + Math.max(0, usableIn(grant));
      return false;
    }
    this.next = undefined;
    void this.release(channel, this.id as string, 0);
    this.keep = Number.POSITIVE_INFINITY;
    this.id = id;
    this.hold(grant);
    return true;
  }

  private giveUpMove(channel: Channel): void {
    if (this.next) void this.release(channel, this.next.id, 0);
    this.next = undefined;
  }

  private heard(channel: Channel, reply: GrantReply): GrantReply {
    // A later renewal may have handed this lane back since.
    channel.checkInUse();
    this.crowd = reply.crowd;
    this.heardAt = reply.now;
    this.latestFrom = Math.max(this.latestFrom, reply.grant?.from ?? 0);
    checkTime(this.ids, reply.now);
    return reply;
  }

  private release(channel: Channel, id: string, keep: number): Promise<void> {
    const usedTo = this.highest("minted");
    const { held } = this.client;
    const request = { id, usedTo, keep, held: held && { id: held.id, to: Math.min(held.to, usedTo) } };
    return this.client.release(channel, request, this.ended, this.ended ? RENEW_MS : undefined);
  }

  private highest(mark: "tick" | "minted"): number {
    let last = 0;
    for (const cursor of this.cursors.values()) last = Math.max(last, cursor[mark]);
    return last;
  }

  private wish(time: number): LaneWish | undefined {
    let most = 0;
    for (const cursor of this.cursors.values()) {
      most = Math.max(most, cursor.count - (this.counted.get(cursor) ?? 0));
      this.counted.set(cursor, cursor.count);
    }
    const { grant, pressed, crowd, space } = this;
    // A burst is remembered for a few renewals, so that the lane does not narrow between bursts.
    this.rate = Math.max(this.rate / 2, most / Math.max(1, time - this.measuredAt), pressed ? (grant?.width ?? 0) : 0);
    this.measuredAt = time;
    this.pressed = false;
    const shardSize = 2 ** this.ids.layout.sequenceBits;
    return grant && betterLane({ width: grant.width, rate: this.rate, pressed, crowd, space, shardSize });
  }
}
