import { type Adoption, rowCounts } from "../adoption.ts";
import { byTopTable, refuse } from "../catalog/keys.ts";
import { type Column, label, tablesOf, wideType } from "../catalog/schema.ts";
import { columnTraits, indexTraits, partNames, statisticsTraits, type Trait } from "../catalog/traits.ts";
import { notLeftToPostgres } from "../foreign-keys.ts";
import { IS_UNDER_WAY, UNDER_WAY } from "../online/scaffold.ts";
import { addForeignKey, dropForeignKey, restore, restoreNames } from "../script/blocks.ts";
import { anyColumn, fail, IS_NARROW, type Plan, section } from "../script/script.ts";
import { identifier, plain } from "../sql-text.ts";
import { around, NOTHING_TO_WIDEN, readWidening, wideningWarnings } from "../widening.ts";

async function resetByType({ catalog }: Adoption, columns: readonly Column[]): Promise<Trait[]> {
  const traits: Trait[] = [];
  for (const { table, name } of columns) {
    for (const { column, statement, ofType } of await columnTraits(catalog, table.oid))
      if (ofType && column === name) traits.push({ table: table.name, statement });
  }
  return traits;
}

export async function widen(adoption: Adoption): Promise<Plan> {
  const { catalog, schema } = adoption;
  if (await catalog.value(`SELECT ${IS_UNDER_WAY}`)) refuse([UNDER_WAY]);
  const widening = await readWidening(adoption);
  refuse(widening.faults);
  const { columns, always, views } = widening;
  const warnings = await wideningWarnings(adoption, widening);
  if (columns.length + always.length === 0) return { summary: [NOTHING_TO_WIDEN], warnings, statements: [] };

  const groups = byTopTable(schema, columns);
  const [tops, oids] = [[...groups.values()].flat(), tablesOf(columns).map(({ oid }) => oid)];
  const rows = await rowCounts(adoption, new Map([...groups.keys()].map((table) => [table, "true"])));
  const retype = (column: Column): string => `ALTER ${identifier(column.name)} TYPE ${wideType(column)}`;
  const remade = notLeftToPostgres(widening.foreignKeys, columns);
  const change = [
    ...section("The columns.", [
      ...remade.map(dropForeignKey),
      ...[...groups].map(([table, own]) => `ALTER TABLE ${table.name} ${own.map(retype).join(", ")};`),
      ...remade.flatMap(addForeignKey),
    ]),
    ...section("What Postgres forgets as it rebuilds columns, indexes and statistics.", [
      ...restore(await resetByType(adoption, columns)),
      ...restoreNames(await partNames(catalog, oids)),
      ...restore(await indexTraits(catalog, oids)),
      ...restore(await statisticsTraits(catalog, oids)),
      ...[...groups.keys()].map(({ name }) => `ANALYZE ${name};`),
    ]),
  ];
  return {
    summary: [
      `Widens to bigint: ${tops.map(label).join(", ") || "nothing"}.`,
      ...(groups.size > 0 ? [`Rewrites ${rows} while readers and writers wait. With --online they do not.`] : []),
      ...(views.length > 0 ? [`Rebuilds ${views.map(({ name }) => plain(name)).join(", ")}.`] : []),
    ],
    warnings,
    done: `NOT ${anyColumn(tops, IS_NARROW)} AND NOT ${anyColumn(always, "attidentity = 'a'")}`,
    statements: [fail(IS_UNDER_WAY, UNDER_WAY), ...around(widening, change)],
  };
}
