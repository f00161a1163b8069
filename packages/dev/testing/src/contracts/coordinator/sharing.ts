import { defineLayout, layouts } from "@vin-id/core";
import { increasing } from "../../ids.ts";
import type { It } from "./case.ts";

const tiny = defineLayout({ ...layouts.vin, shardBits: 0, sequenceBits: 2 });

/** Generators share the ID space, and ordered IDs are in order. */
export function sharingCases(it: It): void {
  it("gives generators that start at once distinct, increasing IDs inside their shard range", async ({
    make,
    expect,
  }) => {
    const vins = Array.from({ length: 20 }, (_, i) =>
      make({ shards: i % 2 ? { min: 1, max: 3 } : { min: 2, max: 6 } }),
    );
    const batches = await Promise.all(vins.map((vin) => vin.generateMany("Post", 2000)));
    expect(new Set(batches.flat()).size).toBe(40_000);
    expect(batches.every(increasing)).toBe(true);
    for (const [i, vin] of vins.entries()) {
      const { type, shard } = vin.parse(batches[i]?.at(-1) as bigint);
      expect([type, shard >= vin.shards.min && shard <= vin.shards.max]).toEqual(["Post", true]);
    }
  });

  it("keeps eight generators a reserve of 200,000 IDs each", async ({ make, expect }) => {
    const vins = Array.from({ length: 8 }, () => make());
    await Promise.all(vins.map((vin) => vin.ready()));
    expect(Math.min(...vins.map((vin) => vin.status().reserve))).toBeGreaterThanOrEqual(200_000);
  });

  it("follows the store's clock, not the application's", async ({ make, expect, time }) => {
    const vin = make({ clock: () => time.now() + 3 * 3_600_000 });
    await vin.ready();
    await time.sleep(6000);
    expect([vin.parse(vin.next("User")).timestamp, (await vin.inspect()).now]).toEqual([time.now(), time.now()]);
  });

  it("reuses lanes over more restarts than there are lanes", async ({ make, expect, time }) => {
    const ids: bigint[] = [];
    const first = make({ layout: tiny });
    await time.until(async () => (await first.generate("User")) && first.status().driftMs < 50);
    await first.close();
    for (let restart = 0; restart < 20; restart++) {
      const vin = make({ layout: tiny });
      ids.push(...(await vin.generateMany("User", 5)));
      await vin.close();
    }
    expect(new Set(ids).size).toBe(100);
  });

  it("says so when every lane is held, and starts once one is free", async ({ make, expect, time }) => {
    const holders = Array.from({ length: 4 }, () => make({ layout: tiny }));
    await Promise.all(holders.map((vin) => vin.ready()));
    const late = make({ layout: tiny });
    await expect(late.generateOrdered("User")).rejects.toMatchObject({ code: "VIN_NO_LANE" });
    const ready = late.ready();
    await time.until(() => late.status().lastError?.code === "VIN_NO_LANE");
    await holders[0]?.close();
    await ready;
    expect(late.status().lane?.width).toBe(1);
  });

  it("makes room for a newcomer whose only shard is taken whole", async ({ make, expect }) => {
    const [wide, confined] = [make(), make({ shards: { min: 0, max: 0 } })];
    const before = await wide.generateMany("User", 20_000);
    expect(wide.status().lane).toEqual({ shard: 0, firstSequence: 0, width: 2048 });
    const ids = [before, await confined.generateMany("User", 20_000), await wide.generateMany("User", 20_000)];
    expect(new Set(ids.flat()).size).toBe(60_000);
  });

  it("narrows lanes in a crowd and widens one for a busy holder", async ({ make, expect, time }) => {
    const first = make();
    await first.ready();
    expect(first.status().lane?.width).toBe(2048);
    const crowd = Array.from({ length: 30 }, () => make());
    await Promise.all(crowd.map((vin) => vin.ready()));
    await time.until(() => (first.status().lane?.width ?? 0) <= 256 && first.status().driftMs < 50);
    await time.until(async () => (await first.generateMany("User", 50_000)) && first.status().lane?.width === 2048);
  });

  it("sizes a lane by the holders in its own shard range", async ({ make, expect, time }) => {
    await Promise.all(Array.from({ length: 30 }, () => make({ shards: { min: 0, max: 5 } }).ready()));
    let renewals = 0;
    const alone = make({ shards: { min: 6, max: 6 }, onEvent: ({ type }) => type === "renewed" && renewals++ });
    await alone.ready();
    const first = alone.status().lane?.width;
    await time.until(() => renewals >= 5);
    expect([first, alone.status().lane?.width]).toEqual([256, 256]);
  });

  it("refuses another layout, and names both", async ({ make, expect }) => {
    await make().ready();
    const other = make({ layout: layouts.twitter });
    const refusal = { code: "VIN_LAYOUT_MISMATCH", message: expect.stringMatching(/40\/3\/9\/11@.*41\/10\/0\/12@/) };
    await expect(other.ready()).rejects.toMatchObject(refusal);
    await expect(other.generateOrdered("User")).rejects.toMatchObject(refusal);
  });

  for (const preset of ["twitter", "rustflake", "flakeid", "safeInteger"] as const) {
    it(`keeps models and generators apart in the ${preset} layout`, async ({ make, expect }) => {
      const vins = [make({ layout: layouts[preset] }), make({ layout: layouts[preset] })];
      const calls = vins.flatMap((vin) => [
        vin.generateMany("User", 500),
        vin.generateMany("Post", 500),
        vin.generateOrdered("Post"),
      ]);
      const ids = (await Promise.all(calls)).flat();
      expect(new Set(ids).size).toBe(2002);
      expect(ids.every((id) => id > 0n && id <= layouts[preset].maxId)).toBe(true);
    });
  }

  it("gives an ordered ID above another generator's burst, whatever its own timeoutMs", async ({ make, expect }) => {
    const layout = { ...layouts.vin, sequenceBits: 3 };
    const [busy, idle] = [make({ layout }), make({ layout, timeoutMs: 1000 })];
    await Promise.all([busy.ready(), idle.generate("Post")]);
    expect(() => {
      for (;;) busy.next("User");
    }).toThrow(/used up/);
    const ids = [await busy.generateOrdered("User"), await idle.generateOrdered("User"), idle.next("User")];
    expect(increasing(ids)).toBe(true);
  });

  it("holds one lane for any number of callers of ordered IDs", async ({ make, expect }) => {
    const vins = Array.from({ length: 10 }, () => make());
    const batches = await Promise.all(
      vins.map((vin) => Promise.all(Array.from({ length: 1500 }, () => vin.generateOrdered("User")))),
    );
    expect(new Set(batches.flat()).size).toBe(15_000);
    expect(batches.every(increasing)).toBe(true);
    expect((await make().inspect()).grants.map(({ holder }) => holder)).toEqual(["ordered IDs"]);
  });

  it("keeps one generator's IDs increasing when ordered and plain calls alternate", async ({ make, expect }) => {
    const vin = make();
    await vin.ready();
    const ids: bigint[] = [];
    for (let i = 0; i < 50; i++) ids.push(vin.next("User"), await vin.generateOrdered("User"));
    expect(increasing(ids)).toBe(true);
  });

  it("lists who holds a lane, as plain text, until close() hands it back", async ({ make, expect, time }) => {
    const holder = `web "1" %s'); --`;
    const [vin, observer] = [make({ name: holder }), make()];
    expect((await observer.inspect()).grants).toEqual([]);
    await vin.ready();
    expect(await observer.inspect()).toMatchObject({
      layoutKey: layouts.vin.key,
      grants: [{ holder, start: 0, width: 2048 }],
    });
    await vin.close();
    await time.sleep(5);
    expect((await observer.inspect()).grants).toEqual([]);
  });
}
