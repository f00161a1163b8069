import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Fleet, type Target } from "@vin-id/faults/fleet";
import { command } from "@vin-id/faults/topologies";
import { kill, localPostgres, localRedis, sql } from "@vin-id/testing";

/** The folders that hold each version's packages and worker. */
interface Versions {
  readonly old: string;
  readonly today: string;
}

/** What happens to the store while both versions run. */
interface Events {
  upgrading(): Promise<unknown>;
  rollingBack(): Promise<unknown>;
}

/** Processes that take every ID they can go from the release to today's version and back, with both running between. */
async function deploy(versions: Versions, setUp: (fleet: Fleet) => Promise<Target & Events>): Promise<void> {
  const fleet = new Fleet(2);
  const { url, upgrading, rollingBack } = await setUp(fleet);
  const pair = (folder: string) => [1, 2].map(() => fleet.start({ url, script: join(folder, "worker.mjs") }));
  let running = pair(versions.old);
  await fleet.working(...running);
  for (const [folder, event] of [
    [versions.today, upgrading],
    [versions.old, rollingBack],
  ] as const) {
    const next = pair(folder);
    await fleet.working(...running, ...next);
    await event();
    await fleet.working(...running, ...next);
    await Promise.all(running.map(({ process }) => kill(process)));
    running = next;
    await fleet.working(...running);
  }
  await fleet.given(1_000_000, 100);
  const { duplicates, outOfOrder } = await fleet.stop();
  assert.deepEqual({ duplicates, outOfOrder }, { duplicates: 0, outOfOrder: 0 });
}

function onRedis(versions: Versions, login: string): Promise<void> {
  return deploy(versions, async (fleet) => {
    const server = fleet.own(await localRedis(["user blind on >pw ~* +@all -info"]));
    const flush = (): Promise<string> => command(server, "FLUSHALL");
    return { url: server.url.replace("//", `//${login}`), upgrading: flush, rollingBack: flush };
  });
}

/** A version's migration, for the workers' layout. */
async function migration(folder: string): Promise<string> {
  const { createVin, fixed, installSql, layouts } = await import(pathToFileURL(join(folder, "packages.mjs")).href);
  const layout = { ...layouts.vin, shardBits: 2, sequenceBits: 7 };
  return installSql(createVin({ types: {}, layout, coordinator: fixed({ shard: 0 }) }));
}

export const deploys: Readonly<Record<string, (versions: Versions) => Promise<void>>> = {
  "on Redis": (versions) => onRedis(versions, ""),

  "on a Redis with no INFO": (versions) => onRedis(versions, "blind:pw@"),

  "on Postgres, where generators install the SQL": (versions) =>
    deploy(versions, async (fleet) => {
      const { url } = fleet.own(await localPostgres());
      const empty = (): Promise<unknown> => sql(url, "TRUNCATE vin_data.vin_state");
      return { url, upgrading: empty, rollingBack: empty };
    }),

  "on Postgres, where migrations do, while vin_next is in use": (versions) =>
    deploy(versions, async (fleet) => {
      const server = await localPostgres();
      const [before, after] = [await migration(versions.old), await migration(versions.today)];
      await sql(server.url, `${before} CREATE TABLE t (id bigint PRIMARY KEY DEFAULT vin_next(1), n int)`);
      await sql(server.url, "CREATE ROLE app LOGIN; GRANT INSERT ON t TO app");
      const url = server.url.replace("//postgres@", "//app@");
      let [inserting, rolledBack] = [true, false];
      // A statement that begins just as the release's SQL comes back can run its vin_next under today's search path.
      const excuse = (error: { code?: string }): void => assert(rolledBack && error.code === "42P01", error as Error);
      const inserts = [1, 2].map(async () => {
        while (inserting) await sql(url, "INSERT INTO t (n) SELECT generate_series(1, 5000)").catch(excuse);
      });
      fleet.own({
        async stop(): Promise<void> {
          inserting = false;
          await Promise.all(inserts).then(server.stop);
        },
      });
      const rollingBack = (): Promise<unknown> => {
        rolledBack = true;
        return sql(server.url, before);
      };
      return { url, upgrading: () => sql(server.url, after), rollingBack };
    }),
};
