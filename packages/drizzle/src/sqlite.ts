import type { Vin } from "@vin-id/core";
import { customType, numeric } from "drizzle-orm/sqlite-core";
import { defineColumns, type VinColumns } from "./columns.ts";

type Natives = ReturnType<typeof numeric<"bigint">> | ReturnType<typeof numeric<"string">>;

/** The `vinId` and `vinRef` columns for SQLite. Does no I/O. */
export function vinColumns<Name extends string>(vin: Vin<Name>): VinColumns<Name, Natives> {
  const driverFix =
    "on a driver other than better-sqlite3 turn on its exact integers, such as `safeIntegers` on bun:sqlite (D1 has none)";
  // drizzle-kit rebuilds a table on every push if its column is declared `bigint`.
  return defineColumns(vin, {
    name: "sqlite",
    sqlType: "integer",
    driverFix,
    customType,
    native: numeric({ mode: "bigint" }),
  });
}
