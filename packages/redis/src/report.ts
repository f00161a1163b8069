import type { StoreReport, TypesRecord } from "@vin-id/core";

export type InspectReply = [seconds: string, microseconds: string, info: string, hash: string[]];

export function toReport(
  [seconds, microseconds, info, hash]: InspectReply,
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
  return { now, layoutKey: fields.get("layout"), grants, types, warnings: warnings(info, replicas) };
}

function warnings(info: string, replicas: number): string[] {
  const setting = (name: string): string => new RegExp(`^${name}:(\\S*)`, "m").exec(info)?.[1] ?? "";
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
  const attached = Number.parseInt(setting("connected_slaves"), 10);
  if (setting("role") === "slave") found.push("This server is a replica and cannot grant. Connect to the master.");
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
  if (attached < replicas)
    found.push(`\`replicas\` is ${replicas} but only ${attached} are attached, so no grant can be confirmed.`);
  return found;
}
