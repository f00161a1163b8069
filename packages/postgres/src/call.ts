import { VinError } from "@vin-id/core";
import { literal } from "./schema-name.ts";

/** A request of the protocol, with what the store must know of the caller. */
export interface Request {
  readonly op: "grant" | "ordered" | "release" | "readTypes" | "writeTypes";
  readonly [field: string]: unknown;
}

/** The first release has a function for each request, which takes these fields. */
const FIRST_RELEASE: Partial<Record<Request["op"], string[]>> = {
  grant: ["layout", "holder", "low", "high", "id", "want", "least", "spare"],
  ordered: ["layout", "low", "high", "dataType", "count", "notBefore"],
  release: ["id", "usedTo", "keep"],
};

/** Whether this result of `vin_format()` is the first release's, which has no revision. */
export function isOutdated(format: readonly string[] | undefined): boolean {
  return format?.length === 2;
}

export const OUTDATED =
  "This schema has the SQL of an earlier release, which misses some losses of state and records no registry. Apply installSql(vin) again, as the role that owns it.";

/** The function call that carries a request. It has no parameters, so it can share a round trip with a SET. */
export function callSql(request: Request, outdated: boolean): string {
  if (!outdated) return `vin_request(${literal(JSON.stringify(request))}::pg_catalog.jsonb)`;
  const fields = FIRST_RELEASE[request.op];
  if (!fields) throw new VinError("VIN_UNSUPPORTED", OUTDATED);
  return `vin_${request.op}(${fields.map((field) => literal(String(request[field]))).join(", ")})`;
}
