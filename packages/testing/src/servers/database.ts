import { randomBytes } from "node:crypto";
import pg from "pg";

/** Runs SQL on a connection of its own, and returns the last statement's rows. */
export async function sql(url: string, text: string, values?: unknown[]): Promise<pg.QueryResultRow[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return [await client.query(text, values)].flat().at(-1)?.rows ?? [];
  } finally {
    await client.end();
  }
}

/** Makes an empty database on a Postgres server, and returns its URL. */
export async function newDatabase(serverUrl: string): Promise<string> {
  const url = new URL(serverUrl);
  url.pathname = `/db_${randomBytes(6).toString("hex")}`;
  await sql(serverUrl, `CREATE DATABASE ${url.pathname.slice(1)}`);
  return url.href;
}
