// On MySQL a read of information_schema, or SHOW COLUMNS, fixes the snapshot of the transaction that it is in. The
// application would then miss rows that it sees without VIN. SHOW CREATE TABLE does not, and it knows temporary tables.
import type { TableName } from "../../sql/pieces.ts";
import type { AskDatabase, CatalogRow } from "../catalog.ts";

/** The server writes each column on a line of its own, such as "  `id` bigint unsigned NOT NULL AUTO_INCREMENT,". */
const COLUMN = /^ {2}(["`])((?:\1\1|(?!\1)[\s\S])+)\1 (\w+(?:\([\d,]+\))?(?: unsigned)?)([^'\n]*)/gm;
const SQL_MODE = "SELECT '' AS name, '' AS type, 0 AS place, '' AS extra, CAST(@@sql_mode AS char) AS mode";

/** A table's columns. There are none for a view, or where the server will not show the definition. */
export async function definedColumns({ schema, name }: TableName, ask: AskDatabase): Promise<CatalogRow[]> {
  const path = [schema ?? [], name].flat().map((part) => `\`${part.replaceAll("`", "``")}\``);
  try {
    const [shown] = await ask({ strings: [`SHOW CREATE TABLE ${path.join(".")}`], values: [] });
    const definition = textOf(Object.values(shown as object)[1]);
    if (!/^CREATE (TEMPORARY )?TABLE /.test(definition)) return [];
    const { mode } = (await ask({ strings: [SQL_MODE], values: [] }))[0] as CatalogRow;
    return Array.from(definition.matchAll(COLUMN), ([, quote = "", column = "", type = "", extra = ""], at) => ({
      name: column.replaceAll(quote + quote, quote),
      type,
      place: at + 1,
      extra,
      mode,
    }));
  } catch {
    return [];
  }
}

function textOf(value: unknown): string {
  return value instanceof Uint8Array ? new TextDecoder().decode(value) : String(value);
}
