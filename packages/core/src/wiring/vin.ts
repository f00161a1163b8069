import type { Layout } from "../layout/layout.ts";
import type { Legacy } from "../layout/legacy.ts";
import type { Readers } from "../layout/readers.ts";
import type { Types } from "../layout/registry.ts";
import type { ShardRange } from "../layout/shards.ts";
import type { VinStatus } from "../supplies/status.ts";
import type { StoreReport } from "../supplies/store/contract.ts";

/** A generator. `Name` is the union of the registry's names, and `Old` is `OldKey` if it has the `legacy` option. Methods may be detached from it. */
export interface Vin<Name extends string = string, Old = never> extends Readers<Name, Old> {
  readonly types: Types<Name>;
  readonly layout: Layout;
  readonly shards: ShardRange;
  readonly legacy?: Legacy;
  /** Resolves once every type can have an ID, connecting or renewing if need be. If it rejects, the generator keeps trying. */
  ready(): Promise<void>;
  /** An ID, with no I/O. Throws when none can be had safely. */
  next(type: Name): bigint;
  /** An ID with no I/O, or undefined where it would be better to wait for `generate`. For adapters. */
  tryNext(type: Name): bigint | undefined;
  /** An ID. Connects, and waits for ID space, where `next()` would throw. */
  generate(type: Name): Promise<bigint>;
  /** Up to 10 million IDs, in increasing order. */
  generateMany(type: Name, count: number): Promise<bigint[]>;
  /** An ID above every ordered ID of this type that any process was given before the call. One round trip. */
  generateOrdered(type: Name): Promise<bigint>;
  status(): VinStatus;
  /** Asks the store who holds which lanes. */
  inspect(): Promise<StoreReport>;
  /** Makes this registry the one that the store goes by, and drops the recorded names and numbers that conflict. */
  acceptTypes(): Promise<void>;
  /** Hands the unused ID space back and disconnects. Never rejects. */
  close(): Promise<void>;
}
