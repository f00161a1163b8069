import { createVin } from "@vin-id/core";
import { redis } from "@vin-id/redis";
import { HANG_MS, localRedis } from "@vin-id/testing";
import { Redis } from "ioredis";
import * as six from "redis";
import * as five from "redis5";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { virtualRedis } from "./virtual-redis.ts";

const server = await localRedis(["user blind on >secret ~* +@all -info", "user reader on >hunter2 ~* +@connection"]);
const replica = await localRedis([`replicaof 127.0.0.1 ${server.port}`]);
const admin = new Redis(server.url);
afterAll(() => admin.quit().then(server.stop).then(replica.stop));

function make(client, options, extra) {
  const vin = createVin({ types: { User: 1 }, coordinator: redis(client, options), timeoutMs: HANG_MS, ...extra });
  onTestFinished(() => vin.close().then(() => client.isOpen && client.destroy()));
  return vin;
}
const as = (login) => ({ url: server.url.replace("//", `//${login}@`) });

test("clients and pools of node-redis 5 and 6 share a store, with replicas confirming, and stay open", async () => {
  const { url } = server;
  const clients = [five, six].flatMap((library) => [
    library.createClient({ url, RESP: 2 }),
    library.createClient({ url, RESP: 3 }),
    library.createClientPool({ url }),
  ]);
  await Promise.all(clients.map((client) => client.connect()));
  const vins = clients.map((client) => make(client, { replicas: 1 }));
  const ids = await Promise.all(vins.flatMap((vin) => [vin.generateMany("User", 1000), vin.generateOrdered("User")]));
  expect(new Set(ids.flat()).size).toBe(6006);
  await vins[0].close();
  expect([await clients[0].ping(), await admin.keys("*")]).toEqual(["PONG", ["vin:state"]]);
});

test("the client's own key prefix comes first, as with ioredis", async () => {
  const { make, own, url } = await virtualRedis(server, onTestFinished);
  const client = own(await six.createClient({ url, keyPrefix: "shop:" }).connect());
  await Promise.all([make(client).ready(), make(client, { replicas: 1 }).ready()]);
  expect(await admin.keys("shop:*")).toEqual(["shop:vin:state"]);
  expect((await make(client).inspect()).grants).toHaveLength(2);
});

test("errors name a client that was never connected, a pool without INFO, and missing rights", async () => {
  const quick = { timeoutMs: 200 };
  const { url } = server;
  const unopened = [
    six.createClient({ url }),
    six.createClientPool({ url }),
    five.createCluster({ rootNodes: [{ url }] }),
    six.createSentinel({ name: "vin", sentinelRootNodes: [{ host: "127.0.0.1", port: server.port }] }),
  ];
  for (const client of unopened) await expect(make(client, {}, quick).ready()).rejects.toThrow("Call its connect()");
  const pool = six.createClientPool(as("blind:secret"));
  await pool.connect();
  await expect(make(pool).ready()).rejects.toMatchObject({
    code: "VIN_UNSUPPORTED",
    message: expect.stringMatching(/single client/),
  });
  const reader = await six.createClient(as("reader:hunter2")).connect();
  await expect(make(reader).ready()).rejects.toMatchObject({ code: "VIN_AUTH" });
});
