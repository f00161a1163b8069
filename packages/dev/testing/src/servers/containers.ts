import { randomBytes } from "node:crypto";
import { GenericContainer, getContainerRuntimeClient, Wait } from "testcontainers";
import { HANG_MS } from "../time/hang.ts";
import { until } from "../time/until.ts";
import { sql } from "./database.ts";
import { adoptContainer, type Server } from "./process.ts";

/**
 * It has no health check. One that times out under load leaves an orphan behind, which a Postgres that is process 1 takes
 * for a crashed backend, so it drops every connection and goes into recovery.
 */
class Container extends GenericContainer {
  protected override async beforeContainerCreated(): Promise<void> {
    const { host } = (await getContainerRuntimeClient()).info.containerRuntime;
    // Ports are open to the network unless they are bound to loopback, which only a local engine allows.
    const bindings = Object.values<{ HostIp?: string }[]>(this.hostConfig.PortBindings ?? {}).flat();
    if (host === "localhost") for (const binding of bindings) binding.HostIp = "127.0.0.1";
  }

  protected override async containerCreated(id: string): Promise<void> {
    adoptContainer(id);
  }

  async serve(port: number, url: (address: string) => string): Promise<Server> {
    const started = await this.withExposedPorts(port).withStartupTimeout(HANG_MS).start();
    const address = `${started.getHost().replace("localhost", "127.0.0.1")}:${started.getMappedPort(port)}`;
    return { url: url(address), stop: async () => void (await started.stop()) };
  }
}

/** An image's own set-up runs a server of its own first, so only a query from outside shows that the real one is up. */
async function answering(server: Server): Promise<Server> {
  await until(() => sql(server.url, "SELECT 1"));
  return server;
}

export function redisContainer(): Promise<Server> {
  return new Container("redis:7-alpine")
    .withWaitStrategy(Wait.forLogMessage("Ready to accept connections"))
    .serve(6379, (address) => `redis://${address}`);
}

export function postgresContainer(): Promise<Server> {
  const password = randomBytes(12).toString("hex");
  return new Container("postgres:17-alpine")
    .withEnvironment({ POSTGRES_USER: "postgres", POSTGRES_PASSWORD: password, POSTGRES_DB: "vin" })
    .withCommand(["postgres", "-c", "fsync=off", "-c", "max_connections=400"])
    .serve(5432, (address) => `postgres://postgres:${password}@${address}/vin`)
    .then(answering);
}

export function mariadbContainer(): Promise<Server> {
  const password = randomBytes(12).toString("hex");
  return new Container("mariadb:10.11")
    .withEnvironment({ MARIADB_ROOT_PASSWORD: password, MARIADB_DATABASE: "vin" })
    .serve(3306, (address) => `mysql://root:${password}@${address}/vin`)
    .then(answering);
}

export function mysqlContainer(): Promise<Server> {
  const password = randomBytes(12).toString("hex");
  return new Container("mysql:8.4")
    .withEnvironment({ MYSQL_ROOT_PASSWORD: password, MYSQL_DATABASE: "vin" })
    .withCommand(["mysqld", "--innodb-flush-log-at-trx-commit=0", "--skip-log-bin"])
    .serve(3306, (address) => `mysql://root:${password}@${address}/vin`)
    .then(answering);
}
