import { expect, test } from "vitest";
import { Post, User, Vote } from "./entities.ts";

/** Upserts and `orIgnore`. */
export function conflictCases({ db, vin, queries, dialect }) {
  const onMariadb = dialect === "mariadb" || dialect === "mysql";
  const users = db.getRepository(User);
  const idsOf = (rows) => rows.map((row) => row?.id);
  const stored = async () => idsOf(await users.find({ order: { email: "ASC" }, withDeleted: true }));
  const insert = (rows) => db.createQueryBuilder().insert().into(User).values(rows);

  test("after an upsert, entities, identifiers and listeners all carry the stored keys", async () => {
    await users.softRemove(await users.save({ email: "b" }));
    const heard = [];
    db.subscribers.push({ afterInsert: ({ entity }) => void heard.push(entity.id) });
    const rows = [
      { email: "a", name: "A" },
      { email: "b", name: "B" },
      { email: "c", name: "C" },
    ];
    const { identifiers, generatedMaps } = await users.upsert(rows, ["email"]).finally(() => db.subscribers.pop());
    const ids = await stored();
    expect([idsOf(rows), idsOf(identifiers), idsOf(generatedMaps), heard]).toEqual([ids, ids, ids, ids]);
    expect(rows).toMatchObject(["A", "B", "C"].map((name) => ({ name, createdAt: expect.any(Date) })));
  });

  test("an upsert never overwrites a stored key", async () => {
    const { id } = await users.save({ email: "a" });
    const row = { email: "a", name: "again", id: await vin.generate("User") };
    await users.upsert(row, ["email"]);
    await users.upsert(row, ["email"]);
    await insert({ email: "a" }).orUpdate(["id"], ["email"]).execute();
    expect([row.id, await users.find()]).toMatchObject([id, [{ id, name: "again" }]]);
  });

  test("an upsert by the key itself updates that row, or adds one", async () => {
    const { id } = await users.save({ email: "a" });
    const { identifiers } = await users.upsert([{ id, email: "b" }, { email: "c" }], ["id"]);
    expect([idsOf(identifiers), identifiers[0].id]).toEqual([await stored(), id]);
  });

  test("an upsert is right for composite conflict keys with dates, neighbouring IDs and NULL", async () => {
    const posts = await db.manager.save(Post, [
      { id: "1152921504606846977", title: "a" },
      { id: "1152921504606846978", title: "b" },
    ]);
    const votes = (score) => [...posts, null].map((post) => ({ post, day: "2024-02-29", score }));
    const [first, second] = [votes(1), votes(2).reverse()];
    for (const rows of [first, second]) await db.manager.upsert(Vote, rows, ["post", "day"]);
    expect(idsOf(second.slice(1))).toEqual(idsOf(first.slice(0, 2)).reverse());
    expect(idsOf(await db.manager.find(Vote, { order: { id: "ASC" } }))).toEqual(idsOf([...first, second[0]]));
  });

  test.runIf(onMariadb)("an upsert follows the column's collation", async () => {
    const { id } = await users.save({ email: "Zoë" });
    expect((await users.upsert({ email: "ZOE " }, ["email"])).identifiers).toEqual([{ id }]);
  });

  test.runIf(onMariadb)("an upsert finds a row that is newer than its transaction's snapshot", async () => {
    await db.transaction(async (manager) => {
      await manager.count(User);
      const { id } = await users.save({ email: "a" });
      expect((await manager.upsert(User, { email: "a" }, ["email"])).identifiers).toEqual([{ id }]);
    });
  });

  test.runIf(dialect === "postgres")(
    "an upsert that skips unchanged rows, or names a constraint, does not shift keys",
    async () => {
      await users.save({ email: "a", name: "same" });
      const rows = [
        { email: "a", name: "same" },
        { email: "b", name: "new" },
      ];
      await users.upsert(rows, { conflictPaths: ["email"], skipUpdateIfNoValuesChanged: true });
      const named = await insert({ email: "b" }).orUpdate(["name"], users.metadata.uniques[0].name).execute();
      expect([idsOf(rows), rows[0].name, named.identifiers[0].id]).toEqual([await stored(), "same", rows[1].id]);
    },
  );

  test("orIgnore leaves no key that is in no table", async () => {
    await users.save({ email: "a" });
    const rows = [{ email: "a" }, { email: "b" }, { email: "b" }, { email: "c" }];
    const { identifiers } = await insert(rows).orIgnore().execute();
    const [a, b, c] = await stored();
    expect([idsOf(rows), idsOf(identifiers)]).toEqual([
      [a, b, b, c],
      [a, b, b, c],
    ]);
  });

  test("a row stopped by an index that the entity does not declare is left with no key", async () => {
    await db.query("CREATE UNIQUE INDEX one_title ON posts (title)");
    try {
      await db.manager.insert(Post, { title: "t" });
      const row = { title: "t" };
      const { identifiers } = await db.createQueryBuilder().insert().into(Post).values(row).orIgnore().execute();
      expect([row.id, identifiers]).toEqual([undefined, [undefined]]);
      if (dialect === "mariadb")
        expect((await db.manager.upsert(Post, row, ["id"])).identifiers).toEqual(
          await db.manager
            .find(Post, { select: { id: true }, loadRelationIds: false })
            .then((posts) => posts.map(({ id }) => ({ id }))),
        );
    } finally {
      await db.query(`DROP INDEX one_title${onMariadb ? " ON posts" : ""}`);
    }
  });

  test("a skipped row learns the stored key, and no other column of the stored row", async () => {
    const { id } = await users.save({ email: "a", name: "private" });
    const rows = [{ email: "a", name: "mine" }, { email: "b" }];
    await insert(rows).orIgnore().execute();
    expect(rows).toEqual([{ email: "a", name: "mine", id }, expect.objectContaining({ name: "nobody" })]);
  });

  test("an upsert of 2,000 rows costs a second query only without RETURNING, inside the caller's transaction", async () => {
    const rows = Array.from({ length: 2000 }, (_, index) => ({ email: `user ${index}` }));
    const work = db.transaction(async (manager) => {
      await manager.insert(User, { email: "user 7", id: "7" });
      expect(await queries(() => manager.upsert(User, rows, ["email"]))).toHaveLength(dialect === "mysql" ? 2 : 1);
      throw new Error("on purpose");
    });
    await expect(work).rejects.toThrow("on purpose");
    expect([rows[7].id, new Set(idsOf(rows)).size, await stored()]).toEqual(["7", 2000, []]);
  });
}
