import { bigint, customType } from "drizzle-orm/pg-core";
import { columnsOf } from "./columns/define.ts";
import type { DatabaseDefault, DefineColumns } from "./columns/types.ts";

export type * from "./columns/types.ts";

/**
 * The `vinId` and `vinRef` columns for Postgres. Does no I/O.
 *
 * @example
 * ```ts
 * import { vinColumns } from "@vin-id/drizzle/pg";
 * import { pgTable } from "drizzle-orm/pg-core";
 * import { vin } from "./ids.js";
 *
 * const { vinId, vinRef } = vinColumns(vin);
 * const posts = pgTable("posts", { id: vinId("Post").primaryKey(), authorId: vinRef("author_id") });
 * ```
 */
export const vinColumns: DefineColumns<ReturnType<typeof bigint>, DatabaseDefault> = columnsOf(() => ({
  name: "pg",
  sqlType: "bigint",
  driverFix: "do not have the driver parse int8 as a number",
  customType,
  native: bigint({ mode: "bigint" }),
}));
