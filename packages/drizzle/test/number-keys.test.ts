// With number keys, an application must see exactly what it saw with `integer` serial ones, down to each value's type.
import { createClient } from "@libsql/client";
import { createVin, fixed, layouts } from "@vin-id/core";
import { withVin } from "@vin-id/drizzle";
import { keyClock, matrix, onMysql } from "@vin-id/testing";
import { count, eq, getTableName, max, sql, sum } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { differentialCases, differentialTables } from "./differential-cases.ts";
import { drivers, sqliteUrl } from "./drivers.ts";
import { defineDifferential, dialects, types } from "./schema.ts";

const vin = createVin({ types, layout: layouts.safeInteger, coordinator: fixed({ shard: 0 }), clock: keyClock });
await vin.ready();

async function rawRows({ db, dialect }, statement) {
  if (dialect === "sqlite") return (await db.all(statement)).map((row) => ({ ...row }));
  const result = await db.execute(statement);
  return [...(result.rows ?? (dialect === "mysql" ? result[0] : result))];
}

const more = {
  aggregates: ({ db, people }) =>
    db
      .select({
        mapped: max(people.id),
        template: sql`min(${people.id})`,
        named: sql`max(id)`.as("named"),
        rows: count(),
        counted: sql`count(${people.id})`,
        text: sql`concat(max(${people.id}))`,
      })
      .from(people),
  "a sum, which is text either way": async ({ db, notes }) =>
    typeof (await db.select({ n: sum(notes.stars) }).from(notes))[0].n,
  "a decoder of the application's own": ({ db, people }) =>
    db.select({ type: sql`max(${people.id})`.mapWith((value) => typeof value) }).from(people),
  "a bare name in what is returned, and in extras": async ({ db, dialect, people }, { email }) => {
    if (dialect === "mysql") return undefined;
    const [key, mine] = [() => ({ key: sql`id` }), eq(people.email, `${email}#`)];
    return [
      await db
        .insert(people)
        .values({ email: `${email}#` })
        .returning(key()),
      await db.update(people).set({ name: "n" }).where(mine).returning(key()),
      await db.query.people
        .findMany({ columns: { email: true }, extras: { key: sql`id`.as("key") } })
        .then((rows) => rows.map((row) => typeof row.key)),
      await db.delete(people).where(mine).returning(key()),
    ];
  },
  "a subquery's key": ({ db, people, notes }) => {
    const newest = db
      .select({ owner: notes.ownerId, note: sql`max(id)`.as("note") })
      .from(notes)
      .groupBy(notes.ownerId)
      .as("newest");
    return db
      .select({ id: people.id, note: newest.note })
      .from(people)
      .innerJoin(newest, eq(newest.owner, people.id))
      .orderBy(people.id);
  },
  "a list of keys": ({ db, dialect, people }) =>
    dialect === "pg" ? db.select({ ids: sql`array_agg(${people.id} order by ${people.id})` }).from(people) : [],
  "raw SQL": (side) =>
    rawRows(side, sql`select *, (select count(*) from ${side.notes}) as n from ${side.people} order by id`),
  "raw SQL that names its table in text": (side) =>
    rawRows(side, sql.raw(`select max(owner) as owner, count(owner) as n from ${getTableName(side.notes)}`)),
  "the key in a driver's own result": async ({ db, dialect, people }, { email, name }) => {
    if (dialect === "pg") return undefined;
    const result = await db.insert(people).values([{ email: `${email}!` }, { email: `${name}?` }]);
    return dialect === "mysql" ? result[0].insertId : result.lastInsertRowid;
  },
  "keys as they come from a URL": async ({ db, people }) => {
    const [first] = await db.select().from(people).orderBy(people.id);
    return db
      .select()
      .from(people)
      .where(eq(people.id, String(first?.id ?? 0)));
  },
};

for (const [name, { dialect, drizzle, client }] of Object.entries(onMysql ? { mysql2: drivers.mysql2 } : drivers)) {
  const run = (db, text) => (dialect === "sqlite" ? db.run(sql.raw(text)) : db.execute(sql.raw(text)));
  async function side(prefix, own, keyType, wrap) {
    const { options, ...tables } = defineDifferential(dialect, prefix, own, "number");
    // Numbers need no setting on libsql.
    const db = drizzle({ client: name === "libsql" ? createClient({ url: sqliteUrl() }) : client, ...options });
    for (const statement of differentialTables(dialect, prefix, !own, keyType)) await run(db, statement);
    return { db: wrap(db), dialect, ...tables };
  }
  const serial = await side("serial_", undefined, "integer", (db) => db);
  // On better-sqlite3, plain 1.0 gives a bigint for each expression. The default guard makes numbers of those that fit.
  const guard = matrix && name === "better-sqlite3" ? "keys" : "all";
  const ours = await side("vin_", vin, "bigint", (db) => withVin(db, { guard }));
  differentialCases(`${name} with numbers`, serial, ours, { more, withTypes: true });
  if (dialect === "pg") {
    const widened = await side("widened_", undefined, "bigint", (db) => withVin(db, { mode: "number" }));
    differentialCases(`${name} after widen`, serial, widened, { more, withTypes: true });
    test(`on ${name}, a widened column takes no value that could not be read back`, async () => {
      for (const ownerId of [1e17, "9007199254740993"]) {
        const insert = async () => await widened.db.insert(widened.notes).values({ ownerId });
        await expect(insert()).rejects.toMatchObject({ statusCode: 400 });
      }
    });
  }

  describe(`on ${name}, a value past 2^53`, () => {
    const { db, people } = ours;
    const codeOf = (work) =>
      (async () => await work())().then(String, (error) => (error.code ? error : error.cause).code);

    test("is never rounded when it is read", async () => {
      await run(db, "INSERT INTO vin_people (id, email) VALUES (9007199254740993, 'large')");
      const reads = [() => db.select().from(people), () => db.select({ id: max(people.id) }).from(people)];
      if (dialect !== "sqlite")
        reads.push(
          () => db.select({ id: sql`max(id)` }).from(people),
          () => rawRows(ours, sql`select id from vin_people`),
        );
      for (const read of reads) expect(await codeOf(read)).toBe("VIN_ROUNDED_KEY");
      await run(db, "DELETE FROM vin_people");
    });

    test("is not stored", async () => {
      const insert = (id) => codeOf(() => db.insert(people).values({ id, email: "a" }));
      expect([await insert(2 ** 53), await insert("9007199254740993")]).toEqual(["VIN_ROUNDED_KEY", "VIN_INVALID_ID"]);
    });
  });
}

test.each(Object.keys(dialects))("on %s, a layout that can pass 2^53 is refused at once", (dialect) => {
  const [vinColumns, wide] = [dialects[dialect][2], createVin({ types, coordinator: fixed({ shard: 1 }) })];
  expect(() => vinColumns(wide, { mode: "number" })).toThrow(/below 2\^53.*layouts.safeInteger/);
  expect(() => vinColumns(wide).vinRef({ mode: "number" })).toThrow(/below 2\^53/);
});
