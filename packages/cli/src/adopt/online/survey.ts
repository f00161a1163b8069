// Reads what an online widening has to copy, and how much of that is there already.
import type { Adoption } from "../adoption.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { type Attachment, readAttachment } from "../catalog/dependents.ts";
import { type Rights, readRights } from "../catalog/rights.ts";
import { type Column, estimatedRows, type Schema, type Table, tablesOf } from "../catalog/schema.ts";
import { columnTraits, indexTraits, statisticsTraits, type Trait } from "../catalog/traits.ts";
import { partsOf } from "../sql-text.ts";
import { readWidening, type Widening } from "../widening.ts";
import { isShadow, SYNC_TRIGGER, shadowOf, syncFunction, unguarded } from "./scaffold.ts";
import file from "./survey.sql";

export const sql = partsOf(file);

export interface Index {
  readonly oid: number;
  readonly bare: string;
  readonly definition: string;
  readonly tablespace: string;
  readonly valid: boolean;
  readonly unique: boolean;
  /** Whether it is that of a primary key, a unique constraint or an exclusion constraint. */
  readonly constraint: "p" | "u" | "x" | null;
  readonly deferrable: boolean;
  /** The constraint's. */
  readonly comment: string | null;
  readonly bytes: number;
  readonly columns: readonly number[];
  /** The names of its own columns. */
  readonly labels: readonly string[];
}

export interface Constraint {
  readonly name: string;
  readonly definition: string;
  /** Null for a NOT NULL. */
  readonly expression: string | null;
  readonly valid: boolean;
  readonly columns: readonly number[];
  readonly comment: string | null;
}

export interface Sequence {
  readonly name: string;
  readonly column: number;
  /** Its options, if it is an identity's. */
  readonly identity: string | null;
  readonly comment: string | null;
  readonly rights: Rights;
}

export interface TableSurvey {
  readonly table: Table;
  /** Those that are to be widened. */
  readonly columns: readonly Column[];
  /** The shadow columns that it has. */
  readonly shadows: readonly Column[];
  /** Whether the trigger that keeps them in step is there. */
  readonly synced: boolean;
  /** All of them, copies included. */
  readonly indexes: readonly Index[];
  readonly constraints: readonly Constraint[];
  /** Those that the backfill would fire, as they are now. */
  readonly triggers: readonly Attachment[];
  readonly sequences: readonly Sequence[];
  readonly statistics: readonly Pick<Constraint, "name" | "definition" | "comment">[];
  readonly columnTraits: readonly string[];
  readonly rights: Rights;
  readonly rows: number;
  readonly bytes: number;
  readonly login: string;
}

export interface Survey {
  /** Its attachments include the triggers that were kept from firing, each as it was before. */
  readonly widening: Widening;
  readonly tables: readonly TableSurvey[];
  readonly traits: readonly Trait[];
  /** A query, and what it gives for as long as all this holds. */
  readonly digest: readonly [query: string, value: string];
}

/** Whether an index or a constraint uses a column that is to be widened. */
export function changes({ columns }: Pick<TableSurvey, "columns">, user: { columns: readonly number[] }): boolean {
  return columns.some(({ number }) => user.columns.includes(number));
}

/** The shadow columns that a widening has added. A copy of their table has such columns too, and they are the user's. */
export async function ownShadows(catalog: Catalog, { columns }: Schema): Promise<Column[]> {
  const synced = await catalog.list<number>("SELECT tgrelid FROM pg_trigger WHERE tgname = $1", SYNC_TRIGGER);
  const isOwn = ({ table, name }: Column): boolean =>
    synced.includes(table.oid) || columns.some((other) => other.table === table && shadowOf(other) === name);
  return columns.filter((column) => isShadow(column.name) && isOwn(column));
}

export async function backfillTriggers(catalog: Catalog, { oid }: Table): Promise<Attachment[]> {
  const triggers: Attachment[] = [];
  for (const trigger of await catalog.list<number>(`${sql("triggers", { table: oid })} ORDER BY tgname`))
    triggers.push(await readAttachment(catalog, "pg_trigger", trigger));
  return triggers;
}

async function surveyTable(
  { catalog, schema }: Adoption,
  table: Table,
  columns: readonly Column[],
): Promise<TableSurvey> {
  const [{ oid }, numbers] = [table, columns.map(({ number }) => number)];
  const sequences: Sequence[] = [];
  for (const sequence of await catalog.rows<Sequence & { oid: number }>(sql("sequences"), oid, numbers))
    sequences.push({ ...sequence, rights: await readRights(catalog, sequence.oid) });
  const traits = (await columnTraits(catalog, oid)).filter(({ column }) => columns.some(({ name }) => name === column));
  return {
    ...(await catalog.row<Pick<TableSurvey, "bytes" | "login" | "synced">>(sql("table"), oid, syncFunction(table))),
    table,
    columns,
    shadows: schema.columns.filter((column) => column.table === table && isShadow(column.name)),
    indexes: await catalog.rows(sql("indexes"), oid),
    constraints: await catalog.rows(sql("constraints"), oid),
    triggers: await backfillTriggers(catalog, table),
    sequences,
    statistics: await catalog.rows(sql("statistics"), oid, numbers),
    columnTraits: traits.map(({ statement }) => statement),
    rights: await readRights(catalog, oid),
    rows: await estimatedRows(catalog, table),
  };
}

export async function survey(adoption: Adoption): Promise<Survey> {
  const { catalog } = adoption;
  const shared = await readWidening(adoption);
  const tables: TableSurvey[] = [];
  for (const table of tablesOf(shared.columns))
    tables.push(
      await surveyTable(
        adoption,
        table,
        // Their shadows are added in this order, which they keep after the swap.
        shared.columns.filter((column) => column.table === table).sort((one, other) => one.number - other.number),
      ),
    );
  const oids = tables.map(({ table }) => table.oid);
  const replaced = tables.flatMap((each) => each.indexes.filter((index) => changes(each, index)).map(({ oid }) => oid));
  const attachments = new Map(
    [...shared.attachments, ...tables.flatMap(({ triggers }) => triggers)].map((each) => [
      each.object,
      each.object.startsWith("TRIGGER") ? { ...each, definition: unguarded(each.definition) } : each,
    ]),
  );
  const digest = sql("digest", { tables: `'{${oids}}'::oid[]` });
  return {
    widening: { ...shared, attachments: [...attachments.values()] },
    tables,
    traits: [...(await indexTraits(catalog, oids, replaced)), ...(await statisticsTraits(catalog, oids))],
    digest: [digest, (await catalog.value(digest)) ?? ""],
  };
}
