import { setImmediate } from "node:timers/promises";
import { createVin, fixed, layouts } from "@vin-id/core";
import { increasing, oldest, until } from "@vin-id/testing";
import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { defineSchema, types } from "./schema.ts";

/** Inserts on a generator that has not started. */
export function coldCases(name, dialect, db) {
  const cold = (options) => {
    const vin = createVin({ types, coordinator: fixed({ shard: 5 }), ...options });
    return { vin, ...defineSchema(dialect, vin) };
  };
  const two = [{ email: "a" }, { id: sql`default`, email: "b" }];

  if (name === "better-sqlite3") {
    test("an insert before ready() throws, and sets the generator starting", async () => {
      const { vin, users } = cold();
      expect(() => db.insert(users).values(two).run()).toThrow(expect.objectContaining({ code: "VIN_NOT_READY" }));
      await until(() => vin.status().state === "ready");
      expect(db.insert(users).values(two).run().changes).toBe(2);
    });
    return;
  }

  const prepare = (insert) => (dialect === "pg" ? insert.prepare(`cold${Math.random()}`) : insert.prepare());
  const byEmail = (users) => db.insert(users).values({ email: sql.placeholder("email") });
  const both = (run) => Promise.all(["a", "b"].map((email) => run({ email })));
  // 0.36 has no insert inside $with().
  const commonTables = dialect === "pg" && !oldest;
  const inside = (users, rows) => db.$with("made").as(db.insert(users).values(rows).returning());
  const ways = {
    awaited: (users) => db.insert(users).values(two),
    prepared: (users, query = prepare(byEmail(users))) => both((values) => query.execute(values)),
    "in a nested transaction": (users) =>
      db.transaction((tx) => tx.transaction((inner) => inner.insert(users).values(two))),
    "as raw SQL": (users, insert = db.insert(users).values(two)) =>
      dialect === "sqlite" ? db.run(insert.getSQL()) : db.execute(insert.getSQL()),
    "after with()": (users) => db.with().insert(users).values(two),
    ...(commonTables && {
      "inside $with(), under a select": (users, made = inside(users, two)) => db.with(made).select().from(made),
      "inside $with(), under an update": (users) => db.with(inside(users, two)).update(users).set({ name: "x" }),
      "inside $with(), under a delete": (users) => db.with(inside(users, two)).delete(users),
      "inside $with(), under another insert": (users) => db.with(inside(users, two[0])).insert(users).values(two[1]),
      "inside $with(), prepared": (users, made = inside(users, { email: sql.placeholder("email") })) => {
        const query = prepare(db.with(made).select().from(made));
        return both((values) => query.execute(values));
      },
      "inside $with(), used twice": (users, made = inside(users, { email: sql.placeholder("email") })) =>
        both((values) => db.with(made).select().from(made).execute(values)),
    }),
    ...(dialect === "mysql" && {
      "prepared, with $returningId": (users, query = byEmail(users).$returningId().prepare()) =>
        both((values) => query.execute(values)),
    }),
    ...(dialect === "sqlite" && {
      "by run() and get()": (users) =>
        Promise.all([byEmail(users).run({ email: "a" }), byEmail(users).returning().get({ email: "b" })]),
      batched: (users) => db.batch([db.select().from(users), ...two.map((row) => db.insert(users).values(row))]),
    }),
  };
  if (dialect === "mysql") delete ways["after with()"];

  test.each(Object.entries(ways))("an insert needs no ready(): %s", async (_, insert) => {
    const { vin, users } = cold();
    vin.next = () => expect.unreachable();
    await insert(users);
    expect((await db.select().from(users)).map(({ id }) => vin.parse(id).type)).toEqual(["User", "User"]);
  });

  test.runIf(commonTables)(
    "an insert inside $with() returns the keys that it stored, and keeps one that is given",
    async () => {
      const { users } = cold();
      const made = inside(users, [...two, { id: 7n, email: "c" }]);
      const query = db.with(made).select({ id: made.id, email: made.email }).from(made);
      const returned = await query;
      expect(returned).toEqual(await db.select({ id: users.id, email: users.email }).from(users).orderBy(users.email));
      expect(returned[2].id).toBe(7n);
      expect(query.toSQL().params[0]).toMatch(/^\d{17,19}$/);
    },
  );

  test.runIf(commonTables)("an insert inside $with() gets lower keys than the insert around it", async () => {
    const { users } = cold();
    await db.with(inside(users, two[0])).insert(users).values(two[1]);
    expect(await db.select().from(users).orderBy(users.id)).toMatchObject([{ email: "a" }, { email: "b" }]);
  });

  test("an insert that waits keeps its place in a transaction, and never escapes a rollback", async () => {
    const { vin, users } = cold();
    const { generateMany } = vin;
    const fetches = [];
    vin.tryNext = () => undefined;
    // The keys come only after many turns of the event loop, in which whatever does not wait has been sent.
    const turns = async (count) => {
      for (let turn = 0; turn < count; turn++) await setImmediate();
    };
    vin.generateMany = (...args) => fetches[fetches.push(turns(500).then(() => generateMany(...args))) - 1];
    const add = (tx, email) => tx.insert(users).values({ email }).execute();
    const fail = () => Promise.reject(new Error("on purpose"));
    await expect(db.transaction((tx) => Promise.all([add(tx, "a"), fail()]))).rejects.toThrow("on purpose");
    await db.transaction((tx) => Promise.all([add(tx, "b"), tx.update(users).set({ name: "seen" }).execute()]));
    await db.transaction((tx) => Promise.allSettled([add(tx, "c"), tx.transaction(() => turns(1000).then(fail))]));
    await Promise.all(fetches);
    expect(await db.select({ email: users.email, name: users.name }).from(users).orderBy(users.id)).toEqual([
      { email: "b", name: "seen" },
      { email: "c", name: null },
    ]);
  });

  test("an insert waits for ID space, however many rows it has", async () => {
    const { vin, users } = cold({ layout: { ...layouts.vin, sequenceBits: 1 } });
    await vin.ready();
    const emails = Array.from({ length: 150 }, (_, index) => String(index));
    let atHand = 20;
    vin.tryNext = (type) => (atHand-- > 0 ? vin.next(type) : undefined);
    await db.insert(users).values(emails.map((email) => ({ email })));
    const rows = await db.select().from(users).orderBy(users.id);
    expect([rows.map(({ email }) => email), increasing(rows.map(({ id }) => id))]).toEqual([emails, true]);
  });
}
