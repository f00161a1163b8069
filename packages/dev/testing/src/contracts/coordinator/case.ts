import type { Coordinator, Vin, VinOptions } from "@vin-id/core";
import type { TestContext } from "vitest";
import type { SetClock, VirtualTime } from "../../time/virtual-time.ts";

/** A store with no state yet. */
export interface EmptyStore {
  coordinator(): Coordinator;
  readonly setClock: SetClock;
  /** Wipes the state under running generators. */
  lose(): Promise<unknown>;
  /** Copies the state, and gives a function that puts the copy back with no sign that anything happened. */
  snapshot(): Promise<() => Promise<unknown>>;
}

export type Make = (options?: Partial<VinOptions<"User" | "Post">>) => Vin<"User" | "Post">;

interface Context extends Pick<EmptyStore, "lose" | "snapshot"> {
  readonly make: Make;
  readonly expect: TestContext["expect"];
  readonly time: VirtualTime;
}

export type It = (title: string, check: (context: Context) => Promise<void>) => void;
