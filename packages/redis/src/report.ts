import type { StoreReport, TypesRecord } from "@vin-id/core";
import { FORBIDDEN, refusalFix } from "./errors.ts";

export type InspectReply = [seconds: string, microseconds: string, info: string, hash: string[], writeError: string];

/** A loss of state puts the floor a little over 5 s ahead. Only a clock that went back leaves it further. */
const LONGEST_RECOVERY_MS = 7000;

export function toReport(
  [seconds, microseconds, info, hash, writeError]: InspectReply,
  replicas: number,
): StoreReport & { types: TypesRecord } {
  const now = Number(seconds) * 1000 + Math.floor(Number(microseconds) / 1000);
  const fields = new Map(hash.flatMap((field, index) => (index % 2 ? [] : [[field, hash[index + 1] as string]])));
  const grants = [...fields]
    .filter(([field]) => field.startsWith("lane:"))
    .map(([, value]) => {
      const [start, width, from, to, ...holder] = value.split(" ");
      return {
        start: Number(start),
        width: Number(width),
        from: Number(from),
        to: Number(to),
        holder: holder.join(" "),
      };
    })
    .filter(({ to }) => to >= now)
    .sort((a, b) => a.start - b.start);
  const types = { stamp: fields.get("types-stamp") ?? "", text: fields.get("types") ?? "" };
  const setting = (name: string): string => new RegExp(`^${name}:(\\S*)`, "m").exec(info)?.[1] ?? "";
  const [version = "1", ahead] = [fields.get("version"), Number(fields.get("floor")) - now];
  const attached = Number.parseInt(setting("connected_slaves"), 10);
  const fix = FORBIDDEN.test(writeError) ? "Allow this user the hash commands." : refusalFix(writeError);
  const faults = [
    setting("role") === "slave"
      ? "This server is a replica and cannot grant. Connect to the master."
      : fix && `This server refuses writes (${writeError.replace(/\.?\s*$/, "")}). ${fix}`,
    attached < replicas &&
      `\`replicas\` is ${replicas} but only ${attached} are attached, so no grant can be confirmed.`,
    version !== "1" && `The state has format ${version}. Upgrade @vin-id/redis.`,
    ahead > LONGEST_RECOVERY_MS &&
      `The server's clock has gone back, so it grants nothing for about ${Math.round((ahead - 5000) / 1000)} s. Correct the clock, or wait.`,
  ].filter((fault) => typeof fault === "string");
  const [layoutKey, legacyKey] = [fields.get("layout"), fields.get("legacy")];
  return { now, layoutKey, legacyKey, grants, types, faults, warnings: warnings(setting, attached, replicas) };
}

function warnings(setting: (name: string) => string, attached: number, replicas: number): string[] {
  const found: string[] = [];
  if (setting("master_replid") === "") {
    found.push(
      "INFO is forbidden or gives no master_replid, so VIN cannot see a failover, and each new lane starts about 5 s ahead. Allow +info for this user if you can.",
    );
    if (replicas === 0) {
      found.push(
        "Without master_replid, generateOrdered can repeat an ID when a proxy hides a failover or a restart. Use generate(), or set `replicas` and have the server restart empty.",
      );
    }
  }
  const policy = setting("maxmemory_policy");
  if (policy.startsWith("allkeys") && setting("maxmemory") !== "0") {
    found.push(
      `maxmemory-policy is ${policy}, so the state can be evicted, which puts IDs about 5 s ahead. Prefer noeviction or a volatile policy.`,
    );
  }
  if (attached > replicas) {
    found.push(
      `The server has ${attached} replica(s), and grants wait for ${replicas}. Set \`replicas: ${attached}\` so that a cut-off master cannot grant.`,
    );
  }
  return found;
}
