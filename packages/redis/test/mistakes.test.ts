// A mistake in one process's set-up, or in the server's, is named and harms nobody else.
import { createVin, layouts } from "@vin-id/core";
import { redis } from "@vin-id/redis";
import { freePort, HANG_MS, localRedis, runNode } from "@vin-id/testing";
import { Redis } from "ioredis";
import { expect, onTestFinished, test, vi } from "vitest";
import { virtualRedis } from "./virtual-redis.ts";

async function started(config) {
  const server = await localRedis(config);
  const admin = new Redis(server.url);
  onTestFinished(() => admin.quit().then(server.stop));
  return { admin, ...(await virtualRedis(server, onTestFinished)) };
}

test("the URL's variables are read at first use", async () => {
  const { admin, url } = await started();
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv("VIN_REDIS_URL", "").stubEnv("REDIS_URL", `redis://127.0.0.1:${await freePort()}`);
  const vin = createVin({ types: { User: 1 }, coordinator: redis(undefined), timeoutMs: HANG_MS });
  vi.stubEnv("REDIS_URL", url);
  await vin.ready().finally(vin.close);
  expect(await admin.exists("vin:state")).toBe(1);
});

test("the fallback to this machine is said once, at first use", async () => {
  // The client never connects, as whatever listens there is not ours.
  const script = `
    const { Redis } = await import("ioredis");
    Redis.prototype.connect = async function () { throw new Error("would connect to " + this.options.host + ":" + this.options.port); };
    const [{ createVin }, { redis }] = [await import("@vin-id/core"), await import("@vin-id/redis")];
    const vins = [redis(), redis(undefined)].map((coordinator) => createVin({ types: {}, coordinator }));
    console.error("made");
    for (const vin of vins) console.log(await vin.inspect().catch((error) => error.message));`;
  const options = { cwd: import.meta.dirname, env: { REDIS_URL: "", VIN_REDIS_URL: "" } };
  expect(await runNode(["--input-type=module", "-e", script], options)).toMatchObject({
    stderr: expect.stringMatching(/^made\nVIN: redis\(\) has no URL.*127.0.0.1:6379.*\n$/),
    stdout: expect.stringMatching(/^(.*would connect to 127.0.0.1:6379.*\n){2}$/),
  });
});

test.each([
  [["maxmemory", "1"], /OOM.*raise maxmemory/],
  [["min-replicas-to-write", "1"], /NOREPLICAS.*lower min-replicas-to-write/],
])("with %j, a start and inspect() both give the cause", async (setting, cause) => {
  const { admin, make } = await started();
  expect([await make().inspect(), await admin.dbsize()]).toMatchObject([{ faults: [], warnings: [] }, 0]);
  await admin.config("SET", ...setting);
  await expect(make().ready()).rejects.toThrow(cause);
  const reason = expect.stringMatching(cause);
  expect(await make().inspect()).toMatchObject({ faults: [reason], warnings: expect.arrayContaining([reason]) });
});

test("a server with no connection to spare is named as such", async () => {
  const server = await localRedis(["maxclients 1"]);
  const admin = new Redis(server.url);
  onTestFinished(() => admin.quit().then(server.stop));
  await admin.ping();
  const vin = createVin({ types: { User: 1 }, coordinator: redis(server.url), timeoutMs: HANG_MS });
  onTestFinished(vin.close);
  await expect(vin.inspect()).rejects.toThrow("raise maxclients");
});

test("a replica that takes writes grants nothing", async () => {
  const { admin, make } = await started(["replica-read-only no"]);
  await admin.replicaof("127.0.0.1", await freePort());
  for (const call of ["ready", "generateOrdered"]) await expect(make()[call]("User")).rejects.toThrow("not a replica");
  expect([await admin.dbsize(), (await make().inspect()).faults]).toEqual([
    0,
    [expect.stringContaining("is a replica")],
  ]);
});

const until2025 = Date.UTC(2025, 0);

const RIVALS = [
  ["legacy", { legacy: { keysBelow: 1000, until: until2025 } }, { legacy: { keysBelow: 5, until: until2025 } }],
  ["layout", {}, { layout: { ...layouts.vin, shardBits: 4, sequenceBits: 10 } }],
];

test.each(RIVALS)(
  "after a loss of state, a running generator's %s outranks a newcomer's, for ten minutes",
  async (_, own, other) => {
    const { admin, time, make, url } = await started();
    const ids = [];
    const take = async (vin) => ids.push(...(await vin.generateMany("User", 500)));
    for (const quietMs of [0, 700_000]) {
      const keyPrefix = `${quietMs}:`;
      const running = make(url, { keyPrefix }, { ...own, idleMs: 0 });
      await take(running).then(() => time.sleep(6000));
      await admin.del(`${keyPrefix}state`);
      const newcomer = make(url, { keyPrefix }, { ...other, idleMs: 0 });
      await take(newcomer).then(() => time.sleep(quietMs + 3000));
      const [winner, loser] = quietMs ? [newcomer, running] : [running, newcomer];
      for (const vin of [running, newcomer, running])
        await take(vin)
          .catch(() => {})
          .then(() => time.sleep(3000));
      await take(winner);
      await expect(loser.generate("User")).rejects.toMatchObject({ code: "VIN_LAYOUT_MISMATCH" });
      expect((await loser.inspect()).faults).toHaveLength(1);
      expect(new Set(ids).size).toBe(ids.splice(0).length);
    }
  },
);

test("a registry that strictTypes would stop is a fault, and otherwise only a warning", async () => {
  const { make, url } = await started();
  await make(url, {}, { types: { User: 1 } }).ready();
  const faults = async (options) => (await make(url, {}, options).inspect()).faults;
  expect(await faults({ types: { User: 2 }, strictTypes: true })).toEqual([expect.stringContaining("one registry")]);
  expect([await faults({ types: { User: 2 } }), await faults({ types: { User: 1 }, strictTypes: true })]).toEqual([
    [],
    [],
  ]);
});

test.each(RIVALS)("a %s that was replaced does not come back with the next loss", async (_, own, other) => {
  const { admin, time, make, url } = await started();
  for (const runningIsFirst of [true, false]) {
    const keyPrefix = `${runningIsFirst}:`;
    const [running, newcomer] = [own, other].map((options) => make(url, { keyPrefix }, { ...options, idleMs: 0 }));
    const take = (vin) => vin.generate("User").finally(() => time.sleep(3000));
    const lose = () => admin.del(`${keyPrefix}state`);
    await take(running).then(lose);
    await take(newcomer);
    await take(running).then(lose);
    for (const vin of runningIsFirst ? [running, newcomer] : [newcomer, running]) await take(vin).catch(() => {});
    await take(running);
    await expect(take(newcomer)).rejects.toMatchObject({ code: "VIN_LAYOUT_MISMATCH" });
  }
});
