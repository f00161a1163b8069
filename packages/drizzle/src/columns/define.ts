import { type Vin, VinError } from "@vin-id/core";
import { type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { Arguments, ColumnOptions, DatabaseDefault, PublicOptions, RefOptions } from "./column-types.ts";
import { type DialectName, markColumn } from "./internals.ts";
import { keyForm } from "./key-form.ts";
import { KeySource } from "./key-source.ts";
import { exactKey } from "./key-value.ts";

interface CustomBuilder {
  default(value: SQL): unknown;
  $defaultFn(mint: () => unknown): unknown;
}

export interface Dialect {
  readonly name: DialectName;
  readonly sqlType: string;
  /** What to do about a driver that rounds. */
  readonly driverFix: string;
  /** One of Drizzle's own bigint columns. */
  readonly native: object;
  customType(params: { dataType(): string }): (name: string) => CustomBuilder;
}

type Options = ColumnOptions & DatabaseDefault & RefOptions<string>;

export function columnsOf<Define>(dialect: () => Dialect): Define {
  return ((vin: Vin, defaults?: Partial<PublicOptions<string>>) => defineColumns(vin, dialect(), defaults)) as Define;
}

function defineColumns(vin: Vin, dialect: Dialect, defaults: Partial<PublicOptions<string>> = {}): object {
  if (!vin?.types)
    throw new VinError("VIN_INVALID_OPTION", "vinColumns needs a generator. Pass the result of createVin().");
  // A misspelt or undefined `publicIds` would send raw keys out.
  const [stray] = Object.keys(defaults).filter(
    (name) => name !== "mode" && (name !== "publicIds" || !defaults.publicIds?.decode),
  );
  if (stray !== undefined) {
    throw new VinError(
      "VIN_INVALID_OPTION",
      `vinColumns cannot use its option "${stray}". It takes mode, and publicIds, which is the result of publicIds(vin, { key }).`,
    );
  }
  const readFix = `Wrap the database in withVin() from @vin-id/drizzle, and ${dialect.driverFix}.`;

  function checkType(type: unknown, call: string): void {
    if (typeof type === "string" && Object.hasOwn(vin.types, type)) return;
    throw new VinError(
      "VIN_UNKNOWN_TYPE",
      `${call.replace(/\(.*/, "()")} was given the type "${type}", which is not in the registry. Call ${call}, or add the type to \`types\` in createVin().`,
    );
  }

  function column(args: Arguments<Options>, mints?: string): CustomBuilder {
    // Drizzle reads an empty name as "use the property's, under `casing`".
    const [name, options = {}] = typeof args[0] === "string" ? [args[0], args[1]] : ["", args[0] ?? args[1]];
    const type = mints ?? options.type;
    if (type !== undefined) checkType(type, 'vinRef({ type: "User" })');
    const form = keyForm(options.mode ?? defaults.mode, defaults.publicIds, type);
    const fromDriver = (value: unknown): unknown => (value === null ? null : form.show(exactKey(value, readFix)));
    const toDriver = (value: unknown): unknown => {
      if (value === null) return null;
      const key = form.read(value);
      // SQLite compares text with an integer only where it knows the column, so it always gets a bigint.
      return dialect.name === "pg" || (dialect.name === "mysql" && form.name !== "bigint") ? String(key) : key;
    };
    const forJsonSelect = (field: SQLWrapper): SQL => asText(field, dialect.name);
    const params = {
      dataType: (): string => dialect.sqlType,
      toDriver,
      fromDriver,
      fromJson: fromDriver,
      forJsonSelect,
    };
    const builder = dialect.customType(params)(name);
    const source = mints === undefined ? undefined : new KeySource(vin, mints);
    markColumn(builder, dialect.native, { source, form: form.name, toDriver });
    if (!source) return builder;
    builder.$defaultFn(() => form.show(source.next()));
    const { databaseDefault } = options;
    if (databaseDefault) builder.default(vinNext(databaseDefault, vin.types[mints as string] as number, dialect));
    return builder;
  }

  return {
    vinId(type: string, ...args: Arguments<Options>): CustomBuilder {
      checkType(type, "vinId(type, columnName?)");
      return column(args, type);
    },
    vinRef: (...args: Arguments<Options>): CustomBuilder => column(args),
  };
}

export function asText(field: SQLWrapper, dialect: DialectName): SQL {
  return dialect === "mysql" ? sql`cast(${field} as char)` : sql`cast(${field} as text)`;
}

/** Spelt as Postgres prints it, so that drizzle-kit sees no change. */
function vinNext(option: true | { readonly schema: string }, number: number, dialect: Dialect): SQL {
  if (dialect.name !== "pg") throw new VinError("VIN_UNSUPPORTED", "databaseDefault needs Postgres. Remove it.");
  const schema = option === true ? "public" : option.schema;
  const quoted = /^[a-z_][a-z\d_]*$/.test(schema) ? schema : `"${schema.replaceAll('"', '""')}"`;
  return sql.raw(`${schema === "public" ? "" : `${quoted}.`}vin_next(${number})`);
}
