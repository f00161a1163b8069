import { writeFileSync } from "node:fs";
import { withVin } from "@vin-id/drizzle";
import { eq, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { npmExec } from "./commands.mjs";
import { form, pool, wrappingOf } from "./ids.mjs";

/** Users have an identity and posts a serial, since drizzle-kit gets each wrong in its own way. */
const serial = ["integer().generatedAlwaysAsIdentity()", "serial()", "integer()"];
const columns = {
  serial,
  prepared: serial,
  wide: [
    'bigint({ mode: "bigint" }).generatedByDefaultAsIdentity()',
    'bigserial({ mode: "bigint" })',
    'bigint({ mode: "bigint" })',
  ],
  vin: ['vinId("User", { databaseDefault: true })', 'vinId("Post", { databaseDefault: true })', "vinRef()"],
};
const schemaFile = (build) => `${import.meta.dirname}/drizzle-${build}.mjs`;

export function compile(build) {
  const [user, post, author] = columns[build];
  writeFileSync(
    schemaFile(build),
    `import { vinColumns } from "@vin-id/drizzle/pg";
    import { relations } from "drizzle-orm";
    import { bigint, bigserial, integer, pgTable, serial, text } from "drizzle-orm/pg-core";
    import { vin } from "./ids.mjs";
    const { vinId, vinRef } = vinColumns(vin, { mode: "${form}" });
    export const users = pgTable("users", { id: ${user}.primaryKey(), name: text() });
    export const posts = pgTable("posts", { id: ${post}.primaryKey(), title: text(), authorId: ${author}.references(() => users.id) });
    export const links = relations(posts, ({ one }) => ({ author: one(users, { fields: [posts.authorId], references: [users.id] }) }));`,
  );
}

function push(build) {
  compile(build);
  const flags = ["--dialect", "postgresql", "--schema", schemaFile(build), "--url", process.env.DATABASE_URL];
  return npmExec("drizzle-kit", "push", ...flags, "--verbose");
}

export const createTables = () => push("serial");
export const drift = async () => [await push("vin")].filter((output) => !output.includes("No changes detected"));

export async function open(build) {
  const { users, posts, links } = await import(schemaFile(build));
  const db = drizzle(pool, { schema: { users, posts, links } });
  if (build !== "serial") withVin(db, wrappingOf(build).options);
  const add = async (table, row) => (await db.insert(table).values(row).returning())[0].id;
  return {
    addUser: (name) => add(users, { name }),
    addPost: (authorId, title) => add(posts, { authorId, title }),
    rename: (id, name) => db.update(users).set({ name }).where(eq(users.id, id)),
    postWithAuthor: (id) => db.query.posts.findFirst({ where: eq(posts.id, id), with: { author: true } }),
    async newestBy(userId) {
      const [row] = (await db.execute(sql`select max(id) as id from posts where "authorId" = ${userId}`)).rows;
      // Code that holds bigints converts what raw SQL gives.
      return typeof userId === "bigint" ? { id: BigInt(row.id) } : row;
    },
  };
}
