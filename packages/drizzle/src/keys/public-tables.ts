import type { Column } from "drizzle-orm";
import { elementOf } from "../internals.ts";
import { publicTables } from "./known-tables.ts";
import { markOf, type PublicForm } from "./mark.ts";

/** Other applications skip all the work that public IDs need. */
export function anyPublic(): boolean {
  return !publicTables.isEmpty;
}

export function publicFormOf(column: Column | undefined): PublicForm | undefined {
  return column && markOf(elementOf(column))?.publicIds;
}
