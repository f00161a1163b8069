import pg from "pg";
import { test } from "vitest";
import { database, legacy, types, USERS, widened } from "../adopt/database.ts";

test.concurrent("widen names all that it cannot carry over, and prints nothing", async ({ expect }) => {
  const db = await database(`${USERS}
    CREATE DOMAIN user_key AS integer;
    CREATE TABLE a (owner user_key REFERENCES users);
    CREATE TABLE b (owner integer REFERENCES users) PARTITION BY HASH (owner);
    CREATE TABLE c (owner integer REFERENCES users, twice bigint GENERATED ALWAYS AS (owner * 2) STORED);
    CREATE TABLE history (snapshot users);
    CREATE VIEW listed AS SELECT id FROM users;
    CREATE FUNCTION all_listed() RETURNS SETOF listed LANGUAGE sql AS 'TABLE listed';
    CREATE FUNCTION newest(date) RETURNS integer IMMUTABLE LANGUAGE sql RETURN (SELECT max(id) FROM users);
    CREATE TABLE days (day date CHECK (newest(day) > 0));
    CREATE FUNCTION score(integer) RETURNS text IMMUTABLE LANGUAGE sql AS 'SELECT 1';
    CREATE VIEW scored AS SELECT score(id) FROM listed;
    CREATE VIEW grouped AS SELECT score(id), made FROM users GROUP BY id;
    CREATE INDEX by_score ON users (made, score(id));
    CREATE INDEX with_score ON users (made) WHERE score(id) > '';
    ALTER TABLE users ADD CONSTRAINT has_score CHECK (score(id) > '');
    CREATE POLICY own ON users WITH CHECK (score(id) > '');
    CREATE TABLE d (note text);
    CREATE POLICY seen ON d USING (note IN (SELECT score(id) FROM listed));
    CREATE TRIGGER rescored BEFORE UPDATE ON users FOR EACH ROW WHEN (score(new.id) <> score(old.id))
      EXECUTE FUNCTION suppress_redundant_updates_trigger();
    CREATE TABLE e (owner integer REFERENCES users, day date) PARTITION BY RANGE (day);
    CREATE TABLE e_all PARTITION OF e DEFAULT;
    CREATE INDEX half_built ON ONLY e (owner);
    ALTER TABLE ONLY e ADD CONSTRAINT half_unique UNIQUE (owner, day);
    CREATE INDEX narrow ON users USING brin (id int4_minmax_multi_ops);
    CREATE TABLE f (owner integer REFERENCES users, day date) PARTITION BY RANGE (day);
    CREATE TABLE f_all PARTITION OF f DEFAULT PARTITION BY RANGE (day);
    CREATE INDEX roomy ON f_all (owner) WITH (fillfactor = 60);
    CREATE INDEX ON f (owner)`);
  const { code, stdout, stderr } = await db.adopt("widen users=User");
  expect([code, stdout]).toEqual([1, ""]);
  for (const reason of [
    "a.owner cannot be widened: its type is user_key",
    "b.owner cannot be widened: the table is partitioned by it",
    /twice.* depends on c.owner/,
    /snapshot.* depends on users.id/,
    "all_listed() depends on the view listed",
    "newest(date) depends on users.id",
    "index half_built depends on e.owner",
    /half_unique.* depends on e.owner/,
    "index narrow depends on users.id",
    "index roomy depends on f_all.owner",
    ...[
      "view scored",
      "view grouped",
      "index by_score",
      "index with_score",
      "has_score",
      "policy own",
      "policy seen",
      "trigger rescored",
    ].map((name) => new RegExp(`${name} .*would not work on a bigint .*score\\(bigint\\) does not exist`)),
  ])
    expect(stderr).toMatch(reason);
});

test.concurrent("widen carries over what takes a whole row, or compares keys from several places", async ({
  expect,
}) => {
  const db = await database(`${USERS}
    CREATE FUNCTION is_new(users) RETURNS boolean IMMUTABLE LANGUAGE sql AS 'SELECT true';
    CREATE POLICY by_row ON users USING (id > 0 AND is_new(users));
    CREATE VIEW new_users AS SELECT id FROM users WHERE is_new(users);
    CREATE TRIGGER on_new BEFORE UPDATE ON users FOR EACH ROW WHEN (new.id > 0 AND is_new(new))
      EXECUTE FUNCTION suppress_redundant_updates_trigger();
    CREATE TABLE posts (author integer REFERENCES users);
    CREATE VIEW grouped AS SELECT made, array_agg(author) AS authors FROM users JOIN posts ON author = id GROUP BY id;
    CREATE POLICY by_view ON posts USING (EXISTS (SELECT FROM grouped WHERE authors @> ARRAY[author]));
    CREATE SCHEMA other;
    CREATE TABLE other.users (twin integer REFERENCES public.users);
    CREATE POLICY by_twin ON users USING (ARRAY[id] <@ ARRAY(SELECT twin FROM other.users))`);
  const dump = await db.dump();
  await db.apply("widen users=User");
  expect(await db.dump()).toBe(widened(dump));
});

test.concurrent("it warns of what it cannot see through, and keeps a sequence that others use", async ({ expect }) => {
  const db = await database(`${USERS}
    CREATE TABLE audit (user_id integer, "ownerIds" integer[], created_by integer, paid integer, wide_id bigint, n bigint DEFAULT nextval('users_id_seq'));
    CREATE FUNCTION greet(who integer) RETURNS text LANGUAGE sql AS 'SELECT 1';
    CREATE FUNCTION harmless(text) RETURNS text LANGUAGE sql AS 'SELECT 1';
    CREATE FUNCTION newest() RETURNS bigint LANGUAGE sql AS 'SELECT currval(pg_get_serial_sequence(''users'', ''id''))';
    CREATE TABLE users_history (LIKE users);
    CREATE POLICY own ON users USING (id = current_setting('app.user')::integer);
    ALTER TABLE users ADD CONSTRAINT small CHECK (id < 2000000000)`);
  const client = await new pg.Client({ connectionString: db.url, application_name: "billing" }).connect();
  const { stdout, stderr } = await db.apply("widen users=User").finally(() => client.end());
  for (const warning of [
    ": audit.user_id, audit.ownerIds, audit.created_by, users_history.id.",
    ": constraint small on table users, policy own on table users.",
    ": greet(integer).",
    /cached plan.*billing/,
  ])
    for (const text of [stdout, stderr]) expect(text).toMatch(warning);
  expect((await db.apply("switch users=User")).stderr).toMatch(
    /users_id_seq is kept.*column n of table audit.*from its sequence.*newest\(\)/s,
  );
  expect(await db.query("INSERT INTO audit DEFAULT VALUES RETURNING n")).toEqual([{ n: "2" }]);
});

test.concurrent("a step gives up on a lock, or on a schema that has moved on, and changes nothing", async ({
  expect,
}) => {
  const db = await database(
    `${USERS} CREATE VIEW listed AS SELECT id FROM users; CREATE POLICY own ON users USING (id = 1)`,
  );
  const { stdout: widen } = await db.adopt("widen users=User --lock-timeout 50");
  const holder = await new pg.Client(db.url).connect();
  await holder.query("BEGIN; SELECT FROM users");
  await expect(db.query(widen).finally(() => holder.end())).rejects.toThrow("lock timeout");
  for (const change of [
    "CREATE OR REPLACE VIEW listed AS SELECT id, made FROM users",
    "GRANT SELECT ON listed TO guest",
    "ALTER VIEW listed SET (security_barrier)",
    "ALTER POLICY own ON users USING (id = 2)",
  ])
    await expect(db.query(`${change}; ${widen}`)).rejects.toThrow("has changed since this SQL was printed");
  await db.apply("widen users=User");

  const { stdout: change } = await db.adopt("switch users=User", { types, legacy });
  await db.query("SELECT setval('users_id_seq', 1000000)");
  await expect(db.query(change)).rejects.toThrow("has passed legacy.keysBelow");
  expect((await db.adopt("switch users=User", { types, legacy })).stderr).toContain("has reached 1000000");
  await db.query(`SELECT setval('users_id_seq', 5); BEGIN; ${change} COMMIT`);

  const { stdout: rewrite } = await db.adopt("rewrite users=User --time made", { types, legacy });
  await db.query("CREATE TABLE late (owner bigint REFERENCES users ON UPDATE SET NULL); INSERT INTO late VALUES (1)");
  await expect(db.query(rewrite)).rejects.toThrow("A foreign key has been added");
  expect(await db.query("SELECT id FROM users JOIN late ON owner = id")).toEqual([{ id: "1" }]);
});

test.concurrent("rewrite names each row and column that it cannot give a new key", async ({ expect }) => {
  const db =
    await database(`${USERS.replace("serial", "bigserial")} INSERT INTO users (made) VALUES (NULL), ('2020-01-01Z');
    CREATE TABLE posts (id bigserial PRIMARY KEY);
    CREATE TABLE likes (target bigint REFERENCES users REFERENCES posts);
    CREATE TABLE comments (kind text, target bigint) PARTITION BY LIST (kind);
    CREATE TABLE on_users PARTITION OF comments (FOREIGN KEY (target) REFERENCES users) FOR VALUES IN ('user');
    CREATE TABLE on_photos PARTITION OF comments FOR VALUES IN ('photo')`);
  expect((await db.adopt("rewrite users=User --time made")).stderr).toContain("needs the legacy option");
  const { stdout, stderr } = await db.adopt("rewrite users=User posts=Post --time made", { types, legacy });
  expect(stdout).toBe("");
  for (const reason of [
    "users.id can still get old keys",
    "users.made is NULL in 1 old row",
    /before the layout's epoch in 1 old row.*2020-01-01.*earlier epoch/,
    "posts has no date or timestamp column made",
    "on_photos.target has no foreign key",
    "likes.target also refers to posts.id",
  ])
    expect(stderr).toMatch(reason);
});

test.concurrent("a table's owner can widen under forced row security, and rewrite fails rather than miss a row", async ({
  expect,
}) => {
  const db =
    await database(`GRANT ALL ON SCHEMA public TO owner; SET ROLE owner; ${USERS} INSERT INTO users (made) VALUES ('2023-01-01Z');
    CREATE TABLE notes (about integer REFERENCES users); INSERT INTO notes VALUES (1);
    ALTER TABLE notes ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY`);
  await db.query(`SET ROLE owner; ${(await db.adopt("widen users=User")).stdout}`);
  await db.apply("switch users=User", { types, legacy });
  const { stdout } = await db.adopt("rewrite users=User --time made", { types, legacy });
  await expect(db.query(`SET ROLE owner; ${stdout}`)).rejects.toThrow("row-level security");
  await db.query(stdout);
  expect(await db.query("SELECT FROM notes JOIN users ON about = id AND id > 1000000")).toHaveLength(1);
  expect((await db.adopt("check users=User", { types, legacy })).code).toBe(0);
  expect((await db.adopt("check users=User")).stdout).toContain(new Date(legacy.until).toISOString());
  await db.query("INSERT INTO users VALUES (900000000000001)");
  expect((await db.adopt("check users=User", { types, legacy })).stdout).toContain("has reached 900000000000001");
});

test.concurrent("SQL that was printed in production runs where a view's owner and grantees do not exist", async ({
  expect,
}) => {
  const schema = `${USERS} CREATE VIEW listed AS SELECT id FROM users;`;
  const production = await database(
    `${schema} CREATE ROLE absent; GRANT SELECT ON listed TO guest; ALTER VIEW listed OWNER TO absent`,
  );
  const { stdout } = await production.adopt("widen users=User");
  await production.query("DROP OWNED BY absent; DROP ROLE absent");
  const scratch = await database(`GRANT ALL ON SCHEMA public TO owner; SET ROLE owner; ${schema}`);
  expect(await scratch.query(`SET ROLE owner; ${stdout} SELECT pg_typeof(id)::text AS type FROM listed`)).toEqual([
    { type: "bigint" },
  ]);
});
