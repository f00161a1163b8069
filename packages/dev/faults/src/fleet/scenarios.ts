import { setTimeout } from "node:timers/promises";
import { freePort, kill, type LocalRedis, localPostgres, localRedis, proxy, sql, until } from "@vin-id/testing";
import type { Fleet, Target, Worker } from "./fleet.ts";
import { address, cluster, command, replicated, sentinelFor } from "./topologies.ts";

type Scenario = (fleet: Fleet) => Promise<void>;
type Fault = (older: Worker[]) => Promise<unknown>;

/** Two workers hold grants, the fault strikes, a newcomer joins, and all three must carry on. */
async function strike(fleet: Fleet, target: Target, fault: Fault): Promise<void> {
  const older = [fleet.start(target), fleet.start(target)];
  await fleet.working(...older);
  // The newcomer is loaded but held back, so that it arrives the moment the fault has struck.
  const newcomer = await fleet.prepare(target);
  await fault(older);
  newcomer.process.send("go");
  await fleet.working(newcomer, ...older);
}

function onRedis(fault: (server: LocalRedis, older: Worker[], fleet: Fleet) => Promise<unknown>): Scenario {
  return async (fleet) => {
    const server = fleet.own(await localRedis());
    await strike(fleet, server, (older) => fault(server, older, fleet));
  };
}

function failing(workers: Worker[], message: RegExp): Promise<boolean> {
  return until(() => workers.every(({ status }) => message.test(status?.lastError?.message ?? "")));
}

/** Leaves state that knows nothing of the workers to come. */
async function prime(fleet: Fleet, target: Target): Promise<void> {
  const worker = fleet.start(target);
  await until(() => worker.plain);
  await kill(worker.process);
}

function oldSnapshot(user: string, config: string[]): Scenario {
  return async (fleet) => {
    const server = fleet.own(await localRedis(config));
    const target = { url: server.url.replace("//", `//${user}`) };
    await prime(fleet, target);
    await command(server, "SAVE");
    await strike(fleet, target, () => server.stop().then(server.start));
  };
}

export const scenarios: Readonly<Record<string, Scenario>> = {
  "a Sentinel failover to a lagging replica": async (fleet) => {
    const { master, replica, link } = await replicated(fleet);
    await prime(fleet, master);
    const sentinel = await sentinelFor(fleet, master);
    link.silence();
    await strike(fleet, { sentinel: address(sentinel) }, async () => {
      await master.stop();
      await until(async () => (await command(replica, "ROLE")).startsWith("master"));
    });
  },

  "a failover that a proxy hides, with INFO forbidden": async (fleet) => {
    const { master, replica, link } = await replicated(fleet);
    await prime(fleet, master);
    link.silence();
    await command(replica, "REPLICAOF NO ONE");
    for (const server of [master, replica]) await command(server, "ACL SETUSER default -info");
    const front = fleet.own(await proxy(master.port));
    await strike(fleet, { url: `redis://127.0.0.1:${front.port}` }, async () => front.swap(replica.port));
  },

  "a proxy that loses a request": async (fleet) => {
    const front = fleet.own(await proxy(fleet.own(await localRedis()).port));
    await strike(fleet, { url: `redis://127.0.0.1:${front.port}` }, async () => front.loseRequest());
  },

  "a Cluster failover": async (fleet) => {
    const nodes = await cluster(fleet);
    await strike(fleet, { cluster: nodes.map(address) }, () => (nodes[0] as LocalRedis).stop());
  },

  "two masters at once, with `replicas`": async (fleet) => {
    const { master, replica } = await replicated(fleet);
    const older = fleet.start({ url: master.url, options: { replicas: 1 } });
    await fleet.working(older);
    await command(replica, "REPLICAOF NO ONE");
    await fleet.working(fleet.start(replica));
    await failing([older], /confirmed by 0 of 1 replicas/);
  },

  "kill -9 and an empty restart": onRedis((server) => server.stop().then(server.start)),

  "a restart from an old snapshot": oldSnapshot("", []),

  "a restart from an old snapshot, with INFO forbidden": oldSnapshot("app:secret@", [
    "user app on >secret ~vin:* +@all -info",
  ]),

  "FLUSHALL, and again during recovery": onRedis(async (server, _, fleet) => {
    await command(server, "FLUSHALL");
    const between = fleet.start(server);
    await until(() => between.plain);
    await command(server, "FLUSHALL");
  }),

  eviction: onRedis(async (server) => {
    await command(server, "CONFIG SET maxmemory-policy allkeys-random maxmemory 1");
    await until(async () => /evicted_keys:[1-9]/.test(await command(server, "INFO stats")));
    await command(server, "CONFIG SET maxmemory 0");
  }),

  "SCRIPT FLUSH": onRedis((server) => command(server, "SCRIPT FLUSH")),

  "a read-only server": onRedis(async (server, older) => {
    await command(server, "REPLICAOF 127.0.0.1", await freePort());
    await failing(older, /READONLY.*Connect to the master/);
    await command(server, "REPLICAOF NO ONE");
  }),

  "a server out of memory": onRedis(async (server, older) => {
    await command(server, "CONFIG SET maxmemory 1");
    await failing(older, /OOM.*raise maxmemory/);
    await command(server, "CONFIG SET maxmemory 0");
  }),

  "a connection that goes silent": async (fleet) => {
    const server = fleet.own(await localRedis());
    const link = fleet.own(await proxy(server.port));
    await strike(fleet, { url: `redis://127.0.0.1:${link.port}` }, async (older) => {
      link.silence();
      await Promise.all([fleet.working(fleet.start(server)), failing(older, /no reply in time/)]);
      link.restore();
    });
  },

  "SIGSTOP for longer than a window": onRedis(async (server, older, fleet) => {
    for (const { process } of older) process.kill("SIGSTOP");
    await setTimeout(5500);
    const heir = fleet.start(server);
    await until(() => heir.plain);
    for (const { process } of older) process.kill("SIGCONT");
  }),

  "application clocks hours off and jumping": async (fleet) => {
    const { url } = fleet.own(await localRedis());
    await strike(fleet, { url, clockHours: 3 }, () => fleet.working(fleet.start({ url, clockHours: -7 })));
  },

  "kill -9 of Postgres": async (fleet) => {
    const server = fleet.own(await localPostgres());
    await strike(fleet, server, () => server.crash().then(server.start));
  },

  "a Postgres database put back from a template": async (fleet) => {
    const server = fleet.own(await localPostgres());
    const target = { url: server.url.replace(/postgres$/, "live") };
    await sql(server.url, "CREATE DATABASE live");
    await prime(fleet, target);
    await sql(server.url, "CREATE DATABASE snapshot TEMPLATE live");
    await strike(fleet, target, async () => {
      await sql(server.url, "DROP DATABASE live WITH (FORCE)");
      await sql(server.url, "CREATE DATABASE live TEMPLATE snapshot");
    });
  },

  "promotion of a lagging Postgres standby": (fleet) => promote(fleet, true),

  "promotion of a Postgres standby that never saw the state": (fleet) => promote(fleet, false),
};

async function promote(fleet: Fleet, primed: boolean): Promise<void> {
  const primary = fleet.own(await localPostgres());
  const [replication, front] = [fleet.own(await proxy(primary.port)), fleet.own(await proxy(primary.port))];
  const standby = fleet.own(await primary.standby(replication.port));
  if (primed) {
    await prime(fleet, primary);
    await until(() => sql(standby.url, "SELECT vin_inspect()"));
  }
  replication.silence();
  await strike(fleet, { url: primary.url.replace(`:${primary.port}`, `:${front.port}`) }, async () => {
    await primary.crash();
    await sql(standby.url, "SELECT pg_promote()");
    front.retarget(standby.port);
  });
}
