// Reads the database's catalog through Drizzle, so that it works on every driver, and in a transaction's own connection.
import type { AskDatabase, CatalogRow } from "@vin-id/core/adapter";
import { sql } from "drizzle-orm";
import type { Database, Setup } from "../internals.ts";

/** Among a run's values, it says that the run may not wait for its turn. The statements that wait may be waiting for it. */
export const OUT_OF_TURN: unique symbol = Symbol("out of turn");

interface Select {
  $withCache?(wanted: false): unknown;
  all(values: object): CatalogRow[];
  execute(values: object): Promise<CatalogRow[]>;
}

const FIELDS = ["name", "type", "place", "extra", "mode"];

export function askThrough(db: Database, { sync }: Setup): AskDatabase {
  return ({ strings, values }) => {
    const fields = Object.fromEntries(FIELDS.map((name) => [name, sql`${sql.identifier(name)}`]));
    const select = db
      .select(fields)
      .from(sql`(${sql(strings as TemplateStringsArray, ...values)}) vin_catalog`) as Select;
    select.$withCache?.(false);
    const marked = { [OUT_OF_TURN]: true };
    return sync ? select.all(marked) : Promise.resolve(select.execute(marked));
  };
}
