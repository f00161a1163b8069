/** A run of positions in one shard, where a position is `shard * 2 ** sequenceBits + sequence`. */
export interface Lane {
  readonly start: number;
  /** A power of two that divides `start`. */
  readonly width: number;
}

/** One lane for one window, in Unix milliseconds with both ends included. It is empty just after a loss of state. */
export interface Grant extends Lane {
  readonly from: number;
  readonly to: number;
}
