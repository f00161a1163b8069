import { type ChildProcess, execFile, spawnSync } from "node:child_process";
import { realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { until } from "../time/until.ts";
import { freePort, kill, launch, type Server, scratchFolder, unprivileged } from "./process.ts";
import { program } from "./program.ts";

/** A Postgres process that a test can crash, copy and start again. */
export interface LocalPostgres extends Server {
  readonly port: number;
  /** kill -9 of the server and all its backends. */
  crash(): Promise<void>;
  start(): Promise<void>;
  /** Restarts this server, and starts a streaming standby of it that connects through `port`. */
  standby(port?: number): Promise<LocalPostgres>;
  /** Runs pg_dump, pg_restore or psql, and gives its output. */
  tool(name: string, ...args: string[]): Promise<string>;
}

/** Where Postgres's programs are, and the environment in which they find their libraries. */
interface Installation {
  readonly bin: string;
  readonly env: NodeJS.ProcessEnv;
}

const run = promisify(execFile);
let installation: Promise<Installation> | undefined;

async function findInstallation(): Promise<Installation> {
  const packages = { debian: ["postgresql"], brew: "postgresql", dnf: "postgresql-server" };
  const { path, env, root } = await program("initdb", packages);
  const bin = dirname(realpathSync(path));
  if (!root) return { bin, env };
  const starts = await run(join(bin, "postgres"), ["--version"], { ...unprivileged, env, cwd: "/" }).catch(() => {});
  if (starts) return { bin, env };
  // Root unpacked it into a folder that the server's user cannot read.
  const copy = scratchFolder(unprivileged);
  await run("/bin/cp", ["-RP", `${root}/.`, copy]);
  await run("/bin/chmod", ["-R", "a+rX", copy]);
  const libraries = env.LD_LIBRARY_PATH?.replaceAll(root, copy);
  return { bin: bin.replace(root, copy), env: { ...env, LD_LIBRARY_PATH: libraries } };
}

export async function localPostgres(): Promise<LocalPostgres> {
  installation ??= findInstallation();
  const { bin, env } = await installation;
  const folder = scratchFolder(unprivileged);
  const args = ["-D", "data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync"];
  await run(join(bin, "initdb"), args, { ...unprivileged, env, cwd: folder });
  return serve({ bin, env }, folder);
}

async function serve({ bin, env }: Installation, folder: string, ...extra: string[]): Promise<LocalPostgres> {
  const port = await freePort();
  const settings = [
    `port=${port}`,
    "listen_addresses=127.0.0.1",
    "unix_socket_directories=",
    "fsync=off",
    "full_page_writes=off",
    "wal_init_zero=off",
    "wal_level=logical",
    "autovacuum=off",
    "max_connections=400",
    ...extra,
  ];
  const args = ["-D", "data", ...settings.flatMap((setting) => ["-c", setting])];
  let child: ChildProcess;
  const start = async (): Promise<void> => {
    child = await launch(join(bin, "postgres"), args, /ready to accept/, {
      ...unprivileged,
      env,
      cwd: folder,
      killSignal: "SIGQUIT",
    });
  };
  await start();
  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    port,
    start,
    stop: () => kill(child, "SIGQUIT"),
    tool: async (name, ...toolArgs) => (await run(join(bin, name), toolArgs, { env })).stdout,
    async crash(): Promise<void> {
      child.kill("SIGSTOP");
      const backends = (await run("pgrep", ["-P", String(child.pid)])).stdout.trim().split("\n");
      await run("pkill", ["-KILL", "-P", String(child.pid)]);
      await kill(child);
      // A new server refuses to start while a backend of the old one, other than a zombie, holds the shared memory.
      await until(() => !/^\s*[^Z\s]/m.test(String(spawnSync("ps", ["-o", "stat=", "-p", backends.join()]).stdout)));
    },
    async standby(through = port): Promise<LocalPostgres> {
      const copy = scratchFolder(unprivileged);
      await kill(child, "SIGINT");
      await run("cp", ["-Rp", join(folder, "data"), copy]);
      writeFileSync(join(copy, "data/standby.signal"), "", { mode: 0o666 });
      if (unprivileged.uid) await run("chown", [String(unprivileged.uid), join(copy, "data/standby.signal")]);
      await start();
      return serve({ bin, env }, copy, `primary_conninfo=host=127.0.0.1 port=${through} user=postgres`);
    },
  };
}
