import { inspect } from "node:util";
import { createVin, layouts } from "@vin-id/core";
import { redis } from "@vin-id/redis";
import { freePort, HANG_MS, localRedis, proxy, runNode, VirtualTime } from "@vin-id/testing";
import { Redis } from "ioredis";
import { Redis as Redis5 } from "ioredis5";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { virtualRedis } from "./virtual-redis.ts";

const server = await localRedis([
  "user app on >p@ss/w0rd ~vin:* ~mine:* ~vin-generator-* +@connection +select +eval +evalsha +time +info +wait +@hash +get +exists",
  "user reader on >x ~* +@read +@connection",
]);
const admin = new Redis(server.url);
afterAll(() => admin.quit().then(server.stop));

const make = (target, options) =>
  createVin({ types: { User: 1 }, coordinator: redis(target, options), timeoutMs: HANG_MS });
/** A generator whose calls give up soon, but never on a reply that is only slow. */
const hasty = (target, options) =>
  new VirtualTime().createVin({ types: { User: 1 }, coordinator: redis(target, options), timeoutMs: 200 });
const as = (login) => server.url.replace("//", `//${login}@`);
const script = (body) =>
  runNode(
    [
      "--expose-gc",
      "--input-type=module",
      "-e",
      `
  import { createVin } from "@vin-id/core";
  import { redis } from "@vin-id/redis";
  const make = (url = "${server.url}", keyPrefix = "script:", timeoutMs = ${HANG_MS}) => createVin({ types: { User: 1 }, coordinator: redis(url, { keyPrefix }), timeoutMs });
  ${body}`,
    ],
    { cwd: import.meta.dirname },
  );

test("nothing connects before first use, and the URL comes from VIN_REDIS_URL, then REDIS_URL", async () => {
  const connections = async () => /total_connections_received:(\d+)/.exec(await admin.info("stats"))[1];
  const before = await connections();
  vi.stubEnv("REDIS_URL", `${server.url}/1`).stubEnv("VIN_REDIS_URL", "");
  const first = make();
  vi.stubEnv("VIN_REDIS_URL", ` ${as("app:p%40ss%2Fw0rd")}/2 `);
  const second = make(undefined, { keyPrefix: "mine:" });
  vi.unstubAllEnvs();
  await make(server.url).close();
  expect(await connections()).toBe(before);
  await Promise.all([first, second].map((vin) => vin.generate("User").then(vin.close)));
  const keys = (db) =>
    admin
      .multi()
      .select(db)
      .keys("*")
      .select(0)
      .exec()
      .then((replies) => replies[1][1]);
  expect([await keys(1), await keys(2)]).toEqual([["vin:state"], ["mine:state"]]);
});

test.concurrent.for([
  [5, Redis5],
  [6, Redis],
])("close() leaves an ioredis %i client open, whatever its options", async ([version, Client], { expect }) => {
  const client = new Client(server.url, {
    keyPrefix: `app${version}:`,
    stringNumbers: true,
    lazyConnect: true,
    enableOfflineQueue: version === 5,
  });
  const vin = make(client);
  expect(vin.is("User", await vin.generate("User"))).toBe(true);
  await vin.close();
  expect([await client.ping(), await admin.pttl(`app${version}:vin:state`)]).toEqual(["PONG", -1]);
  client.disconnect();
});

test.concurrent.for([
  ["a URL", () => as("app:hunter2")],
  ["a client", () => new Redis5(as("app:hunter2"), { lazyConnect: true, retryStrategy: null }).on("error", () => {})],
])("a refused password in %s is an error that does not hold it", async ([, target], { expect }) => {
  const error = await make(target())
    .ready()
    .catch((reason) => reason);
  expect(error).toMatchObject({
    code: "VIN_AUTH",
    message: expect.stringContaining("Check the user name and password"),
  });
  expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
});

test.concurrent("a user who may not run scripts, a missing database and a taken key are each named", async ({
  expect,
}) => {
  await admin.set("taken:state", "text");
  await admin.hset("later:state", "version", "2");
  const ready = (url, keyPrefix) => hasty(url, { keyPrefix }).ready();
  await expect(ready(as("reader:x"))).rejects.toMatchObject({
    code: "VIN_AUTH",
    message: expect.stringContaining("Allow this user EVAL"),
  });
  await expect(ready(`${server.url}/99`)).rejects.toThrow(/DB index is out of range/);
  await expect(ready(server.url, "taken:")).rejects.toThrow(/Choose another keyPrefix/);
  await expect(ready(server.url, "later:")).rejects.toMatchObject({ code: "VIN_STATE_VERSION" });
});

test.each([
  "",
  "localhost:6379",
  "http://:hunter2@host",
  "redis://:hunter2/x@host",
  "redis://:12#hunter2@host",
  "redis://:hunter2%@host",
])("refuses the URL %j", (url) => {
  expect(() => redis(url)).toThrow(/^(?!.*hunter2).*is not a Redis URL/);
});

test("refuses options that it does not know or cannot use", () => {
  expect(() => redis({ url: server.url })).toThrow(/takes a URL, an ioredis client or a node-redis client/);
  expect(() => redis(server.url, { prefix: "a" })).toThrow(/no option "prefix"/);
  expect(() => redis(server.url, { replicas: -1 })).toThrow(/replicas is -1/);
  expect(() => redis(server.url, { replicas: "1" })).toThrow(/replicas is 1. Choose a whole number/);
  expect(() => redis(server.url, { keyPrefix: 5 })).toThrow(/keyPrefix is 5/);
  expect(() => redis(server.url, { rubyGemStopped: "false" })).toThrow(/Pass true or false/);
});

test.concurrent("an unreachable Redis is an error, and a later call tries again", async ({ expect }) => {
  const late = await localRedis();
  await late.stop();
  const vin = hasty(late.url);
  const refusal = { code: "VIN_UNAVAILABLE", message: expect.stringContaining(`127.0.0.1:${late.port}`) };
  await Promise.all(
    [vin.ready(), vin.generate("User"), vin.generateOrdered("User")].map((call) =>
      expect(call).rejects.toMatchObject(refusal),
    ),
  );
  expect(() => vin.next("User")).toThrow(/ready\(\)/);
  await late.start();
  expect(await vin.generate("User")).toBeGreaterThan(0n);
  await vin.close().then(late.stop);
});

test.concurrent("a script that awaits an ID gets it, and exits without close()", async ({ expect }) => {
  const run = await script(
    'const vin = make(); console.log(typeof await vin.generate("User"), typeof await vin.generateOrdered("User"));',
  );
  expect(run).toEqual({ code: 0, stdout: "bigint bigint\n", stderr: "" });
});

test.concurrent("a script exits quietly when Redis refuses or never answers", async ({ expect }) => {
  const silent = await proxy(server.port);
  silent.silence();
  const body = `for (const port of [${await freePort()}, ${silent.port}]) make("redis://127.0.0.1:" + port, "quiet:", 300).ready().catch((error) => console.log(error.code));`;
  expect(await script(body).finally(silent.stop)).toEqual({
    code: 0,
    stdout: "VIN_UNAVAILABLE\n".repeat(2),
    stderr: "",
  });
});

test.concurrent("generators that hot reload drops give their lanes back, while a detached method keeps its own", async ({
  expect,
}) => {
  const run = await script(`
    const hot = () => make(undefined, "hot:");
    const { next, ready, inspect } = hot();
    await ready();
    for (let reload = 0; reload < 30; reload++) await hot().generate("User");
    while ((await inspect()).grants.length > 2) { gc(); await new Promise((resolve) => setTimeout(resolve, 100)); }
    console.log(typeof next("User"));`);
  expect(run).toEqual({ code: 0, stdout: "bigint\n", stderr: "" });
});

test.concurrent("worker threads and cluster workers never collide", async ({ expect }) => {
  const { stdout, stderr } = await runNode([`${import.meta.dirname}/threads.mjs`, server.url]);
  expect([stdout, stderr]).toEqual(["120000 of 120000\n", ""]);
});

test("500 generators that start at once all get a lane of their own", async () => {
  const vins = Array.from({ length: 500 }, () => make(server.url, { keyPrefix: "crowd:" }));
  const ids = await Promise.all(vins.map((vin) => vin.generateMany("User", 20)));
  expect(new Set(ids.flat()).size).toBe(10_000);
  const { grants } = await vins[0].inspect();
  expect(grants.filter(({ start, width }, at) => start + width > grants[at + 1]?.start)).toEqual([]);
  await Promise.all(vins.map((vin) => vin.close()));
});

test("fake timers neither hang a generator nor change its time", async () => {
  const before = Date.now();
  vi.useFakeTimers({ now: 0 });
  const vin = make(server.url, { keyPrefix: "fake:" });
  const ids = await Promise.all([vin.generateMany("User", 200_000), vin.generateOrdered("User")]).finally(
    vi.useRealTimers,
  );
  expect(new Set(ids.flat()).size).toBe(200_001);
  const times = [before, layouts.vin.parse(ids[1]).timestamp, Date.now() + 5251];
  expect(times).toEqual(times.toSorted());
  await vin.close();
});

test("concurrent ordered calls share one round trip", async () => {
  const { make, own, time, url } = await virtualRedis(server, onTestFinished);
  const client = own(new Redis(url));
  const vin = make(client, { keyPrefix: "batch:", rubyGemStopped: true });
  await vin.generateOrdered("User");
  await time.sleep(1000);
  const trips = vi.spyOn(client, "evalsha");
  await Promise.all(Array.from({ length: 1000 }, () => vin.generateOrdered("User")));
  expect(trips).toHaveBeenCalledOnce();
});

test("close() after a flush leaves no state behind", async () => {
  const { make, url } = await virtualRedis(server, onTestFinished);
  const vin = make(url, { keyPrefix: "gone:" });
  await vin.generate("User");
  await admin.del("gone:state").then(vin.close);
  expect(await admin.exists("gone:state")).toBe(0);
});
