import assert from "node:assert/strict";
import { test } from "node:test";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { pino } from "pino";
import { prettyFactory } from "pino-pretty";
import { vin } from "../app.js";
import { addToFeed, enqueue, feedAfter, logSignUp } from "../elsewhere.js";
import { id, rounded } from "./keys.mjs";

function connect(t) {
  const redis = new Redis(process.env.REDIS_URL);
  t.after(() => redis.disconnect());
  return redis;
}

test("BullMQ refuses a bigint in data and some keys as a jobId, and takes the recipe's job", async (t) => {
  const queue = new Queue("recipes", { connection: connect(t) });
  await assert.rejects(queue.add("welcome", { id }), /serialize a BigInt/);
  await queue.add("welcome", {}, { jobId: String(id) });
  await assert.rejects(queue.add("welcome", {}, { jobId: rounded }), /cannot be integers/);
  await assert.rejects(queue.add("welcome", {}, { jobId: `welcome:${id}` }), /cannot contain :/);
  await enqueue(queue, BigInt(rounded));
  const { data } = await queue.getJob((await enqueue(queue, id)).id);
  assert.equal(vin.key("User", data.id), id);
  await queue.close();
});

test("a score cannot tell near keys apart, and padded members keep their order", async (t) => {
  const redis = connect(t);
  await redis.zadd("scored", String(id), "a", String(id + 1n), "b");
  assert.equal(await redis.zscore("scored", "a"), await redis.zscore("scored", "b"));
  const keys = [9n, 10n ** 18n - 1n, id, id + 1n];
  assert.notDeepEqual(keys.map(String).sort(), keys.map(String));
  for (const key of keys) await addToFeed(redis, key);
  assert.deepEqual([await feedAfter(redis, 0n), await feedAfter(redis, id)], [keys, [id + 1n]]);
  assert.match(vin.parse(10n ** 18n).date.toISOString(), /^2026-10/);
});

test("pino-pretty rounds a bigint, and not its text", () => {
  const lines = [];
  const log = pino({}, { write: (line) => lines.push(prettyFactory({ colorize: false })(line)) });
  log.info({ userId: id });
  logSignUp(log, id);
  assert.match(lines[0], new RegExp(`userId: ${rounded}`));
  assert.match(lines[1], new RegExp(`userId: "${id}"`));
});
