import { describe, test } from "vitest";
import { VirtualTime } from "../time/virtual-time.ts";
import type { EmptyStore, It, Make } from "./coordinator/case.ts";
import { lossCases } from "./coordinator/loss.ts";
import { registryCases } from "./coordinator/registry.ts";
import { sharingCases } from "./coordinator/sharing.ts";

/** What every coordinator with a store must do. The tests run one at a time, as they share the store's clock. */
export function coordinatorContract(name: string, emptyStore: () => Promise<EmptyStore>): void {
  const it: It = (title, check) =>
    test(title, async ({ expect }) => {
      const store = await emptyStore();
      const time = new VirtualTime(store.setClock);
      const make: Make = (options) =>
        time.createVin({ types: { User: 1, Post: 2 }, coordinator: store.coordinator(), ...options });
      const lose = (): Promise<unknown> => time.hold(store.lose);
      const snapshot = (): Promise<() => Promise<unknown>> =>
        time.hold(store.snapshot).then((rollBack) => () => time.hold(rollBack));
      await check({ make, expect, time, lose, snapshot }).finally(time.close);
    });

  describe(`coordinator contract: ${name}`, () => {
    for (const cases of [lossCases, sharingCases, registryCases]) cases(it);
  });
}
