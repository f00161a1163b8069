import { createVin, fixed } from "@vin-id/core";
import { withVin } from "@vin-id/prisma";
import fc from "fast-check";
import { expect, test } from "vitest";
import { empty } from "./clients.ts";
import { deepFreeze, types } from "./write-cases.ts";

const MODELS = {
  User: { key: "id", label: "email", relations: { posts: ["Post", "author", true] } },
  Post: {
    key: "id",
    label: "title",
    relations: { author: ["User", "posts", false], comments: ["Comment", "post", true] },
  },
  Comment: { key: "key", label: "create", relations: { post: ["Post", "comments", false] } },
};

/** Turns a list of choices into a write. Rows 1, 1 and 1 exist and are related; `explicit` gives new rows keys by hand. */
function build(choices, explicit) {
  let [at, count] = [0, 1];
  const pick = (options) => options[(choices[at++] ?? 0) % options.length];
  const some = (list, make) => (list && pick([false, true]) ? [make(), make()] : make());
  const flat = (model) => ({
    [MODELS[model].label]: `row ${++count}`,
    ...(explicit && { [MODELS[model].key]: BigInt(count) }),
  });
  const created = (model, back, depth) => ({ ...flat(model), ...nested(model, back, depth, false) });

  function nested(model, from, depth, updating) {
    const entries = Object.entries(MODELS[model].relations).filter(([name]) => name !== from && depth < 4);
    return Object.fromEntries(
      entries.flatMap(([name, [target, back, list]]) => {
        const where = (id) => ({ [MODELS[target].key]: id });
        const create = () => created(target, back, depth + 1);
        const update = () => nested(target, back, depth + 1, true);
        const verbs = [
          () => undefined,
          () => ({ create: some(list, create) }),
          () => ({ connectOrCreate: some(list, () => ({ where: where(0n), create: create() })) }),
          list && (() => ({ createMany: { data: some(true, () => flat(target)) }, create: create() })),
          updating &&
            (() => ({ upsert: { ...(list && { where: where(pick([0n, 1n])) }), create: create(), update: update() } })),
          updating &&
            (() => ({
              update:
                list || pick([false, true])
                  ? { ...((list || pick([false, true])) && { where: where(1n) }), data: update() }
                  : update(),
            })),
        ];
        const input = pick(verbs.filter(Boolean))();
        return input ? [[name, input]] : [];
      }),
    );
  }

  const model = pick(Object.keys(MODELS));
  const where = (id) => ({ [MODELS[model].key]: id });
  const [operation, args] = pick([
    () => ["create", { data: created(model, "", 0) }],
    () => ["update", { where: where(1n), data: nested(model, "", 0, true) }],
    () => [
      "upsert",
      { where: where(pick([0n, 1n])), create: created(model, "", 0), update: nested(model, "", 0, true) },
    ],
  ])();
  return { model: model.toLowerCase(), operation, args };
}

export function nestedWriteProperty({ plain, vinSchema }) {
  const vin = createVin({ types, coordinator: fixed({ shard: 2 }) });
  const prisma = plain.$extends(withVin(vin, vinSchema));

  async function outcome(client, { model, operation, args }) {
    await empty(plain);
    const comments = { create: { key: 1n, create: "seed" } };
    await plain.user.create({
      data: { id: 1n, email: "seed", posts: { create: { id: 1n, title: "seed", comments } } },
    });
    await client[model][operation](args);
    const rows = {
      User: await plain.user.findMany(),
      Post: await plain.post.findMany(),
      Comment: await plain.comment.findMany(),
    };
    const label = (name, id) => rows[name].find((row) => row[MODELS[name].key] === id)?.[MODELS[name].label];
    return {
      keys: Object.entries(rows).flatMap(([name, list]) => list.map((row) => [name, row[MODELS[name].key]])),
      data: [
        ...rows.User.map(({ email }) => `user ${email}`),
        ...rows.Post.map(
          ({ title, data, authorId }) => `post ${title} ${JSON.stringify(data)} by ${label("User", authorId)}`,
        ),
        ...rows.Comment.map(({ create, postId }) => `comment ${create} on ${label("Post", postId)}`),
      ].sort(),
    };
  }

  test("a random nested write stores what a plain client stores when given explicit keys", async () => {
    let rows = 0;
    const property = fc.asyncProperty(fc.array(fc.nat(59), { minLength: 40, maxLength: 80 }), async (choices) => {
      const expected = await outcome(plain, build(choices, true));
      const write = deepFreeze(build(choices, false));
      const actual = await outcome(prisma, write);
      expect(actual.data).toEqual(expected.data);
      expect(actual.keys.filter(([type, id]) => id !== 1n && !vin.is(type, id))).toEqual([]);
      expect(write).toEqual(build(choices, false));
      rows += actual.keys.length - 3;
    });
    await fc.assert(property, { seed: 7, numRuns: 80 });
    expect(rows).toBeGreaterThan(150);
  });
}
