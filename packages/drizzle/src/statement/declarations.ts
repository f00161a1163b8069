// Drizzle's tables and views, in the form that the reader takes.
import type { KnownTable, TableName } from "@vin-id/core/adapter";
import { Column, is, SQL, StringChunk, Table, View, ViewBaseConfig } from "drizzle-orm";
import { behindProxy, type Setup, sqlNameOf } from "../internals.ts";
import { decoderOf } from "../keys/mark.ts";

interface ViewConfig extends TableName {
  readonly originalName: string;
  readonly selectedFields: object;
}

/** Finds the column whose values an expression gives, by reading it. */
export type ColumnBehind = (expression: SQL) => Column | undefined;

/** The column that an expression plainly stands for: the one that it is read as, or that it consists of. */
export function plainColumnOf(expression: SQL): Column | undefined {
  const isBlank = (chunk: unknown): boolean => is(chunk, StringChunk) && [chunk.value].flat().join("").trim() === "";
  const [only, ...more] = expression.queryChunks.filter((chunk) => !isBlank(chunk));
  return decoderOf(expression) ?? (is(only, Column) && more.length === 0 ? only : undefined);
}

/** The fields of a selection in their order, with those of its nested objects and tables. */
export function fieldsIn(selection: object): unknown[] {
  return Object.keys(selection).flatMap((name) => {
    const field = behindProxy<object>(selection, name);
    if (is(field, Table)) return fieldsIn(columnsOf(field));
    return typeof field === "object" && field !== null && Object.getPrototypeOf(field) === Object.prototype
      ? fieldsIn(field)
      : field;
  });
}

function columnsOf(table: Table): Record<string, Column> {
  return behindProxy(table, Symbol.for("drizzle:Columns")) ?? {};
}

/** What one database makes of each declaration. A column's name depends on its `casing`. */
export class Declarations {
  private readonly known = new WeakMap<object, KnownTable>();

  constructor(
    private readonly dialect: Setup["dialect"],
    private readonly columnBehind: ColumnBehind,
  ) {}

  /** Undefined for anything but a table or a view. An alias gives the one that it stands for. */
  of(source: unknown): KnownTable | undefined {
    if (is(source, Table)) return this.cached(columnsOf(source), () => this.ofTable(source));
    const config = is(source, View) ? behindProxy<ViewConfig>(source, ViewBaseConfig) : undefined;
    return config && this.cached(config, () => this.ofView(config));
  }

  private cached(key: object, make: () => KnownTable): KnownTable {
    if (!this.known.has(key)) this.known.set(key, make());
    return this.known.get(key) as KnownTable;
  }

  private ofTable(table: Table): KnownTable {
    return {
      name: behindProxy(table, Symbol.for("drizzle:OriginalName")) ?? "",
      schema: behindProxy(table, Symbol.for("drizzle:Schema")),
      columns: this.byName(Object.values(columnsOf(table))),
    };
  }

  private ofView({ originalName, schema, selectedFields }: ViewConfig): KnownTable {
    return { name: originalName, schema, columns: this.byName(fieldsIn(selectedFields ?? {})) };
  }

  /** A view's field that stands for no column is left out, and so is looked up in the catalog. */
  private byName(fields: readonly unknown[]): Map<string, Column> {
    const columns = new Map<string, Column>();
    for (const field of fields) {
      if (is(field, Column)) columns.set(sqlNameOf(field, this.dialect).toLowerCase(), field);
      if (!is(field, SQL.Aliased)) continue;
      const column = plainColumnOf(field.sql) ?? this.columnBehind(field.sql);
      if (column) columns.set(field.fieldAlias.toLowerCase(), column);
    }
    return columns;
  }
}
