import { And, Equal, In, LessThan, Not } from "typeorm";
import { expect, test } from "vitest";
import { Animal, Dog, Folder, Line, Note, Page, Post, Profile, Tag, User } from "./entities.ts";

/** Inserts with no conflict clause. */
export function saveCases({ db, vin, queries }) {
  const users = db.getRepository(User);
  const typeOf = (id) => typeof id === "string" && vin.parse(id).type;
  const stored = async () => (await users.find({ order: { email: "ASC" } })).map(({ id }) => id);
  const into = (...args) =>
    db
      .createQueryBuilder()
      .insert()
      .into(...args);

  test.each([
    ["save of instances", (rows) => users.save(users.create(rows))],
    ["save of plain objects, in chunks", (rows) => users.save(rows, { chunk: 2 })],
    ["save with listeners off", (rows) => users.save(rows, { listeners: false })],
    ["save with listeners and reload off", (rows) => users.save(rows, { listeners: false, reload: false })],
    ["insert", async (rows) => (await users.insert(rows)).identifiers],
    ["a query builder", async (rows) => (await into(User).values(rows).execute()).identifiers],
    [
      "a cloned builder with listeners off",
      async (rows) => (await into("users").callListeners(false).clone().values(rows).execute()).identifiers,
    ],
    [
      "a builder that lists other columns",
      async (rows) => (await into(User, ["email"]).values(rows).execute()).identifiers,
    ],
  ])("%s returns the stored keys", async (_, write) => {
    const ids = (await write([{ email: "a" }, { email: "b", id: null }, { email: "c" }])).map(({ id }) => id);
    expect([ids, ids.map(typeOf)]).toEqual([await stored(), ["User", "User", "User"]]);
  });

  test("rows keep their own keys and values when given and new keys are mixed", async () => {
    const rows = [
      { email: "a", name: "first" },
      { email: "b", id: "5" },
    ];
    const { identifiers } = await users.insert(rows);
    const ids = await stored();
    expect([rows.map(({ id }) => id), identifiers.map(({ id }) => id), rows.map(({ name }) => name)]).toEqual([
      ids,
      ids,
      ["first", "nobody"],
    ]);
  });

  test("a plain insert costs no extra query", async () => {
    expect(await queries(() => db.manager.insert(Post, [{ title: "a" }, { title: "b" }]))).toEqual([
      expect.stringMatching(/^INSERT/),
    ]);
  });

  test.each([true, false])(
    "cascades, junction rows and shared keys get their keys, with listeners %s",
    async (listeners) => {
      const user = await users.save(
        { email: "a", profile: {}, posts: [{ title: "t", tags: [{}, {}] }] },
        { listeners },
      );
      const found = await users.findOne({ where: { id: user.id }, relations: { posts: { tags: true } } });
      expect([typeOf(found.posts[0].id), ...found.posts[0].tags.map(({ id }) => typeOf(id))]).toEqual([
        "Post",
        "Tag",
        "Tag",
      ]);
      expect([await db.manager.find(Profile), found.posts[0].authorId]).toEqual([[{ userId: user.id }], user.id]);
    },
  );

  test.each([
    ["2", "3"],
    ["1152921504606846977", "1152921504606846978"],
  ])("rows %s and %s can be found, saved again and removed", async (first, second) => {
    await db.manager.save(Post, [
      { id: first, title: "t", tags: [{ id: first }] },
      { id: second, title: "t" },
    ]);
    const found = await db.manager.find(Post, { where: { id: In([first, "1"]) }, relations: { tags: true } });
    expect(found).toMatchObject([{ id: first, tags: [{ id: first, weight: 3 }] }]);
    expect((await queries(() => db.manager.save(found))).filter((query) => !query.startsWith("SELECT"))).toEqual([]);
    await db.manager.remove(found);
    expect([await db.manager.find(Post), await db.manager.count(Tag)]).toMatchObject([[{ id: second }], 1]);
  });

  test.each([Folder, Page])("a tree gets its keys", async (entity) => {
    const tree = db.getTreeRepository(entity);
    const root = await tree.save({});
    const child = await tree.save({ parent: root });
    const leaf = await tree.save({ parent: child });
    expect(await tree.findDescendantsTree(root)).toMatchObject({
      children: [{ id: child.id, children: [{ id: leaf.id }] }],
    });
    expect(typeOf(leaf.id)).toBe(entity.name);
  });

  test("a table with single-table inheritance has one type", async () => {
    await db.manager.save(new Dog());
    await db.manager.insert(Dog, new Dog());
    await db.manager.insert(Animal, new Dog());
    expect((await db.manager.find(Animal)).map(({ id }) => typeOf(id))).toEqual(["Animal", "Animal", "Animal"]);
  });

  test("embedded and composite keys, further columns and an EntitySchema are filled", async () => {
    await db.manager.save(Line, { key: { order: 1 } });
    await db.manager.insert(Line, { key: { order: 2 }, receipt: null });
    await db.manager.save(Note, {});
    const [[one, two], [note]] = [
      await db.manager.find(Line, { order: { key: { order: "ASC" } } }),
      await db.manager.find(Note),
    ];
    expect([one.key.number, one.receipt, two.key.number, note.id, note.receipt].map(typeOf)).toEqual([
      "Line",
      "Receipt",
      "Line",
      "Note",
      "Receipt",
    ]);
    expect(two.receipt).toBeNull();
  });

  test.each([5, 1152921504606846977n])("a second save with the key %s updates its row", async (id) => {
    for (const name of ["first", "second"]) await users.save({ id, email: "a", name });
    expect(await users.find()).toMatchObject([{ id: String(id), name: "second" }]);
  });

  test("DEFAULT gets a key, another expression gives its own, and a frozen row is left as it is", async () => {
    const rows = [
      { id: () => "DEFAULT", email: "a" },
      { id: () => "3 + 4", email: "b" },
    ];
    const frozen = await into(User)
      .values(Object.freeze({ email: "c" }))
      .updateEntity(false)
      .execute();
    await users.insert(rows[0]);
    // Without RETURNING there is no way to know.
    if (db.options.type === "mysql") rows[1].id = "7";
    await users.insert(rows[1]);
    expect([typeOf(rows[0].id), [rows[0].id, rows[1].id, frozen.identifiers[0].id]]).toEqual(["User", await stored()]);
  });

  test("updateEntity(false) leaves the object as it was, so it can be inserted again", async () => {
    const row = { email: "a" };
    const first = await into(User).values(row).updateEntity(false).execute();
    const second = await into(User)
      .values(Object.assign(row, { email: "b" }))
      .updateEntity(false)
      .execute();
    await into(User).values(row).orIgnore().updateEntity(false).execute();
    expect([row, [first.identifiers[0].id, second.identifiers[0].id]]).toStrictEqual([{ email: "b" }, await stored()]);
  });

  test("an insert that fails leaves no key in the object", async () => {
    await users.insert({ email: "a" });
    const rows = [{ email: "b" }, { email: "a" }];
    await expect(users.insert(rows)).rejects.toThrow();
    await expect(users.save(rows)).rejects.toThrow();
    expect(rows).toStrictEqual([{ email: "b" }, { email: "a" }]);
  });

  test("a beforeInsert listener of an insert sees the key", async () => {
    const seen = [];
    db.subscribers.push({ beforeInsert: ({ entity }) => void seen.push(entity.id) });
    await users.insert({ email: "a" }).finally(() => db.subscribers.pop());
    expect(seen).toEqual(await stored());
  });

  test("the SQL of an insert that is not executed has keys", async () => {
    await db.query(
      ...into(User)
        .values([{ email: "a" }, { email: "b" }])
        .getQueryAndParameters(),
    );
    expect((await stored()).map(typeOf)).toEqual(["User", "User"]);
  });

  test("refuses a rounded number in relation builders, trees, operators and a column with no relation", async () => {
    const id = 2 ** 60;
    const relation = (entity, name) => db.createQueryBuilder().relation(entity, name);
    for (const call of [
      () => relation(Post, "tags").of("1").remove(id),
      () => relation(Post, "tags").of({ id }).loadMany(),
      () => relation(Post, "tags").of("1").addAndRemove([{ id }], []),
      () => relation(User, "posts").of(id).remove("1"),
      () => relation(User, "profile").of(id).set(null),
      () => relation(Post, "author").of(id).loadOne(),
      () => db.getTreeRepository(Folder).findDescendants({ id }),
      () => db.manager.findBy(Post, { author: { id: Not(In([id])) } }),
      () => db.manager.delete(Post, [id]),
      () => db.manager.insert(Tag, { ownerId: id }),
      () => db.manager.findBy(Tag, { ownerId: In([id]) }),
      () => db.manager.update(Tag, { weight: 3 }, { ownerId: id }),
    ]) {
      await expect((async () => call())(), String(call)).rejects.toMatchObject({
        code: "VIN_ROUNDED_KEY",
        statusCode: 400,
      });
    }
  });

  test("refuses a rounded number in an operator on a relation, and takes a bound that no key reaches", async () => {
    const posts = db.getRepository(Post);
    for (const author of [In([2 ** 60]), Equal(2 ** 60), And(Not(In([1, 2 ** 60])))]) {
      for (const call of [() => posts.findBy([{ author }]), () => posts.delete({ author })])
        await expect((async () => call())()).rejects.toMatchObject({ code: "VIN_ROUNDED_KEY", statusCode: 400 });
    }
    expect(await posts.findBy({ author: In(["1", 2]) })).toEqual([]);
    if (db.options.type !== "postgres") await db.getRepository(Tag).findBy({ ownerId: LessThan(Number.MAX_VALUE) });
  });

  test("a sealed row is inserted, and MySQL's insertId is the new key of an upsert", async () => {
    await into(User)
      .values(Object.seal({ email: "a" }))
      .updateEntity(false)
      .execute();
    const { raw } = await users.upsert({ email: "b" }, ["email"]);
    expect(await stored()).toEqual([
      expect.any(String),
      db.options.type === "mysql" ? raw.insertId : expect.any(String),
    ]);
  });

  test("refuses a key that is not digits, and a rounded number in a query", async () => {
    await expect(users.insert({ id: "", email: "a" })).rejects.toMatchObject({
      code: "VIN_INVALID_ID",
      statusCode: 400,
    });
    for (const id of [2 ** 60, 1e30, 1.5, Number.NaN])
      await expect(users.findOneBy({ id })).rejects.toMatchObject({ code: "VIN_ROUNDED_KEY", statusCode: 400 });
  });

  test("refuses a rounded number as a foreign key, which could name a neighbouring row", async () => {
    const id = 2 ** 60;
    const author = await users.save({ id: String(id), email: "a" });
    const post = await db.manager.save(Post, { title: "t" });
    for (const write of [
      () => db.manager.save(Post, { title: "t", author: { id } }),
      () => db.manager.insert(Post, { title: "t", author: { id } }),
      () => db.manager.update(Post, post.id, { author: { id } }),
      () => db.manager.insert(Profile, { userId: id }),
      () => db.manager.delete(Profile, { userId: id }),
      () => db.manager.save(Post, { id: post.id, author, tags: [{ id }] }),
    ]) {
      await expect((async () => write())()).rejects.toMatchObject({ code: "VIN_ROUNDED_KEY", statusCode: 400 });
    }
    expect(await db.manager.find(Post)).toMatchObject([{ id: post.id, authorId: null }]);
  });

  test.each([false, true])(
    "an object listed twice, or a builder run twice, gives distinct rows (orIgnore: %s)",
    async (ignore) => {
      const builder = into(Post)
        .values(Array(3).fill({ title: "t" }))
        .orIgnore(ignore);
      const reported = [await builder.execute(), await builder.execute()].flatMap(({ identifiers }) =>
        identifiers.map(({ id }) => id),
      );
      expect([reported.length, reported]).toEqual([
        6,
        (await db.manager.find(Post, { order: { id: "ASC" } })).map(({ id }) => id),
      ]);
      const lines = await into(Line)
        .values(Array(2).fill({ key: { order: 9 } }))
        .orIgnore(ignore)
        .execute();
      expect((await db.manager.delete(Line, { key: { order: 9 } })).affected).toBe(2);
      expect(lines.identifiers[0]).not.toEqual(lines.identifiers[1]);
    },
  );

  test("a builder that runs twice at once gives distinct rows, and one with no rows gives none", async () => {
    const builder = into(Post).values({ title: "t" });
    const results = await Promise.all([builder.execute(), builder.execute(), into(Post).values([]).execute()]);
    expect(results.flatMap(({ identifiers }) => identifiers)).toEqual(
      (await db.manager.find(Post, { order: { id: "ASC" } })).map(({ id }) => ({ id })),
    );
    expect(await db.manager.count(Post)).toBe(2);
  });

  test("NULL as SQL asks for a key, unless the column may be null", async () => {
    await db.manager.insert(Post, { id: () => "NULL", title: "t" });
    await db.manager.insert(Line, { key: { order: 77 }, receipt: () => "NULL" });
    const [[post], line] = [await db.manager.find(Post), await db.manager.findOneBy(Line, { key: { order: 77 } })];
    await db.manager.remove(line);
    expect([typeOf(post.id), line.receipt]).toEqual(["Post", null]);
  });

  test.runIf("valuesFromSelect" in into(User))("an insert from a select keeps the keys that it selects", async () => {
    const { id } = await users.save({ email: "a" });
    await into(Post, ["id", "title"])
      .valuesFromSelect((select) => select.select("u.id").addSelect("u.email").from(User, "u"))
      .updateEntity(false)
      .execute();
    expect(await db.manager.find(Post)).toMatchObject([{ id, title: "a" }]);
  });

  test.runIf("valuesFromSelect" in into(User))("refuses an insert from a select that has no key", async () => {
    const insert = into(Post, ["title"]).valuesFromSelect((select) => select.select("u.email").from(User, "u"));
    await expect(insert.execute()).rejects.toMatchObject({ code: "VIN_MISSING_KEY" });
  });
}
