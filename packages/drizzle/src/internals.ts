// What VIN reads of Drizzle beyond its public API. What it changes is in hooks.ts.
import type { Catalog, Guard, MysqlGuard, NumberResults } from "@vin-id/core/adapter";
import type { Column, SQL, Table } from "drizzle-orm";

export type DialectName = "pg" | "mysql" | "sqlite";
export type Row = Record<string, unknown>;

export interface Query {
  readonly sql: string;
  readonly params: unknown[];
}

export interface Database {
  readonly dialect: {
    sqlToQuery(sql: SQL): Query;
    /** Only before 1.0. */
    readonly casing?: { convert(name: string): string };
    readonly codecs?: object;
    readonly mapperGenerators?: object;
  };
  readonly session: { client?: unknown };
  /** The tables with their relations: `schema` before 1.0, and `relations` from then on. */
  readonly _?: Record<"schema" | "relations", Record<string, RelatedTable> | undefined> & { readonly fullSchema?: Row };
  /** On SQLite, whether the driver is synchronous. */
  readonly resultKind?: "sync" | "async";
  readonly $primary?: Database;
  readonly $replicas?: Database[];
  execute(statement: SQL): PromiseLike<unknown>;
  select(fields: Row): { from(source: SQL): object };
}

interface RelatedTable {
  /** Only from 1.0 on. */
  readonly table?: unknown;
  readonly relations: Record<string, Relation>;
}

/** Before 1.0 a relation has `config`. From then on it has the rest, with a wrapper around each column. */
interface Relation {
  readonly config?: { readonly fields?: Column[]; readonly references?: Column[] };
  readonly sourceColumns?: Wrapped;
  readonly targetColumns?: Wrapped;
  /** The columns of a junction table. */
  readonly through?: Record<"source" | "target", Wrapped>;
}

type Wrapped = readonly { readonly _: { readonly column: Column } }[];

/** What the hooks know of one wrapped database. */
export interface Setup {
  readonly name: DialectName;
  readonly dialect: Database["dialect"];
  /** The kind of its session, such as `LibSQLSession`. */
  readonly driver: string;
  readonly sync: boolean;
  /** What `drizzle()` was given as its schema: tables and views, among other things. */
  readonly schema: readonly unknown[];
  readonly catalog: Catalog;
  readonly mysql?: MysqlGuard;
  /** Whether this is one of VIN's columns, or is declared to refer to one. */
  isKey(column: Column): boolean;
  /** Whether a rounded number is refused in this column. */
  guards(column: Column): boolean;
  /** The advice that ends the error for a rounded number in this column. */
  fix(column: Column): string;
  readonly guard: Guard;
  readonly mode?: "number";
  readonly numbers: NumberResults;
  /** Which integers arrive as bigints on SQLite: those past 2^53, as VIN has better-sqlite3 do, or maybe all of them. */
  readonly bigints?: "large" | "all";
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

/** What a column shares with its aliases, which are proxies, and with any other column that was made by its builder. */
export function configOf(column: object): object {
  return (column as { config: object }).config;
}

/** A property as it is behind Drizzle's proxies, which rename what is read through them, or refuse to give it. */
export function behindProxy<Value>(target: object, name: string | symbol): Value | undefined {
  return Object.getOwnPropertyDescriptor(target, name)?.value;
}

/** A column's name in SQL. Drizzle's own way to ask would put its table in a cache that goes by name alone. */
export function sqlNameOf(column: Column, { casing }: Database["dialect"]): string {
  return column.keyAsName && casing ? casing.convert(column.name) : column.name;
}

export function declaredIn({ _: known }: Database): unknown[] {
  return [
    ...Object.values(known?.fullSchema ?? {}),
    ...Object.values(known?.relations ?? {}).map(({ table }) => table),
  ];
}

function partOf<Part>({ table = {} }: { table?: object }, name: string): Part | undefined {
  return Reflect.get(table, Symbol.for(`drizzle:${name}`));
}

export function schemaOf(table: Table): string | undefined {
  return partOf({ table }, "Schema");
}

/** The foreign keys that are written on the columns of this column's table. It is the same list for each alias of it. */
export function inlineKeysOf(column: object): object[] | undefined {
  return (
    partOf(column, "PgInlineForeignKeys") ??
    partOf(column, "MySqlInlineForeignKeys") ??
    partOf(column, "SQLiteInlineForeignKeys")
  );
}

type Link = readonly [from: readonly Column[] | undefined, to: readonly Column[] | undefined];

/** Those, and the ones that are written after the columns. */
export function foreignKeysOf(column: object): Link[] {
  const inline = inlineKeysOf(column) ?? [];
  const columns = partOf(column, "ExtraConfigColumns") ?? Reflect.get(column, "table");
  const extra = partOf<(columns: unknown) => object>(column, "ExtraConfigBuilder")?.(columns) ?? [];
  return [...inline, ...Object.values(extra).flat()].flatMap((key) => {
    const { columns, foreignColumns } = key.reference?.() ?? {};
    return columns ? [[columns, foreignColumns] as Link] : [];
  });
}

/** The relations that `drizzle()` was given, in both directions. */
export function relationsOf({ _: known }: Database): Link[] {
  const relations = Object.values(known?.schema ?? known?.relations ?? {}).flatMap((table) =>
    Object.values(table.relations),
  );
  const open = (wrapped?: Wrapped): Column[] | undefined => wrapped?.map(({ _ }) => _.column);
  return relations.flatMap(({ config, sourceColumns, targetColumns, through }): Link[] => {
    const [from, to] = [config?.fields ?? open(sourceColumns), config?.references ?? open(targetColumns)];
    const [near, far] = through ? [open(through.source), open(through.target)] : [to, from];
    return [
      [near, from],
      [far, to],
    ];
  });
}
