// What the database itself says of its tables' columns, for when the application's declarations may not be true or do
// not cover a table.
import type { UnknownColumn } from "../sql/flow.ts";
import type { SqlDialect, TableName } from "../sql/pieces.ts";
import { andThen, type Soon } from "./and-then.ts";
import { definedColumns } from "./mysql/table-definition.ts";

/** A SELECT, or MySQL's SHOW, with a parameter between each two strings, as a template has. */
export interface CatalogQuery {
  readonly strings: readonly string[];
  readonly values: readonly string[];
}

/** One row of its result, for one column. `extra` and `mode` are MySQL's, and empty elsewhere. */
export interface CatalogRow {
  readonly name: string;
  readonly type: string;
  /** Counted from 1. */
  readonly place: unknown;
  readonly extra: string;
  readonly mode: string;
}

/** Runs such a query where the statement in question will run. */
export type AskDatabase = (query: CatalogQuery) => Soon<readonly CatalogRow[]>;

export interface StoredColumn extends CatalogRow {
  readonly table: string;
}

/** Whether a column of this type, as the catalog or an ORM writes it, holds text. */
export function holdsText(type: string): boolean {
  return /char|text|clob|json|enum/i.test(type);
}

/** A type that is not known here, such as a domain, may. */
export function mayHoldKeys(type: string): boolean {
  return !holdsText(type) && !/^(uuid|date|time|bool|bytea|tsvector|xml)|blob|binary/i.test(type);
}

const CHANGES_TABLES = /^\s*(alter|create|drop|rename|use)\b/i;

/** Each table is read at the first need, and again before anything is refused because of it. */
export class Catalog {
  private readonly tables = new Map<string, readonly StoredColumn[]>();

  constructor(private readonly dialect: SqlDialect) {}

  /** Call it for each statement, since one may change what is known. */
  noteStatement(text: string): void {
    if (this.tables.size > 0 && CHANGES_TABLES.test(text)) this.tables.clear();
  }

  /** Runs a check that uses these columns, and throws what it throws. With no `ask`, it goes by what is known already. */
  verify<Result>(columns: readonly UnknownColumn[], ask: AskDatabase | undefined, check: () => Result): Soon<Result> {
    if (!ask) return check();
    const tables = new Map(columns.flatMap((column) => column.tables.map((table) => [keyOf(table), table] as const)));
    if ([...tables.keys()].every((key) => this.tables.has(key))) {
      try {
        return check();
      } catch {
        // The table may have been changed since it was read.
      }
    }
    const waits = [...tables.values()].flatMap((table) => this.load(table, ask) ?? []);
    return waits.length > 0 ? Promise.all(waits).then(check) : check();
  }

  /** Whether the database has shown each table that a column may be in. */
  hasTablesOf({ tables }: UnknownColumn): boolean {
    return tables.every((table) => this.tables.has(keyOf(table)));
  }

  find({ tables, name, position }: UnknownColumn): StoredColumn | undefined {
    const isIt = (column: StoredColumn): boolean =>
      name === undefined ? Number(column.place) - 1 === position : column.name.toLowerCase() === name.toLowerCase();
    for (const table of tables) {
      const column = this.tables.get(keyOf(table))?.find(isIt);
      if (column) return column;
    }
    return undefined;
  }

  private load(table: TableName, ask: AskDatabase): Promise<undefined> | undefined {
    return andThen(this.columnsOf(table, ask), (rows): undefined => {
      // A stand-in for a driver may answer with anything.
      const valid = Array.from(rows).filter((row) => typeof row?.name === "string" && typeof row.type === "string");
      const columns = valid.map((row) => ({ ...row, table: table.name }));
      // A table that is not there may be made later.
      if (columns.length === 0) this.tables.delete(keyOf(table));
      else this.tables.set(keyOf(table), columns);
    });
  }

  private columnsOf(table: TableName, ask: AskDatabase): Soon<readonly CatalogRow[]> {
    const listed = (): Soon<readonly CatalogRow[]> => ask(QUERIES[this.dialect](table));
    if (this.dialect !== "mysql") return listed();
    return definedColumns(table, ask).then((columns) => (columns.length > 0 ? columns : listed()));
  }
}

function keyOf({ schema, name }: TableName): string {
  return JSON.stringify([schema, name]);
}

const query = (strings: TemplateStringsArray, ...values: string[]): CatalogQuery => ({ strings, values });
const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

const QUERIES: Record<SqlDialect, (table: TableName) => CatalogQuery> = {
  pg: ({ schema, name }) => query`
    SELECT attname::text AS name, attnum AS place, '' AS extra, '' AS mode,
      CASE typcategory WHEN 'S' THEN 'text' WHEN 'E' THEN 'enum' ELSE format_type(atttypid, NULL) END AS type
    FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid
    WHERE attrelid = to_regclass(${schema === undefined ? quoted(name) : `${quoted(schema)}.${quoted(name)}`})
      AND attnum > 0 AND NOT attisdropped`,
  // Some drivers give the catalog's text as bytes unless it is cast.
  mysql: ({ schema = "", name }) => query`
    SELECT CAST(column_name AS char) AS name, CAST(column_type AS char) AS type, ordinal_position AS place,
      CAST(extra AS char) AS extra, CAST(@@sql_mode AS char) AS mode
    FROM information_schema.columns
    WHERE table_schema = COALESCE(NULLIF(${schema}, ''), DATABASE()) AND table_name = ${name}`,
  // The columns of a full-text index have no type. The pragma leaves out rowid, which is another name for the key.
  sqlite: ({ schema, name }) => query`
    SELECT name, cid + 1 AS place, '' AS extra, '' AS mode,
      CASE WHEN ${name} IN (SELECT name FROM sqlite_master WHERE sql LIKE 'CREATE VIRTUAL TABLE % USING fts%')
        THEN 'text' ELSE type END AS type
    FROM pragma_table_xinfo(${name}, nullif(${schema ?? ""}, ''))
    UNION ALL SELECT column1, 0, '', '', 'integer' FROM (VALUES ('rowid'), ('oid'), ('_rowid_'))
    WHERE EXISTS (SELECT 1 FROM pragma_table_xinfo(${name}, nullif(${schema ?? ""}, '')))`,
};
