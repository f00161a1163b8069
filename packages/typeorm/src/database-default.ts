import { type Vin, VinError } from "@vin-id/core";
import type { Dialect } from "./drivers.ts";
import type { Key } from "./keys.ts";
import { markOf } from "./mark.ts";

/** Sets the default that `databaseDefault` asks for, spelt as Postgres prints it so that migrations see no change. */
export function declareDefault({ column, type }: Key, vin: Vin, dialect: Dialect): void {
  const wanted = markOf(column.transformer)?.databaseDefault;
  if (!wanted) return;
  if (dialect !== "postgres") {
    throw new VinError(
      "VIN_UNSUPPORTED",
      `${column.entityMetadata.name}.${column.propertyPath} has databaseDefault, which needs Postgres. Remove it.`,
    );
  }
  const schema = wanted === true ? "public" : wanted.schema;
  const quoted = /^[a-z_][a-z\d_]*$/.test(schema) ? schema : `"${schema.replaceAll('"', '""')}"`;
  column.default = (): string => `${schema === "public" ? "" : `${quoted}.`}vin_next(${vin.types[type]})`;
}
