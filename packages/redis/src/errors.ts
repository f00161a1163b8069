import { type StoreContext, VinError } from "@vin-id/core";
import { legacyMismatch } from "@vin-id/core/adapter";
import { type Connection, OUT_OF_STEP } from "./client.ts";

export const FORBIDDEN: RegExp = /NOPERM|can't run this command|can't access|ACL failure/;

/** Why a server that is running refuses, each with the fix. */
const REFUSALS: readonly [RegExp, string][] = [
  [/READONLY|MASTERDOWN/, "Connect to the master, not a replica."],
  [/OOM/, "Free some memory or raise maxmemory."],
  [/NOREPLICAS/, "Bring its replicas back, or lower min-replicas-to-write."],
  [/MISCONF/, "It cannot save to disk. Mend that, or turn off stop-writes-on-bgsave-error."],
  [/max number of clients/, "Close some of its connections or raise maxclients."],
  [/LOADING/, "Wait until it has loaded its data."],
  [/BUSY/, "Another script is holding it up. Wait, or run SCRIPT KILL."],
  [/CLUSTERDOWN/, "Bring back the node that has this key's slot."],
];

export function refusalFix(message: string): string | undefined {
  return REFUSALS.find(([pattern]) => pattern.test(message))?.[1];
}

/** The client's error is never kept as the cause: it carries the failed command's arguments, which may be a password. */
export function explain(
  error: unknown,
  { address, passwords }: Connection,
  key: string,
  { layout, legacyKey }: StoreContext,
): VinError {
  if (error instanceof VinError) return error;
  const raw = (error as Error)?.message || String((error as { code?: string })?.code ?? error);
  const stored = /VIN_(LAYOUT_MISMATCH|LEGACY_MISMATCH|STATE_VERSION) (\S+)/.exec(raw);
  if (stored?.[1] === "LEGACY_MISMATCH") return legacyMismatch(address, stored[2] as string, legacyKey, "keyPrefix");
  if (stored?.[1] === "LAYOUT_MISMATCH") {
    return new VinError(
      "VIN_LAYOUT_MISMATCH",
      `${address} holds the layout ${stored[2]} in "${key}", and this generator has ${layout.key} (timestamp/shard/type/sequence bits@epoch). Use the same layout, or another keyPrefix for unrelated IDs.`,
    );
  }
  if (stored) {
    return new VinError(
      "VIN_STATE_VERSION",
      `${address} holds state of format ${stored[2]} in "${key}". Upgrade @vin-id/redis.`,
    );
  }
  if (raw.includes("VIN_MANGLED")) {
    return new VinError(
      "VIN_UNSUPPORTED",
      `${address} does not keep large numbers as it is given them, so IDs would repeat. Use another server, and no proxy that rewrites values or replies.`,
    );
  }
  const text = passwords
    .reduce<string>(
      (rest, secret) => (typeof secret === "string" && secret ? rest.replaceAll(secret, "***") : rest),
      raw,
    )
    .replace(/( script: |, with args beginning).*/s, "")
    .replace(/\.$/, "");
  if (/NOAUTH|WRONGPASS|invalid password/.test(raw)) {
    return new VinError("VIN_AUTH", `${address} refused the login (${text}). Check the user name and password.`);
  }
  if (FORBIDDEN.test(raw)) {
    return new VinError(
      "VIN_AUTH",
      `${address} refused a command (${text}). Allow this user EVAL, EVALSHA, TIME and the hash commands on "${key}".`,
    );
  }
  return new VinError("VIN_UNAVAILABLE", `${address} is not available (${text}). ${remedy(raw, key)}`);
}

function remedy(message: string, key: string): string {
  if ("clock" in process.nextTick)
    return 'ioredis cannot connect while process.nextTick is faked. Give Jest `doNotFake: ["nextTick"]`.';
  if (message.includes("client is closed"))
    return "A client that you pass is yours to connect. Call its connect() before the first ID, and close the generator first.";
  if (message.includes("different request"))
    return "On Workers a client serves one request. Pass redis() a URL instead.";
  if (message.includes(OUT_OF_STEP))
    return "A proxy may have lost a request, after which every command on that connection gets the wrong reply. If the client is yours, reconnect it. Given a URL, VIN reconnects by itself.";
  const known = refusalFix(message);
  if (known) return known;
  if (message.includes("WRONGTYPE")) return `Something else uses the key "${key}". Choose another keyPrefix.`;
  // A full server says so and hangs up, and the client's first write then fails before it has read that.
  if (/EPIPE|ECONNRESET|connection (is )?closed/i.test(message))
    return "It accepted the connection and then closed it. If that goes on, raise maxclients, or check the choice of redis:// or rediss://.";
  return "Check that it is running and that the address, and the choice of redis:// or rediss://, is right.";
}
