import { bigint, customType } from "drizzle-orm/mysql-core";
import { columnsOf } from "./columns/define.ts";
import type { DefineColumns } from "./columns/types.ts";

export type * from "./columns/types.ts";

/** The `vinId` and `vinRef` columns for MySQL and MariaDB. Does no I/O. */
export const vinColumns: DefineColumns<ReturnType<typeof bigint>> = columnsOf(() => ({
  name: "mysql",
  sqlType: "bigint",
  driverFix: "give mysql2 `supportBigNumbers: true, bigNumberStrings: true`",
  customType,
  native: bigint({ mode: "bigint" }),
}));
