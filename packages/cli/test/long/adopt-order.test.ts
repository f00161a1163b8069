// What has an order in a schema must have the same one after either kind of widening.
import { describe, test } from "vitest";
import { database, USERS } from "../adopt/database.ts";

const widenings = {
  plain: (db, tables) => db.apply(`widen ${tables}`),
  online: (db, tables) => db.adopt(`widen ${tables} --online --execute`),
};

describe.concurrent.each(Object.entries(widenings))("after the %s widen", (_, widen) => {
  test("the widened columns have their order among themselves", async ({ expect }) => {
    const db = await database(`${USERS} CREATE TABLE posts (id serial PRIMARY KEY);
      CREATE TABLE stars (post integer REFERENCES posts, fan integer REFERENCES users); INSERT INTO posts VALUES (2)`);
    expect((await widen(db, "users=User posts=Post")).code).toBe(0);
    expect(await db.query("INSERT INTO stars VALUES (2, 1) RETURNING post, fan")).toEqual([{ post: "2", fan: "1" }]);
  });

  test("foreign keys act in their order, one to a column that has not changed too", async ({ expect }) => {
    const db = await database(`CREATE TABLE users (id serial PRIMARY KEY, email text UNIQUE);
      CREATE TABLE notes (owner integer REFERENCES users ON DELETE CASCADE, editor integer REFERENCES users,
        contact text REFERENCES users (email));
      INSERT INTO users VALUES (1, 'a'); INSERT INTO notes VALUES (1, 1, 'a')`);
    expect((await widen(db, "users=User")).code).toBe(0);
    await db.query("DELETE FROM users");
    expect(await db.query("TABLE notes")).toEqual([]);
  });
});
