// Packs the packages, lints the tarballs, and uses them from a project outside the checkout.
import { execFile } from "node:child_process";
import { appendFileSync, cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { offlinePrisma, scratchFolder, startPostgres, startRedis } from "@vin-id/testing";

const here = fileURLToPath(new URL("..", import.meta.url));
const root = join(here, "../..");
const app = scratchFolder();
const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(VIN_|NODE_PATH$|npm_config_local_prefix$)/.test(name),
);
const env = { ...Object.fromEntries(inherited), ...offlinePrisma, DATABASE_URL: postgres.url, REDIS_URL: redis.url };

async function step(title: string, cwd: string, command: string, ...args: string[]): Promise<void> {
  await promisify(execFile)(command, args, { cwd, env, timeout: 600_000 }).catch(({ message, stdout }) => {
    console.error(`failed: ${title}\n${message}\n${stdout}`);
    process.exit(1);
  });
  console.log(`ok: ${title}`);
}

for (const name of ["core", "redis", "postgres", "prisma", "typeorm", "drizzle", "formats", "cli"]) {
  await step(`pack ${name}`, join(root, "packages", name), "pnpm", "pack", "--out", join(app, `${name}.tgz`));
  await step(`publint ${name}`, here, "pnpm", "exec", "publint", "run", "--strict", join(app, `${name}.tgz`));
  if (name !== "cli")
    await step(`types of ${name}`, here, "pnpm", "exec", "attw", "--no-definitely-typed", join(app, `${name}.tgz`));
}

cpSync(join(here, "consumer"), app, { recursive: true });
for (const [, , file, code] of readFileSync(join(root, "README.md"), "utf8").matchAll(
  /```(ts|prisma)\n(?:\/\/ (\S+)\n)?(.*?)```/gs,
)) {
  if (!file) throw new Error(`A README snippet does not start with its file name, so it cannot be checked:\n${code}`);
  appendFileSync(join(app, file), code as string);
}

// These packages hold the runtimes themselves, so nothing is downloaded from outside the registry.
const cpu = `${process.platform}-${process.arch}`;
const runtimes = {
  "Node 24": [`node-${cpu.replace("darwin-arm64", "bin-darwin-arm64")}`, "24", "bin/node"],
  Bun: [`@oven/bun-${cpu.replace("arm64", "aarch64")}`, "1", "bin/bun"],
} as const;
const tarballs = readdirSync(app).flatMap((file) => (file.endsWith(".tgz") ? [`./${file}`] : []));
await step(
  "install the tarballs",
  app,
  "npm",
  "install",
  "--ignore-scripts",
  ...tarballs,
  ...Object.values(runtimes).map(([name, version]) => `${name}@${version}`),
);

await step("prisma generate", app, "npm", "exec", "--", "prisma", "generate");
await step("compile the README's snippets", app, "npm", "exec", "--", "tsc");
await step("insert through each ORM, and mix ESM with CommonJS", app, "node", "insert.js");
await step("Jest", app, "npm", "exec", "--", "jest", "jest.test.cjs");
await step("the vin command", app, "npm", "exec", "--", "vin", "generate", "1");
await step("a browser bundle", app, "node", "browser.mjs");
for (const [title, [name, , binary]] of Object.entries(runtimes))
  await step(`core on ${title}`, app, join(app, "node_modules", name, binary), "core.mjs");
await Promise.all([postgres.stop(), redis.stop()]);
