import type { Vin } from "@vin-id/core";
import { bigint, customType } from "drizzle-orm/pg-core";
import { type DatabaseDefault, defineColumns, type VinColumns } from "./columns.ts";

/** The `vinId` and `vinRef` columns for Postgres. Does no I/O. */
export function vinColumns<Name extends string>(
  vin: Vin<Name>,
): VinColumns<Name, ReturnType<typeof bigint>, DatabaseDefault> {
  const driverFix = "do not have the driver parse int8 as a number";
  return defineColumns(vin, {
    name: "pg",
    sqlType: "bigint",
    driverFix,
    customType,
    native: bigint({ mode: "bigint" }),
  });
}
