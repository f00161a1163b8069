import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { createClient } from "@libsql/client";
import { scratchFolder } from "@vin-id/testing";
import { emptyDatabase, mysqlOrMariadb } from "@vin-id/testing/database";
import Database from "better-sqlite3";
import { drizzle as betterSqlite3 } from "drizzle-orm/better-sqlite3";
import { drizzle as libsql } from "drizzle-orm/libsql";
import { drizzle as mysql2 } from "drizzle-orm/mysql2";
import { drizzle as nodePostgres } from "drizzle-orm/node-postgres";
import { drizzle as pglite } from "drizzle-orm/pglite";
import { drizzle as postgresJs } from "drizzle-orm/postgres-js";
import mysql from "mysql2/promise";
import pg from "pg";
import postgres from "postgres";
import { afterAll } from "vitest";

export const mysqlServer = await mysqlOrMariadb();
export const sqliteUrl = () => `file:${join(scratchFolder(), "test.db")}`;

export const drivers = {
  "node-postgres": {
    dialect: "pg",
    drizzle: nodePostgres,
    client: new pg.Pool({ connectionString: await emptyDatabase() }),
  },
  "postgres.js": { dialect: "pg", drizzle: postgresJs, client: postgres(await emptyDatabase()) },
  PGlite: { dialect: "pg", drizzle: pglite, client: new PGlite() },
  mysql2: {
    dialect: "mysql",
    drizzle: mysql2,
    client: mysql.createPool({ uri: mysqlServer.url, supportBigNumbers: true, bigNumberStrings: true }),
  },
  "better-sqlite3": { dialect: "sqlite", drizzle: betterSqlite3, client: new Database(":memory:") },
  libsql: { dialect: "sqlite", drizzle: libsql, client: createClient({ url: sqliteUrl(), intMode: "bigint" }) },
};

afterAll(async () => {
  for (const { client } of Object.values(drivers)) await (client.end ?? client.close).call(client);
  await mysqlServer.stop();
});
