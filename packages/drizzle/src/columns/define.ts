import { type Vin, VinError } from "@vin-id/core";
import {
  IntegerText,
  refuseUnknownOptions,
  requireTypes,
  vinNextSql,
  warnOfUnknownOptions,
} from "@vin-id/core/adapter";
import { type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { noteTableOf } from "../hooks.ts";
import type { DialectName } from "../internals.ts";
import { asText, exactKey, listIn } from "../keys/key-value.ts";
import { noteLayout } from "../keys/layouts.ts";
import { markColumn } from "../keys/mark.ts";
import { defaultKey, isPending, now, parameterFor } from "../keys/pending-keys.ts";
import { keyForm } from "./key-form.ts";
import type { Arguments, ColumnOptions, DatabaseDefault, PublicOptions, RefOptions } from "./types.ts";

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

/**
 * MySQL would compare quoted digits as a double, and a bigint would break a cache or a logger that takes parameters for
 * JSON. A cast works with every driver, but cannot be added once a statement has its text, as when a placeholder is filled.
 */
function asMysqlInteger(key: bigint): unknown {
  return now.rendering ? sql`cast(${String(key)} as signed)` : new IntegerText(key);
}

function defineColumns(vin: Vin, dialect: Dialect, defaults: Partial<PublicOptions<string>> = {}): object {
  if (!vin?.types)
    throw new VinError("VIN_INVALID_OPTION", "vinColumns needs a generator. Pass the result of createVin().");
  refuseUnknownOptions("vinColumns", defaults, ["mode", "publicIds"]);
  // Carrying on without them would send raw keys out.
  if ("publicIds" in defaults && !defaults.publicIds?.decode) {
    throw new VinError(
      "VIN_INVALID_OPTION",
      'vinColumns cannot use its option "publicIds". Give it the result of publicIds(vin, { key }).',
    );
  }
  if (dialect.name === "mysql") noteLayout(vin.layout);
  const onRead = {
    fix: `Wrap the database in withVin() from @vin-id/drizzle, and ${dialect.driverFix}.`,
    isInput: false,
  };

  function column(args: Arguments<Options>, mints?: string): CustomBuilder {
    // Drizzle reads an empty name as "use the property's, under `casing`".
    const [name, options = {}] = typeof args[0] === "string" ? [args[0], args[1]] : ["", args[0] ?? args[1]];
    // Only vinColumns takes publicIds. Without them there, this column would send raw keys out.
    const vital = defaults.publicIds ? [] : ["publicIds"];
    warnOfUnknownOptions(mints === undefined ? "vinRef" : "vinId", options, ["mode", "type", "databaseDefault"], vital);
    const type = mints ?? options.type;
    if (type !== undefined)
      requireTypes(vin, [[type, `A column was given the type "${type}", which is not in the registry`]]);
    const form = keyForm(vin, options.mode ?? defaults.mode, defaults.publicIds, type);
    // SQLite compares text with an integer only where it knows the column, so it always gets a bigint.
    const asDigits = dialect.name === "pg" || (dialect.name === "mysql" && form.name !== "bigint");
    const send = (key: bigint): unknown => (asDigits ? String(key) : key);
    const sendGiven = asDigits && dialect.name === "mysql" ? asMysqlInteger : send;
    const toDriver = (value: unknown): unknown =>
      value === null ? null : isPending(value) ? parameterFor(value) : sendGiven(form.read(value));
    const fromDriver = (value: unknown): unknown =>
      value === null ? null : (listIn(value)?.map(fromDriver) ?? form.show(exactKey(value, onRead)));
    const forJsonSelect = (field: SQLWrapper): SQL => asText(field, dialect.name);
    const params = { dataType: () => dialect.sqlType, toDriver, fromDriver, fromJson: fromDriver, forJsonSelect };
    const builder = dialect.customType(params)(name);
    markColumn(builder, dialect.native, {
      form: form.name,
      makesKeys: mints !== undefined,
      toDriver,
      publicIds: form.publicIds,
    });
    if (form.publicIds) noteTableOf(builder, dialect.name);
    if (mints === undefined) return builder;
    const source = { vin, type: mints, show: form.show, send };
    builder.$defaultFn(() => defaultKey(source));
    if (!options.databaseDefault) return builder;
    if (dialect.name !== "pg") throw new VinError("VIN_UNSUPPORTED", "databaseDefault needs Postgres. Remove it.");
    builder.default(sql.raw(vinNextSql(options.databaseDefault, vin.types[mints] as number)));
    return builder;
  }

  return {
    vinId(type: unknown, ...args: Arguments<Options>): CustomBuilder {
      if (typeof type === "string") return column(args, type);
      throw new VinError("VIN_UNKNOWN_TYPE", 'vinId needs a type from the registry first. Call it as vinId("User").');
    },
    vinRef: (...args: Arguments<Options>): CustomBuilder => column(args),
  };
}
