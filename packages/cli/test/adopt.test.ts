import { readFileSync } from "node:fs";
import { createVin, fixed } from "@vin-id/core";
import { freePort } from "@vin-id/testing";
import { test } from "vitest";
import { database, legacy, types, USERS, widened } from "./adopt/database.ts";
import { vin } from "./vin.ts";

const awkward = readFileSync(new URL("adopt/awkward.sql", import.meta.url), "utf8");
const TABLES = "User=User public.posts=Post events=3";
const { idAt } = createVin({ types, legacy, coordinator: fixed({ shard: 0 }) });

test.concurrent("each step carries an awkward schema and its data over whole", async ({ expect }) => {
  const db = await database(awkward);
  const [dump, sums] = [await db.dump(), await db.checksums()];
  expect(await db.adopt(`check ${TABLES}`)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/notes.about is integer.*switch/s),
  });
  expect((await db.adopt(`switch ${TABLES}`)).stderr).toContain("User.id is integer. Apply `vin adopt widen`");
  expect(await db.dump()).toBe(dump);

  expect((await db.apply(`widen ${TABLES}`)).stdout).toMatch(/Rewrites 1,054 rows \(300 in User, /);
  expect(await db.dump()).toBe(widened(dump));
  expect(await db.checksums()).toEqual(sums);
  expect((await db.adopt(`widen ${TABLES}`)).stdout).not.toContain("DO $");

  expect((await db.apply(`switch ${TABLES}`)).stdout).toMatch(/legacy: \{ keysBelow: 1_000_000, until: new Date\("20/);
  expect([await db.checksums(), await db.query("SELECT FROM pg_sequences WHERE schemaname <> 'vin_data'")]).toEqual([
    sums,
    [],
  ]);
  expect(await db.adopt(`check ${TABLES}`)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("Nothing is left"),
  });
  expect((await db.adopt(`check ${TABLES}`, { types, legacy })).stdout).toContain("lack the legacy option");
  await db.apply(`switch ${TABLES}`, { types, legacy });
  const [fresh] = await db.query(`WITH new AS (INSERT INTO "User" (name, made) VALUES ('new', now()) RETURNING id)
    INSERT INTO events_all (actor, made) SELECT id, now() FROM new RETURNING vin_type(id) AS event, vin_type(actor) AS user, actor`);
  expect(fresh).toMatchObject({ event: 3, user: 1 });

  // Every link, with names in place of keys.
  const name = (column, table = '"User"', label = "name") =>
    `(SELECT ${label} FROM ${table} r WHERE r.id = t.${column})`;
  const links = () =>
    db
      .query(`SELECT name, ${name('"boss""Id\n; --"')} FROM "User" t
      UNION ALL SELECT bio, ${name("user_id")} FROM profiles t
      UNION ALL SELECT ${name("vin_item")}, ${name("author")} FROM "odd $sql$ 'schema'"."$adopt$" t
      UNION ALL SELECT title, coalesce(${name("author")}, author::text) FROM posts t
      UNION ALL SELECT ${name("actor")}, ${name("post", "posts", "title")} FROM events t
      UNION ALL SELECT body, ${name("about")} FROM notes t
      UNION ALL SELECT name, ${name("id")} FROM ranks t
      UNION ALL SELECT entry, 'fired' FROM log ORDER BY 1, 2`)
      .then((rows) => rows.map(Object.values));
  const [before, switched] = [await links(), await db.dump()];
  const { stdout } = await db.apply(`rewrite ${TABLES} --time made`, { types, legacy });
  expect(stdout).toMatch(/Rewrites 1,053 rows.*links that are held outside/s);
  expect(await db.dump()).toBe(switched);
  expect(await links()).toEqual(before);
  expect(await db.query(`SELECT id FROM "User" WHERE name IN ('user 31', 'new') ORDER BY id`)).toEqual([
    { id: String(idAt("User", new Date("2024-02-01Z"), 31)) },
    { id: fresh.actor },
  ]);
  expect(
    await db.query("SELECT FROM events WHERE vin_time(id) IS NULL OR made - vin_time(id) > '0.1 s' AND post > 0"),
  ).toEqual([]);
});

const odd = await database(`${USERS} CREATE TABLE profiles (id integer PRIMARY KEY REFERENCES users);
  CREATE TABLE pairs (a integer, b integer, PRIMARY KEY (a, b)); CREATE TABLE "Tag" (name text PRIMARY KEY)`);

test.concurrent.for([
  ["shrink users=User", /no step "shrink"/],
  ["widen users", /TABLE=Type/],
  ["widen users=Usr", /no type "Usr".*User, Post/],
  ["widen tag=User", /no table tag. Did you mean Tag/],
  ["widen Tag=User", /Tag.name is text/],
  ["widen pairs=User", /pairs has no one column/],
  ["widen profiles=User", /takes its values from users.id/],
  ["rewrite users=User", /needs --time/],
])("refuses `adopt %s`", async ([args, message], { expect }) => {
  expect(await odd.adopt(args)).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(message) });
});

test.concurrent("no password reaches a message", async ({ expect }) => {
  for (const password of ["hunter2", "hunter2/hunter2", "%hunter2#"]) {
    const url = `postgres://app:${password}@127.0.0.1:${await freePort()}/app`;
    expect(await vin(`adopt check users=1 --database ${url}`)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^(?!.*hunter2).*URL/),
    });
  }
});
