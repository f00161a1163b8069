import { randomBytes } from "node:crypto";
import pg from "pg";

/** Runs SQL on a Postgres or MariaDB connection of its own, and returns the rows. */
export async function sql(url: string, text: string, values?: unknown[]): Promise<pg.QueryResultRow[]> {
  if (url.startsWith("mysql:")) {
    const { default: mysql } = await import("mysql2/promise");
    const connection = await mysql.createConnection({
      uri: url,
      multipleStatements: true,
      supportBigNumbers: true,
      bigNumberStrings: true,
    });
    const [rows] = await connection.query(text, values).finally(() => connection.end());
    return rows as pg.QueryResultRow[];
  }
  const client = new pg.Client(url);
  await client.connect();
  try {
    return [await client.query(text, values)].flat().at(-1)?.rows ?? [];
  } finally {
    await client.end();
  }
}

/** Makes an empty database on a server, and returns its URL. */
export async function newDatabase(serverUrl: string): Promise<string> {
  const url = new URL(serverUrl);
  url.pathname = `/db_${randomBytes(6).toString("hex")}`;
  await sql(serverUrl, `CREATE DATABASE ${url.pathname.slice(1)}`);
  return url.href;
}
