import { identifier, partsOf, plain } from "../sql-text.ts";
import type { Catalog } from "./catalog.ts";
import file from "./schema.sql";

const sql = partsOf(file);

export interface Table {
  readonly oid: number;
  /** Quoted, with its schema. */
  readonly name: string;
  readonly bare: string;
  readonly schema: string;
  readonly kind: "r" | "p" | "f";
  readonly parents: number[];
  /** Whether it is partitioned by range or hash, which leaves each column one meaning in all partitions. */
  readonly uniform: boolean;
  /** Why its columns cannot be altered, if so. */
  readonly fixedBy: string | null;
}

export interface Column {
  readonly table: Table;
  readonly number: number;
  readonly name: string;
  readonly type: string;
  /** The same, or for a domain the type below it. */
  readonly baseType: string;
  readonly identity: "" | "a" | "d";
  readonly notNull: boolean;
  readonly generated: boolean;
  readonly primary: boolean;
  readonly partitions: boolean;
  readonly default: string | null;
  /** The sequence of a serial or an identity. */
  readonly sequence: string | null;
}

export interface ForeignKey {
  readonly name: string;
  readonly table: Table;
  readonly definition: string;
  readonly comment: string | null;
  /** Whether it is a partition's share of another. */
  readonly inherited: boolean;
  readonly valid: boolean;
  /** The columns of the unique index that it looks rows up in, which may INCLUDE more than it refers to. */
  readonly indexed: readonly Column[];
  readonly pairs: readonly Link[];
}

/** What the config module says of a column. With no `to`, that it is no reference. */
export interface Reference {
  readonly from: Column;
  readonly to?: Column;
  /** The condition for the rows in which it refers to `to`, if not all do. */
  readonly when?: string;
}

export interface Link extends Reference {
  readonly to: Column;
}

export interface Schema {
  readonly tables: readonly Table[];
  readonly columns: readonly Column[];
  readonly foreignKeys: readonly ForeignKey[];
  readonly references: readonly Reference[];
}

export const INTEGERS: readonly string[] = ["smallint", "integer", "bigint"];

export function holdsIntegers({ baseType }: Column): boolean {
  return INTEGERS.includes(baseType.replace("[]", ""));
}

export function wideType({ baseType }: Column): string {
  return baseType.endsWith("[]") ? "bigint[]" : "bigint";
}

export function isNarrow(column: Column): boolean {
  return column.baseType !== wideType(column);
}

/** Every reference, whether a foreign key or the config module declares it. */
export function linksOf({ foreignKeys, references }: Schema): Link[] {
  return [...foreignKeys.flatMap(({ pairs }) => pairs), ...references.filter((each): each is Link => !!each.to)];
}

export function tablesOf(columns: readonly Column[]): Table[] {
  return distinct(columns.map(({ table }) => table));
}

export function estimatedRows(catalog: Catalog, { oid }: Table): Promise<number> {
  return catalog.value(sql("estimatedRows"), oid);
}

export function label({ table, name }: Column): string {
  return plain(`${table.name}.${identifier(name)}`);
}

export function distinct<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

/** The tables, columns and foreign keys of the whole database. */
export async function readSchema(catalog: Catalog): Promise<Schema> {
  const tables = await catalog.rows<Table>(sql("tables"));
  const tableOf = new Map(tables.map((table) => [table.oid, table]));

  const columnRows = await catalog.rows<Omit<Column, "table"> & { oid: number }>(sql("columns"), [...tableOf.keys()]);
  const columnOf = new Map(
    columnRows.map(({ oid, ...row }) => [`${oid} ${row.number}`, { ...row, table: tableOf.get(oid) as Table }]),
  );

  type KeyRow = Omit<ForeignKey, "table" | "pairs" | "indexed"> &
    Record<"source" | "target", number> &
    Record<"from" | "to" | "indexed", number[]>;
  const keyRows = await catalog.rows<KeyRow>(sql("foreignKeys"), [...tableOf.keys()]);
  const foreignKeys = keyRows.map(({ source, target, from, to, indexed, ...row }) => ({
    ...row,
    indexed: indexed.map((number) => columnOf.get(`${target} ${number}`) as Column),
    table: tableOf.get(source) as Table,
    pairs: from.map((number, at) => ({
      from: columnOf.get(`${source} ${number}`) as Column,
      to: columnOf.get(`${target} ${to[at]}`) as Column,
    })),
  }));
  return { tables, columns: [...columnOf.values()], foreignKeys, references: [] };
}
