import { VinError } from "@vin-id/core";
import type { Session } from "./session.ts";

/**
 * Selects `values` as a list, with a random tag that the reply must end in. A driver pairs replies with statements by
 * their order, so if a proxy loses one, every later reply is the wrong one. The tag also defeats a proxy that caches.
 */
export async function ask<Values extends unknown[]>(
  send: Session["read"],
  values: string[],
  ...columns: string[]
): Promise<Values> {
  const tag = crypto.randomUUID();
  const list = `pg_catalog.json_build_array(${values.join(", ")}, '${tag}')::text AS reply`;
  const reply = String((await send(`SELECT ${[list, ...columns].join(", ")}`))?.reply);
  if (reply.endsWith(`"${tag}"]`)) return JSON.parse(reply);
  throw new VinError(
    "VIN_UNAVAILABLE",
    "Postgres sent the reply to another request. A proxy may have lost a request, after which every query on that connection gets the wrong reply. Reconnect what you gave to postgres(), or give it a pg Pool.",
  );
}
