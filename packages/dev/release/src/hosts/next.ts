import assert from "node:assert/strict";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { createVin, layouts } from "@vin-id/core";
import { redis } from "@vin-id/redis";
import { freePort, kill, until } from "@vin-id/testing";
import { check, env, run } from "../step.ts";
import { type Served, serve } from "./serve.ts";

const NEXT = "node_modules/next/dist/bin/next";

/** Runs the app of docs/deploying.md. */
export async function checkNext(app: string, stores: { REDIS_URL: string; DATABASE_URL: string }): Promise<void> {
  Object.assign(env, { NEXT_TELEMETRY_DISABLED: "1", NEXT_IGNORE_INCORRECT_LOCKFILE: "1" });
  const file = join(app, "lib/db.ts");
  const source = readFileSync(file, "utf8");
  const start = (mode: string): Promise<Served> => serve(app, [NEXT, mode, "--hostname", "127.0.0.1"], stores);
  const insert = async ({ post }: Served): Promise<string> => (await post<{ id: string }>("/notes")).id;
  const nowhere = `127.0.0.1:${await freePort()}`;
  const build = (): Promise<string> =>
    run(app, "env", `REDIS_URL=redis://${nowhere}`, `DATABASE_URL=postgres://${nowhere}/none`, "node", NEXT, "build");

  await check("next build, with no store", build);
  await check("next start: first requests at once, and one after a freeze", async () => {
    const server = await start("start");
    assert.equal(new Set(await Promise.all(Array.from({ length: 30 }, () => insert(server)))).size, 30);
    server.child.kill("SIGSTOP");
    await setTimeout(9000);
    const thawed = Date.now();
    server.child.kill("SIGCONT");
    assert(layouts.vin.parse(await insert(server)).timestamp >= thawed - 50);
    await kill(server.child, "SIGTERM");
  });

  await check("next dev: hot reloads, after which the old generators go quiet", async () => {
    const watcher = createVin({ types: {}, coordinator: redis(stores.REDIS_URL) });
    const holders = async (): Promise<string[]> => (await watcher.inspect()).grants.map(({ holder }) => holder);
    const edit = (name: string): void =>
      writeFileSync(file, source.replace("createVin({", `createVin({ name: "${name}", idleMs: 1000,`));
    edit("first");
    const server = await start("dev");
    for (const name of ["first", "second", "third"]) {
      edit(name);
      await until(async () => (await insert(server)) && (await holders()).includes(name));
    }
    await until(async () => (await holders()).length === 0);
    await insert(server);
    await Promise.all([kill(server.child, "SIGTERM"), watcher.close()]);
  });

  await check("Next.js on node-redis, with no ioredis installed", async () => {
    rmSync(join(app, "node_modules/ioredis"), { recursive: true });
    const client = `import { createClient } from "redis";
      const client = createClient({ url: process.env.REDIS_URL }).on("error", () => {});
      client.connect().catch(() => {});`;
    writeFileSync(file, client + source.replace("redis(process.env.REDIS_URL)", "redis(client)"));
    await build();
    const server = await start("start");
    assert.equal(layouts.vin.parse(await insert(server)).dataType, 1);
    await kill(server.child, "SIGTERM");
    const commonJs = `const { createVin } = require("@vin-id/core");
      createVin({ types: {}, coordinator: require("@vin-id/redis").redis("redis://${nowhere}") }).ready().catch(console.log);`;
    writeFileSync(join(app, "url.cjs"), commonJs);
    await run(app, "npm", "exec", "--", "esbuild", "url.cjs", "--bundle", "--platform=node", "--outfile=bundle.cjs");
    assert.match(await run(app, "node", "bundle.cjs"), /Install ioredis, or pass a node-redis client/);
  });
}
