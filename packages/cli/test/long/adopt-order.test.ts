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

test("online, a whole row is refused in every use but those that are known to go by name", async ({ expect }) => {
  const triggers = {
    held: ["r record;", "r := NEW; INSERT INTO trail SELECT r.*"],
    assigned: ["t trail;", "t := OLD"],
    spread: ["", "INSERT INTO trail SELECT (coalesce(NEW, OLD)).*"],
    written: ["", "PERFORM pg_notify('users', NEW::text)"],
    bound: ["", "EXECUTE 'SELECT keep($1)' USING NEW"],
    safe_fields: ["", "PERFORM NEW.id, (coalesce(NEW, OLD)).made; RAISE NOTICE 'a new or old row'"],
    safe_json: [
      "",
      "IF NEW IS DISTINCT FROM OLD AND OLD IS NOT NULL THEN PERFORM to_jsonb(NEW), row_to_json(OLD); END IF",
    ],
    safe_same_type: ["kept users%ROWTYPE;", "kept := coalesce(NEW, OLD); PERFORM kept.id"],
  };
  const ddl = Object.entries(triggers).map(
    ([name, [declared, body]]) =>
      `CREATE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql AS $$ DECLARE ${declared} BEGIN ${body}; RETURN NEW; END $$;
      CREATE TRIGGER ${name} BEFORE UPDATE ON users FOR EACH ROW EXECUTE FUNCTION ${name}();`,
  );
  const db = await database(`${USERS} CREATE TABLE trail (key bigint, at timestamptz); ${ddl.join("")}
    CREATE FUNCTION given(one users) RETURNS void LANGUAGE sql AS 'INSERT INTO trail SELECT one.*';
    CREATE FUNCTION numbered(users) RETURNS void LANGUAGE sql AS 'INSERT INTO trail SELECT ($1).*';
    CREATE FUNCTION safe_given(one users) RETURNS timestamptz LANGUAGE sql AS 'SELECT one.made'`);
  const { stderr } = await db.adopt("widen users=User --online --execute");
  expect(stderr).toContain("--accept assigned,bound,given,held,numbered,spread,written\n");
});
