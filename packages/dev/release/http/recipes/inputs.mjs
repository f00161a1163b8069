import assert from "node:assert/strict";
import { test } from "node:test";
import { createVin, fixed, toJson } from "@vin-id/core";
import { GraphQLID, GraphQLObjectType, GraphQLSchema, graphql } from "graphql";
import * as v from "valibot";
import { z } from "zod";
import { vin } from "../app.js";
import { withValibot, withZod } from "../bodies.js";
import { idScalar, UserId } from "../scalar.js";
import { tokenFor, userIdOf } from "../token.js";
import { zodId } from "../zod-id.js";
import { id, ids, postId, rounded } from "./keys.mjs";

const bad = ["junk", String(postId), Number(id), 5];

test("a key comes out of a token as it went in", async () => {
  const secret = Buffer.alloc(32, 2);
  assert.equal(await userIdOf(await tokenFor(id, secret), secret), id);
  await assert.rejects(userIdOf(await tokenFor(postId, secret), secret), { code: "VIN_WRONG_TYPE" });
});

test("zod and valibot give the key, or an issue", () => {
  assert.deepEqual(withZod.parse({ authorId: String(id) }), { authorId: id });
  assert.deepEqual(v.parse(withValibot, { authorId: String(id) }), { authorId: id });
  assert.equal(zodId(ids.schema("User")).parse(ids.encode(id)), id);
  for (const authorId of [...bad, undefined]) {
    assert.deepEqual(withZod.safeParse({ authorId }).error.issues[0].path, ["authorId"]);
    assert.equal(v.safeParse(withValibot, { authorId }).success, false);
  }
  const { authorId } = z.toJSONSchema(withZod, { io: "input" }).properties;
  assert.deepEqual(authorId, { type: "string", pattern: "^[0-9]{1,19}$" });
});

test("an old client's number, and a recipe's own output, give the key", async () => {
  const legacy = { keysBelow: 1000, until: new Date("2024-01-01") };
  const schema = createVin({ types: vin.types, coordinator: fixed({ shard: 1 }), legacy }).schema("User");
  for (const given of [77, "77", 77n]) assert.equal(zodId(schema).parse(given), 77n);
  assert.deepEqual(withZod.parse(withZod.parse({ authorId: String(id) })), { authorId: id });
  const scalar = idScalar("UserId", schema, (key) => toJson(key, { numbers: true }));
  assert.deepEqual(await echo(scalar, 77), { received: [77n, 77n], sent: [77, 77] });
});

test("a bare transform throws past safeParse, and coercion rounds", () => {
  const key = (text) => vin.key("User", text);
  assert.throws(() => z.string().transform(key).safeParse("junk"), { code: "VIN_INVALID_ID" });
  assert.throws(() => v.safeParse(v.pipe(v.string(), v.transform(key)), "junk"), { code: "VIN_INVALID_ID" });
  assert.equal(String(z.coerce.number().parse(String(id))), rounded);
});

/** Sends a value as a variable and as a literal, to a resolver that gives it back. */
async function echo(type, value) {
  const received = [];
  const resolve = (_, args) => received.push(args.id) && args.id;
  const query = new GraphQLObjectType({ name: "Query", fields: { echo: { type, args: { id: { type } }, resolve } } });
  const send = (source) => graphql({ schema: new GraphQLSchema({ query }), source, variableValues: { id: value } });
  const replies = [
    await send(`query ($id: ${type.name}) { echo(id: $id) }`),
    await send(`{ echo(id: ${JSON.stringify(value)}) }`),
  ];
  return { received, sent: replies.map(({ data, errors }) => data?.echo ?? errors[0].message) };
}

test("the GraphQL scalar refuses a rounded number, which ID takes", async () => {
  assert.deepEqual((await echo(GraphQLID, Number(id))).received, [rounded, rounded]);
  const PublicId = idScalar("UserId", ids.schema("User"), ids.encode);
  for (const [type, text] of new Map().set(UserId, String(id)).set(PublicId, ids.encode(id))) {
    assert.deepEqual(await echo(type, text), { received: [id, id], sent: [text, text] });
    for (const value of bad) {
      const { received, sent } = await echo(type, value);
      assert.deepEqual(received, []);
      for (const message of sent) assert.match(message, /is not an? /);
    }
  }
});
