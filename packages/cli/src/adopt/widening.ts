// What both kinds of widening share. They differ only in how the columns themselves come to be bigints.
import type { Adoption } from "./adoption.ts";
import {
  type Attachment,
  type Dependents,
  type Digests,
  findDependents,
  kindOf,
  readDigests,
} from "./catalog/dependents.ts";
import { allHolders, inheritedFrom } from "./catalog/keys.ts";
import { oldKeys } from "./catalog/old-keys.ts";
import { brokenByWidening } from "./catalog/rehearsal.ts";
import { foreignRoutines, integerCalls, integerRoutines, unaccepted } from "./catalog/routines.ts";
import { type Column, distinct, type ForeignKey, isNarrow, label, type Schema, tablesOf } from "./catalog/schema.ts";
import { aboutSuspects, narrowSuspects } from "./catalog/suspects.ts";
import { readView, viewObstacles, type WholeView } from "./catalog/views.ts";
import { about, integerLimits, preparedStatements, publicationsOf, tooManyLocks } from "./catalog/warnings.ts";
import { foreignKeysToRemake } from "./foreign-keys.ts";
import { commentOn, createView, lockAll, recompile, refreshes, unchanged, withSetting } from "./script/blocks.ts";
import { execute, section } from "./script/script.ts";
import { identifier, plain } from "./sql-text.ts";

export interface Widening extends Omit<Dependents, "views" | "obstacles"> {
  readonly columns: readonly Column[];
  /** Those of them that are keys. */
  readonly keys: readonly Column[];
  /** The keys that are identities GENERATED ALWAYS. */
  readonly always: readonly Column[];
  readonly views: readonly WholeView[];
  /** Those that are dropped and made again, in the order in which they act. */
  readonly foreignKeys: readonly ForeignKey[];
  readonly digests: Digests;
  /** Why it cannot be done, if so. */
  readonly faults: readonly string[];
}

export const NOTHING_TO_WIDEN = "Nothing to widen: the keys and their references are bigints.";

export function tooNarrow({ keys }: Adoption): Column[] {
  return allHolders(keys).filter(isNarrow);
}

function obstacle(schema: Schema, column: Column): string[] {
  const why =
    column.table.fixedBy ||
    (column.partitions && "the table is partitioned by it, so copy the rows to a new table") ||
    (column.generated && "it is generated") ||
    (column.type !== column.baseType && `its type is ${plain(column.type)}, which a plain bigint would lose`) ||
    (inheritedFrom(schema, column).length > 1 && "it is inherited from several tables");
  return why ? [`${label(column)} cannot be widened: ${why}.`] : [];
}

/** What can break writes once the keys are wide, whether or not they are yet. */
export async function hazards(adoption: Adoption): Promise<{ calls: string[]; warnings: string[] }> {
  const { catalog, routines, accepted } = adoption;
  const holders = allHolders(adoption.keys);
  return {
    calls: unaccepted(integerCalls(routines, tablesOf(holders)), accepted),
    warnings: [
      ...integerRoutines(routines, tablesOf(holders)),
      ...(await integerLimits(catalog, holders)),
      ...about(
        await publicationsOf(catalog, holders),
        (list) => `These tables are in the publication ${list}. Widen their columns on each subscriber too.`,
      ),
    ],
  };
}

export async function readWidening(adoption: Adoption): Promise<Widening> {
  const { catalog, schema } = adoption;
  const [columns, keys] = [tooNarrow(adoption), adoption.keys.map(({ column }) => column)];
  const dependents = await findDependents(catalog, columns);
  const views: WholeView[] = [];
  for (const view of dependents.views) views.push(await readView(catalog, view));
  const blocking = [...dependents.obstacles, ...(await viewObstacles(catalog, views)).map(plain)];
  const broken = await brokenByWidening(catalog, schema, columns, views);
  return {
    ...dependents,
    columns,
    keys: keys.filter(isNarrow),
    always: keys.filter(({ identity }) => identity === "a"),
    views,
    foreignKeys: foreignKeysToRemake(schema, columns),
    digests: await readDigests(catalog, dependents),
    faults: [
      ...columns.flatMap((column) => obstacle(schema, column)),
      ...blocking.map((reason) => `${reason}. Drop it first, and make it again afterwards.`),
      ...broken.map((reason) => `${reason}. Change it or its function first.`),
      ...(columns.length > 0 ? (await hazards(adoption)).calls : []),
    ],
  };
}

const DEPLOY_FIRST =
  'Once this is applied, TypeORM, Drizzle and raw SQL read these columns as strings or bigints. Keys then compare as unequal, and save() can add a row in place of an update. First deploy withVin with { mode: "number" } to every process, which goes on reading them as numbers.';

export async function wideningWarnings(adoption: Adoption, { columns, views }: Widening): Promise<string[]> {
  const { catalog, routines, keys } = adoption;
  return [
    ...aboutSuspects(adoption, narrowSuspects(adoption)),
    ...(await hazards(adoption)).warnings,
    ...foreignRoutines(routines, tablesOf(columns)),
    ...(await tooManyLocks(
      catalog,
      [...tablesOf(columns), ...views].map(({ oid }) => oid),
      keys.length,
    )),
    ...(columns.length > 0 ? [DEPLOY_FIRST, await preparedStatements(catalog)] : []),
    ...Object.values(await oldKeys(adoption)).flat(),
  ];
}

/** The tables, views and sequences that the change must lock exclusively. */
export function relationsOf({ columns, always, views, attachments, foreignKeys }: Widening): string[] {
  const linked = foreignKeys.flatMap(({ pairs }) => pairs.flatMap(({ from, to }) => [from, to]));
  return distinct([
    ...[...tablesOf([...columns, ...always, ...linked]), ...views].map(({ name }) => name),
    ...attachments.map(({ table }) => table),
    ...[...columns, ...always].flatMap(({ sequence }) => sequence ?? []),
  ]);
}

export function attach({ object, definition, states, comment }: Attachment): string[] {
  return [...[definition, ...states].map(execute), ...commentOn(object, comment)];
}

/** `change` makes the columns bigints. It runs with every lock held, and with all that depends on them out of the way. */
export function around(
  widening: Widening,
  change: readonly string[],
  holdMs?: number,
  checks: readonly string[] = [],
): string[] {
  const { keys, always, views, attachments, functions } = widening;
  // Each function gets a stub in quotes for a body, which depends on no column. It keeps its rights and its callers.
  const hollow = functions.map(({ definition, body }) => {
    const head = definition.slice(0, definition.lastIndexOf(body));
    return withSetting(
      "check_function_bodies",
      "'off'",
      execute(`${head} AS 'SELECT vin_is_widening_this_function()'`),
    );
  });
  return [
    ...recompile(),
    ...lockAll(relationsOf(widening), holdMs),
    ...section("Stops if the schema has moved on.", [...checks, ...unchanged(widening.digests)]),
    ...section("Postgres cannot change a column's type under these.", [
      ...hollow,
      ...attachments.map(({ object }) => `DROP ${object};`),
      ...views.toReversed().map((view) => `DROP ${kindOf(view)} ${view.name};`),
    ]),
    ...change,
    ...section(
      "The keys' sequences.",
      keys.flatMap(({ sequence, identity }) =>
        sequence && !identity ? [`ALTER SEQUENCE ${sequence} AS bigint;`] : [],
      ),
    ),
    ...section(
      "An identity that is GENERATED ALWAYS would refuse the application's keys.",
      always.map(({ table, name }) => `ALTER TABLE ${table.name} ALTER ${identifier(name)} SET GENERATED BY DEFAULT;`),
    ),
    ...section("The views, functions, triggers, policies and rules, as they were.", [
      ...views.flatMap(createView),
      ...functions.map(({ definition }) => execute(definition)),
      ...attachments.flatMap(attach),
      ...refreshes(views),
    ]),
  ];
}
