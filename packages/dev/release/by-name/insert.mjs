// Inserts a row, and prints the key that the database then holds.
import { createVin } from "@vin-id/core";
import { withVin } from "@vin-id/drizzle";
import { vinColumns } from "@vin-id/drizzle/pg";
import { postgres } from "@vin-id/postgres";
import { drizzle } from "drizzle-orm/node-postgres";
import { pgTable } from "drizzle-orm/pg-core";
import pg from "pg";

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
const vin = createVin({ types: { Note: 7 }, coordinator: postgres(pool), timeoutMs: 240_000 });
const notes = pgTable("notes", { id: vinColumns(vin).vinId("Note").primaryKey() });
await pool.query("DROP TABLE IF EXISTS notes; CREATE TABLE notes (id bigint PRIMARY KEY)");
await withVin(drizzle(pool)).insert(notes).values({});
console.log((await pool.query("TABLE notes")).rows[0].id);
await vin.close();
await pool.end();
