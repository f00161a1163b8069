import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createVin, fixed } from "@vin-id/core";
import { vinColumns } from "@vin-id/drizzle/pg";
import { installSql } from "@vin-id/postgres";
import { freePort, matrix, oldest, project, sql } from "@vin-id/testing";
import { emptyDatabase } from "@vin-id/testing/database";
import { sql as raw } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { pgTable, text } from "drizzle-orm/pg-core";
import { expect, test } from "vitest";
import { types } from "../schema.ts";

const vin = createVin({ types, coordinator: fixed({ shard: 0 }) });

/** A project whose schema imports a generator on a Redis that is not running. */
async function kitProject(dialect, url, idOptions = "{}", config = {}) {
  const core = dialect === "sqlite" ? "sqlite" : "pg";
  const app = project("drizzle");
  app.write({
    "drizzle.config.ts": `export default ${JSON.stringify({ dialect, schema: "./schema.ts", dbCredentials: { url }, ...config })}`,
    "schema.ts": `
      import { createVin } from "@vin-id/core";
      import { vinColumns } from "@vin-id/drizzle/${core}";
      import { redis } from "@vin-id/redis";
      import { ${core}Table as table, text } from "drizzle-orm/${core}-core";
      const { vinId, vinRef } = vinColumns(createVin({ types: { User: 1, Post: 2 }, coordinator: redis("redis://127.0.0.1:${await freePort()}") }));
      export const users = table("users", { id: vinId("User", ${idOptions}).primaryKey(), name: text() });
      export const posts = table("posts", { id: vinId("Post", { mode: "string" }).primaryKey(), author: vinRef().references(() => users.id) });`,
  });
  const kit = async (command) => {
    const { code, stdout, stderr } = await app.run(`drizzle-kit/bin.${matrix ? "js" : "cjs"}`, [command]);
    expect(code, stdout + stderr).toBe(0);
    return stdout + stderr;
  };
  return { app, kit };
}

test("drizzle-kit generates and pushes to SQLite with no Redis, and a second push changes nothing", async () => {
  const { app, kit } = await kitProject("sqlite", "file:test.db");
  await kit("generate");
  const migration = readdirSync(join(app.folder, "drizzle"), { recursive: true }).find((file) => file.endsWith(".sql"));
  expect(readFileSync(join(app.folder, "drizzle", migration), "utf8")).toMatch(/`id` integer PRIMARY KEY/);
  // drizzle-kit 0.28 cannot commit a push through libsql.
  if (oldest) return;
  expect([await kit("push"), await kit("push")]).toEqual([
    expect.stringMatching(/Changes applied/),
    expect.stringMatching(/No changes detected/),
  ]);
});

test.each([
  ["public", "true", matrix ? { schemaFilter: ["public"] } : {}],
  ["vin", '{ schema: "vin" }', { schemaFilter: ["public"] }],
])(
  "drizzle-kit sees no drift with vin_next in the %s schema, and insert…select gets keys",
  async (schema, option, config) => {
    const url = await emptyDatabase();
    await sql(url, installSql(vin, { schema }));
    const { kit } = await kitProject("postgresql", url, `{ databaseDefault: ${option} }`, config);
    expect([await kit("push"), await kit("push")]).toEqual([
      expect.stringMatching(/Changes applied/),
      expect.stringMatching(/No changes detected/),
    ]);

    await vin.ready();
    const users = pgTable("users", {
      id: vinColumns(vin).vinId("User", { databaseDefault: { schema } }).primaryKey(),
      name: text(),
    });
    const db = drizzle(url);
    await db.insert(users).values({ name: "a" });
    // 0.45 wants every column in the select; 1.0 leaves the rest to their defaults.
    if (!oldest)
      await db
        .insert(users)
        .select(
          db
            .select({ ...(!matrix && { id: raw.raw(`${schema}.vin_next(1)`).as("id") }), name: users.name })
            .from(users),
        );
    await db.execute("INSERT INTO users (name) VALUES ('raw')");
    const ids = await db
      .select()
      .from(users)
      .finally(() => db.$client.end());
    expect(ids.map(({ id }) => vin.parse(id))).toMatchObject(
      (oldest ? [0, 7] : [0, 7, 7]).map((shard) => ({ type: "User", shard })),
    );
  },
);

test("keys are typed bigint, string or number, and optional on insert", async () => {
  const app = project("drizzle");
  const checks = ["pg", "mysql", "sqlite"].map(
    (dialect) => `
    import { vinColumns as ${dialect} } from "@vin-id/drizzle/${dialect}";
    import { ${dialect}Table } from "drizzle-orm/${dialect}-core";
    {
      const { vinId, vinRef } = ${dialect}(vin);
      const users = ${dialect}Table("users", { id: vinId("User").primaryKey() });
      const posts = ${dialect}Table("posts", {
        id: vinId("Post", "post_id", { mode: "string" }).primaryKey(),
        authorId: vinRef().notNull().references(() => users.id),
        replyTo: vinRef({ mode: "string" }),
      });
      true satisfies Same<typeof users.$inferSelect, { id: bigint }>;
      true satisfies Same<typeof posts.$inferSelect, { id: string; authorId: bigint; replyTo: string | null }>;
      true satisfies Same<typeof posts.$inferInsert, { id?: string; authorId: bigint; replyTo?: string | null }>;
      // @ts-expect-error Not in the registry.
      vinId("Usr");
      const [hidden, text] = [${dialect}(vin, { publicIds }), ${dialect}(vin, { mode: "string" })];
      const notes = ${dialect}Table("notes", {
        a: hidden.vinId("Post").primaryKey(),
        b: hidden.vinRef({ type: "User" }).notNull(),
        c: text.vinRef(),
        d: text.vinRef({ mode: "bigint" }),
      });
      true satisfies Same<typeof notes.$inferInsert, { a?: string; b: string; c?: string | null; d?: bigint | null }>;
      const numbers = ${dialect}(vin, { mode: "number" });
      const cards = ${dialect}Table("cards", { id: numbers.vinId("Post").primaryKey(), by: vinRef({ mode: "number" }) });
      true satisfies Same<typeof cards.$inferSelect, { id: number; by: number | null }>;
      // @ts-expect-error It needs a type.
      hidden.vinRef();
    }`,
  );
  app.write({
    "types.ts": `
      import { createVin, fixed } from "@vin-id/core";
      import { withVin } from "@vin-id/drizzle";
      import { drizzle } from "drizzle-orm/node-postgres";
      type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A[keyof A] ? false : true) : false;
      const vin = createVin({ types: { User: 1, Post: 2 }, coordinator: fixed({ shard: 0 }) });
      const publicIds = (await import("@vin-id/formats/public-id")).publicIds(vin, { key: "" });
      const db = drizzle("");
      withVin(db) satisfies typeof db;
      ${checks.join("")}`,
  });
  expect(await app.typeErrors("types.ts")).toBe("");
});
