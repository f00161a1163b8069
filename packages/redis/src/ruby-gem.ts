import { type StoreContext, VinError } from "@vin-id/core";
import type { Argument } from "./client.ts";

const RECHECK_MS = 5000;

/** Refuses shards that the Ruby gem `hoov_vin` has used: it knows nothing of grants, and would repeat our IDs. */
export class RubyGemGuard {
  private clearAt?: number;

  constructor(private readonly context: StoreContext) {}

  due(now: number): boolean {
    return this.clearAt === undefined || Math.abs(now - this.clearAt) >= RECHECK_MS;
  }

  async check(now: number, run: (args: Argument[]) => Promise<unknown[]>): Promise<void> {
    const { shards, layout, dataTypes } = this.context;
    const first = Number(this.clearAt === undefined);
    const [found] = await run([shards.min, shards.max, dataTypes.join(" "), 2 ** layout.dataTypeBits, first]);
    const shard = Number(found);
    this.clearAt = shard < 0 ? now : undefined;
    if (shard < 0) return;
    throw new VinError(
      "VIN_SHARD_TAKEN",
      `The Ruby vin gem has used shard ${shard}, which is in this generator's range (${shards.min} to ${shards.max}). Set \`shards\` to a range that the gem does not use, or pass redis(url, { rubyGemStopped: true }) once it has stopped for good.`,
    );
  }
}
