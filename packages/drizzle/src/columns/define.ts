import { type Vin, VinError } from "@vin-id/core";
import {
  refuseUnknownOptions,
  requireNumberLayout,
  requireTypes,
  vinNextSql,
  warnOfUnknownOptions,
} from "@vin-id/core/adapter";
import { type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { noteTableOf } from "../hooks.ts";
import { asText, listIn } from "../keys/key-value.ts";
import { numberTables, publicTables } from "../keys/known-tables.ts";
import { noteLayout } from "../keys/layouts.ts";
import { markColumn } from "../keys/mark.ts";
import { defaultKey, isPending, parameterFor } from "../keys/pending-keys.ts";
import { type Driver, keyForm } from "./key-form.ts";
import type { Arguments, ColumnOptions, DatabaseDefault, PublicOptions, RefOptions } from "./types.ts";

interface CustomBuilder {
  default(value: SQL): unknown;
  $defaultFn(mint: () => unknown): unknown;
}

export interface Dialect extends Driver {
  readonly sqlType: string;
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
  refuseUnknownOptions("vinColumns", defaults, ["mode", "publicIds"]);
  // Carrying on without them would send raw keys out.
  if ("publicIds" in defaults && !defaults.publicIds?.decode) {
    throw new VinError(
      "VIN_INVALID_OPTION",
      'vinColumns cannot use its option "publicIds". Give it the result of publicIds(vin, { key }).',
    );
  }
  if (dialect.name === "mysql") noteLayout(vin.layout);
  const given: string | undefined = defaults.mode;
  if (given === "number") requireNumberLayout(vin.layout, 'mode: "number"');

  function column(args: Arguments<Options>, mints?: string): CustomBuilder {
    // Drizzle reads an empty name as "use the property's, under `casing`".
    const [name, options = {}] = typeof args[0] === "string" ? [args[0], args[1]] : ["", args[0] ?? args[1]];
    // Only vinColumns takes publicIds. Without them there, this column would send raw keys out.
    const vital = defaults.publicIds ? [] : ["publicIds"];
    warnOfUnknownOptions(mints === undefined ? "vinRef" : "vinId", options, ["mode", "type", "databaseDefault"], vital);
    const type = mints ?? options.type;
    if (type !== undefined)
      requireTypes(vin, [[type, `A column was given the type "${type}", which is not in the registry`]]);
    const form = keyForm(vin, dialect, { mode: options.mode ?? defaults.mode, publicIds: defaults.publicIds, type });
    const toDriver = (value: unknown): unknown =>
      value === null ? null : isPending(value) ? parameterFor(value) : form.toDriver(value);
    const fromDriver = (value: unknown): unknown =>
      value === null ? null : (listIn(value)?.map(fromDriver) ?? form.fromDriver(value));
    const forJsonSelect = (field: SQLWrapper): SQL => asText(field, dialect.name);
    const params = { dataType: () => dialect.sqlType, toDriver, fromDriver, fromJson: fromDriver, forJsonSelect };
    const builder = dialect.customType(params)(name);
    markColumn(builder, dialect.native, {
      form: form.name,
      makesKeys: mints !== undefined,
      toDriver,
      publicIds: form.publicIds,
    });
    if (form.publicIds) noteTableOf(builder, dialect.name, publicTables);
    if (form.name === "number") noteTableOf(builder, dialect.name, numberTables);
    if (mints === undefined) return builder;
    const source = { vin, type: mints, show: form.show, send: form.send };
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
