// The same operations go through plain TypeORM with serial keys and through VIN, and must come out the same.
import { createVin, fixed, layouts } from "@vin-id/core";
import { firstSerialOf, keyClock, newDatabase, onMysql, transcriber } from "@vin-id/testing";
import { emptyDatabase, mysqlOrMariadb } from "@vin-id/testing/database";
import { vinPrimaryColumn, withVin } from "@vin-id/typeorm";
import fc from "fast-check";
import { DataSource, EntitySchema, In } from "typeorm";
import { afterAll, describe, expect, test } from "vitest";

const mysqlServer = await mysqlOrMariadb();
const sources = [];
afterAll(() => Promise.all(sources.map((db) => db.destroy())).then(mysqlServer.stop));

const text = { type: "varchar", nullable: true };
const one = (target, options) => ({ type: "many-to-one", target, ...options });
const TABLES = ["article_tags_tag", "article", "tag", "image", "author"];

const entities = (id) => [
  new EntitySchema({
    name: "author",
    columns: {
      id,
      email: { type: "varchar", unique: true },
      name: text,
      role: { type: "varchar", default: "user" },
      at: { type: Date, createDate: true },
    },
    relations: {
      articles: { type: "one-to-many", target: "article", inverseSide: "author", cascade: ["insert", "update"] },
    },
  }),
  new EntitySchema({
    name: "image",
    columns: { id, name: text },
    relations: { maker: one("author", { cascade: true }) },
  }),
  new EntitySchema({ name: "tag", columns: { id, name: { type: "varchar", unique: true } } }),
  new EntitySchema({
    name: "article",
    columns: { id, name: text },
    relations: {
      author: one("author", { nullable: false, cascade: true, inverseSide: "articles" }),
      cover: one("image", { cascade: true }),
      sequel: one("article", { cascade: true }),
      tags: { type: "many-to-many", target: "tag", joinTable: true, cascade: true },
    },
  }),
];

/** For number keys, the serial ones have 32 bits. */
async function open(type, withKeys, mode) {
  const server = type !== "better-sqlite3";
  const place = server
    ? { url: await (type === "postgres" ? emptyDatabase() : newDatabase(mysqlServer.url)) }
    : { database: ":memory:" };
  const serial = { type: server && !mode ? "bigint" : "integer", primary: true, generated: "increment" };
  const db = new DataSource({
    type,
    ...place,
    entities: entities(withKeys ? vinPrimaryColumn() : serial),
    synchronize: true,
  });
  const types = { author: 1, image: 2, tag: 3, article: 4 };
  const layout = mode ? layouts.safeInteger : layouts.vin;
  if (withKeys) withVin(db, createVin({ types, layout, coordinator: fixed({ shard: 0 }), clock: keyClock }), { mode });
  sources.push(await db.initialize());
  for (const [index, table] of withKeys ? [] : Object.keys(types).entries()) {
    const start = firstSerialOf(index);
    const statements = {
      postgres: `SELECT setval('${table}_id_seq', ${start})`,
      "better-sqlite3": `REPLACE INTO sqlite_sequence (rowid, name, seq) VALUES (${index + 1}, '${table}', ${start})`,
    };
    await db.query(statements[type] ?? `ALTER TABLE ${table} AUTO_INCREMENT = ${start}`);
  }
  const heard = [];
  const hear =
    (event) =>
    ({ metadata, entity }) =>
      void heard.push([event, metadata.name, event === "before" ? entity?.name : entity?.id]);
  db.subscribers.push({ beforeInsert: hear("before"), afterInsert: hear("after"), afterUpdate: hear("update") });
  return { db, heard, mode };
}

const into = (db, entity, rows, columns) => db.createQueryBuilder().insert().into(entity, columns).values(rows);
const author = (db, email) => db.manager.findOneBy("author", { email }).then((found) => found ?? { email });
const people = (emails, name) => emails.map((email) => ({ email, name }));
const both = async (rows, work) => ({ result: await work(rows), rows });

/** Plain TypeORM misreports rows that are skipped, and without RETURNING all that conflict, where VIN promises more. */
const conflicting = (skips, work) => async (db, input) => {
  const { result, rows } = await both(people(input.emails, input.name), (list) => work(db, list, input));
  if (db.options.type !== "postgres") return undefined;
  return skips ? result.raw : { result, rows };
};

const operations = {
  save: (db, { emails, name, listeners }) => db.manager.save("author", people(emails, name), { listeners }),
  "save in chunks": (db, { emails }) => db.manager.save("author", people(emails), { chunk: 2 }),
  "a required relation beside optional cascaded ones": async (db, { emails, name, listeners }) =>
    db.manager.save("article", { author: await author(db, emails[0]), cover: { name }, sequel: null }, { listeners }),
  "a chain of new rows": async (db, { emails, name, listeners }) => {
    const maker = await author(db, emails[0]);
    const sequel = { name: `${name} 2`, author: maker, tags: emails.map((email) => ({ name: email + name })) };
    return db.manager.save("article", { name, author: maker, sequel, cover: { maker } }, { listeners });
  },
  "children with their parent": async (db, { emails, name }) =>
    db.manager.save("author", {
      ...(await author(db, emails[0])),
      name,
      articles: [{ name }, { name, cover: { name } }],
    }),
  insert: (db, { emails, name }) =>
    both(people(emails, name), async (rows) => {
      const result = await db.manager.insert("author", rows);
      return db.options.type === "mysql" ? { ...result, raw: result.raw.affectedRows } : result;
    }),
  "insert with nothing to read back": (db, { emails }) =>
    both(
      emails.map((name) => ({ name })),
      async (rows) => {
        const { raw, ...rest } = await db.manager.insert("tag", rows);
        return [rest, raw.insertId ?? raw];
      },
    ),
  "insert of listed columns": async (db, { emails, name }) =>
    (await into(db, "author", people(emails, name), ["email"]).execute()).identifiers,
  "insert returning a list": (db, { emails, name }) =>
    both(
      emails.map(() => ({ name })),
      (rows) => into(db, "image", rows).returning(["name"]).execute(),
    ),
  "insert returning everything": (db, { emails }) =>
    both(people(emails), (rows) => into(db, "author", rows).returning("*").execute()),
  upsert: conflicting(false, (db, rows) => db.manager.upsert("author", rows, ["email"])),
  "upsert returning everything": conflicting(false, (db, rows) =>
    into(db, "author", rows).orUpdate(["email"], ["email"]).returning("*").execute(),
  ),
  "upsert of changed rows only": conflicting(true, (db, rows) =>
    db.manager.upsert("author", rows, { conflictPaths: ["email"], skipUpdateIfNoValuesChanged: true }),
  ),
  orIgnore: conflicting(true, (db, rows) =>
    into(db, "author", rows)
      .orIgnore()
      .updateEntity(db.options.type === "postgres")
      .execute(),
  ),
  "statements started together in a transaction": (db, { name }) =>
    db.transaction((manager) =>
      Promise.all([manager.insert("image", { name }), manager.delete("image", { name })]).then(() => {}),
    ),
  "a copy through a list of columns": async (db, { emails }) => {
    const [row] = await db.manager.save("author", people(emails));
    await into(db, "author", { ...row, email: `${row.email}'s copy` }, ["email"]).execute();
  },
  // SQLite takes 0 for a key.
  "a key of 0": (db, { emails }) =>
    db.manager.save("author", { id: db.options.type === "better-sqlite3" ? undefined : 0, email: emails[0] }),
  "a transaction that fails": (db, { emails }) =>
    db.transaction((manager) =>
      manager.save("author", people(emails)).then(() => Promise.reject(new Error("on purpose"))),
    ),
  "update and save again": async (db, { emails, name }) => {
    const found = await db.manager.find("author", { where: { email: In(emails) }, order: { email: "ASC" } });
    return db.manager.save(
      "author",
      found.map((row) => ({ ...row, name })),
    );
  },
  "relation builders": async (db) => {
    const [[article], [tag]] = [
      await db.manager.find("article", { order: { id: "ASC" } }),
      await db.manager.find("tag", { order: { id: "ASC" } }),
    ];
    const tags = db
      .createQueryBuilder()
      .relation("article", "tags")
      .of(article ?? 1);
    if (article && tag) await tags.addAndRemove(tag.id, tag);
    return (await tags.loadMany()).length;
  },
  "delete by a long list of IDs": async (db) => {
    const ids = (await db.manager.find("tag")).map(({ id }) => id);
    await db.query("DELETE FROM article_tags_tag");
    return (await db.manager.delete("tag", [...ids, ...Array.from({ length: 1100 }, (_, index) => index + 1)]))
      .affected;
  },
};

async function transcript({ db, heard, mode }, steps) {
  await db.query(`UPDATE article SET ${db.driver.escape("sequelId")} = NULL`);
  for (const table of TABLES) await db.query(`DELETE FROM ${table}`);
  const lines = [];
  for (const { operation, ...input } of steps) {
    const write = transcriber({ withTypes: mode === "number" });
    heard.length = 0;
    const outcome = await operations[operation](db, input).catch((error) => `${error.name}: ${error.message}`);
    const exact = !/upsert|orIgnore/.test(operation) || (operation === "upsert" && db.options.type === "postgres");
    lines.push(operation, write(outcome), write(heard.map((event) => event.slice(0, exact ? 3 : 2))));
    for (const table of TABLES) lines.push(write(await db.query(`SELECT * FROM ${table} ORDER BY 1, 2`)));
  }
  return lines;
}

const drivers = onMysql ? ["mysql"] : ["postgres", "mariadb", "mysql", "better-sqlite3"];
for (const [type, mode] of drivers.flatMap((type) => [[type], [type, "number"]])) {
  const [plain, ours] = await Promise.all([open(type, false, mode), open(type, true, mode)]);
  const compare = async (steps) => {
    expect(await transcript(ours, steps)).toEqual(await transcript(plain, steps));
  };
  // Plain TypeORM cannot upsert into a table with defaults where it has to read them back by a key that it does not know.
  const names = Object.keys(operations).filter((name) => type !== "mysql" || !name.startsWith("upsert"));

  describe(`with the ${type} driver and ${mode ?? "string"} keys, VIN changes nothing but the key`, () => {
    test.each(names)("%s, on new rows and on known ones", (operation) =>
      compare([
        { operation, emails: ["a", "b"], name: "one", listeners: true },
        { operation: "a chain of new rows", emails: ["b"], name: "two", listeners: false },
        { operation, emails: ["c", "b", "d"], name: "one", listeners: false },
      ]),
    );

    test("in random series", () => {
      const step = fc.record({
        operation: fc.constantFrom(...names),
        emails: fc.uniqueArray(fc.constantFrom(..."abcdefghij"), { minLength: 1, maxLength: 3 }),
        name: fc.constantFrom("x", "y"),
        listeners: fc.boolean(),
      });
      return fc.assert(fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 8 }), compare), {
        seed: 13,
        numRuns: 12,
        includeErrorInReport: true,
      });
    });
  });
}
