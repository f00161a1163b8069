// An application that takes every ID it can get, so that any overlap of grants becomes a duplicate.
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { createVin, layouts, VinError } from "@vin-id/core";

const { url, sentinel, cluster, options, clockHours, held, nodeRedis, typeCount } = JSON.parse(process.argv[2]);

async function ioredisClient() {
  const { Cluster, Redis } = await import("ioredis");
  if (url) return url;
  const client = cluster
    ? new Cluster(cluster, { slotsRefreshInterval: 500 })
    : new Redis({ sentinels: [sentinel], name: "vin" });
  return client.on("error", () => {});
}

let nodeClient;
async function nodeRedisClient() {
  const { createClient, createCluster, createSentinel } = await import("redis");
  nodeClient = url
    ? createClient({ url, socket: { socketTimeout: 3000, reconnectStrategy: 100 } })
    : cluster
      ? createCluster({ rootNodes: cluster.map((socket) => ({ socket })) })
      : createSentinel({ sentinelRootNodes: [sentinel], name: "vin" });
  return nodeClient.on("error", () => {}).connect();
}

async function coordinator() {
  if (url?.startsWith("postgres")) {
    const [{ postgres }, { default: pg }] = await Promise.all([import("@vin-id/postgres"), import("pg")]);
    return postgres(new pg.Pool({ connectionString: url }));
  }
  const [{ redis }, target] = await Promise.all([
    import("@vin-id/redis"),
    nodeRedis ? nodeRedisClient() : ioredisClient(),
  ]);
  return redis(target, options);
}

const trueNow = Date.now;
if (clockHours) Date.now = () => trueNow() + clockHours * 3_600_000 * (Math.floor(trueNow() / 700) % 2 ? 1 : -1);

const types = Array.from({ length: typeCount }, (_, index) => `Type${index}`);
let renewals = 0;
const vin = createVin({
  types: Object.fromEntries(["Ordered", ...types].map((name, index) => [name, index])),
  layout: { ...layouts.vin, shardBits: 2, sequenceBits: 7 },
  coordinator: await coordinator(),
  clock: clockHours && Date.now,
  onEvent({ type }) {
    if (type === "renewed") renewals++;
  },
});

function expected(error) {
  if (!(error instanceof VinError)) throw error;
}

let mendedAt = 0;
/** Does as VIN's error says when a relay has lost a request on the application's own client. */
async function mendClient() {
  const shifted = vin.status().lastError?.message.includes("reconnect it");
  if (!nodeClient || !shifted || performance.now() - mendedAt < 2000) return;
  mendedAt = performance.now();
  nodeClient.destroy();
  await nodeClient.connect();
}

let ordered = [];
async function order() {
  for (;;) {
    const began = process.hrtime.bigint();
    await vin
      .generateOrdered("Ordered")
      .then((id) => ordered.push({ id, began, ended: process.hrtime.bigint() }), expected);
    await setTimeout(20);
  }
}

const last = new Map();
/** Consecutive IDs travel as one run: its first ID and its last. */
function drain(type, runs) {
  try {
    for (let count = 0; count < 200_000; count++) {
      const id = vin.next(type);
      if (id <= (last.get(type) ?? 0n)) throw new Error(`${id} is not above ${last.get(type)}`);
      last.set(type, id);
      if (runs.at(-1) === id - 1n) runs[runs.length - 1] = id;
      else runs.push(id, id);
    }
  } catch (error) {
    expected(error);
  }
}

process.on("disconnect", () => process.exit());
function report(runs) {
  process.send({ runs, ordered, renewals, status: vin.status() });
  ordered = [];
}

report([]);
if (held) await once(process, "message");
void order();
for (;;) {
  await vin.ready().catch(expected);
  await mendClient();
  const runs = [];
  for (const type of types) drain(type, runs);
  report(runs);
  await setTimeout(typeCount > 1 ? 50 : 120);
}
