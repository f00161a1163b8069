import type { Vin, VinEvent, VinOptions } from "@vin-id/core";
import type { It, Make } from "./case.ts";

/** Services have registries that disagree. */
export function registryCases(it: It): void {
  const conflicts = async (vin: Vin): Promise<string[]> =>
    (await vin.inspect()).warnings
      .filter((text) => text.includes("has been given"))
      .map((text) => text.split(". ")[0] as string);
  const listening = (make: Make, types: object, strictTypes = false): { vin: Vin; heard: string[] } => {
    const heard: string[] = [];
    const onEvent = (event: VinEvent): unknown => event.type === "typeConflict" && heard.push(event.error.message);
    return { vin: make({ types: types as Vin["types"], strictTypes, onEvent } as Partial<VinOptions>), heard };
  };

  it("tells both services once when their registries conflict, and stops neither", async ({ make, expect, time }) => {
    const first = listening(make, { User: 1, Post: 2, Tag: 3 }, true);
    await first.vin.ready();
    const second = listening(make, { User: 1, Post: 4, 'it\'s "odd" \\ \0 🙂': 3, Other: 5 });
    await Promise.all([second.vin.generateOrdered("User"), second.vin.ready()]);
    await time.until(() => first.heard.length);
    await time.sleep(1200);
    const found = [
      '"Post" has been given the data types 2 and 4',
      `Data type 3 has been given to "Tag" and to "it's \\"odd\\" \\\\ \\u0000 🙂"`,
    ];
    for (const { vin, heard } of [first, second]) {
      expect(heard).toEqual([expect.stringContaining(found.join(". "))]);
      expect(vin.is("User", vin.next("User"))).toBe(true);
    }
    expect(await conflicts(listening(make, {}).vin)).toEqual(found);
    await listening(make, { Post: 2, Tag: 3 }, true).vin.ready();
  });

  it("stops a strict newcomer whose registry conflicts, until the rename is accepted", async ({
    make,
    expect,
    time,
  }) => {
    const [old, observer] = [listening(make, { User: 1, Post: 2 }), listening(make, {}).vin];
    await old.vin.ready();
    const { vin, heard } = listening(make, { Account: 1 }, true);
    const refusal = {
      code: "VIN_TYPE_CONFLICT",
      message: expect.stringMatching(/"Account" and to "User".*accept-types/),
    };
    await expect(vin.generate("Account")).rejects.toMatchObject(refusal);
    await expect(vin.generateOrdered("Account")).rejects.toMatchObject(refusal);
    expect([(await conflicts(vin)).length, await conflicts(observer)]).toEqual([1, []]);
    await vin.acceptTypes();
    await vin.ready();
    await time.until(() => old.heard.length);
    expect([heard, await conflicts(observer)]).toEqual([[], []]);
    await expect(listening(make, { Article: 2 }, true).vin.ready()).rejects.toMatchObject({ code: refusal.code });
  });

  it("keeps to the first legacy option, and admits a generator with none", async ({ make, expect }) => {
    const legacy = { keysBelow: 1000, until: Date.UTC(2025, 0) };
    await make().ready();
    await make({ legacy }).generateOrdered("User");
    await Promise.all([make().generate("User"), make({ legacy }).generate("User")]);
    const refusal = {
      code: "VIN_LAYOUT_MISMATCH",
      message: expect.stringMatching(/keysBelow: 1000, until: new Date\("2025-01-01.*its own (keyPrefix|schema)/),
    };
    for (const other of [{ keysBelow: 1001 }, { until: Date.UTC(2040, 0) }]) {
      const vin = make({ legacy: { ...legacy, ...other } });
      await expect(vin.generate("User")).rejects.toMatchObject(refusal);
      await expect(vin.generateOrdered("User")).rejects.toMatchObject(refusal);
    }
  });

  it("lets no claim that has lost block another, or come back first after a loss", async ({ make, expect, lose }) => {
    const [right, wrong] = [listening(make, { User: 1 }), listening(make, { Order: 1, Tag: 3 })];
    await right.vin.generateOrdered("User");
    await wrong.vin.generateOrdered("Order");
    await listening(make, { User: 1, Order: 2 }, true).vin.generateOrdered("Order");
    await lose();
    await wrong.vin.generateOrdered("Order");
    await listening(make, { User: 1 }, true).vin.generateOrdered("User");
    await wrong.vin.generateOrdered("Order");
    await expect(listening(make, { Label: 3 }, true).vin.ready()).rejects.toMatchObject({ code: "VIN_TYPE_CONFLICT" });
    expect(wrong.heard.filter((text) => text.includes("Data type 1")).length).toBe(1);
  });

  it("records the registries of services that start at once, and again after a loss", async ({
    make,
    expect,
    time,
    lose,
  }) => {
    const numbers = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
    await Promise.all(numbers.map((number) => listening(make, { [`Model${number}`]: number }, true).vin.ready()));
    const { vin } = listening(make, Object.fromEntries(numbers.map((number) => [`Other${number}`, number])));
    expect((await conflicts(vin)).length).toBe(12);
    await lose();
    await time.until(async () => (await conflicts(vin)).length === 12);
  });
}
