import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { createVin, layouts } from "@vin-id/core";
import { redis } from "@vin-id/redis";
import { freePort, HANG_MS, increasing, localRedis, scratchFolder, sql } from "@vin-id/testing";
import { emptyDatabase } from "@vin-id/testing/database";
import { afterAll, test } from "vitest";
import { bin, jsonLines, vin } from "./vin.ts";

const store = await localRedis(["maxmemory 100mb", "maxmemory-policy allkeys-lru"]);
afterAll(store.stop);
const ids = ({ stdout }) => stdout.trim().split("\n").map(BigInt);

test.concurrent("generate uses Redis from the environment, or a fixed shard", async ({ expect }) => {
  const env = { REDIS_URL: store.url };
  const [many, ordered] = [
    ids(await vin("generate 3 -n 25000 --key-prefix a:", { env })),
    ids(await vin("generate 3 -n 5 --ordered --key-prefix a:", { env })),
  ];
  expect([new Set([...many, ...ordered]).size, increasing(many), layouts.vin.parse(many[0]).dataType]).toEqual([
    25_005,
    true,
    3,
  ]);
  expect(layouts.twitter.parse(jsonLines(await vin("generate -l twitter --shard 900 --json"))[0]).shard).toBe(900);
});

test.concurrent("generate, status and sql use the generator in the config module", async ({ expect }) => {
  const url = await emptyDatabase();
  const resolve = (name) => JSON.stringify(createRequire(new URL("../../postgres/", import.meta.url)).resolve(name));
  const config = `
    const { Pool } = require(${resolve("pg")});
    exports.vin = require(${resolve("@vin-id/core")}).createVin({
      types: { User: 9 },
      timeoutMs: ${HANG_MS},
      coordinator: require(${resolve("@vin-id/postgres")}).postgres(new Pool({ connectionString: "${url}" }), { schema: "ids" }),
    });`;
  const options = { files: { "ids.cjs": config } };
  await sql(url, (await vin("sql -c ids.cjs --schema ids --grant-to pg_monitor,pg_read_all_data", options)).stdout);
  const [id] = ids(await vin("generate User -c ids.cjs", options));
  expect(await sql(url, `SELECT ids.vin_type(${id}) AS ours, ids.vin_shard(ids.vin_next(9)) AS shard`)).toEqual([
    { ours: 9, shard: 7 },
  ]);
  expect(jsonLines(await vin("status --json -c ids.cjs", options))).toMatchObject([{ layout: layouts.vin.key }]);
  expect((await vin("status -c ids.cjs", options)).stdout).not.toMatch(/Every role/);
  expect((await vin("generate Usr -c ids.cjs", options)).stderr).toMatch(/no type "Usr". Choose from: User/);
});

test.concurrent("status shows who holds which lane, and warns of eviction and another layout", async ({ expect }) => {
  const holder = createVin({
    types: {},
    coordinator: redis(store.url),
    name: "web-1",
    timeoutMs: HANG_MS,
    shards: { min: 2, max: 2 },
  });
  await holder.ready();
  const { stdout, stderr, code } = await vin(`status --redis ${store.url} -l twitter`).finally(holder.close);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/cannot grant.* would refuse/)]);
  expect((await vin(`status --redis ${store.url}`)).code).toBe(0);
  for (const line of [
    /web-1 +2 +0-255 +\d+ ms/,
    /Warning: maxmemory-policy is allkeys-lru/,
    /Warning: .* would refuse/,
  ])
    expect(stdout).toMatch(line);
});

test.concurrent("status shows a conflict between registries, and accept-types ends it", async ({ expect }) => {
  const where = `--redis ${store.url} --key-prefix drift:`;
  const config = (name) => ({ files: { "vin.config.mjs": `export default { types: { ${name}: 1 } };` } });
  await vin(`generate 1 ${where}`);
  expect((await vin(`generate User ${where}`, config("User"))).stderr).toBe("");
  const conflict = /Data type 1 has been given to "Account" and to "User"/;
  expect((await vin(`generate Account ${where}`, config("Account"))).stderr).toMatch(conflict);
  expect((await vin(`status ${where}`)).stdout).toMatch(conflict);
  expect(await vin(`accept-types ${where}`)).toMatchObject({ code: 1, stderr: expect.stringMatching(/no registry/) });
  expect(await vin(`accept-types ${where}`, config("Account"))).toMatchObject({ code: 0 });
  expect((await vin(`status ${where}`)).stdout).not.toMatch(/has been given/);
});

test.concurrent("range and layout agree with the library", async ({ expect }) => {
  const { min, max } = layouts.vin.range(new Date("2025-01-01"), new Date("2025-01-31T08:30Z"));
  expect(
    jsonLines(await vin("range 2025-01-01 2025-01-31T09:30+01:00 --json", { env: { TZ: "Asia/Tokyo" } })),
  ).toMatchObject([{ min: String(min), max: String(max) }]);
  expect((await vin("layout")).stdout).toMatch(/ends +2057-11-03.*2048 a shard, 14336 in all/s);
});

test.concurrent("--help and --version succeed", async ({ expect }) => {
  expect(await vin("--help")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/generate.*inspect.*range.*layout.*status.*sql/s),
  });
  expect((await vin("help range")).stdout).toMatch(/^Usage: vin range FROM TO/);
  expect((await vin("--version")).stdout).toBe(`${createRequire(import.meta.url)("../package.json").version}\n`);
});

test.concurrent.for([
  ["constructor", /no command "constructor"/],
  ["layout --nope", /--nope/],
  ["layout --count 3", /layout has no --count/],
  ["layout -l nope", /no layout "nope"/],
  ["layout -c missing.js", /does not exist/],
  ["generate 1", /No coordinator is set/],
  ["generate 600 --shard 0", /does not fit 9 bits/],
  ["generate 1 --shard 0 -n 1e3", /--count is "1e3"/],
  ["range 2025-01-01", /Usage: vin range FROM TO/],
  ["range 2025-02-30 now", /"2025-02-30" is not a time/],
  ["range 1700000000 now", /is not a time/],
  ["range 2001-01-01 2002-01-01", /No ID falls/],
  ["sql --shard 3", /needs a shard of its own/],
  [`status --redis redis://:hunter2@127.0.0.1:${await freePort()}`, /^(?!.*hunter2).*ECONNREFUSED/],
])("refuses `vin %s`", async ([args, message], { expect }) => {
  expect(await vin(args)).toEqual({ code: 1, stdout: "", stderr: expect.stringMatching(message) });
});

test.concurrent("ends quietly when the reader closes the pipe", async ({ expect }) => {
  const child = spawn(process.execPath, [bin, ..."generate 1 --shard 0 -n 10000000".split(" ")], {
    cwd: scratchFolder(),
  });
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await Promise.all([child.stderr.toArray(), once(child, "exit")])).toEqual([[], [0, null]]);
});

test.concurrent("layout says how many processes it serves, and whether its keys fit a JS number", async ({
  expect,
}) => {
  expect((await vin("layout -l safeIntegerUntyped")).stdout).toMatch(/which fits a JS number.*up to 6144 at once/s);
  expect(jsonLines(await vin("layout -l safeInteger --json"))).toMatchObject([{ processes: 384 }]);
});
