// With number keys, an application must see exactly what it saw with `integer` serial ones, down to each value's type.
// Inserts and upserts are compared in differential.test.ts.
import { createVin, fixed, layouts } from "@vin-id/core";
import { publicIds } from "@vin-id/formats/public-id";
import { firstSerialOf, keyClock, newDatabase, onMysql, transcriber } from "@vin-id/testing";
import { emptyDatabase, mysqlOrMariadb } from "@vin-id/testing/database";
import { publicRows, VinPrimaryColumn, VinRef, withVin } from "@vin-id/typeorm";
import * as orm from "typeorm";
import { afterAll, describe, expect, test } from "vitest";

const mysqlServer = await mysqlOrMariadb();
const sources = [];
afterAll(() => Promise.all(sources.map((db) => db.destroy())).then(mysqlServer.stop));

const types = { User: 1, Post: 2, Folder: 3, Page: 4 };
const generator = (layout) => createVin({ types, layout, coordinator: fixed({ shard: 0 }), clock: keyClock });
const vin = generator(layouts.safeInteger);

function defineEntities(Key, Reference) {
  @orm.Entity("users")
  class User {
    @Key() id;
    @orm.Column("bigint", { default: 5 }) bytes;
    @orm.OneToMany(
      () => Post,
      (post) => post.author,
      { cascade: true },
    )
    posts;
    @orm.RelationId((user) => user.posts) postIds;
  }
  @orm.Entity("posts")
  class Post {
    @Key() id;
    @orm.Column("int", { nullable: true }) authorId;
    @orm.ManyToOne(
      () => User,
      (user) => user.posts,
    )
    author;
    @Reference() editor;
  }
  @orm.Entity("folders")
  @orm.Tree("closure-table")
  class Folder {
    @Key() id;
    @orm.TreeParent() parent;
    @orm.TreeChildren() children;
  }
  @orm.Entity("pages")
  @orm.Tree("materialized-path")
  class Page {
    @Key() id;
    @orm.TreeParent() parent;
    @orm.TreeChildren() children;
  }
  @orm.ViewEntity("newest", { expression: "SELECT max(p.id) AS id, count(*) AS n FROM posts p", synchronize: false })
  class Newest {
    @orm.ViewColumn() id;
    @orm.ViewColumn() n;
  }
  return { User, Post, Folder, Page, Newest };
}

const serialEntities = () =>
  defineEntities(
    () => orm.PrimaryGeneratedColumn({ type: "integer" }),
    () => orm.Column("int", { nullable: true }),
  );
const vinEntities = () => defineEntities(VinPrimaryColumn, () => VinRef("User", { nullable: true }));

/** `prepare` runs on the tables of serial keys, before the view is made. */
async function open(type, entities, wrap, prepare = () => {}) {
  const url =
    type === "postgres" ? await emptyDatabase() : type !== "better-sqlite3" && (await newDatabase(mysqlServer.url));
  const place = url ? { url } : { database: ":memory:" };
  const db = wrap(new orm.DataSource({ type, ...place, entities: Object.values(entities), synchronize: true }));
  sources.push(await db.initialize());
  await prepare(db);
  await db.query(`CREATE VIEW newest AS ${db.getMetadata(entities.Newest).expression}`);
  return { db, ...entities };
}

async function startCounters(db) {
  for (const [index, table] of ["users", "posts", "folders", "pages"].entries()) {
    const statements = {
      postgres: `SELECT setval('${table}_id_seq', ${firstSerialOf(index)})`,
      "better-sqlite3": `REPLACE INTO sqlite_sequence (rowid, name, seq) VALUES (${index + 1}, '${table}', ${firstSerialOf(index)})`,
    };
    await db.query(statements[db.options.type] ?? `ALTER TABLE ${table} AUTO_INCREMENT = ${firstSerialOf(index)}`);
  }
}

async function widen(db) {
  await startCounters(db);
  for (const { tableName, columns } of db.entityMetadatas.filter(({ tableType }) => tableType !== "view"))
    for (const { databaseName } of columns.filter(({ type }) => /^int/.test(type)))
      await db.query(`ALTER TABLE ${tableName} ALTER "${databaseName}" TYPE bigint`);
}

async function seed({ db, User, Post }) {
  const user = await db.manager.save(User, { posts: [{}, {}] });
  await db.manager.update(Post, user.posts[0].id, { editor: user.id });
  return user;
}

const tree = (name) => async (side) => {
  const trees = side.db.getTreeRepository(side[name]);
  const root = await trees.save({});
  const child = await trees.save({ parent: root });
  const [leaf, other] = [await trees.save({ parent: child }), await trees.save({})];
  const before = [await trees.findDescendantsTree(root), await trees.findAncestorsTree(leaf)];
  await trees.save({ id: child.id, parent: other });
  return [before, await trees.findDescendantsTree(other), await trees.countDescendants(root)];
};

const operations = {
  "a page with its relations": async (side) => {
    await seed(side);
    const order = { id: "DESC" };
    return side.db.manager.findAndCount(side.Post, { relations: { author: true }, order, take: 2 });
  },
  "save with a key, which updates": async (side) => {
    const { id } = await seed(side);
    const before = await side.db.manager.count(side.User);
    return [await side.db.manager.save(side.User, { id, bytes: 6 }), (await side.db.manager.count(side.User)) - before];
  },
  "aggregates, raw": ({ db, Post }) =>
    db
      .createQueryBuilder(Post, "p")
      .select("p.authorId")
      .addSelect("MAX(p.id)", "newest")
      .addSelect("MIN(p.editor)", "editor")
      .addSelect("COUNT(*)", "n")
      .addSelect("COUNT(p.id)", "counted")
      .groupBy("p.authorId")
      .orderBy("p.authorId")
      .getRawMany(),
  "raw SQL": ({ db }) => db.query("SELECT u.*, p.editor FROM users u JOIN posts p ON p.editor = u.id ORDER BY u.id"),
  "a view": ({ db, Newest }) => db.manager.find(Newest),
  "what a write returns": async (side) => {
    const { id } = await seed(side);
    return (
      side.db.options.type === "postgres" && side.db.query("UPDATE users SET bytes = 7 WHERE id = $1 RETURNING *", [id])
    );
  },
  "a stream": async ({ db, Post }) =>
    /mysql|mariadb/.test(db.options.type) &&
    (await db.createQueryBuilder(Post, "p").orderBy("p.id").stream()).toArray(),
  "a closure table": tree("Folder"),
  "a materialized path": tree("Page"),
};

const asNumbers = (db) => withVin(db, vin, { mode: "number" });

describe.each(onMysql ? ["mysql"] : ["postgres", "mariadb", "better-sqlite3"])("with the %s driver", async (type) => {
  const serial = await open(type, serialEntities(), (db) => db, startCounters);
  const sides = { "VIN's keys": await open(type, vinEntities(), asNumbers) };
  if (type === "postgres")
    sides["widened columns that the entities call integers"] = await open(type, serialEntities(), asNumbers, widen);

  test.each(Object.keys(operations))("%s", async (name) => {
    const transcript = async (side) => transcriber({ withTypes: true })(await operations[name](side));
    const expected = await transcript(serial);
    for (const [label, side] of Object.entries(sides)) expect(await transcript(side), label).toBe(expected);
  });

  test("a value past 2^53 is neither stored nor rounded", async () => {
    const { db, User } = await open(type, vinEntities(), asNumbers);
    await expect(db.manager.insert(User, { id: "9007199254740993" })).rejects.toMatchObject({ code: "VIN_INVALID_ID" });
    await db.query("INSERT INTO users (id) VALUES (9007199254740993)");
    const message = expect.stringContaining("User.id holds 9007199254740993");
    await expect(db.manager.find(User)).rejects.toMatchObject({ code: "VIN_ROUNDED_KEY", message });
    await expect(db.query("SELECT id FROM users")).rejects.toMatchObject({ message });
  });

  test.runIf(type === "postgres")("no migration drops a column that has been widened ahead of its entity", async () => {
    const { db } = Object.values(sides)[1];
    await expect(db.driver.createSchemaBuilder().log()).rejects.toThrow(/would drop users.id, .* narrower/);
  });

  test.runIf(type === "postgres")("such a column takes no value that could not be read back", async () => {
    const { db, Post } = Object.values(sides)[1];
    for (const editor of [1e17, "9007199254740993"])
      await expect(db.manager.save(Post, { editor })).rejects.toMatchObject({ statusCode: 400 });
  });

  test("publicRows takes number keys for keys, in a reference with no relation too", async () => {
    const [side, ids] = [sides["VIN's keys"], publicIds(vin, { key: new Uint8Array(16) })];
    const { id, posts } = await seed(side);
    const rows = publicRows(side.db, ids);
    const user = await side.db.manager.findOneBy(side.User, { id });
    expect(rows.encode(side.User, user).postIds.sort()).toEqual(posts.map((post) => ids.encode(post.id)).sort());
    const where = rows.decode(side.Post, { editor: ids.encode(id) });
    expect(await side.db.manager.findBy(side.Post, where)).toMatchObject([{ id: posts[0].id, editor: id }]);
  });
});

test("a layout that can pass 2^53, another mode, and a change of mode are refused at once", () => {
  const source = () => new orm.DataSource({ type: "better-sqlite3", database: ":memory:" });
  expect(() => withVin(source(), generator(), { mode: "number" })).toThrow(/below 2\^53.*layouts.safeInteger/);
  expect(() => withVin(source(), vin, { mode: "numbers" })).toThrow(/cannot use the mode "numbers"/);
  expect(() => asNumbers(withVin(source(), vin))).toThrow(/already has another mode/);
});
