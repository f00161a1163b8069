import { customType, numeric } from "drizzle-orm/sqlite-core";
import { columnsOf } from "./columns/define.ts";
import type { DefineColumns } from "./columns/types.ts";

export type * from "./columns/types.ts";

type Natives =
  ReturnType<typeof numeric<"bigint">> | ReturnType<typeof numeric<"string">> | ReturnType<typeof numeric<"number">>;

/** The `vinId` and `vinRef` columns for SQLite. Does no I/O. */
export const vinColumns: DefineColumns<Natives> = columnsOf(() => ({
  name: "sqlite",
  // drizzle-kit rebuilds a table on every push if its column is declared `bigint`.
  sqlType: "integer",
  driverFix:
    "on a driver other than better-sqlite3 turn on its exact integers, such as `safeIntegers` on bun:sqlite (D1 has none)",
  customType,
  native: numeric({ mode: "bigint" }),
}));
