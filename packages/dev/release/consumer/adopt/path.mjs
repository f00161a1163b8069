// Takes an application on one ORM through docs/adopting.md or docs/adopting-bigints.md, under traffic.
import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { npmExec } from "./commands.mjs";
import { form, pool, vin } from "./ids.mjs";
import { Traffic } from "./traffic.mjs";

/** Across processes, keys are in order only as closely as their times are right. */
const SLACK_MS = 1000;

const orm = process.argv[2];
const { createTables, compile = () => {}, drift, apply = (sql) => pool.query(sql) } = await import(`./${orm}.mjs`);
const command = (...args) => npmExec("vin", ...args, "-c", "adopt/ids.mjs");
const adopt = (step) => command("adopt", step, "users=User", "posts=Post", "--lock-timeout", "600000");
const traffic = new Traffic(orm);

async function deploy(build) {
  await compile(build);
  await traffic.deploy(build);
}

async function migrate(step) {
  await apply(await adopt(step));
  await traffic.goOn();
}

/** The times of a store that has never been used run ahead for a few seconds. */
async function startStore() {
  const { timestamp } = vin.parse((await command("generate", "User")).trim());
  await setTimeout(Math.max(0, timestamp - Date.now()));
}

await createTables();
await deploy("serial");
await deploy("prepared");
await migrate("widen");
if (form === "bigint") {
  await deploy("wide");
  await deploy("prepared");
  await deploy("wide");
  traffic.takesStrings = true;
}
await assert.rejects(adopt("check"), { code: 1 });
await migrate("switch");
const switchedAt = performance.now();
await startStore();
await deploy("vin");
await deploy(form === "bigint" ? "wide" : "prepared");
await deploy("vin");
await adopt("check");
await traffic.end();

const stored = async (columns, table) => (await pool.query(`SELECT ${columns} FROM ${table} ORDER BY id`)).rows;
const byKey = (rows) => rows.toSorted((one, other) => Number(BigInt(one.id) - BigInt(other.id)));
assert.deepEqual(
  await stored("id, name", "users"),
  byKey(traffic.users).map(({ id, name }) => ({ id: String(id), name })),
);
assert.deepEqual(
  await stored('id, title, "authorId"', "posts"),
  byKey(traffic.posts).map(({ id, title, authorId }) => ({ id: String(id), title, authorId: String(authorId) })),
);
for (const [type, rows] of Object.entries({ User: traffic.users, Post: traffic.posts })) {
  let latestStart = 0;
  for (const { id, startedAt, endedAt } of byKey(rows)) {
    assert(endedAt + SLACK_MS > latestStart, `The ${type} ${id} was made before one with a smaller key.`);
    latestStart = Math.max(latestStart, startedAt);
  }
  const made = rows.filter(({ startedAt }) => startedAt > switchedAt).map(({ id }) => vin.parse(id));
  assert.deepEqual(new Set(made.map((key) => key.type)), new Set([type]));
  // The database has a shard of its own.
  assert.deepEqual(new Set(made.map(({ shard }) => shard > vin.shards.max)), new Set([true, false]));
}
assert.deepEqual(await drift(), []);
console.log(`${traffic.requests} requests`);
process.exit();
