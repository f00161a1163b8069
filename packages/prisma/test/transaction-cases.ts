import { setImmediate } from "node:timers/promises";
import { createVin, fixed } from "@vin-id/core";
import { withVin } from "@vin-id/prisma";
import { describe, expect, onTestFinished, test } from "vitest";
import { empty } from "./clients.ts";
import { types } from "./write-cases.ts";

const forms = {
  "withVin(client)": (client, ...rest) => withVin(client, ...rest),
  "$extends(withVin())": (client, ...rest) => client.$extends(withVin(...rest)),
  both: (client, ...rest) => withVin(client, ...rest).$extends(withVin(...rest)),
};
const fail = () => Promise.reject(new Error("on purpose"));

/** A create waits for its key while a transaction begins or ends. */
export function transactionCases({ another, vinSchema }, nests) {
  describe.each(Object.entries(forms))("through %s, a create that waits for its key", (_, wrap) => {
    async function open() {
      const [client, vin] = [another(), createVin({ types, coordinator: fixed({ shard: 2 }) })];
      onTestFinished(() => client.$disconnect());
      await empty(client);
      const gate = { open() {} };
      const opened = new Promise((resolve) => (gate.open = resolve));
      const db = wrap(
        client,
        { ...vin, tryNext() {}, generate: (type) => opened.then(() => vin.generate(type)) },
        vinSchema,
      );
      // A step that did not wait would reach the database before this query on another connection had ended.
      const release = () =>
        setImmediate()
          .then(() => db.user.count())
          .then(gate.open);
      const add = (tx) => tx.user.create({ data: { email: "a", profile: { create: {} } } }).catch((error) => error);
      const run = (work) =>
        db
          .$transaction(work, { timeout: 3_600_000, maxWait: 3_600_000 })
          .catch(() => {})
          .then(() => db.user.count());
      return { add, release, releaseNow: gate.open, run, db };
    }

    test("runs after every statement of an update that started with it, and before raw SQL that did", async () => {
      const { releaseNow, run, db } = await open();
      await db.user.create({ data: { id: 1n, email: "a" } });
      const counts = [];
      await run(async (tx) => {
        const together = Promise.all([
          tx.user.update({ where: { id: 1n }, data: { name: "new", posts: { deleteMany: {} } } }),
          tx.post.create({ data: { title: "t", authorId: 1n } }),
          tx.$executeRaw`UPDATE posts SET title = 'raw'`,
        ]);
        // The key comes at once, while an update that had been sent ahead would still be at its first statement.
        await setImmediate().then(releaseNow);
        counts.push((await together)[2], await tx.post.count());
      });
      expect(counts).toEqual([1, 1]);
    });

    test("holds back an earlier request with the arguments that it had when it started", async () => {
      const { add, release, run, db } = await open();
      await db.user.create({ data: { id: 1n, email: "old" } });
      const counts = [];
      await run(async (tx) => {
        const where = new (class {
          email = "old";
        })();
        const together = Promise.all([tx.user.count({ where }).then(Number), add(tx)]);
        await setImmediate();
        where.email = "b";
        release();
        counts.push((await together)[0]);
      });
      expect(counts).toEqual([1]);
    });

    test("is part of the commit that follows it", async () => {
      const { add, release, run } = await open();
      expect(await run(async (tx) => void [add(tx), await setImmediate(), release()])).toBe(1);
    });

    test("does not hold up a rollback for good when a later extension sends a request of its own", async () => {
      const { add, release, db } = await open();
      const current = {};
      const create = async ({ args, query }) => [await query(args), await current.tx.user.count()];
      const work = async (tx) => [
        add(Object.assign(current, { tx }).tx),
        await setImmediate(),
        release(),
        await fail(),
      ];
      const audited = db.$extends({ query: { user: { create } } });
      await expect(audited.$transaction(work, { timeout: 3_600_000, maxWait: 3_600_000 })).rejects.toThrow(
        "on purpose",
      );
      expect(await db.user.count()).toBe(0);
    });

    test.runIf(nests)("is undone with the nested transaction that it is in", async () => {
      const { add, release, run } = await open();
      const inner = async (tx) => [add(tx), await setImmediate(), release(), await fail()];
      expect(await run((tx) => tx.$transaction(inner).catch(() => tx.user.count()))).toBe(0);
    });

    test.runIf(nests)("is kept when a later nested transaction rolls back", async () => {
      const { add, release, run } = await open();
      const inner = (tx) => tx.user.count().then(fail);
      const work = async (tx) => Promise.allSettled([add(tx), await setImmediate(), release(), tx.$transaction(inner)]);
      expect(await run(work)).toBe(1);
    });
  });
}
