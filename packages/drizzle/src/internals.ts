// What VIN reads of Drizzle beyond its public API. What it changes is in hooks.ts.
import type { Column, SQL, Table } from "drizzle-orm";

export type DialectName = "pg" | "mysql" | "sqlite";
export type Row = Record<string, unknown>;

export interface Query {
  readonly sql: string;
  readonly params: unknown[];
}

export interface Database {
  readonly dialect: { sqlToQuery(sql: SQL): Query; readonly codecs?: object; readonly mapperGenerators?: object };
  readonly session: { client?: unknown };
  /** The tables with their relations: `schema` before 1.0, and `relations` from then on. */
  readonly _?: Record<"schema" | "relations", Record<string, { relations: Record<string, Relation> }> | undefined>;
  /** On SQLite, whether the driver is synchronous. */
  readonly resultKind?: "sync" | "async";
  readonly $primary?: Database;
  readonly $replicas?: Database[];
  select(fields: Row): { from(source: SQL): object };
}

interface Relation {
  readonly config?: { readonly fields?: Column[]; readonly references?: Column[] };
  readonly sourceColumns?: Column[];
  readonly targetColumns?: Column[];
}

/** What the hooks know of one wrapped database. */
export interface Setup {
  readonly name: DialectName;
  readonly dialect: Database["dialect"];
  readonly sync: boolean;
  /** Whether a rounded number is refused in this column. */
  guards(column: Column): boolean;
  /** How to refuse one there. */
  fix(column: Column): string;
  /** What integers past 2^53 arrive as bigints for: because VIN has the driver do so, or because all integers do. */
  readonly bigints?: "keys alone" | "large" | "all";
}

/** An insert's `config`. Cells are `Param`s before 1.0, and plain values from then on. */
export interface InsertConfig {
  readonly table: Table;
  readonly values: Row[] | { getSelectedFields?(): Row };
  /** In 1.0, the columns that `insert(table, ...names)` lists. */
  readonly columnList?: readonly string[];
  readonly returning?: readonly { readonly field: unknown }[];
  readonly onConflict?: unknown;
  readonly ignore?: boolean;
}

/** The name that Drizzle gives a class, such as `LibSQLSession`. */
export function kindOf(value: object): string {
  return String(Reflect.get(value.constructor ?? {}, Symbol.for("drizzle:entityKind")));
}

/** Before 1.0 an array is a column of its own, around that of its elements. */
export function elementOf(column: Column): Column {
  const { baseColumn } = column as { baseColumn?: Column };
  return baseColumn ? elementOf(baseColumn) : column;
}

/** What a column shares with its aliases, which are proxies. */
export function configOf(column: object): object {
  return (column as { config: object }).config;
}

type Link = readonly [from: readonly Column[] | undefined, to: readonly Column[] | undefined];

/** The foreign keys of a column's table, whether they are written on a column or after the columns. */
export function foreignKeysOf({ table }: { table?: Table }): Link[] {
  const part = <Part>(name: string): Part | undefined => Reflect.get(table ?? {}, Symbol.for(`drizzle:${name}`));
  const inline = ["Pg", "MySql", "SQLite"].flatMap((dialect) => part<object[]>(`${dialect}InlineForeignKeys`) ?? []);
  const extra = part<(columns: unknown) => object>("ExtraConfigBuilder")?.(part("ExtraConfigColumns") ?? table) ?? [];
  return [...inline, ...Object.values(extra).flat()].flatMap((key) => {
    const { columns, foreignColumns } = key.reference?.() ?? {};
    return columns ? [[columns, foreignColumns] as Link] : [];
  });
}

/** The relations that `drizzle()` was given, in both directions. */
export function relationsOf({ _: known }: Database): Link[] {
  const tables = Object.values(known?.schema ?? known?.relations ?? {});
  return tables
    .flatMap(({ relations }) => Object.values(relations))
    .map(
      ({ config, sourceColumns, targetColumns }): Link => [
        config?.fields ?? sourceColumns,
        config?.references ?? targetColumns,
      ],
    )
    .flatMap(([from, to]): Link[] => [
      [from, to],
      [to, from],
    ]);
}
