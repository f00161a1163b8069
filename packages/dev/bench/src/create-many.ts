import { withVin } from "@vin-id/prisma";
import { settled } from "./generator.ts";
import { printTable } from "./measure.ts";

interface Extension {
  readonly query: { $allOperations(call: object): Promise<number[]> };
}

/** The Prisma extension's own share of a large createMany: all that it does before it calls Prisma. */
export async function createMany({ redisUrl }: { redisUrl: string }): Promise<void> {
  const vin = await settled(redisUrl, "createMany:");
  const A = { keys: { id: null }, fields: { id: "BigInt", name: "String" }, ids: ["id"], back: {}, required: [] };
  const { $allOperations } = (withVin(vin, { version: 1, models: { A } }) as unknown as Extension).query;
  const heap = (): number => {
    gc?.();
    return process.memoryUsage().heapUsed / 2 ** 20;
  };
  const rows = [];
  for (const length of [100_000, 200_000, 400_000, 800_000]) {
    const args = { data: Array.from({ length }, () => ({ name: "row" })) };
    const [before, start] = [heap(), performance.now()];
    const query = (): number[] => [performance.now() - start, heap() - before];
    const call = { model: "A", operation: "createMany", __internalParams: { args }, query };
    rows.push([length, ...(await $allOperations(call))]);
  }
  printTable("The Prisma extension in a large createMany", ["Rows", "ms", "MiB"], rows);
  await vin.close();
}
