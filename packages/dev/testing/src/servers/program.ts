import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";

export interface Program {
  readonly path: string;
  readonly env: NodeJS.ProcessEnv;
  /** Where its packages were unpacked, if they were. */
  readonly root?: string;
}

export interface Packages {
  readonly debian: readonly string[];
  readonly brew: string;
  /** Fedora's name, where it differs from Homebrew's. */
  readonly dnf?: string;
}

export class MissingProgram extends Error {}

const run = promisify(execFile);

function find(name: string, folders: string[]): string | undefined {
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

const pathFolders = (): string[] => (process.env.PATH ?? "").split(delimiter);

/** Every program of this name on PATH, in order. */
export function onPath(name: string): string[] {
  return pathFolders().flatMap((folder) => find(name, [folder]) ?? []);
}

/** Where a program that the machine lacks is kept. */
export function cacheFolder(name: string): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "vin", name);
}

/** Debian keeps Postgres's programs off PATH, in a folder for each version. The newest comes first. */
function postgresFolders(root: string): string[] {
  const parent = join(root, "usr/lib/postgresql");
  const versions = existsSync(parent) ? readdirSync(parent).sort((a, b) => Number(b) - Number(a)) : [];
  return versions.map((version) => join(parent, version, "bin"));
}

function installCommand({ debian, brew, dnf = brew }: Packages, hasApt: boolean): string {
  if (hasApt) return `sudo apt-get install ${debian.join(" ")}`;
  return process.platform === "darwin" ? `brew install ${brew}` : `sudo dnf install ${dnf}`;
}

/** A program from PATH, or else from Debian's or Ubuntu's packages, unpacked into a cache folder without root. */
export async function program(name: string, packages: Packages): Promise<Program> {
  const folders = pathFolders();
  const installed = find(name, [...folders, ...postgresFolders("/")]);
  if (installed) return { path: installed, env: process.env };

  const root = cacheFolder(packages.debian.join("+"));
  const apt = find("apt-get", folders) && find("dpkg-deb", folders);
  const install = installCommand(packages, Boolean(apt));
  const failure =
    apt && !existsSync(root) ? await unpack(packages.debian, root).catch((error: Error) => error) : undefined;
  const path = find(name, [join(root, "usr/bin"), join(root, "usr/sbin"), ...postgresFolders(root)]);
  if (!path) throw new MissingProgram(`${name} is not installed. Install it with: ${install}`, { cause: failure });

  const libraries = ["usr/lib", "lib"]
    .map((folder) => join(root, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => [folder, ...readdirSync(folder).map((entry) => join(folder, entry))]);
  return { path, root, env: { ...process.env, LD_LIBRARY_PATH: libraries.join(delimiter) } };
}

async function unpack(packages: readonly string[], root: string): Promise<void> {
  mkdirSync(join(root, ".."), { recursive: true });
  const work = mkdtempSync(`${root}-`);
  try {
    for (const folder of ["lists/partial", "archives/partial", "root"])
      mkdirSync(join(work, folder), { recursive: true });
    const own = [
      `Dir::State::lists=${work}/lists`,
      `Dir::Cache=${work}`,
      `Dir::Cache::archives=${work}/archives`,
      "Debug::NoLocking=1",
    ];
    const apt = (...args: string[]): Promise<unknown> =>
      run("apt-get", [...own.flatMap((option) => ["-o", option]), "-qq", ...args]);
    await apt("update");
    // This fetches the packages, and those of their dependencies that the machine lacks.
    await apt("install", "--download-only", "--reinstall", "--no-install-recommends", "--yes", ...packages);
    for (const file of readdirSync(join(work, "archives")).filter((entry) => entry.endsWith(".deb"))) {
      await run("dpkg-deb", ["--extract", join(work, "archives", file), join(work, "root")]);
    }
    // Another test process may have finished first.
    if (!existsSync(root)) renameSync(join(work, "root"), root);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
