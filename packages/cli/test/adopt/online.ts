import { readFileSync } from "node:fs";
import { database, types, unordered } from "./database.ts";

export const busy = readFileSync(new URL("busy.sql", import.meta.url), "utf8");
export const config = { types, references: { "posts.readers": "users" } };
export const WIDEN = "widen users=User posts=Post";

export const stateOf = async (db) => ({ schema: unordered(await db.dump()), data: await db.checksums() });

/** How the same database ends up after these statements and the plain widen, and that step's SQL. */
export async function byPlainWiden(ddl, args, given, statements = []) {
  const twin = await database(ddl, { asOwner: true });
  if (statements.length > 0) await twin.query(statements.join(";"));
  const { stdout } = await twin.apply(args, given);
  return { state: await stateOf(twin), sql: stdout };
}
