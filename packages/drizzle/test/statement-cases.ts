import { createVin, fixed } from "@vin-id/core";
import { withVin } from "@vin-id/drizzle";
import { publicIds } from "@vin-id/formats/public-id";
import { matrix } from "@vin-id/testing";
import { count, eq, sql } from "drizzle-orm";
import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { defineSchema, dialects } from "./schema.ts";

const attempt = async (work) => await work();
/** better-sqlite3's `run` wraps an error in one of Drizzle's. */
const refusal = (work) =>
  attempt(work).then(
    () => "not refused",
    (error) => (error.code ? error : error.cause).message,
  );
/** Drizzle 1.0 itself wants an alias for each expression in a union. */
const bare = (field, name) => (matrix ? field.as(name) : field);

/** What becomes of a public ID in a `sql` template. Ann wrote the posts a and b, and Bob wrote c. */
export function statementCases({ dialect, drizzle, client }, vin) {
  const ids = publicIds(vin, { key: new Uint8Array(16) });
  const { users, posts, options } = defineSchema(dialect, vin, { publicIds: ids });
  const db = withVin(drizzle({ client, ...options }));
  const run = (statement, on = db) => (on.run ? on.run(statement) : on.execute(statement));
  const prepare = (query) => (dialect === "pg" ? query.prepare(`statement${Math.random()}`) : query.prepare());
  const select = (where) => db.select({ title: posts.title }).from(posts).where(where).orderBy(posts.title);
  const titles = async (where) => (await select(where)).map(({ title }) => title).join("");
  const asText = (value) => sql`cast(${value} as ${sql.raw(dialect === "mysql" ? "char" : "text")})`;
  const made = (type, length) => Array.from({ length }, () => ids.encode(vin.next(type)));
  const [[ann, bob], [a, b, c, spare]] = [made("User", 2), made("Post", 4)];

  describe("a public ID in a template", () => {
    beforeAll(async () => {
      await run(sql`create view recent as select author_id, title from posts`);
      await run(sql`create table audit (subject varchar(99), actor bigint)`);
    });
    beforeEach(async () => {
      await db.insert(users).values([ann, bob].map((id) => ({ id, email: id })));
      await db
        .insert(posts)
        .values([a, b, c].map((id, at) => ({ id, authorId: at < 2 ? ann : bob, title: "abc"[at] })));
      await run(sql`delete from audit`);
    });

    test.each([
      ["a column that text names", () => sql`author_id = ${ann}`, "ab"],
      ["a subquery in text", () => sql`author_id in (select u.id from users u where u.id <> ${ann})`, "c"],
      ["a tuple", () => sql`(author_id, id) in ((${ann}, ${b}), (${ann}, ${c}))`, "b"],
      ["a list with a NULL", () => sql`${posts.id} in (${b}, null)`, "b"],
      ["the subject of a CASE", () => sql`case id when ${a} then 1 when ${c} then 1 else 0 end = 1`, "ac"],
      ["a COALESCE", () => sql`coalesce(author_id, 0) = ${bob}`, "c"],
      ["a literal that is made of pieces", () => sql`title <> 'x${sql.raw("y")}' and author_id = ${bob}`, "c"],
      ["a key as text", () => sql`${asText(posts.id)} = ${b}`, "b"],
      ["a key as text, of another type", () => sql`${asText(posts.id)} = ${ann}`, ""],
      ["a function beside a key", () => sql`author_id = ${bob} and length(${ann}) = ${ann.length}`, "c"],
    ])("finds its rows through %s", async (_, where, expected) => expect(await titles(where())).toBe(expected));

    test("stays text in a selected constant, at any depth", async () => {
      const viewer = asText(ann).as("viewer");
      const inner = db.select({ viewer }).from(posts).where(eq(posts.id, a)).as("mine");
      expect(await db.select().from(inner)).toEqual([{ viewer: ann }]);
      if (dialect !== "pg") return;
      const distinct = db.selectDistinctOn([posts.authorId], { viewer }).from(posts);
      expect(await distinct).toEqual([{ viewer: ann }, { viewer: ann }]);
    });

    test("follows an alias, a common table and a view to the key that they stand for", async () => {
      const owner = sql`${posts.authorId}`.mapWith(users.id).as("owner");
      const perAuthor = db.select({ owner, n: count() }).from(posts).groupBy(posts.authorId);
      if (dialect !== "pg") expect(await perAuthor.having(sql`owner = ${ann}`)).toEqual([{ owner: ann, n: 2 }]);
      const common = sql`with own(who, what) as (select author_id, title from posts) select what from own where who = ${bob}`;
      expect(await titles(sql`title in (${common})`)).toBe("c");
      const view = dialects[dialect][0]
        [`${dialect}View`]("recent")
        .as((query) =>
          query.select({ author: sql`coalesce(${posts.authorId}, 0)`.as("author_id"), title: posts.title }).from(posts),
        );
      for (const where of [sql`author_id = ${bob}`, eq(view.author, bob)])
        expect(await db.select({ title: view.title }).from(view).where(where)).toEqual([{ title: "c" }]);
    });

    test("is decoded by its own type for a union's column", async () => {
      const feed = db
        .select({ id: users.id, kind: sql`'user'`.as("kind") })
        .from(users)
        .unionAll(db.select({ id: posts.id, kind: bare(sql`'post'`, "kind") }).from(posts))
        .as("feed");
      for (const where of [eq(feed.id, b), sql`id = ${b}`])
        expect(await db.select().from(feed).where(where)).toEqual([{ id: b, kind: "post" }]);
    });

    test("a union is not refused for keys that never come out, or for having none", async () => {
      const none = sql`${sql.raw(dialect === "pg" ? "null::bigint" : "null")}`.as("post");
      const feed = () =>
        db
          .select({ post: none })
          .from(users)
          .unionAll(db.select({ post: posts.id }).from(posts));
      expect(await db.select({ n: count() }).from(feed().as("feed"))).toEqual([{ n: 5 }]);
      expect(await refusal(() => db.select().from(feed().as("feed")))).toContain("mapWith");
      const counts = db
        .select({ n: bare(count(), "n") })
        .from(users)
        .unionAll(db.select({ n: bare(count(), "n") }).from(posts));
      expect(await counts).toEqual([{ n: 2 }, { n: 3 }]);
    });

    test("changes only its own rows in a bulk update", async () => {
      await db
        .update(posts)
        .set({ authorId: sql`case id when ${a} then ${bob} when ${c} then ${ann} else author_id end` });
      expect(await titles(eq(posts.authorId, ann))).toBe("bc");
    });

    test("goes into a text column that nothing declares, in a transaction and a prepared statement too", async () => {
      const [fresh, insert] = [
        withVin(drizzle({ client, ...options })),
        sql`insert into audit (subject) values (${a})`,
      ];
      await fresh.transaction((tx) => run(insert, tx));
      await run(sql`insert into audit values (${b}, null)`);
      const found = db
        .select({ n: count() })
        .from(sql`audit`)
        .where(sql`subject = ${sql.placeholder("id")}`);
      expect(await prepare(found).execute({ id: a })).toEqual([{ n: 1 }]);
      if (!db.batch) return;
      const other = withVin(drizzle({ client, ...options }));
      await other.batch([other.run(insert)]);
      expect(await prepare(found).execute({ id: a })).toEqual([{ n: 2 }]);
    });

    test.each([
      ["a view that only text names", () => run(sql`select 1 from recent where author_id = ${ann}`)],
      ["a bigint that nothing declares", () => run(sql`insert into audit (actor) values (${ann})`)],
      ["an insert with no list of columns", () => run(sql`insert into posts values (${spare}, ${ann}, null, null)`)],
      ["a literal", () => run(sql.raw(`update posts set author_id = '${ann}'`))],
      ["a literal that is made of pieces", () => db.delete(posts).where(sql`${posts.authorId} <> '${sql.raw(ann)}'`)],
      ["JSON", () => select(sql`id in (select value from json_each(${JSON.stringify([a])}))`)],
      ["both a key and text", () => db.delete(posts).where(sql`${a} not in (id, title)`)],
      ["a column of raw keys", () => db.delete(defineSchema(dialect, vin).posts).where(sql`id <> ${a}`)],
      [
        "SQL that VIN does not send",
        () => db.select({ n: count() }).from(sql`other`).where(sql`x = ${a}`).toSQL().params,
      ],
      [
        "a placeholder",
        () =>
          prepare(select(sql`exists (select 1 from audit where actor = ${sql.placeholder("id")})`)).execute({
            id: ann,
          }),
      ],
    ])("is refused where it may meet a key through %s", async (_, work) => {
      expect(await refusal(work)).toContain("sql.param(id, column)");
      expect([await titles(eq(posts.authorId, ann)), await titles()]).toEqual(["ab", "abc"]);
    });

    test("is not decoded for another database's table of the same name", async () => {
      const { vinRef } = dialects[dialect][2](vin, { publicIds: ids });
      await run(sql`create table mirror (owner varchar(99))`);
      dialects[dialect][1]("mirror", { owner: vinRef("owner", { type: "User" }) });
      expect(await refusal(() => run(sql`insert into mirror (owner) values (${ann})`))).toContain(
        "text in the database",
      );
    });

    test("junk that would be stored is a 400, and an empty filter is not", async () => {
      const junk = () => db.update(posts).set({ authorId: sql`coalesce(${"junk"}, ${posts.authorId})` });
      await expect(attempt(junk)).rejects.toMatchObject({ statusCode: 400 });
      if (dialect !== "pg") expect(await titles(sql`id = coalesce(nullif(${""}, ''), id)`)).toBe("abc");
    });

    test.runIf(dialect === "pg")("a setting holds it as text, and its key through sql.param", async () => {
      const read = (setting) =>
        db.transaction(async (tx) => {
          await run(setting, tx);
          return (await tx.select({ value: sql`current_setting('app.user_id')` }).from(users))[0].value;
        });
      expect(await read(sql.raw(`set local app.user_id = '${ann}'`))).toBe(ann);
      const key = String(ids.decode("User", ann));
      expect(await read(sql`select set_config('app.user_id', ${sql.param(ann, users.id)}, true)`)).toBe(key);
    });
  });

  test("an insert with inlined parameters gets a key", async () => {
    const own = createVin({ types: vin.types, coordinator: fixed({ shard: 3 }) });
    await own.ready();
    const raw = defineSchema(dialect, own).users;
    await run(db.insert(raw).values({ email: "inlined" }).getSQL().inlineParams());
    expect((await db.select().from(raw)).map(({ id }) => own.parse(id).type)).toEqual(["User"]);
  });
}
