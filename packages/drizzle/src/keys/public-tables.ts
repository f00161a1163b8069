// The tables that have columns of public IDs, so that they are known where raw SQL names them.
import { type Column, getTableName, type Table } from "drizzle-orm";
import { type DialectName, elementOf, schemaOf } from "../internals.ts";
import { markOf, type PublicForm } from "./mark.ts";

/** It is global, as a table may come from another copy of this package. */
const scope = globalThis as Record<symbol, Map<string, Table>>;
scope[Symbol.for("vin-id.drizzle.public-tables")] ??= new Map();
const tables = scope[Symbol.for("vin-id.drizzle.public-tables")] as Map<string, Table>;

export function noteTable(dialect: DialectName, table: Table): void {
  const name = `${dialect} ${getTableName(table)}`.toLowerCase();
  tables.set(name, table).set(`${name} ${(schemaOf(table) ?? "public").toLowerCase()}`, table);
}

/** Only Postgres's schemas are told apart. Elsewhere a table does not know the name of its database. */
export function publicTable(dialect: DialectName, name: string, schema?: string): Table | undefined {
  return tables.get(`${dialect} ${name}${schema && dialect === "pg" ? ` ${schema}` : ""}`.toLowerCase());
}

/** Other applications skip all the work that public IDs need. */
export function anyPublic(): boolean {
  return tables.size > 0;
}

export function publicFormOf(column: Column | undefined): PublicForm | undefined {
  return column && markOf(elementOf(column))?.publicIds;
}
