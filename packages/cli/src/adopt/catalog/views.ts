import { partsOf } from "../sql-text.ts";
import type { Catalog } from "./catalog.ts";
import { kindOf, type View } from "./dependents.ts";
import { type Rights, readRights } from "./rights.ts";
import { columnTraits, indexTraits, type Trait } from "./traits.ts";
import file from "./views.sql";

const sql = partsOf(file);

/** All that it takes to make a view again, without its rows. */
export interface WholeView extends View {
  readonly create: string;
  /** The search path that `create` needs. JOIN USING and its like find their operator by it, whatever Postgres prints. */
  readonly path: string | null;
  readonly statements: readonly string[];
  readonly indexTraits: readonly Trait[];
  readonly rights: Rights;
}

export async function readView(catalog: Catalog, view: View): Promise<WholeView> {
  const [create = "", ...rest] = await catalog.list(sql("definition"), view.oid, kindOf(view));
  const columns = await columnTraits(catalog, view.oid, kindOf(view));
  return {
    ...view,
    create,
    path: await catalog.value(sql("operatorSchemas"), view.oid),
    statements: [...columns.map(({ statement }) => statement), ...rest],
    indexTraits: await indexTraits(catalog, [view.oid]),
    rights: await readRights(catalog, view.oid),
  };
}

/** What a view has that SQL of ours could not give back to it. */
export function viewObstacles(catalog: Catalog, views: readonly View[]): Promise<string[]> {
  return catalog.list(
    sql("obstacles"),
    views.map(({ oid }) => oid),
  );
}
