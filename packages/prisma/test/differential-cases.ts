import { createVin, fixed } from "@vin-id/core";
import { withVin } from "@vin-id/prisma";
import { keyClock, transcriber } from "@vin-id/testing";
import { inRandomSeries } from "@vin-id/testing/random-series";
import { afterAll, describe, expect, test } from "vitest";
import { empty } from "./clients.ts";
import { types } from "./write-cases.ts";

class Box {
  #value;
  constructor(value) {
    this.#value = value;
  }
  toJSON() {
    return this.#value;
  }
}

class Login {
  name = "shown";
  secret = "hidden";
  toJSON() {
    return { name: this.name };
  }
}

const byId = { orderBy: { id: "asc" } };
const post = (title) => ({ title, comments: { create: [{}, { create: title }] } });

const common = {
  create: (db, { email, name }) => db.user.create({ data: { name, email } }),
  "create with children": (db, { email, name }) =>
    db.user.create({
      data: { email, profile: { create: {} }, posts: { create: [post(name), post(email)] } },
      include: { profile: true, posts: { ...byId, include: { _count: true } } },
    }),
  "create with a parent": (db, { email, name }) =>
    db.post
      .create({ data: { title: name, author: { connectOrCreate: { where: { email }, create: { email } } } } })
      .author(),
  "createMany, skipping duplicates": (db, { email, name }) =>
    db.user.createMany({ data: [{ email }, { email: name }], skipDuplicates: true }),
  createManyAndReturn: (db, { email, name }) => db.user.createManyAndReturn({ data: [{ email }, { email: name }] }),
  upsert: (db, { email, name }) =>
    db.user.upsert({
      where: { email },
      create: { email },
      update: { name, posts: { createMany: { data: [{ title: name }] } } },
    }),
  "values with toJSON in Json": (db, { name }) =>
    db.post.create({
      data: { title: name, data: [new Box({ cents: 5 }), new Login(), new URL("https://example.com/")] },
    }),
  "a value with toJSON in a filter": (db, { email }) =>
    db.user.updateMany({ where: { email: new Box(email) }, data: { name: "hit" } }),
  "a row with toJSON": (db, { email }) => db.user.create({ data: new Box({ email }) }),
  "a row that inherits its fields": (db, { email }) => db.user.create({ data: Object.create({ email }) }),
  "a null key": (db, { email }) => db.user.create({ data: { id: null, email } }).catch(({ name }) => name),
  "an unknown field": (db, { email }) => db.user.create({ data: { email, nope: 1 } }).catch(({ name }) => name),
  "a batch": (db, { email, name }) =>
    db.$transaction([db.user.create({ data: { email } }), db.user.count(), db.user.create({ data: { email: name } })]),
  "a transaction that fails": (db, { email }) =>
    db.$transaction((tx) => tx.user.create({ data: { email } }).then(() => Promise.reject(new Error("on purpose")))),
  "operations started together in a transaction": (db, { email, name }) =>
    db.$transaction((tx) =>
      Promise.all([
        tx.user.createMany({ data: { email }, skipDuplicates: true }),
        tx.user.updateMany({ where: { email }, data: { name } }),
        tx.user.deleteMany({ where: { email, name: null } }),
        tx.user.count(),
      ]),
    ),
  "arguments that inherit their select": (db, { email }) =>
    db.user.create(Object.assign(Object.create({ select: { email: true } }), { data: { email } })),
  "a bound on an average": (db) => db.user.groupBy({ by: ["email"], having: { id: { _avg: { gt: 9e18 } } } }),
  "reads that Prisma batches": async (db) => {
    const users = await db.user.findMany(byId);
    return Promise.all(users.map(({ id }) => db.user.findUnique({ where: { id } }).posts(byId)));
  },
};

/** Prisma has no `skipDuplicates` on SQLite. */
const LACKING = {
  mysql: ["createManyAndReturn"],
  sqlite: ["createMany, skipping duplicates", "operations started together in a transaction"],
};

async function transcript(db, steps, operations, withTypes) {
  await empty(db, ["comment", "post", "profile", "user"]);
  const [write, lines] = [transcriber({ withTypes }), []];
  for (const { operation, ...input } of steps) {
    const outcome = await operations[operation](db, input).catch((error) => error.code ?? error.message);
    const stored = await db.user.findMany({ ...byId, include: { profile: true } });
    const posts = await db.post.findMany({ ...byId, include: { comments: { orderBy: { key: "asc" } } } });
    lines.push(operation, write(outcome), write([stored, posts]));
  }
  return lines;
}

/** The same operations go through a plain client with serial keys and through VIN, and must come out the same. `numbers` is for number keys. */
export function differentialCases(serial, { plain, another, vinSchema }, provider = "postgresql", numbers = undefined) {
  const operations = { ...common, ...numbers?.operations };
  const names = Object.keys(operations).filter((name) => !LACKING[provider]?.includes(name));
  const vin = createVin({ types, layout: numbers?.layout, coordinator: fixed({ shard: 2 }), clock: keyClock });
  const clients = {
    "withVin(client)": withVin(another(), vin, vinSchema, numbers?.options),
    "$extends(withVin())": plain.$extends(withVin(vin, vinSchema, numbers?.options)),
  };
  afterAll(() => clients["withVin(client)"].$disconnect());

  describe.each(Object.keys(clients))("%s changes nothing but the key", (form) => {
    const compare = async (steps) => {
      const through = (db) => transcript(db, steps, operations, numbers !== undefined);
      expect(await through(clients[form])).toEqual(await through(serial.plain));
    };

    test.each(names)("%s, on new rows and on known ones", (operation) =>
      compare([
        { operation, email: "a", name: "b" },
        { operation: "create with children", email: "c", name: "d" },
        { operation, email: "c", name: "e" },
      ]),
    );

    test("in random series", () => inRandomSeries(names, compare));
  });
}
