// With VIN's objects in the database, Prisma Migrate finds no drift and nothing more to do.
import assert from "node:assert/strict";
import { createVin } from "@vin-id/core";
import { installSql, postgres } from "@vin-id/postgres";
import pg from "pg";
import { Migrate } from "./migrate.mjs";

const admin = new pg.Pool({ connectionString: process.env.DATABASE_URL });
const setUps = [
  { schema: "public", vinSchema: "public" },
  { schema: "public", vinSchema: "public", next: "vin_next(1)" },
  { schema: "public", vinSchema: "ids", next: "ids.vin_next(1)" },
  { schema: "app", vinSchema: "app" },
  { schema: "app", vinSchema: "app", next: "vin_next(1)" },
  { schema: "app", vinSchema: "public", next: "public.vin_next(1)" },
];
for (const [index, { schema, vinSchema, next }] of setUps.entries()) {
  await admin.query(`CREATE DATABASE settles_${index}`);
  const url = Object.assign(new URL(process.env.DATABASE_URL), { pathname: `settles_${index}` }).href;
  const coordinator = postgres(new pg.Pool({ connectionString: url }), { schema: vinSchema });
  const vin = createVin({ types: { Note: 1 }, coordinator, timeoutMs: 600_000 });
  const text = `datasource db {\nprovider = "postgresql"\n}\nmodel Note {\nid BigInt @id @default(dbgenerated(${next ? `"${next}"` : ""}))\n}`;
  const migrate = new Migrate(url, schema);
  if (next) await migrate.apply(installSql(vin, { schema: vinSchema }));
  await migrate.apply(await migrate.draft(text));
  await vin.generate("Note");
  const found = [await migrate.draft(text), await migrate.push(text)];
  assert.deepEqual(found, ["", { executedSteps: 0, warnings: [] }], JSON.stringify([setUps[index], found]));
  await vin.close();
}
process.exit();
