import type { Grant, Lane } from "../../generator/grant.ts";
import type { Layout } from "../../layout/layout.ts";
import type { ShardRange } from "../../layout/shards.ts";

/**
 * Hands out grants. `docs/protocol.md` gives the rules that its store must keep.
 * Every request may arrive late, twice or never, and must be safe all the same.
 */
export interface StoreCoordinator {
  /** Called once for each generator. Does no I/O. */
  open(context: StoreContext): Store;
}

/** What a store is told of the generator that opens it. */
export interface StoreContext {
  readonly layout: Layout;
  /** The `legacy` option, as `keysBelow/until`. A store keeps to the first one it sees, and admits a generator with none. */
  readonly legacyKey?: string;
  readonly shards: ShardRange;
  /** The shard range as positions, from `low` up to but not including `high`. */
  readonly space: { readonly low: number; readonly high: number };
  /** The numbers that this generator writes into the type field. */
  readonly dataTypes: readonly number[];
  /** Who is asking, for `inspect`. */
  readonly holder: string;
  /** How long the generator waits for one reply. */
  readonly requestTimeoutMs: number;
}

/** What a generator tells the store of their earlier requests. A store that does not know `held` has lost state. */
export interface Testimony {
  /** The window that the generator holds: its lane's ID, and its last millisecond. */
  readonly held?: { readonly id: string; readonly to: number };
  /** The stamp of the registry's record as last seen. A store with another one sends its record. */
  readonly typesStamp?: string;
}

/** The names and numbers that services have claimed. To the store both are just text, empty before the first write. */
export interface TypesRecord {
  /** Changes with the text. */
  readonly stamp: string;
  readonly text: string;
}

/** Asks a store to replace its record of the registry. */
export interface TypesRequest extends TypesRecord {
  /** The write happens only if the record has this stamp. */
  readonly replaces: string;
}

/** Asks a store for a lane, or to extend the window of one that is held. */
export interface GrantRequest extends Testimony {
  /** Unique in the world. A known ID has its window extended; an unknown one gets a free lane. */
  readonly id: string;
  /** The width to aim for, or 0 for a fair share. */
  readonly want: number;
  /** The narrowest lane worth having. */
  readonly least: number;
  /** How many positions must stay free afterwards. */
  readonly spare: number;
}

/** A store's answer to a `GrantRequest`. */
export interface GrantReply {
  /** The store's clock. */
  readonly now: number;
  /** How many lanes are held in the caller's shard range. A fair share is divided by this. */
  readonly crowd: number;
  /** Absent when no lane is free. */
  readonly grant?: Grant;
  /** Whether the holder should halve this lane, as a newcomer has just found none free in a range that includes it. */
  readonly squeezed?: boolean;
  readonly types?: TypesRecord;
}

/** Hands back unused time. `held.to` is at most `usedTo`, so that a repeat does not look like a loss of state. */
export interface ReleaseRequest extends Testimony {
  readonly id: string;
  /** The last millisecond that the generator has used. */
  readonly usedTo: number;
  /** How much of the lane, from its start, the generator goes on holding. With 0 it never uses this ID again. */
  readonly keep: number;
}

/** Asks a store for IDs that are above every ordered ID of the type so far. */
export interface OrderedRequest extends Testimony {
  readonly dataType: number;
  readonly count: number;
  /** The earliest millisecond that will do. */
  readonly notBefore: number;
  /** The last ordered ID of this type that the generator was given. */
  readonly last?: { readonly tick: number; readonly position: number };
}

/** A store's answer to an `OrderedRequest`. It has no `run` when no lane is free. */
export interface OrderedReply {
  readonly now: number;
  /** `count` IDs that begin `offset` into the lane at `tick`, and fill one millisecond after another. It may be 0. */
  readonly run?: Lane & { readonly tick: number; readonly offset: number; readonly count: number };
  readonly types?: TypesRecord;
}

/** What `inspect()` gives: the store's clock in Unix milliseconds, the lanes that are held, and what is wrong. */
export interface StoreReport {
  readonly now: number;
  /** The `key` of the recorded layout, if the store has been used. */
  readonly layoutKey?: string;
  /** The recorded `legacy` option, as `keysBelow/until`. */
  readonly legacyKey?: string;
  /** Why the store could not give this generator a grant now. `inspect()` also lists them first among the warnings. */
  readonly faults?: readonly string[];
  readonly grants: readonly (Grant & { readonly holder: string })[];
  /** What the store's operator should know about: its settings, and conflicts between registries. */
  readonly warnings: readonly string[];
}

/** Methods connect when they need to, and reject with a `VinError`. `VIN_UNAVAILABLE` is tried again. */
export interface Store {
  grant(request: GrantRequest): Promise<GrantReply>;
  /** Hands back the time after `usedTo`, for the part of the lane that is not kept. */
  release(request: ReleaseRequest): Promise<void>;
  ordered(request: OrderedRequest): Promise<OrderedReply>;
  /** Gives the record as it is afterwards. A store without this keeps none. */
  recordTypes?(request: TypesRequest): Promise<TypesRecord>;
  /** Changes nothing. */
  inspect(): Promise<StoreReport & { readonly types?: TypesRecord }>;
  /** A request got no reply: drop the connection if it is the store's own. Returns the error to report. */
  timedOut(): Error;
  /**
   * Drops the connection if it is the store's own, as after a long idle time. The next request connects again. It is also
   * called, in place of `close`, once a dropped generator has been collected, so it must not hold the application's objects.
   */
  readonly disconnect?: () => void;
  /** The same store on a connection of its own, for hosts where a socket serves one request. Does no I/O. */
  fork?(): Store;
  close(): Promise<void>;
}
