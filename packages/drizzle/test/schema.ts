import { vinColumns as mysqlColumns } from "@vin-id/drizzle/mysql";
import { vinColumns as pgColumns } from "@vin-id/drizzle/pg";
import { vinColumns as sqliteColumns } from "@vin-id/drizzle/sqlite";
import { matrix } from "@vin-id/testing";
import * as orm from "drizzle-orm";
import * as mysql from "drizzle-orm/mysql-core";
import * as pg from "drizzle-orm/pg-core";
import * as sqlite from "drizzle-orm/sqlite-core";

export const types = { User: 1, Post: 2, Comment: 3 };

const dialects = {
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
export function defineSchema(dialect, vin) {
  const [core, plainTable, vinColumns] = dialects[dialect];
  const table = matrix ? core.snakeCase.table : plainTable;
  const { vinId, vinRef } = vinColumns(vin);
  const users = table("users", { id: vinId("User").primaryKey(), email: core.text().notNull(), name: core.text() });
  const posts = table("posts", {
    id: vinId("Post").primaryKey(),
    authorId: vinRef(),
    title: core.text(),
    likes: (core.integer ?? core.int)(),
  });
  const comments = table("comments", {
    id: vinId("Comment", "comment_no", { mode: "string" }).primaryKey(),
    postId: vinRef("post_no", { mode: "string" }),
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
