import type { Adoption } from "../adoption.ts";
import { findDependents } from "../catalog/dependents.ts";
import { unaccepted } from "../catalog/routines.ts";
import { label, type Table, tablesOf } from "../catalog/schema.ts";
import { publicationsOf } from "../catalog/warnings.ts";
import { identifier, plain } from "../sql-text.ts";
import { relationsOf } from "../widening.ts";
import { positionalUses } from "./positional.ts";
import { isCopy } from "./scaffold.ts";
import { changes, ownShadows, type Survey, sql, type TableSurvey } from "./survey.ts";

const PLAIN = "Use the plain widen for this key.";

function indexObstacles(each: TableSurvey): string[] {
  const { table, indexes } = each;
  return indexes.flatMap((index) => {
    const why = index.definition.includes(`${identifier(table.bare)}.*`)
      ? "is on whole rows, which a new column changes"
      : changes(each, index) &&
        ((index.constraint === "x" && "is an exclusion constraint, which cannot be built ahead") ||
          (index.deferrable && "is deferrable, and a copy that is built ahead would not be") ||
          (!index.valid && "is invalid"));
    return why
      ? [`The index ${index.bare} on ${plain(table.name)} ${why}. Drop it first, and make it again afterwards.`]
      : [];
  });
}

/** The backfill updates every row, and so has each one checked. A valid check can fail too, as one that reads the time does. */
async function brokenChecks({ catalog, schema }: Adoption, { table, constraints }: TableSurvey): Promise<string[]> {
  const broken: string[] = [];
  for (const { name, valid, definition, expression, columns } of constraints) {
    if ((valid && !expression) || isCopy(name) || definition.endsWith(" NOT ENFORCED")) continue;
    const column = schema.columns.find((each) => each.table === table && each.number === columns[0]);
    const test = expression ?? `(${identifier(column?.name ?? "")} IS DISTINCT FROM NULL)`;
    const query = `SELECT EXISTS (SELECT FROM ONLY ${table.name} WHERE NOT ${test})`;
    const fails = await catalog.attempt(() => catalog.value<boolean>(query), catalog.path);
    const subject = `${valid ? "" : "NOT VALID "}constraint ${name}`;
    if (fails instanceof Error)
      broken.push(`The rows of ${plain(table.name)} could not be tried against its ${subject} (${fails.message}).`);
    else if (fails)
      broken.push(
        `Some rows of ${plain(table.name)} fail its ${subject}, so they cannot be updated. Mend those rows first.`,
      );
  }
  return broken;
}

/** All that an online widening cannot carry over. Rows are checked only if `isFresh`: before any work has been done. */
export async function onlineObstacles(
  adoption: Adoption,
  { widening, tables }: Survey,
  isFresh: boolean,
): Promise<string[]> {
  const { catalog, schema, routines, accepted } = adoption;
  const [own, locked] = [tablesOf(widening.columns), relationsOf(widening)];
  const isTop = ({ oid, kind, parents }: Table): boolean =>
    parents.length === 0 && (kind === "p" || schema.tables.some((other) => other.parents.includes(oid)));
  const linked = tablesOf(widening.foreignKeys.flatMap(({ pairs }) => pairs.flatMap(({ from, to }) => [from, to])));
  const shadows = await ownShadows(catalog, schema);
  const { views, attachments, functions } = await findDependents(catalog, shadows);
  const remade = [
    ...widening.columns.map(({ table, name }) => `${table.name}.${identifier(name)}`),
    ...widening.attachments.map(({ object }) => object),
    ...[...widening.functions, ...tables.flatMap(({ statistics }) => statistics)].map(({ name }) => name),
  ];
  const reasons = [
    ...widening.faults,
    ...[...own.filter(isTop), ...linked.filter(({ kind, parents }) => kind === "p" && parents.length === 0)].map(
      ({ name }) =>
        `${plain(name)} has partitions or children, whose indexes and foreign keys cannot be built ahead. ${PLAIN}`,
    ),
    ...(await publicationsOf(catalog, widening.columns)).map(
      (name) =>
        `One of the tables is in the publication ${name}, whose subscribers would stop at a column that they lack. ${PLAIN}`,
    ),
    ...widening.views
      .filter(({ materialized, populated }) => materialized && populated)
      .map(
        ({ name }) =>
          `The materialized view ${plain(name)} would be refreshed while everyone waits. Refresh it WITH NO DATA first, and as usual afterwards.`,
      ),
    ...tables.flatMap(indexObstacles),
    ...(
      await catalog.list(
        sql("obstacles"),
        own.map(({ oid }) => oid),
        locked,
        remade,
      )
    ).map((reason) => `${plain(reason)}.`),
    ...tablesOf(shadows)
      .filter((table) => !own.includes(table))
      .map(
        ({ name }) =>
          `An online widening of ${plain(name)} is under way. Give its tables again, or undo it with --abort.`,
      ),
    ...[...views, ...functions]
      .map(({ name }) => name)
      .concat(attachments.map(({ object }) => object))
      .map(
        (name) =>
          `${plain(name)} uses ${shadows.map(label).join(" or ")}, which will not stay. Make it again without that column.`,
      ),
    ...unaccepted(positionalUses(routines, own), accepted),
  ];
  for (const each of isFresh ? tables : []) reasons.push(...(await brokenChecks(adoption, each)));
  return reasons;
}
