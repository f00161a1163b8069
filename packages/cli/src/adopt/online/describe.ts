import type { Adoption } from "../adoption.ts";
import { label } from "../catalog/schema.ts";
import { about } from "../catalog/warnings.ts";
import { plain } from "../sql-text.ts";
import { relationsOf, wideningWarnings } from "../widening.ts";
import { indexCopies } from "./plan.ts";
import { sql } from "./session.ts";
import type { Survey } from "./survey.ts";

/** Each relation adds a few milliseconds to the swap. */
const MANY_RELATIONS = 30;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const list = (names: readonly string[]): string => names.map(plain).join(", ") || "none";

function size(bytes: number): string {
  return bytes < 1e9 ? `${Math.ceil(bytes / 1e6)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;
}

/** The plan, for people. */
export function describe({ widening, tables }: Survey): string[] {
  const copies = tables.flatMap(indexCopies).map(({ original }) => original);
  const rows = (count: number): string => Math.round(count).toLocaleString("en");
  // Each row is written once more, with its shadows and its entries in every index.
  const disk = sum([
    ...tables.flatMap((each) => [
      each.bytes,
      each.rows * 8 * each.columns.length,
      ...each.indexes.map(({ bytes }) => bytes),
    ]),
    ...copies.map(({ bytes }) => bytes),
  ]);
  return [
    `Widens to bigint, while the application runs: ${widening.columns.map(label).join(", ") || "nothing"}.`,
    `1. Gives each a shadow column, which a trigger keeps in step. Triggers that are kept from firing for the backfill: ${list(tables.flatMap(({ triggers }) => triggers.map(({ object }) => object.replace("TRIGGER ", ""))))}.`,
    `2. Fills about ${rows(sum(tables.map((each) => each.rows)))} rows in batches (${tables.map((each) => `${rows(each.rows)} in ${plain(each.table.name)}`).join(", ")}).`,
    `3. Builds these indexes concurrently: ${list(copies.map(({ bare }) => bare))}.`,
    `4. Swaps the columns in one short statement, which locks ${list(relationsOf(widening))}.`,
    `5. Validates these foreign keys: ${list(widening.foreignKeys.filter(({ valid }) => valid).map(({ name }) => name))}.`,
    `It needs up to ${size(disk)} more disk, and writes at least as much to the write-ahead log.`,
  ];
}

export async function onlineWarnings(adoption: Adoption, { widening, tables }: Survey): Promise<string[]> {
  const { hidden } = await adoption.catalog.row<{ hidden: number }>(sql("replicas"), "0/0");
  const unique = tables.flatMap(indexCopies).filter(({ original }) => original.unique);
  const locked = relationsOf(widening).length;
  return [
    ...(await wideningWarnings(adoption, widening)),
    "While it runs, SELECT * gives one more column for each, and fails if it was prepared before. Afterwards the widened columns come last. Check that your own INSERT and COPY statements name their columns.",
    "Until the swap, do not rename these columns or disable all the triggers of their tables. Writes would fail until this is run again.",
    "A transaction at REPEATABLE READ or above fails, as it would beside any other writer, if the backfill gets to a row just before it.",
    ...about(
      unique.map(({ original }) => original.bare),
      (names) =>
        `Once these have their copies, and until the swap, two upserts of one new row at the same instant can end in a duplicate key error: ${names}.`,
    ),
    ...(locked > MANY_RELATIONS
      ? [
          `The swap locks ${locked} relations, so it may take over half a second. If it can, give each run fewer tables.`,
        ]
      : []),
    ...about(
      await adoption.catalog.list(sql("silentReplicas")),
      (names) =>
        `These replicas do not report their readers, so the swap cannot wait for them: ${names}. A reader there whose snapshot is older than the backfill would see rows with no keys, and a long one holds up the others. Turn on hot_standby_feedback there meanwhile.`,
    ),
    ...(hidden > 0
      ? ["This role cannot see how far the replicas have replayed, so the work may outrun them. Grant it pg_monitor."]
      : []),
  ];
}
