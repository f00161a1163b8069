import { literal } from "./schema-name.ts";

/** A request of the protocol, with what the store must know of the caller. */
export interface Request {
  readonly op: keyof typeof FIRST_RELEASE;
  readonly [field: string]: unknown;
}

/** The first release has a function for each request, which takes these fields. */
const FIRST_RELEASE = {
  grant: ["layout", "holder", "low", "high", "id", "want", "least", "spare"],
  ordered: ["layout", "low", "high", "dataType", "count", "notBefore"],
  release: ["id", "usedTo", "keep"],
} as const;

/** The function call that carries a request. It has no parameters, so it can share a round trip with a SET. */
export function callSql(request: Request, outdated: boolean): string {
  if (!outdated) return `vin_request(${literal(JSON.stringify(request))}::pg_catalog.jsonb)`;
  return `vin_${request.op}(${FIRST_RELEASE[request.op].map((field) => literal(String(request[field]))).join(", ")})`;
}
