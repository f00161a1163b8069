import pg from "pg";
import { identifier } from "../sql-text.ts";

/** The settings that change how Postgres prints a definition. */
export const PRINTING: Readonly<Record<string, string>> = {
  search_path: "pg_catalog",
  quote_all_identifiers: "on",
  datestyle: "ISO",
  intervalstyle: "postgres",
  timezone: "UTC",
  extra_float_digits: "3",
  bytea_output: "hex",
  standard_conforming_strings: "on",
};

/** One read-only transaction, in which Postgres prints every name in quotes and with its schema. */
export class Catalog {
  /** The user's own search path. */
  path = "";
  major = 0;

  private constructor(private readonly client: pg.Client) {}

  static async open(url: string): Promise<Catalog> {
    const client = await connect(url);
    const catalog = new Catalog(client);
    await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    catalog.path = await catalog.value("SELECT current_setting('search_path')");
    // Prisma names its schema in the URL.
    const schema = new URLSearchParams(url.split("?")[1]).get("schema");
    if (schema) catalog.path = [identifier(schema), catalog.path].filter(Boolean).join(", ");
    catalog.major = await catalog.value("SELECT current_setting('server_version_num')::integer / 10000");
    if (catalog.major < 14) throw new Error(`This is Postgres ${catalog.major}. VIN needs 14 or later.`);
    const settings = { ...PRINTING, lock_timeout: "10s", statement_timeout: "0", row_security: "off", jit: "off" };
    for (const setting of Object.entries(settings)) await catalog.rows("SELECT set_config($1, $2, true)", ...setting);
    return catalog;
  }

  async rows<Row>(text: string, ...values: unknown[]): Promise<Row[]> {
    return (await this.client.query(text, values)).rows;
  }

  async row<Row>(text: string, ...values: unknown[]): Promise<Row> {
    return (await this.rows<Row>(text, ...values))[0] as Row;
  }

  /** The first column of each row. */
  async list<Value = string>(text: string, ...values: unknown[]): Promise<Value[]> {
    return (await this.rows<object>(text, ...values)).map((row) => Object.values(row)[0]);
  }

  async value<Value = string>(text: string, ...values: unknown[]): Promise<Value> {
    return (await this.list<Value>(text, ...values))[0] as Value;
  }

  /** Does work that may fail, under another search path if one is given. Gives its result or its error. */
  async attempt<Result>(work: () => Promise<Result>, path?: string): Promise<Result | pg.DatabaseError> {
    await this.client.query("SAVEPOINT attempt");
    try {
      if (path !== undefined) await this.rows("SELECT set_config('search_path', $1, true)", path);
      return await work();
    } catch (error) {
      if (error instanceof pg.DatabaseError) return error;
      throw error;
    } finally {
      await this.client.query("ROLLBACK TO attempt");
    }
  }

  close(): Promise<void> {
    return this.client.end();
  }
}

/** No message quotes the URL, which may hold a password. */
export async function connect(connectionString: string): Promise<pg.Client> {
  if (!/^postgres(ql)?:\/\//.test(connectionString))
    throw new Error("adopt needs a postgres:// URL. For MySQL and SQLite, the page on adopting VIN has a recipe.");
  let client: pg.Client;
  try {
    client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000, application_name: "vin adopt" });
  } catch {
    throw new Error(
      "The database's URL is not valid. Write postgres://user:password@host:5432/name, with the password percent-encoded.",
    );
  }
  // A raw "/", "?" or "#" in a password pushes the rest of it into the name of the host or the database.
  const garbled = /^[^/]*\/\/[^/?#]*[/?#].*@/s.test(connectionString);
  await client
    .on("error", () => {})
    .connect()
    .catch((error: NodeJS.ErrnoException) => {
      const cause = garbled ? error.code : error.message || error.code;
      throw new Error(`Cannot connect to Postgres (${cause}). Check the URL, and percent-encode its password.`);
    });
  return client;
}
