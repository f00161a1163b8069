import { VinError } from "@vin-id/core";
import { WRITTEN } from "@vin-id/core/adapter";
import type { EntityMetadata, ObjectLiteral, QueryRunner } from "typeorm";
import { holdsId } from "../columns/mark.ts";
import type { Dialect } from "../exactness/drivers.ts";
import { type ColumnMetadata, tableSql } from "../internals.ts";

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
  // The first row matches nothing, and lends the others the table's types and collations.
  const first = ["-1", ...columns.map((column) => `(SELECT ${name(column)} FROM ${table} LIMIT 0)`)];
  const header = ["vin_row", ...columns.map((_, index) => `vin_${index}`)];
  const tuples = rows.map((row, index) => [index, ...columns.map((column) => cell(row, column))].join(", "));
  const heading = `SELECT ${first.map((value, at) => `${value} AS ${header[at]}`).join(", ")}`;

  // MySQL 5.7 has no WITH, so there each branch lists the rows again.
  const source =
    dialect === "mysql"
      ? `(${[heading, ...tuples].join(" UNION ALL SELECT ")}) vin_given STRAIGHT_JOIN`
      : "vin_given JOIN";
  const branches = uniques.map((unique, index) => {
    const matches = unique.columns.map((column) => `${table}.${name(column)} = vin_${columns.indexOf(column)}`);
    const branch = `SELECT vin_row, ${index} AS vin_unique, ${select.map((column, at) => `${table}.${name(column)} AS v${at}`).join(", ")}
      FROM ${source} ${table} ON ${matches.join(" AND ")}
      ${unique.where ? `WHERE ${unique.where}` : ""}`;
    // MySQL can conflict with a row newer than the transaction's snapshot, which only a locking read sees. Missing on
    // the primary key would lock the end of the index, where all inserts go, so that read stays plain.
    return dialect === "mysql" ? `(${branch}${index > 0 ? " LOCK IN SHARE MODE" : ""})` : branch;
  });

  const union = branches.join(" UNION ALL ");
  const query =
    dialect === "mysql"
      ? runner.query(
          union,
          branches.flatMap(() => parameters),
        )
      : runner.query(
          `WITH vin_given (${header}) AS (VALUES (${[first, ...tuples].join("), (")})) ${union}`,
          parameters,
        );
  const found: ObjectLiteral[] = await query.catch((cause: Error) => {
    const message = `The keys of the rows in ${metadata.tableName} could not be read back (${cause.message}). ${WRITTEN}`;
    throw new VinError("VIN_MISSING_KEY", message, { cause });
  });
  const stored = rows.map((): unknown[][] => []);
  for (const match of found) {
    (stored[match.vin_row] as unknown[][])[match.vin_unique] = select.map((_, at) => match[`v${at}`]);
  }
  return stored;
}
