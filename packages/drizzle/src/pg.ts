import { bigint, customType } from "drizzle-orm/pg-core";
import { columnsOf } from "./columns/define.ts";
import type { DatabaseDefault, DefineColumns } from "./columns/types.ts";

/** The `vinId` and `vinRef` columns for Postgres. Does no I/O. */
export const vinColumns: DefineColumns<ReturnType<typeof bigint>, DatabaseDefault> = columnsOf(() => ({
  name: "pg",
  sqlType: "bigint",
  driverFix: "do not have the driver parse int8 as a number",
  customType,
  native: bigint({ mode: "bigint" }),
}));
