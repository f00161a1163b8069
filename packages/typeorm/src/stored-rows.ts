import type { EntityMetadata, ObjectLiteral, QueryRunner } from "typeorm";
import { type Dialect, tableSql } from "./drivers.ts";
import { type ColumnMetadata, holdsId } from "./mark.ts";

/** Columns that identify one row, among those that satisfy `where`. */
export interface UniqueKey {
  readonly columns: readonly ColumnMetadata[];
  readonly where?: string;
}

export interface Lookup {
  readonly metadata: EntityMetadata;
  readonly rows: readonly ObjectLiteral[];
  /** The first is the primary key. */
  readonly uniques: readonly UniqueKey[];
  readonly select: readonly ColumnMetadata[];
}

/**
 * For each row, and each unique key, the selected values of the stored row that it matches. It is one query, and the
 * database does the comparing, so collations and column types count just as they did in the insert.
 */
export async function findStored(runner: QueryRunner, dialect: Dialect, lookup: Lookup): Promise<unknown[][][]> {
  const { metadata, rows, uniques, select } = lookup;
  if (rows.length === 0) return [];
  const { driver } = runner.connection;
  const table = tableSql(driver, metadata);
  const name = (column: ColumnMetadata): string => driver.escape(column.databaseName);
  const columns = [...new Set(uniques.flatMap((unique) => unique.columns))];
  const parameters: unknown[] = [];

  const cell = (row: ObjectLiteral, column: ColumnMetadata): string => {
    const given = column.getEntityValue(row);
    // An SQL expression has run once, in the insert. It must not run again, and might give another value if it did.
    if (typeof (given === undefined ? column.default : given) === "function") return "NULL";
    if (given === undefined) return driver.normalizeDefault(column) ?? "NULL";
    if (holdsId(column) && /^\d{1,19}$/.test(given)) return given;
    const index = parameters.push(driver.preparePersistentValue(given, column)) - 1;
    const parameter = dialect === "postgres" ? `$${index + 1}` : "?";
    // MySQL would compare a bigint with text as doubles.
    return dialect === "mysql" && column.type === "bigint" ? `CAST(${parameter} AS DECIMAL(20))` : parameter;
  };
  const tuples = [
    // A row that matches nothing, and lends the others the table's types and collations.
    ["-1", ...columns.map((column) => `(SELECT ${name(column)} FROM ${table} LIMIT 0)`)],
    ...rows.map((row, index) => [index, ...columns.map((column) => cell(row, column))]),
  ].map((cells) => cells.join(", "));
  const given = dialect === "mysql" ? `SELECT ${tuples.join(" UNION ALL SELECT ")}` : `VALUES (${tuples.join("), (")})`;

  const branches = uniques.map((unique, index) => {
    const matches = unique.columns.map((column) => `${table}.${name(column)} = vin_${columns.indexOf(column)}`);
    const branch = `SELECT vin_row, ${index} AS vin_unique, ${select.map((column, at) => `${table}.${name(column)} AS v${at}`).join(", ")}
      FROM vin_given ${dialect === "mysql" ? "STRAIGHT_JOIN" : "JOIN"} ${table} ON ${matches.join(" AND ")}
      ${unique.where ? `WHERE ${unique.where}` : ""}`;
    // MySQL can conflict with a row newer than the transaction's snapshot, which only a locking read sees. Missing on
    // the primary key would lock the end of the index, where all inserts go, so that read stays plain.
    return dialect === "mysql" ? `(${branch}${index > 0 ? " LOCK IN SHARE MODE" : ""})` : branch;
  });

  const header = ["vin_row", ...columns.map((_, index) => `vin_${index}`)].join(", ");
  const found: ObjectLiteral[] = await runner.query(
    `WITH vin_given (${header}) AS (${given}) ${branches.join(" UNION ALL ")}`,
    parameters,
  );
  const stored = rows.map((): unknown[][] => []);
  for (const match of found) {
    (stored[match.vin_row] as unknown[][])[match.vin_unique] = select.map((_, at) => match[`v${at}`]);
  }
  return stored;
}
