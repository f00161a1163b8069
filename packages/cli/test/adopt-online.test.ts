import { test } from "vitest";
import { database } from "./adopt/database.ts";
import { busy, byPlainWiden, config, stateOf, WIDEN } from "./adopt/online.ts";

test("an owner's online widening ends as the plain one does, whose SQL then does nothing", async ({ expect }) => {
  const [db, plain] = await Promise.all([database(busy, { asOwner: true }), byPlainWiden(busy, WIDEN, config)]);
  const before = await stateOf(db);
  expect((await db.adopt(`${WIDEN} --online`, config)).stdout).toMatch(
    /users.id, .*Fills about [\d,]+ rows.*by_user.*up to \d+ MB.*add --execute/s,
  );
  expect(await stateOf(db)).toEqual(before);

  expect(await db.adopt(`${WIDEN} --online --execute`, config)).toMatchObject({
    stderr: expect.stringMatching(/Filling.*Building.*Swapping.*Validating/s),
    code: 0,
  });
  expect(await stateOf(db)).toEqual(plain.state);
  const files = () => db.query("SELECT relfilenode FROM pg_class ORDER BY oid");
  const unwritten = await files();
  await db.query(plain.sql);
  expect([await files(), await stateOf(db)]).toEqual([unwritten, plain.state]);
  expect(
    await db.query(`WITH new AS (INSERT INTO users (name) VALUES ('new') RETURNING id)
      INSERT INTO posts ("user ""id""") TABLE new RETURNING id, "user ""id""" AS author`),
  ).toEqual([{ id: "3005", author: "3001" }]);
});
