import { plain } from "../sql-text.ts";
import type { Catalog } from "./catalog.ts";
import { type Column, distinct, INTEGERS, label, linksOf, type Schema, type Table } from "./schema.ts";

/** A table's key, and everywhere that its values are kept. */
export interface Key {
  readonly column: Column;
  /** As given: a name in the registry, or a number. */
  readonly type: string;
  /** The key, and each column that references it, directly or through others, in every partition and child too. */
  readonly holders: readonly Column[];
  /** Those of them that only share a parent with a reference, and may hold something else. */
  readonly doubtful: readonly Column[];
}

/** Lists all that stands in the way, so that one run shows it. */
export function refuse(reasons: readonly string[], outcome = "No SQL was printed"): void {
  if (reasons.length > 0)
    throw new Error(
      `${outcome}, because:\n${distinct(reasons)
        .map((reason) => `- ${reason}`)
        .join("\n")}`,
    );
}

/** The columns of the same name in the tables that this one inherits from. */
export function inheritedFrom({ columns }: Schema, { table, name }: Column): Column[] {
  return table.parents.length === 0
    ? []
    : columns.filter((other) => other.name === name && table.parents.includes(other.table.oid));
}

/** The columns that a statement must name. Postgres carries it on to their partitions and children. */
export function byTopTable(schema: Schema, columns: readonly Column[]): Map<Table, Column[]> {
  const groups = new Map<Table, Column[]>();
  for (const column of columns.filter((each) => inheritedFrom(schema, each).length === 0))
    groups.set(column.table, [...(groups.get(column.table) ?? []), column]);
  return groups;
}

export function allHolders(keys: readonly Key[]): Column[] {
  return distinct(keys.flatMap(({ holders }) => holders));
}

/** Reads `TABLE=Type` arguments. */
export async function findKeys(catalog: Catalog, schema: Schema, args: readonly string[]): Promise<Key[]> {
  const keys: Key[] = [];
  for (const arg of args) {
    const [, name, type] = /^(.+)=([^=]+)$/s.exec(arg) ?? [];
    if (!name || !type) throw new Error(`"${arg}" has no type. Give each table as TABLE=Type, such as users=User.`);
    const column = keyOf(schema, await findTable(catalog, schema, name));
    if (keys.some((key) => key.column === column)) throw new Error(`The table ${name} is given twice.`);
    const [holders, sure] = [
      holdersOf(schema, column, () => true),
      holdersOf(schema, column, ({ uniform }) => uniform),
    ];
    keys.push({ column, type, holders, doubtful: holders.filter((holder) => !sure.includes(holder)) });
  }
  return keys;
}

/** By its exact name, since a shell takes the quotes off, or else as SQL would read it. */
export async function findTable(catalog: Catalog, { tables }: Schema, name: string): Promise<Table> {
  const lookUp = async (expression: string): Promise<Table | undefined> => {
    const oid = await catalog.attempt(
      () => catalog.value<number>(`SELECT to_regclass(${expression})::oid`, name),
      catalog.path,
    );
    return tables.find((table) => table.oid === oid);
  };
  const table =
    (await lookUp("quote_ident($1)")) ??
    tables.find(({ schema, bare }) => `${schema}.${bare}` === name) ??
    (await lookUp("$1"));
  if (table) return table;
  const near = tables.filter(({ bare }) => bare.toLowerCase() === name.toLowerCase()).map((each) => plain(each.name));
  throw new Error(
    `There is no table ${name}. ${near.length > 0 ? `Did you mean ${near.join(" or ")}?` : "Check its name, and the database."}`,
  );
}

function parentOf(schema: Schema, column: Column): Column | undefined {
  return linksOf(schema).find(({ from, to }) => from === column && to !== column)?.to;
}

/** The column that other tables would refer to this one by. */
export function keyColumn(schema: Schema, table: Table): Column {
  const own = schema.columns.filter((column) => column.table === table);
  const counts = (column: Column): boolean => column.sequence !== null || /\bvin_next\b/.test(column.default ?? "");
  const primary = own.filter((column) => column.primary);
  // A partitioned table's primary key also has the column that it is partitioned by.
  const choices = [
    primary,
    (primary.length > 0 ? primary : own).filter(counts),
    primary.filter((column) => INTEGERS.includes(column.baseType) && !column.partitions && !parentOf(schema, column)),
  ];
  const [column] = choices.find((choice) => choice.length === 1) ?? [];
  if (!column)
    throw new Error(
      `${plain(table.name)} has no one column that is its key. Leave it out; its foreign keys are handled with the tables that they refer to.`,
    );
  return column;
}

function keyOf(schema: Schema, table: Table): Column {
  const column = keyColumn(schema, table);
  const source = inheritedFrom(schema, column)[0] ?? parentOf(schema, column);
  if (source) throw new Error(`${label(column)} takes its values from ${label(source)}. Give that table instead.`);
  if (!INTEGERS.includes(column.baseType))
    throw new Error(`${label(column)} is ${plain(column.type)}. Only an integer key can be adopted.`);
  return column;
}

function holdersOf(schema: Schema, key: Column, climbsTo: (parent: Table) => boolean): Column[] {
  const links = new Map<Column, Column[]>();
  const link = (from: Column, to: Column): unknown => links.get(from)?.push(to) ?? links.set(from, [to]);
  for (const { from, to } of linksOf(schema)) link(to, from);
  const names = new Set([key, ...[...links.values()].flat()].map(({ name }) => name));
  for (const column of schema.columns.filter(({ name }) => names.has(name))) {
    // An inherited column is one column, even where only some partitions declare the foreign key.
    for (const parent of inheritedFrom(schema, column)) {
      link(parent, column);
      if (climbsTo(parent.table)) link(column, parent);
    }
  }
  const found = new Set([key]);
  for (const column of found) for (const next of links.get(column) ?? []) found.add(next);
  return [...found];
}
