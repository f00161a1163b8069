import { createVin, fixed } from "@vin-id/core";
import { withVin } from "@vin-id/drizzle";
import { publicIds } from "@vin-id/formats/public-id";
import { matrix } from "@vin-id/testing";
import { and, between, count, eq, exists, inArray, max, sql } from "drizzle-orm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { defineSchema, dialects } from "./schema.ts";

/** Columns whose keys are public IDs, or strings by default. */
export function publicCases({ dialect, drizzle, client }, vin, nests) {
  const ids = publicIds(vin, { key: new Uint8Array(16) });
  const { users, posts, options } = defineSchema(dialect, vin, { publicIds: ids });
  const db = withVin(drizzle({ client, ...options }));
  const add = async (table, row) => {
    const insert = db.insert(table).values(row);
    return (await (dialect === "mysql" ? insert.$returningId() : insert.returning()))[0].id;
  };
  const prepare = (query) => (dialect === "pg" ? query.prepare(`public${Math.random()}`) : query.prepare());
  const seed = async () => {
    const id = await add(users, { email: "a" });
    return [id, await add(posts, { authorId: id, title: id })];
  };
  const titles = (where) => db.select({ title: posts.title }).from(posts).where(where);

  test("the application sees only public IDs, and the database holds bigints", async () => {
    const [id, postId] = await seed();
    const raw = defineSchema(dialect, vin, { mode: "string" }).posts;
    const [key, postKey] = [ids.decode("User", id), ids.decode("Post", postId)].map(String);
    expect(await db.select().from(raw)).toEqual([{ id: postKey, authorId: key, title: id, likes: null }]);
    expect(await db.select({ id: max(posts.id) }).from(posts)).toEqual([{ id: postId }]);
    if (nests)
      expect(await db.query.users.findFirst({ with: { posts: true } })).toMatchObject({
        id,
        posts: [{ id: postId, authorId: id }],
      });
    const insert = prepare(db.insert(posts).values({ authorId: sql.placeholder("id") }));
    await insert.execute({ id });
    expect(await db.select({ id: posts.authorId }).from(posts)).toEqual([{ id }, { id }]);
  });

  test("filters take public IDs, through placeholders and templates too", async () => {
    const [id, postId] = await seed();
    const { min, max } = vin.range(0, vin.layout.endsAt);
    const [given, list] = [sql.placeholder("id"), Object.freeze([id])];
    for (const where of [
      eq(posts.id, postId),
      inArray(posts.authorId, [id]),
      between(posts.id, sql`${min}`, sql`${max}`),
      exists(db.select().from(users).where(eq(users.id, given))),
      inArray(posts.authorId, db.select({ id: users.id }).from(users).where(sql`${users.id} = ${id}`)),
      sql`${posts.authorId} in (${sql.join([id, sql.param(id)], sql`, `)}) and ${posts.authorId} in ${list}`,
      ...(dialect === "pg" ? [eq(posts.authorId, sql`any(${sql.param(list)})`)] : []),
      and(eq(posts.authorId, given), eq(posts.title, given)),
      between(posts.authorId, given, given),
      inArray(posts.authorId, [given]),
      sql`${posts.authorId} in (${id}, ${id}) and ${id} = ${posts.title}`,
      sql`${posts.authorId} between ${id} and ${id} and ${id} = ${posts.title}`,
    ])
      expect(await prepare(titles(where)).execute({ id })).toEqual([{ title: id }]);
  });

  test("so do selected fields, aggregates and extras", async () => {
    const [id, postId] = await seed();
    const mine = sql`${posts.authorId} = ${id}`.mapWith(Boolean);
    expect(await db.select({ mine }).from(posts)).toEqual([{ mine: true }]);
    const last = db
      .select({ id: max(posts.id).as("last") })
      .from(posts)
      .having(eq(max(posts.id), postId))
      .as("newest");
    expect(await db.select().from(last).where(eq(last.id, postId))).toEqual([{ id: postId }]);
    if (matrix) return;
    const extras = (table) => ({ key: sql`${table.id}`.mapWith(table.id).as("extra") });
    expect(await db.query.users.findFirst({ extras, with: { posts: { extras } } })).toMatchObject({
      key: id,
      posts: [{ key: postId }],
    });
  });

  const run = (statement) => (db.run ? db.run(statement) : db.execute(statement));
  const attempt = async (work) => await work();

  test("in any expression for a key, a public ID does what its key would, and the template is left alone", async () => {
    const [id, postId] = await seed();
    const other = await add(users, { email: "b" });
    const raw = defineSchema(dialect, vin).posts;
    // An expression is a function of the table, and of how an ID is written.
    const { key, test: condition } = fc.letrec((tie) => ({
      key: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(id, other).map((one) => (_, write) => sql`${write(one)}`),
        fc.tuple(fc.constant(0), tie("key")).map(
          ([, b]) =>
            (t, w) =>
              sql`coalesce(nullif(${t.authorId}, ${w(id)}), ${b(t, w)})`,
        ),
        fc.tuple(tie("test"), tie("key")).map(
          ([c, a]) =>
            (t, w) =>
              sql`case when ${c(t, w)} then ${a(t, w)} else ${t.authorId} end`,
        ),
        tie("key").map((a) => (t, w) => sql`case ${t.id} when ${w(postId)} then ${a(t, w)} else ${t.authorId} end`),
      ),
      test: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(
          (t, w) => sql`${w(postId)} = ${t.id}`,
          (t) => sql`lower(${t.title}) like lower(${id})`,
          (t, w) => sql`(${t.title}, ${t.id}) >= (${id}, ${w(postId)})`,
          (t, w) => sql`(${t.id}, ${t.authorId}) in ((${w(postId)}, ${w(other)}), (${w(postId)}, ${w(id)}))`,
        ),
        tie("key").map((a) => (t, w) => sql`${t.authorId} = ${a(t, w)}`),
        tie("key").map((a) => (t, w) => sql`${a(t, w)} <> ${t.authorId}`),
        fc.tuple(tie("test"), tie("test")).map(
          ([a, b]) =>
            (t, w) =>
              sql`(${a(t, w)} and not ${b(t, w)} or ${t.likes} > ${1})`,
        ),
      ),
    }));
    const asKey = (text) => sql`${sql.raw(String(ids.decode(text === postId ? "Post" : "User", text)))}`;
    const outcome = async (table, value, where) => {
      await db.update(posts).set({ authorId: id });
      await db.update(table).set({ authorId: value }).where(where);
      return db.select().from(posts);
    };
    const chunksOf = (chunk) => chunk.queryChunks?.flatMap(chunksOf) ?? [chunk];
    await fc.assert(
      fc.asyncProperty(key, condition, async (value, where) => {
        const templates = [value, where].map((make) => make(posts, (text) => text));
        const before = templates.flatMap(chunksOf);
        const expected = await outcome(raw, value(raw, asKey), where(raw, asKey));
        expect(await outcome(posts, ...templates)).toEqual(expected);
        expect(templates.flatMap(chunksOf).every((chunk, at) => chunk === before[at])).toBe(true);
      }),
      { seed: 24, numRuns: 25 },
    );
  });

  test("raw SQL that writes a key decodes a public ID, and text stays text", async () => {
    const [id, postId] = await seed();
    const second = ids.encode(await vin.generate("Post"));
    await run(sql`insert into posts (title, id, author_id) values (${id}, ${second}, ${id})`);
    await run(
      sql`update posts set author_id = ${id}, title = ${postId} where title = ${id} and ${posts.id} = ${second}`,
    );
    await db
      .insert(posts)
      .values({ authorId: sql`coalesce(${id}, ${sql.raw(String(2n ** 60n))})`, title: sql`coalesce(null, ${id})` });
    const all = db.select({ authorId: posts.authorId, title: posts.title, id: sql`${id}`.as("id") }).from(posts);
    expect(await all.orderBy(posts.id)).toEqual([id, postId, id].map((title) => ({ authorId: id, title, id })));
  });

  test.runIf(dialect === "pg")("a table of the same name in another schema has no keys", async () => {
    const [id] = await seed();
    await run(sql`create schema if not exists other`);
    await run(sql`create table if not exists other.users (id text)`);
    const insert = await run(sql`insert into other.users (id) values (${id}) returning id`);
    expect([...(insert.rows ?? insert)]).toEqual([{ id }]);
  });

  test("arrays and unions of keys come out as public IDs, or are refused where a key does not say its type", async () => {
    const [id, postId] = await seed();
    const gather = { pg: ["array_agg"], mysql: [], sqlite: ["json_group_array"] }[dialect];
    for (const name of gather) {
      const all = sql`${sql.raw(name)}(${posts.authorId})`.mapWith(posts.authorId);
      expect(await db.select({ all }).from(posts)).toEqual([{ all: [id] }]);
    }
    const feed = (first, table = posts) =>
      db
        .select({ id: first })
        .from(users)
        .unionAll(db.select({ id: table.id }).from(table));
    expect(await feed(users.id)).toEqual([{ id }, { id: postId }]);
    await expect(attempt(() => feed(sql`null`))).rejects.toThrow("mapWith");
    const adopted = createVin({
      types: vin.types,
      coordinator: fixed({ shard: 5 }),
      legacy: { keysBelow: 9, until: new Date("2025-01-01") },
    });
    const old = defineSchema(dialect, adopted, { publicIds: publicIds(adopted, { key: new Uint8Array(16) }) });
    await expect(attempt(() => feed(old.users.id, old.posts))).rejects.toThrow("not every key says which");
    expect(await titles(inArray(posts.id, feed(old.users.id, old.posts)))).toHaveLength(1);
  });

  test("an aliased field that only uses a key is not taken for one", async () => {
    const [id] = await seed();
    for (const [field, value] of [
      [count(posts.id), 1],
      [sql`row_number() over (order by ${posts.id})`, 1],
      [sql`case when ${posts.authorId} is null then 'none' else 'some' end`, "some"],
      [sql`coalesce(${posts.authorId}, 0)`, id],
      [sql`${posts.authorId}`, id],
    ]) {
      const inner = db
        .select({ field: field.as("field") })
        .from(posts)
        .as("inner");
      expect(await db.select({ one: sql`1` }).from(inner).where(eq(inner.field, value))).toHaveLength(1);
    }
  });

  test("each member of a JSON value is read by itself", async () => {
    const [id, postId] = await seed();
    const build = sql.raw(dialect === "pg" ? "json_build_array" : "json_array");
    const json = sql`${build}(${posts.id}, concat(${postId}${sql.raw(dialect === "pg" ? "::text" : "")}))`;
    expect(JSON.stringify(await db.select({ json }).from(posts))).toContain(postId);
    if (!nests) return;
    const found = (table) => sql`case when lower(${table.title}) = lower(${id}) then 'yes' end`;
    const extras = matrix ? { found } : (table) => ({ found: found(table).as("found") });
    const user = await db.query.users.findFirst({ with: { posts: { extras } } });
    expect(user).toMatchObject({ posts: [{ found: "yes" }] });
  });

  test("a search for a public ID, and a filter that may be absent, are not refused", async () => {
    const [id] = await seed();
    const [given, cast] = [sql.placeholder("id"), sql.raw(dialect === "pg" ? "::text" : "")];
    for (const where of [
      sql`concat(${posts.id}, ${posts.title}) like ${`%${id}%`}`,
      sql`(${given}${cast} is null or ${posts.authorId} = ${given})`,
      and(eq(posts.authorId, id), sql`(${id} = '' or ${posts.title} = ${id})`),
    ])
      expect(await prepare(titles(where)).execute({ id })).toEqual([{ title: id }]);
  });

  test("junk, a raw key and another model's public ID are each a 400", async () => {
    const [id, postId] = await seed();
    for (const bad of ["junk", String(ids.decode("User", id)), ids.decode("Post", postId), postId, 1]) {
      for (const work of [
        () => titles(eq(posts.authorId, bad)),
        () => prepare(titles(eq(posts.authorId, sql.placeholder("bad")))).execute({ bad }),
        () => db.insert(posts).values({ authorId: bad }),
        () => db.update(posts).set({ authorId: bad }),
      ])
        await expect((async () => await work())()).rejects.toMatchObject({ statusCode: 400 });
    }
    const raw = defineSchema(dialect, vin, { mode: "string" }).posts;
    await expect((async () => await db.delete(raw).where(eq(raw.id, "junk")))()).rejects.toMatchObject({
      statusCode: 400,
    });
  });

  test("a column that would leave a key raw is refused", () => {
    const vinColumns = dialects[dialect][2];
    const { vinId, vinRef } = vinColumns(vin, { publicIds: ids });
    expect(() => vinRef()).toThrow('vinRef({ type: "User" })');
    expect(() => vinRef({ type: "Usr" })).toThrow("not in the registry");
    expect(() => vinId("User", { mode: "bigint" })).toThrow("second vinColumns");
    expect(() => vinColumns(vin, { publicIDs: ids })).toThrow('no option "publicIDs"');
    expect(() => vinColumns(vin, { publicIds: undefined })).toThrow("cannot use its option");
    expect(() => vinColumns(vin).vinId("User", { publicIds: ids })).toThrow('no option "publicIds"');
  });
}
