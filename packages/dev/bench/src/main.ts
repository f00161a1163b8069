// npm run bench -- [SECTION...] [--chart FILE]
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { startRedis } from "@vin-id/testing";
import { bulk } from "./bulk.ts";
import { cold } from "./cold.ts";
import { createMany } from "./create-many.ts";
import { inserts } from "./inserts.ts";
import { load } from "./load.ts";
import { memory } from "./memory.ts";
import { next } from "./next.ts";
import { numbers } from "./number-keys/numbers.ts";
import { ordered } from "./ordered.ts";
import { rows } from "./rows.ts";
import { sqlKeys } from "./sql-keys.ts";
import { widen } from "./widen.ts";

setFlagsFromString("--expose-gc");
globalThis.gc = runInNewContext("gc");

const sections = { next, cold, bulk, ordered, memory, load, createMany, inserts, numbers, rows, sql: sqlKeys, widen };
const { values, positionals } = parseArgs({ options: { chart: { type: "string" } }, allowPositionals: true });
const unknown = positionals.find((name) => !Object.hasOwn(sections, name));
if (unknown) throw new Error(`There is no section "${unknown}". Choose from ${Object.keys(sections).join(", ")}.`);

const server = await startRedis();
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
for (const [name, run] of Object.entries(sections)) {
  if (positionals.length === 0 || positionals.includes(name)) await run({ redisUrl: server.url, chart: values.chart });
}
await server.stop();
