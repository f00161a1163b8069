// Packs the packages, lints the tarballs, uses them from a project outside the checkout, and tries them with each release.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { newDatabase, scratchFolder, startPostgres, startRedis } from "@vin-id/testing";
import { checkHosts } from "./hosts/hosts.ts";
import { checkHttp } from "./http.ts";
import { addExamples, pack, projectFrom } from "./project.ts";
import { rehearseRelease } from "./rehearsal.ts";
import { check, env, step } from "./step.ts";
import { checkUpgrade } from "./upgrade.ts";

/** The commits that have been released. */
const RELEASES = ["84a32dc", "e8b0596", "fa6da73"];

const here = fileURLToPath(new URL("..", import.meta.url));
const root = join(here, "../../..");
const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
Object.assign(env, { DATABASE_URL: postgres.url, REDIS_URL: redis.url });

const tarballs = await pack("pack", root);
for (const tarball of tarballs) {
  const name = basename(tarball, ".tgz");
  await step(`publint ${name}`, here, "pnpm", "exec", "publint", "run", "--strict", tarball);
  if (name !== "cli") await step(`types of ${name}`, here, "pnpm", "exec", "attw", "--no-definitely-typed", tarball);
}

// These packages hold the runtimes themselves, so nothing is downloaded from outside the registry.
const cpu = `${process.platform}-${process.arch}`;
const runtimes = {
  "Node 24": [`node-${cpu.replace("darwin-arm64", "bin-darwin-arm64")}`, "24", "bin/node"],
  Bun: [`@oven/bun-${cpu.replace("arm64", "aarch64")}`, "1", "bin/bun"],
} as const;
const app = projectFrom(root);
const extras = Object.values(runtimes).map(([name, version]) => `${name}@${version}`);
await step("install the tarballs", app, "npm", "install", "--ignore-scripts", ...tarballs, ...extras);
await step("prisma generate", app, "npm", "exec", "--", "prisma", "generate");
await check("the doc comments have examples", async () => addExamples(app));
await step(
  "compile the README's snippets, those examples, and a package that exports what VIN returns",
  app,
  "npm",
  "exec",
  "--",
  "tsc",
);
await step("insert through each ORM, and mix ESM with CommonJS", app, "node", "insert.js");
await step("Jest", app, "npm", "exec", "--", "jest", "jest.test.cjs");
await step("the vin command", app, "npm", "exec", "--", "vin", "generate", "1");
await step("a browser bundle", app, "node", "browser.mjs");
for (const [title, [name, , binary]] of Object.entries(runtimes))
  await step(`core on ${title}`, app, join(app, "node_modules", name, binary), "core.mjs");
await step("Drizzle on bun:sqlite", app, join(app, "node_modules", runtimes.Bun[0], runtimes.Bun[2]), "bun-sqlite.mjs");
for (const orm of ["prisma", "typeorm", "drizzle"]) {
  for (const form of ["number", "bigint"]) {
    const settings = [`DATABASE_URL=${await newDatabase(postgres.url)}`, `KEY_FORM=${form}`];
    await step(`move an app on ${orm} to ${form} keys`, app, "env", ...settings, "node", "adopt/path.mjs", orm);
  }
}

await step("Prisma Migrate finds no drift", app, "node", "migrate/settles.mjs");

// The tests have run on these. npm stops if a peer range leaves one out.
const { devDependencies: lowest } = JSON.parse(readFileSync(join(here, "../oldest/package.json"), "utf8"));
const pinned = ["@prisma/client", "typeorm", "drizzle-orm", "ioredis"].map((name) => `${name}@${lowest[name]}`);
await step(
  "npm accepts the lowest version of each peer",
  scratchFolder(),
  "npm",
  "install",
  "--dry-run",
  "--prefix=.",
  ...pinned,
  ...tarballs,
);

const only = (...names: string[]): string[] => tarballs.filter((tarball) => names.includes(basename(tarball, ".tgz")));
const tests = projectFrom(root, "app-tests", ["docs/testing.md"]);
await step("install Vitest", tests, "npm", "install", "--ignore-scripts", ...only("core", "redis"));
await step("an app's own tests, with no Redis", tests, "env", "-u", "REDIS_URL", "npm", "exec", "--", "vitest", "run");

await rehearseRelease(root, await newDatabase(postgres.url));
await checkHttp(root, only("core", "redis", "typeorm", "drizzle", "formats"), postgres.url);
await checkHosts(root, only("core", "redis", "postgres", "drizzle"), postgres.url);
for (const release of RELEASES) await checkUpgrade(release, root, tarballs, postgres.url);
await Promise.all([postgres.stop(), redis.stop()]);
