// Keys as JS numbers. TypeORM compares values from raw results with those in entities, as when it builds a tree, so a
// transformer will not do. The rows are changed as they come from the driver, and all above sees what `integer` gave.
import { afterWrite, type KnownTable, NumberResults, readResult, type TableName } from "@vin-id/core/adapter";
import type { DataSource, EntityMetadata } from "typeorm";
import { refersToKey } from "../columns/mark.ts";
import { type ColumnMetadata, nameOf } from "../internals.ts";

const NARROW = ["integer", "smallint"];

/** In number mode on Postgres, a column is widened before its entity says so. */
export function mayBeWidened(column: ColumnMetadata, { driver, options }: DataSource): boolean {
  return options.type === "postgres" && NARROW.includes(driver.normalizeType(column));
}

/** Makes numbers of the keys in one data source's results. */
export class KeyNumbers {
  private readonly results = new NumberResults((column) => this.nameIfNumber(column as ColumnMetadata));
  private readonly tables = new Map<string, KnownTable | undefined>();

  constructor(
    private readonly dataSource: DataSource,
    private readonly dialect: "pg" | "mysql",
  ) {}

  /** Changes a statement's rows in place. */
  convert(text: string, rows: unknown): void {
    try {
      this.results.convert(text, rows, () => readResult([text], { dialect: this.dialect, findTable: this.findTable }));
    } catch (error) {
      throw /^\s*(insert|update|delete)/i.test(text) ? afterWrite(error) : error;
    }
  }

  private nameIfNumber(column: ColumnMetadata): string | undefined {
    return refersToKey(column) || mayBeWidened(column, this.dataSource) ? nameOf(column) : undefined;
  }

  private readonly findTable = (table: TableName): KnownTable | undefined => {
    const key = `${table.schema} ${table.name}`;
    // It is marked first, since a view's text may name the view.
    if (!this.tables.has(key)) this.tables.set(key, undefined).set(key, this.declarationOf(table));
    return this.tables.get(key);
  };

  private declarationOf(table: TableName): KnownTable | undefined {
    const named = this.dataSource.entityMetadatas.filter(
      (one) => one.tableName.toLowerCase() === table.name.toLowerCase(),
    );
    // An entity that names no schema is in whichever one the connection uses.
    const placed = named.filter(({ schema, database }) => (this.dialect === "pg" ? schema : database) === table.schema);
    const entities = placed.length > 0 ? placed : named;
    if (entities.length === 0) return undefined;
    return { ...table, columns: new Map(entities.flatMap((entity) => this.columnsOf(entity))) };
  }

  /** A view's columns have no types, so each stands for the column that its query takes it from. */
  private columnsOf({ columns, expression }: EntityMetadata): [string, object][] {
    const names = columns.map(({ databaseName }) => databaseName.toLowerCase());
    if (!expression) return columns.map((column, at) => [names[at] as string, column]);
    const text = typeof expression === "string" ? expression : expression(this.dataSource).getQuery();
    const origins = readResult([text], { dialect: this.dialect, findTable: this.findTable });
    return names.flatMap((name) => {
      const sources = origins(name, -1);
      return this.results.columnAmong(sources) === undefined ? [] : [[name, sources[0] as object]];
    });
  }
}

/** The rows in what a query runner gives. For an UPDATE or a DELETE on Postgres, they come beside their count. */
export function rowsIn(result: unknown): unknown {
  if (!Array.isArray(result)) return (result as { records?: unknown } | undefined)?.records;
  return Array.isArray(result[0]) ? result[0] : result;
}
