// Oracle's MySQL. It compares and converts values in other ways than MariaDB, so one cannot stand in for the other.
import { execFile } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { sql } from "./database.ts";
import { freePort, kill, launch, type Server, scratchFolder } from "./process.ts";
import { cacheFolder, MissingProgram, onPath } from "./program.ts";

const run = promisify(execFile);
const CONDA_PACKAGE = "mysql-server=8.4";

/** Debian's `mysqld` is MariaDB under another name. */
async function isMysql(path: string): Promise<boolean> {
  const { stdout } = await run(path, ["--no-defaults", "--version"]);
  return !/mariadb/i.test(stdout);
}

async function findMysqld(): Promise<string> {
  for (const path of onPath("mysqld")) if (await isMysql(path)) return path;
  const prefix = cacheFolder("mysql-8.4");
  // An installation knows its own path, so it cannot be made elsewhere and moved into place.
  const finished = join(prefix, "finished");
  if (!existsSync(finished)) {
    await installFromCondaForge(prefix);
    writeFileSync(finished, "");
  }
  return join(prefix, "bin/mysqld");
}

async function installFromCondaForge(prefix: string): Promise<void> {
  const [installer] = ["micromamba", "mamba", "conda"].flatMap(onPath);
  if (!installer) {
    throw new MissingProgram(
      "These tests need MySQL 8.4, and MariaDB will not do. Start Docker, put MySQL's mysqld on PATH, or install micromamba, which then gets it from conda-forge.",
    );
  }
  rmSync(prefix, { recursive: true, force: true });
  const args = ["create", "--yes", "--quiet", "--prefix", prefix, "--override-channels", "--channel", "conda-forge"];
  await run(installer, [...args, CONDA_PACKAGE]);
}

export async function localMysql(): Promise<Server> {
  const [path, port, folder] = [await findMysqld(), await freePort(), scratchFolder()];
  const common = [
    "--no-defaults",
    `--datadir=${join(folder, "data")}`,
    `--tmpdir=${folder}`,
    ...(process.getuid?.() === 0 ? ["--user=root"] : []),
    "--innodb-flush-log-at-trx-commit=0",
    "--innodb-doublewrite=OFF",
    "--skip-log-bin",
    "--performance-schema=OFF",
  ];
  await run(path, [...common, "--initialize-insecure"]);
  const network = [`--port=${port}`, "--bind-address=127.0.0.1", `--socket=${join(folder, "socket")}`, "--mysqlx=OFF"];
  const child = await launch(path, [...common, ...network], /ready for connections/);
  const address = `mysql://root@127.0.0.1:${port}`;
  await sql(address, "CREATE DATABASE vin");
  return { url: `${address}/vin`, stop: () => kill(child) };
}
