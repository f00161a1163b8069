import { setImmediate } from "node:timers/promises";
import type { Timers, Vin } from "@vin-id/core";
import { increasing } from "../../ids.ts";
import type { VirtualTime } from "../../time/virtual-time.ts";
import type { It } from "./case.ts";

/** The store forgets, with or without a sign. */
export function lossCases(it: It): void {
  it("repeats nothing when the state is lost twice under running generators", async ({ make, expect, lose }) => {
    const vins = [make()];
    const ids: bigint[] = [];
    for (let loss = 0; loss < 3; loss++) {
      await Promise.all(vins.map((vin) => vin.ready()));
      const before = Math.max(...(await (vins[0] as Vin).inspect()).grants.map(({ to }) => to));
      await lose();
      const newcomer = make();
      vins.push(newcomer);
      expect(newcomer.parse(await newcomer.generate("User")).timestamp).toBeGreaterThan(before);
      for (const vin of vins) ids.push(...(await vin.generateMany("User", 10_000)));
    }
    expect(new Set(ids).size).toBe(ids.length);
  });

  const testimonies: Record<string, (witness: Vin<"User" | "Post">, time: VirtualTime) => Promise<unknown>> = {
    "its next renewal": (_, time) => time.sleep(1001),
    "an ordered call": (witness) => witness.generateOrdered("User"),
    "close()": (witness) => witness.close(),
  };
  for (const [how, testify] of Object.entries(testimonies)) {
    it(`learns of a rollback with no sign from a generator's window, through ${how}`, async ({
      make,
      expect,
      time,
      snapshot,
    }) => {
      const first = make();
      await time.until(async () => (await first.generate("User")) && first.status().driftMs < 50);
      await first.close();
      const rollBack = await snapshot();
      const witness = make();
      await witness.generate("User");
      const forgotten = Math.max(...(await witness.inspect()).grants.map(({ to }) => to));
      await rollBack();
      await testify(witness, time);
      const newcomer = make();
      expect(newcomer.parse(await newcomer.generate("User")).timestamp).toBeGreaterThan(forgotten);
    });
  }

  it("learns of a rollback with no sign from a generator's last ordered ID", async ({ make, expect, snapshot }) => {
    const vin = make();
    const ids = [await vin.generateOrdered("User")];
    const rollBack = await snapshot();
    ids.push(await vin.generateOrdered("User"));
    await rollBack();
    ids.push(await vin.generateOrdered("User"));
    expect(increasing(ids)).toBe(true);
  });

  it("sees no loss in moves, lapsed windows, or a close() amid other requests", async ({ make, expect, time }) => {
    let paused = false;
    const set: Timers["set"] = (callback, ms, keepAlive) => time.set(callback, paused ? ms + 6000 : ms, keepAlive);
    const sleeper = make({ timers: { now: () => time.now(), set } });
    await sleeper.ready();
    paused = true;
    await time.until(async () => (await sleeper.inspect()).grants.length === 0);
    paused = false;
    const crowd = Array.from({ length: 12 }, () => make());
    await Promise.all(crowd.map((vin) => vin.generateMany("User", 100_000)));
    await Promise.allSettled(
      crowd.map((vin) => Promise.all([vin.generateOrdered("User"), setImmediate().then(vin.close)])),
    );
    await time.until(() => sleeper.status().state === "ready");
    const { now, grants } = await sleeper.inspect();
    expect(grants.filter(({ from }) => from > now + 1000)).toEqual([]);
  });

  it("orders IDs across generators, shard ranges and a loss of state", async ({ make, expect, lose }) => {
    const vins = [make({ shards: { min: 4, max: 6 } }), make({ shards: { min: 0, max: 1 } }), make()];
    const ids: bigint[] = [];
    for (let i = 0; i < 150; i++) {
      if (i === 75) await lose();
      ids.push(await (vins[i % 3] as Vin).generateOrdered("User"));
    }
    expect(increasing(ids)).toBe(true);
  });

  it("keeps next() flowing while ordered IDs jump ahead after a loss of state", async ({
    make,
    expect,
    time,
    lose,
  }) => {
    const vin = make();
    await vin.ready();
    await time.until(() => vin.status().driftMs < 3000);
    await lose();
    for (let round = 0; round < 3; round++) {
      let ordered = 0n;
      const call = vin.generateOrdered("User").then((id) => {
        ordered = id;
      });
      for (; ordered === 0n; await time.sleep(5)) vin.next("User");
      await call;
      expect(increasing([ordered, ...Array.from({ length: 10_000 }, () => vin.next("User"))])).toBe(true);
    }
  });
}
