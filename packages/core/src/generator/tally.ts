import type { Cursor } from "./cursor.ts";

/** Totals since the generator was made. Each only increases. */
export interface VinTotals {
  /** IDs that were given out. */
  readonly issued: number;
  /** IDs that were asked for, and for which the call threw. */
  readonly refused: number;
  /** Calls that had to wait for ID space, and for how long in all. Every `generateOrdered` on a store is one. */
  readonly waits: number;
  readonly waitedMs: number;
  /** Times that the store was found to have lost its state. */
  readonly losses: number;
}

export class Tally {
  ordered = 0;
  refused = 0;
  losses = 0;
  private waits = 0;
  private waitedMs = 0;
  /** Each cursor, with its count at the start. With `fixed`, an earlier generator may have used the same cursor. */
  private readonly cursors = new Map<Cursor, number>();

  watch(cursor: Cursor): Cursor {
    this.cursors.set(cursor, cursor.count);
    return cursor;
  }

  waited(ms: number): void {
    this.waits++;
    this.waitedMs += ms;
  }

  read(): VinTotals {
    const { refused, waits, losses } = this;
    let issued = this.ordered;
    for (const [{ count }, before] of this.cursors) issued += count - before;
    return { issued, refused, waits, waitedMs: Math.round(this.waitedMs), losses };
  }
}
