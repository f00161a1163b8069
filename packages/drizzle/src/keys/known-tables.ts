// The tables that have a column of some form, so that they are known where raw SQL names them.
import { getTableName, type Table } from "drizzle-orm";
import { type DialectName, schemaOf } from "../internals.ts";

export class KnownTables {
  private readonly tables: Map<string, Table>;

  /** The list is global, as a table may come from another copy of this package. */
  constructor(form: string) {
    const scope = globalThis as Record<symbol, Map<string, Table>>;
    const name = Symbol.for(`vin-id.drizzle.${form}-tables`);
    scope[name] ??= new Map();
    this.tables = scope[name];
  }

  get isEmpty(): boolean {
    return this.tables.size === 0;
  }

  add(dialect: DialectName, table: Table): void {
    const name = `${dialect} ${getTableName(table)}`.toLowerCase();
    this.tables.set(name, table).set(`${name} ${(schemaOf(table) ?? "public").toLowerCase()}`, table);
  }

  /** Only Postgres's schemas are told apart. Elsewhere a table does not know the name of its database. */
  find(dialect: DialectName, name: string, schema?: string): Table | undefined {
    return this.tables.get(`${dialect} ${name}${schema && dialect === "pg" ? ` ${schema}` : ""}`.toLowerCase());
  }
}

export const publicTables: KnownTables = new KnownTables("public");
export const numberTables: KnownTables = new KnownTables("number");
