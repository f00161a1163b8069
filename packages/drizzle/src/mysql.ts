import type { Vin } from "@vin-id/core";
import { bigint, customType } from "drizzle-orm/mysql-core";
import { defineColumns, type VinColumns } from "./columns.ts";

/** The `vinId` and `vinRef` columns for MySQL and MariaDB. Does no I/O. */
export function vinColumns<Name extends string>(vin: Vin<Name>): VinColumns<Name, ReturnType<typeof bigint>> {
  const driverFix = "give mysql2 `supportBigNumbers: true, bigNumberStrings: true`";
  return defineColumns(vin, {
    name: "mysql",
    sqlType: "bigint",
    driverFix,
    customType,
    native: bigint({ mode: "bigint" }),
  });
}
