import type { Command, Flags } from "../command-line.ts";
import { connected } from "../generator.ts";
import { complain, json, print, table } from "../output.ts";

export const status: Command = {
  usage: "status",
  about: "Show who holds which lanes, and warnings about the store. Fails if it cannot grant",
  arity: [0, 0],
  options: ["redis", "key-prefix", "json"],
  async run(_: string[], flags: Flags): Promise<void> {
    const vin = await connected(flags);
    const { now, layoutKey, grants, faults = [], warnings } = await vin.inspect().finally(vin.close);
    // Lanes are positions in the store's layout, which may not be ours.
    const size = 2 ** Number.parseInt(layoutKey?.split("/")[3] ?? "0", 10);
    const lanes = grants.map(({ holder, start, width, to }) => ({
      holder,
      shard: Math.floor(start / size),
      firstSequence: start % size,
      width,
      expiresInMs: to - now,
    }));
    for (const fault of faults) complain(`The store cannot grant. ${fault}`);
    if (flags.json) return print(json({ time: new Date(now), layout: layoutKey ?? null, lanes, faults, warnings }));

    const rows = lanes.map((lane) => [
      lane.holder,
      lane.shard,
      `${lane.firstSequence}-${lane.firstSequence + lane.width - 1}`,
      `${lane.expiresInMs} ms`,
    ]);
    const parts = [
      table([
        ["store time", new Date(now).toISOString()],
        ["layout", layoutKey ?? "none yet"],
      ]),
      rows.length > 0 ? table([["HOLDER", "SHARD", "SEQUENCES", "EXPIRES IN"], ...rows]) : "No lane is held.",
      ...warnings.map((warning) => `Warning: ${warning}`),
    ];
    await print(parts.join("\n\n"));
  },
};
