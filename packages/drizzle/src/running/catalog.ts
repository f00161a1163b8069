// Reads the database's catalog through Drizzle, so that it works on every driver, and in a transaction's own connection.
import type { AskDatabase, CatalogQuery, CatalogRow, Soon, Turns } from "@vin-id/core/adapter";
import { sql } from "drizzle-orm";
import type { Database, Query, Setup } from "../internals.ts";

const MARK = " /* VIN reads the catalog */";

/** Such a statement may not wait for its turn. The statements that wait may be waiting for it. */
export function readsCatalog(query: Query): boolean {
  return query.sql.endsWith(MARK);
}

interface Select {
  $withCache?(wanted: false): unknown;
  all(): CatalogRow[];
  execute(): Promise<CatalogRow[]>;
}

const FIELDS = ["name", "type", "place", "extra", "mode"];

export function askThrough(db: Database, { sync }: Setup, turns: Turns): AskDatabase {
  if (sync) return (query) => selecting(db, query).all();
  return async (query) => {
    // On a single connection, statements keep their order outside a transaction too.
    turns.open++;
    try {
      return await run(db, query);
    } finally {
      turns.open--;
    }
  };
}

function run(db: Database, query: CatalogQuery): Soon<CatalogRow[]> {
  const [text = ""] = query.strings;
  return text.startsWith("SHOW ") ? show(db, text) : selecting(db, query).execute();
}

/** `execute` gives the driver's own result. */
async function show(db: Database, text: string): Promise<CatalogRow[]> {
  const result = (await db.execute(sql.raw(text + MARK))) as { rows?: CatalogRow[]; 0: CatalogRow[] };
  return result.rows ?? result[0];
}

function selecting(db: Database, { strings, values }: CatalogQuery): Select {
  const fields = Object.fromEntries(FIELDS.map((name) => [name, sql`${sql.identifier(name)}`]));
  const source = sql`(${sql(strings as TemplateStringsArray, ...values)}) vin_catalog${sql.raw(MARK)}`;
  const select = db.select(fields).from(source) as Select;
  select.$withCache?.(false);
  return select;
}
