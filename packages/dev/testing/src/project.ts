import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Finished, runNode } from "./run-node.ts";
import { scratchFolder } from "./servers/process.ts";

const packages = fileURLToPath(new URL("../../../", import.meta.url));

/** The package of packages/dev whose ORM versions this run uses, if not the newest. */
const versions = process.env.VIN_VERSIONS;
/** True on Prisma 6, TypeORM 0.3 and Drizzle 1.0. */
export const matrix: boolean = versions === "matrix";
/** True on the lowest versions that the peer ranges admit. */
export const oldest: boolean = versions === "oldest";

/** True in the long tests that run the adapters on real MySQL. */
export const onMysql: boolean = process.env.VIN_MYSQL !== undefined;

const STARTED = Date.now();
let readings = 0;
/** A generator's clock. On MySQL a millisecond lasts 2,000 readings, so that a double cannot tell a test's keys apart. */
export const keyClock: (() => number) | undefined = onMysql ? () => STARTED + Math.floor(readings++ / 2000) : undefined;

/** A user's project, for tools that resolve their own imports: the Prisma CLI, drizzle-kit and tsc. */
export interface Project {
  readonly folder: string;
  write(files: Record<string, string>): void;
  /** Runs a script from node_modules. */
  run(script: string, args: string[], env?: NodeJS.ProcessEnv): Promise<Finished>;
  /** The compiler's complaints about one file, or "". */
  typeErrors(file: string): Promise<string>;
}

/** Prisma then generates without downloading an engine. */
export const offlinePrisma: NodeJS.ProcessEnv = {
  CHECKPOINT_DISABLE: "1",
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
};

export function project(adapter: "prisma" | "typeorm" | "drizzle"): Project {
  const folder = scratchFolder();
  const modules = join(folder, "node_modules");
  // A copy, not a link, so that the adapter imports this project's ORM.
  for (const entry of ["package.json", "dist", "bin"].filter((name) => existsSync(join(packages, adapter, name)))) {
    cpSync(join(packages, adapter, entry), join(modules, "@vin-id", adapter, entry), { recursive: true });
  }
  for (const owner of [...(versions ? [`dev/${versions}`] : []), adapter, ".."])
    linkModules(join(packages, owner, "node_modules"), modules);
  const write = (files: Record<string, string>): void => {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
  };
  const run: Project["run"] = (script, args, env) => runNode([join(modules, script), ...args], { cwd: folder, env });
  write({ "package.json": '{ "type": "module" }' });
  return {
    folder,
    write,
    run,
    async typeErrors(file: string): Promise<string> {
      const flags =
        "--noEmit --strict --skipLibCheck --allowImportingTsExtensions --module nodenext --target es2022 --types node";
      const { stdout, stderr, code } = await run("typescript/lib/tsc.js", [...flags.split(" "), file]);
      return code === 0 ? "" : `${stdout}${stderr}(exit ${code})`;
    },
  };
}

function linkModules(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from).filter((entry) => !entry.startsWith("."))) {
    if (name.startsWith("@")) linkModules(join(from, name), join(to, name));
    else if (!existsSync(join(to, name))) symlinkSync(realpathSync(join(from, name)), join(to, name), "junction");
  }
}
