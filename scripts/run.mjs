// The root npm scripts. Needs only Node: it fetches pnpm, installs, builds, and then does the job.
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
const [job, ...args] = process.argv.slice(2);

const path = execSync(`npm exec --yes --package=${packageManager} -c "node -p process.env.PATH"`, {
  stdio: ["ignore", "pipe", "inherit"],
});
process.env.PATH = String(path).trim();
// If better-sqlite3 has to be compiled, use the headers that came with Node rather than download them.
const nodeFolder = dirname(dirname(process.execPath));
if (existsSync(join(nodeFolder, "include/node/node.h"))) process.env.npm_config_nodedir ??= nodeFolder;
process.env.JOBS ??= "max";

/** Runs a command, and exits if it fails. A step with a title shows its output only then. */
async function run(command, commandArgs, title) {
  if (title) console.error(`${title}…`);
  const shell = process.platform === "win32";
  const child = spawn(command, commandArgs, { shell, stdio: title ? ["ignore", "pipe", "pipe"] : "inherit" });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk) => output.push(chunk));
  const forward = (signal) => child.kill(signal);
  process.on("SIGINT", forward).on("SIGTERM", forward);
  const [code] = await once(child, "close");
  process.off("SIGINT", forward).off("SIGTERM", forward);
  if (code === 0) return;
  process.stderr.write(Buffer.concat(output));
  process.exit(code ?? 130);
}

const tsx = (script) => run("node", ["--import", "tsx", script, ...args]);

async function setUp() {
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--config.confirm-modules-purge=false"];
  await run("pnpm", ["install", ...flags], "Installing");
  await run("pnpm", ["--recursive", "build"], "Building");
}

/** Only the tests need better-sqlite3, which may have to be compiled. */
async function buildSqlite() {
  try {
    const Database = createRequire(join(process.cwd(), "packages/drizzle/package.json"))("better-sqlite3");
    new Database().close();
  } catch {
    await run(
      "pnpm",
      ["--filter", "@vin-id/drizzle", "rebuild", "better-sqlite3"],
      "Building better-sqlite3 (about two minutes, once)",
    );
  }
}

async function vitest(...projects) {
  await buildSqlite();
  await run("node", ["node_modules/vitest/vitest.mjs", "run", ...projects.map((name) => `--project=${name}`), ...args]);
}

/** Changes the manifests and the lockfile, so it is for a checkout that is thrown away. */
async function updateOrms() {
  const orms = ["prisma", "@prisma/*", "typeorm", "drizzle-*"];
  const adapters = ["prisma", "typeorm", "drizzle"].map((name) => `--filter=@vin-id/${name}`);
  await run("pnpm", [...adapters, "update", "--ignore-scripts", "--latest", ...orms], "Updating the ORMs");
  // The other major versions stay what they are. Drizzle's previews are pinned, so they need a range.
  const matrix = ["--filter=@vin-id/matrix", "update", "--ignore-scripts"];
  const previews = ["orm", "kit"].map((name) => `drizzle-${name}@>=1.0.0-rc.6 <1.0.0-rc.999999 || ^1.0.0`);
  await run("pnpm", [...matrix, "prisma", "@prisma/*", "typeorm", ...previews], "Updating the other versions");
}

const jobs = {
  setup: () => {},
  pack: () =>
    run("pnpm", [
      "--recursive",
      "--filter=./packages/*",
      "pack",
      "--pack-destination",
      resolve(process.env.INIT_CWD ?? "", args[0] ?? ""),
    ]),
  release: () => run("node", ["scripts/release.mjs", ...args]),
  demo: () => tsx("packages/dev/demo/src/main.ts"),
  bench: () => tsx("packages/dev/bench/src/main.ts"),
  simulate: () => tsx("packages/dev/faults/src/simulate.ts"),
  soak: () => tsx("packages/dev/faults/src/soak.ts"),
  test: () => vitest("main"),
  "test:long": () => vitest("long", "mysql", "mysql-matrix"),
  async "test:newest"() {
    await updateOrms();
    args.push("packages/prisma", "packages/typeorm", "packages/drizzle");
    await vitest("main", "matrix", "mysql", "mysql-matrix");
  },
  async check() {
    await run("pnpm", ["exec", "biome", "ci", "--error-on-warnings", "."]);
    await run("pnpm", ["--recursive", "typecheck"], "Checking types");
  },
  async "check:packages"() {
    await vitest("matrix", "oldest");
    await tsx("packages/dev/release/src/main.ts");
  },
};

await setUp();
await jobs[job]();
