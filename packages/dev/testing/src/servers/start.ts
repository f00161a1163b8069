import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { HANG_MS } from "../time/hang.ts";
import { localMariadb } from "./local-mariadb.ts";
import { localMysql } from "./local-mysql.ts";
import { localPostgres } from "./local-postgres.ts";
import { localRedis } from "./local-redis.ts";
import type { Server } from "./process.ts";

let docker: Promise<boolean> | undefined;

/** `VIN_TEST_SERVERS=local` skips Docker. */
function dockerAnswers(): Promise<boolean> {
  if (process.env.VIN_TEST_SERVERS === "local") return Promise.resolve(false);
  docker ??= promisify(execFile)("docker", ["info"], { timeout: HANG_MS }).then(
    () => true,
    () => false,
  );
  return docker;
}

export async function startRedis(): Promise<Server> {
  return (await dockerAnswers()) ? (await import("./containers.ts")).redisContainer() : localRedis();
}

export async function startPostgres(): Promise<Server> {
  return (await dockerAnswers()) ? (await import("./containers.ts")).postgresContainer() : localPostgres();
}

export async function startMariadb(): Promise<Server> {
  return (await dockerAnswers()) ? (await import("./containers.ts")).mariadbContainer() : localMariadb();
}

export async function startMysql(): Promise<Server> {
  return (await dockerAnswers()) ? (await import("./containers.ts")).mysqlContainer() : localMysql();
}
