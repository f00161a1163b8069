import { withVin } from "@vin-id/drizzle";
import { matrix, oldest } from "@vin-id/testing";
import { and, between, eq, getTableColumns, gt, inArray, sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { dialects } from "./schema.ts";

const ODD = 2n ** 60n + 1n;
const failure = (work) => expect((async () => await work())(), String(work)).rejects;

/** No rounded key gets through, and no insert goes without one. */
export function keyCases({ db, vin, dialect, users, posts, comments, keys, another }) {
  const [core, table] = dialects[dialect];
  const typesOf = async (of) => (await keys(of)).map((key) => vin.parse(key).type);

  test("refuses a rounded number in a placeholder or a template that is compared with a key", async () => {
    const [id, rounded] = [sql.placeholder("id"), Number(ODD)];
    const inner = db.select({ id: posts.id }).from(posts).where(gt(posts.authorId, id));
    for (const filter of [
      eq(users.id, id),
      inArray(users.id, [1n, id]),
      between(users.id, 1n, id),
      inArray(users.id, inner),
      sql`${users.id} <> ${id}`,
    ]) {
      const remove = db.delete(users).where(filter).prepare(`remove ${Math.random()}`);
      await failure(() => remove.execute({ id: rounded })).toMatchObject({ code: "VIN_ROUNDED_KEY" });
      await remove.execute({ id: 5 });
    }
    await failure(() => db.select().from(users).where(sql`${users.id} = ${rounded}`)).toMatchObject({
      code: "VIN_ROUNDED_KEY",
    });
    const other = and(eq(users.id, 1n), sql`length(${users.email}) * 1.0 < ${id}`);
    expect(await db.select().from(users).where(other).prepare("other").execute({ id: rounded })).toEqual([]);
  });

  test("refuses a rounded number wherever a template puts it, and takes a bound that no key reaches", async () => {
    const rounded = Number(ODD);
    const where = (filter) => () => db.select().from(users).where(filter);
    for (const call of [
      () => db.insert(posts).values({ authorId: sql`${rounded}` }),
      () =>
        db
          .insert(posts)
          .values({ id: sql`${sql.placeholder("id")}` })
          .prepare("cell")
          .execute({ id: rounded }),
      () => db.update(posts).set({ authorId: sql`${rounded}` }),
      () => db.update(posts).set({ authorId: 1e30 }),
      where(sql`${rounded} = ${users.id}`),
      where(sql`${users.id} in (${sql.join([1, rounded], sql`, `)})`),
      () => db.select().from(db.select().from(users).where(sql`${users.id} = ${rounded}`).as("inner")),
      where(sql`(${users.id}, ${users.email}) > (${rounded}, ${"a"})`),
      where(sql`${users.id} = any(${sql.param([rounded])})`),
    ])
      await failure(call).toMatchObject({ code: "VIN_ROUNDED_KEY" });
    if (dialect !== "pg") expect(await where(sql`${users.id} > ${1e30}`)()).toEqual([]);
  });

  test("a number-mode column refuses a key, in and out, and keeps its small values", async () => {
    const number = dialect === "sqlite" ? core.integer : (name) => core.bigint(name, { mode: "number" });
    const pulled = table("posts", { id: number("id"), author: number("author_id") });
    await db.insert(posts).values([
      { id: 1n, authorId: 7n },
      { id: 2n, authorId: ODD },
    ]);
    expect(await db.select().from(pulled).where(eq(pulled.id, 1))).toEqual([{ id: 1, author: 7 }]);
    const read = await (async () => db.select().from(pulled).where(eq(pulled.id, 2)))().then(
      ([{ author }]) => author,
      ({ code }) => code,
    );
    expect([ODD, "VIN_ROUNDED_KEY"]).toContain(read);
    for (const call of [
      () => db.insert(pulled).values({ id: 3, author: Number(ODD) }),
      () => db.update(pulled).set({ author: Number(ODD) }),
      () => db.delete(pulled).where(eq(pulled.author, Number(ODD))),
    ])
      await failure(call).toMatchObject({ code: "VIN_ROUNDED_KEY" });
  });

  test("string keys tell neighbours apart in lists and ranges", async () => {
    const ids = [0n, 1n, 2n, 3n].map((step) => String(ODD + step));
    await db.insert(comments).values(ids.map((id) => ({ id })));
    for (const filter of [inArray(comments.id, ids.slice(1, 3)), between(comments.id, ids[1], ids[2])])
      expect((await db.select().from(comments).where(filter).orderBy(comments.id)).map(({ id }) => id)).toEqual(
        ids.slice(1, 3),
      );
  });

  test("DEFAULT, and a list of other columns, both get a key", async () => {
    await db.insert(posts).values({ id: sql`default` });
    const insert = db.insert(posts, "title").values({ id: sql`DEFAULT`, title: "t" }).prepare("listed");
    await insert.execute();
    await insert.execute();
    await db.insert(posts, "title").values({ title: "t" });
    expect(await typesOf(posts)).toEqual(["Post", "Post", "Post", "Post"]);
  });

  test("a null key is an error by every route", async () => {
    const insert = () => (dialect === "mysql" ? db.insert(posts).ignore() : db.insert(posts));
    const byName = () => insert().values({ id: sql.placeholder("id") });
    for (const call of [
      () => insert().values({ id: null }),
      () => byName().prepare("null").execute({ id: null }),
      () => byName().prepare("null").execute({ id: undefined }),
    ])
      await failure(call).toThrow();
    expect(await keys(posts)).toEqual([]);
  });

  test("an upsert that copies every column from the new row keeps the stored key, unless it gives one", async () => {
    await db.insert(users).values({ id: ODD, email: "a" });
    const forms =
      dialect === "mysql"
        ? [(name) => sql.raw(`VALUES(${name})`), (name) => sql`values(${users[name]})`]
        : [
            (name) => sql.raw(`EXCLUDED."${name}"`),
            (name) => sql`excluded.${sql.identifier(name)}`,
            (name) => sql.raw(`"excluded"."${name}"`),
            // 0.36 takes no column as a value.
            (name) => (oldest ? sql`${core.alias(users, "excluded")[name]}` : core.alias(users, "excluded")[name]),
          ];
    for (const [index, proposed] of forms.entries()) {
      const set = Object.fromEntries(Object.keys(getTableColumns(users)).map((name) => [name, proposed(name)]));
      const upsert = async (row) => {
        const insert = db.insert(users).values(row);
        await (dialect === "mysql"
          ? insert.onDuplicateKeyUpdate({ set })
          : insert.onConflictDoUpdate({ target: users.email, set }));
        return db.select().from(users);
      };
      const row = { email: "a", name: `name ${index}` };
      expect(await upsert(row)).toEqual([{ id: ODD, ...row }]);
      for (const id of [77n, ODD]) expect(await upsert({ id, ...row })).toEqual([{ id, ...row }]);
    }
  });

  test.runIf(dialect === "mysql" && !matrix && !oldest)("a cached read by a string key works", async () => {
    const cache = { strategy: () => "explicit", get: async () => {}, put: async () => {}, onMutate: async () => {} };
    await db.insert(comments).values({ id: String(ODD) });
    const cached = withVin(another({ cache }))
      .select()
      .from(comments)
      .where(eq(comments.id, String(ODD)));
    expect(await cached.$withCache()).toHaveLength(1);
  });
}
