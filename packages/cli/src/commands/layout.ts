import { fitsNumbers } from "@vin-id/core/adapter";
import type { Command, Flags } from "../command-line.ts";
import { reader } from "../generator.ts";
import { json, print, table } from "../output.ts";

export const layout: Command = {
  usage: "layout",
  about: "Show the layout's capacity and end date",
  arity: [0, 0],
  options: ["json"],
  async run(_: string[], flags: Flags): Promise<void> {
    const { layout, shards, types } = await reader(flags);
    const { timestampBits, shardBits, dataTypeBits, sequenceBits, epoch, endsAt, maxId } = layout;
    const perShard = 2 ** sequenceBits;
    const idsPerMs = perShard * (shards.max - shards.min + 1);
    // Each process holds a lane, and the narrowest lane gives one ID a millisecond.
    const processes = idsPerMs;
    if (flags.json)
      return print(
        json({
          epoch,
          timestampBits,
          shardBits,
          dataTypeBits,
          sequenceBits,
          endsAt,
          maxId,
          shards,
          idsPerMs,
          processes,
          types,
        }),
      );
    await print(
      table([
        ["bits", `timestamp ${timestampBits}, shard ${shardBits}, type ${dataTypeBits}, sequence ${sequenceBits}`],
        ["epoch", `${new Date(epoch).toISOString()} (${epoch})`],
        [endsAt.getTime() < Date.now() ? "ended" : "ends", endsAt.toISOString()],
        ["highest ID", `${maxId}, which ${fitsNumbers(layout) ? "fits" : "does not fit"} a JS number`],
        ["shards", `${shards.min} to ${shards.max} in use, of ${2 ** shardBits}`],
        [
          "types",
          dataTypeBits > 0
            ? `${Object.keys(types).length} in the registry, of ${2 ** dataTypeBits}`
            : "not stored in IDs",
        ],
        ["IDs per ms", `${perShard} a shard, ${idsPerMs} in all${dataTypeBits > 0 ? ", for each type" : ""}`],
        ["processes", `up to ${processes} at once, each with at least 1 ID per ms`],
      ]),
    );
  },
};
