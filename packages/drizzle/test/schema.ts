import { vinColumns as mysqlColumns } from "@vin-id/drizzle/mysql";
import { vinColumns as pgColumns } from "@vin-id/drizzle/pg";
import { vinColumns as sqliteColumns } from "@vin-id/drizzle/sqlite";
import { matrix, oldest } from "@vin-id/testing";
import * as orm from "drizzle-orm";
import * as mysql from "drizzle-orm/mysql-core";
import * as pg from "drizzle-orm/pg-core";
import * as sqlite from "drizzle-orm/sqlite-core";

export const types = { User: 1, Post: 2, Comment: 3 };

export const dialects = {
  pg: [pg, pg.pgTable, pgColumns],
  mysql: [mysql, mysql.mysqlTable, mysqlColumns],
  sqlite: [sqlite, sqlite.sqliteTable, sqliteColumns],
};

export function createTables(dialect) {
  const id = dialect === "sqlite" ? "integer" : "bigint";
  return [
    `CREATE TABLE users (id ${id} PRIMARY KEY NOT NULL, email varchar(99) NOT NULL UNIQUE, name text)`,
    `CREATE TABLE posts (id ${id} PRIMARY KEY NOT NULL, author_id ${id}, title text, likes integer)`,
    `CREATE TABLE comments (comment_no ${id} PRIMARY KEY NOT NULL, post_no ${id})`,
  ];
}

/** The tables, and the options that give `drizzle()` their relations and snake_case, in this Drizzle version's way. */
export function defineSchema(dialect, vin, columnOptions) {
  const [core, plainTable, vinColumns] = dialects[dialect];
  const table = matrix ? core.snakeCase.table : plainTable;
  const { vinId, vinRef } = vinColumns(vin, columnOptions);
  const users = table("users", { id: vinId("User").primaryKey(), email: core.text().notNull(), name: core.text() });
  const posts = table("posts", {
    id: vinId("Post").primaryKey(),
    authorId: vinRef({ type: "User" }),
    title: core.text(),
    likes: (core.integer ?? core.int)(),
  });
  const comments = table("comments", {
    id: vinId("Comment", "comment_no", { mode: "string" }).primaryKey(),
    postId: vinRef("post_no", { mode: "string", type: "Post" }),
  });
  const tables = { users, posts, comments };
  if (matrix) {
    const relations = orm.defineRelations(tables, (r) => ({
      users: { posts: r.many.posts() },
      posts: {
        author: r.one.users({ from: r.posts.authorId, to: r.users.id }),
        comments: r.many.comments({ from: r.posts.id, to: r.comments.postId }),
      },
    }));
    return { ...tables, options: { relations } };
  }
  const relations = {
    a: orm.relations(users, ({ many }) => ({ posts: many(posts) })),
    b: orm.relations(posts, ({ one, many }) => ({
      author: one(users, { fields: [posts.authorId], references: [users.id] }),
      comments: many(comments),
    })),
    c: orm.relations(comments, ({ one }) => ({
      post: one(posts, { fields: [comments.postId], references: [posts.id] }),
    })),
  };
  // MariaDB has no lateral joins, which the "planetscale" mode does without.
  return { ...tables, options: { schema: { ...tables, ...relations }, casing: "snake_case", mode: "planetscale" } };
}

/** The tables of the differential test, with VIN's keys or, given no generator, with serial ones: 32 bits for numbers. */
export function defineDifferential(dialect, prefix, vin, mode = "bigint") {
  const [core, table, vinColumns] = dialects[dialect];
  const integer = core.integer ?? core.int;
  const native = (name) => (dialect === "sqlite" || mode === "number" ? integer(name) : core.bigint(name, { mode }));
  const serial = {
    pg: (key) => (mode === "number" ? core.serial("id").primaryKey() : key.generatedByDefaultAsIdentity()),
    mysql: (key) => key.autoincrement(),
    sqlite: (key) => key,
  }[dialect];
  const key = (type) => (vin ? vinColumns(vin, { mode }).vinId(type).primaryKey() : serial(native("id").primaryKey()));
  // The key is not the first column, except on 0.36, whose $returningId() needs that.
  const people = table(`${prefix}people`, {
    ...(oldest && { id: undefined }),
    email: core.text().notNull(),
    id: key("User"),
    name: core.text(),
  });
  const notes = table(`${prefix}notes`, {
    id: key("Post"),
    ownerId: vin ? vinColumns(vin, { mode }).vinRef("owner") : native("owner"),
    at: { pg: core.timestamp, mysql: core.datetime, sqlite: () => core.integer({ mode: "timestamp" }) }[dialect](),
    stars: integer(),
  });
  const tables = { people, notes };
  const owner = ({ one }) => ({ owner: one(people, { fields: [notes.ownerId], references: [people.id] }) });
  const options = matrix
    ? {
        relations: orm.defineRelations(tables, (r) => ({
          notes: { owner: r.one.people({ from: r.notes.ownerId, to: r.people.id }) },
        })),
      }
    : { schema: { ...tables, links: orm.relations(notes, owner) }, mode: "planetscale" };
  return { ...tables, options };
}
