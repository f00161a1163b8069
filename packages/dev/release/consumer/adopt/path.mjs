// Takes one ORM through the deploys of docs/adopting.md. Its module gives the application as it is at each stage.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { pool, vin } from "./ids.mjs";

const {
  tables,
  createTables,
  application,
  drift,
  apply = (sql) => pool.query(sql),
} = await import(`./${process.argv[2]}.mjs`);
const adopt = (step) =>
  String(
    execFileSync("npm", ["exec", "--", "vin", "adopt", step, ...tables, "-c", "adopt/ids.mjs"], { stdio: "pipe" }),
  );

await createTables();
const made = [];
const serial = await application("serial");
made.push(await serial.add());
await apply(adopt("widen"));
made.push(await serial.add());

const wide = await application("wide");
made.push(await wide.add());
const adopted = await application("vin");
made.push(await adopted.add(), await wide.add());
assert.throws(() => adopt("check"), { status: 1 });
await apply(adopt("switch"));
adopt("check");
made.push(await adopted.add(), await wide.add());

const kinds = made.map(([user, post]) => [user, post].map((id) => vin.parse(id).type ?? "old").join());
assert.deepEqual(kinds, ["old,old", "old,old", "old,old", "User,Post", "old,old", "User,Post", "User,Post"]);
for (const app of [wide, adopted]) assert.deepEqual((await app.links()).map(String).sort(), made.map(String).sort());
assert.deepEqual(await drift(), []);
process.exit();
