// The warning in docs/http.md that an ORM's errors show raw keys.
import assert from "node:assert/strict";
import { test } from "node:test";
import { withVin } from "@vin-id/drizzle";
import { vinColumns } from "@vin-id/drizzle/pg";
import { eq } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { pgTable } from "drizzle-orm/pg-core";
import { DataSource } from "typeorm";
import { vin } from "../app.js";
import { User } from "../nest/entities.js";
import { id, ids } from "./keys.mjs";

const [url, message] = [process.env.DATABASE_URL, new RegExp(String(id))];

test("a failed Drizzle query shows the key behind a public ID", async (t) => {
  const missing = pgTable("missing", { id: vinColumns(vin, { publicIds: ids }).vinId("User") });
  const db = withVin(drizzle(url));
  t.after(() => db.$client.end());
  const query = db.select().from(missing);
  await assert.rejects(query.where(eq(missing.id, ids.encode(id))).execute(), { message });
});

test("TypeORM's findOneByOrFail shows the key", async (t) => {
  const db = await new DataSource({ type: "postgres", url, entities: [User], synchronize: true }).initialize();
  t.after(() => db.destroy());
  await assert.rejects(db.manager.findOneByOrFail(User, { id: String(id) }), { message });
});
