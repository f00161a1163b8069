// What Postgres forgets of columns, indexes and statistics when it makes them again.
import { partsOf } from "../sql-text.ts";
import type { Catalog } from "./catalog.ts";
import file from "./traits.sql";

const sql = partsOf(file);

/** A statement that restores one such thing, for example a comment or a storage option. */
export interface Trait {
  readonly table: string;
  readonly statement: string;
}

/** `ofType` marks what a change of type resets. */
export function columnTraits(
  catalog: Catalog,
  relation: number,
  kind = "TABLE",
): Promise<{ column: string; statement: string; ofType: boolean }[]> {
  return catalog.rows(sql("columns"), relation, kind);
}

/** The comments and options of indexes. When a partition's index is made again, it gets those of its parent. */
export function indexTraits(
  catalog: Catalog,
  relations: readonly number[],
  replaced: readonly number[] = [],
): Promise<Trait[]> {
  return catalog.rows(sql("indexes"), relations, replaced);
}

/** Extended statistics that are made again belong to whoever did that, and lose their target. */
export function statisticsTraits(catalog: Catalog, tables: readonly number[]): Promise<Trait[]> {
  return catalog.rows(sql("statistics"), tables);
}

/** The indexes and foreign keys of partitions, which get new names. */
export interface PartNames {
  /** Rows for a VALUES list. */
  readonly names: readonly string[];
  /** The query that finds them again. */
  readonly parts: string;
  readonly comments: readonly Trait[];
}

export async function partNames(catalog: Catalog, tables: readonly number[]): Promise<PartNames> {
  const parts = sql("parts");
  const names = await catalog.list(sql("partNames", { parts }), tables);
  return { names, parts, comments: await catalog.rows(sql("partComments"), tables) };
}
