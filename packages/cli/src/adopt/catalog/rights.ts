import { partsOf } from "../sql-text.ts";
import type { Catalog } from "./catalog.ts";
import file from "./rights.sql";

const sql = partsOf(file);

export interface Grant {
  readonly column: string | null;
  readonly privileges: readonly string[];
  /** Whether those are all that a table can have, which differs between versions of Postgres. */
  readonly all: boolean;
  readonly passesOn: boolean;
  readonly grantee: string;
  readonly toOwner: boolean;
  /** Null if it is the owner. */
  readonly grantor: string | null;
}

export interface Rights {
  readonly owner: string;
  /** False while nothing has been granted or revoked. */
  readonly listed: boolean;
  readonly grants: readonly Grant[];
}

export async function readRights(catalog: Catalog, relation: number): Promise<Rights> {
  const own = await catalog.row<Omit<Rights, "grants">>(sql("owner"), relation);
  return { ...own, grants: await catalog.rows<Grant>(sql("grants"), relation) };
}
