import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createVin, layouts } from "@vin-id/core";
import { redis } from "@vin-id/redis";
import { HANG_MS, localRedis, proxy, until } from "@vin-id/testing";
import { Redis } from "ioredis";
import { createClient } from "redis";
import * as five from "redis5";
import { afterAll, test } from "vitest";
import { clientThat } from "./client-that.ts";
import { virtualRedis } from "./virtual-redis.ts";

const server = await localRedis();
afterAll(server.stop);

async function connected({ onTestFinished }) {
  const { make, own, time, url } = await virtualRedis(server, onTestFinished);
  const keyPrefix = randomUUID();
  return {
    time,
    keyPrefix,
    real: own(new Redis(url)),
    make: (client, options) => make(client, { keyPrefix, ...options }, { timeoutMs: 500 }),
  };
}

test.concurrent.for([
  ["a grant", "Extends the lane with this ID", (vin) => vin.generate("User")],
  ["an ordered ID", "Counts off IDs", (vin) => vin.generateOrdered("User")],
  ["the registry's record", "Replaces the record", (vin) => vin.acceptTypes()],
  ["signs of the Ruby gem", "Looks for signs", (vin) => vin.generate("User")],
  ["a report", "Reads the state and", (vin) => vin.inspect()],
])("a generator that asks for %s refuses the reply that another got", async ([, heading, call], context) => {
  const { make, real } = await connected(context);
  const replies = [];
  const recorded = clientThat(async (text, ...args) => {
    const reply = await real.eval(text, ...args);
    if (text.includes(heading)) replies.push(reply);
    return reply;
  });
  const replayed = clientThat(async (text, ...args) =>
    text.includes(heading) ? replies.shift() : real.eval(text, ...args),
  );
  const [older, first, second] = [real, recorded, replayed].map((client) => make(client));
  // An empty store answers its first request with a wait.
  await older.generateOrdered("User");
  await call(first);
  await context.expect(call(second)).rejects.toThrow(/the reply to another request/);
});

test.concurrent("a generator refuses the reply to its own earlier request", async (context) => {
  const { make, real } = await connected(context);
  let [late, last] = [false, undefined];
  const relay = clientThat(async (...args) => {
    const before = last;
    last = await real.eval(...args);
    return late ? before : last;
  });
  const vin = make(relay);
  for (let count = 0; count < 2; count++) await vin.generateOrdered("User");
  late = true;
  await context.expect(vin.generateOrdered("User")).rejects.toThrow(/the reply to another request/);
});

const clients = {
  "VIN's own connection": async (url) => ({ target: url }),
  "an ioredis client": async (url) => {
    const target = new Redis(url).on("error", () => {});
    await once(target, "ready");
    return { target, reconnect: () => target.disconnect(true), end: () => target.disconnect() };
  },
  "a node-redis client": async (url) => {
    const target = await createClient({ url }).connect();
    const end = () => target.destroy();
    return { target, reconnect: () => end() ?? target.connect(), end };
  },
};

test.concurrent.for(Object.entries(clients))(
  "when a relay loses a request on %s, no ID repeats, and reconnecting mends it",
  async ([, connect], { expect, onTestFinished }) => {
    const relay = await proxy(server.port);
    const { target, reconnect, end } = await connect(`redis://127.0.0.1:${relay.port}`);
    const coordinator = redis(target, { keyPrefix: randomUUID() });
    // Only a real time limit can end a lost request. If it ends a slow one too, the waits below are just longer.
    const vins = [0, 1].map(() => createVin({ types: { User: 1 }, coordinator, timeoutMs: 2000 }));
    onTestFinished(() =>
      Promise.all(vins.map((vin) => vin.close()))
        .then(end)
        .then(relay.stop),
    );
    const ids = [];
    const order = () => Promise.all(vins.map(async (vin) => ids.push(await vin.generateOrdered("User"))));
    await until(order);
    await until(() => Promise.all(vins.map((vin) => vin.ready())));
    relay.loseRequest();
    await order().catch(() => {});
    if (reconnect) {
      await until(() => vins.some((vin) => /another request.*reconnect it/.test(vin.status().lastError?.message)));
      await reconnect();
    }
    await until(order);
    await until(() => vins.every((vin) => vin.status().renewalFailures === 0));
    for (const vin of vins) ids.push(...(await until(() => vin.generateMany("User", 1000))));
    expect([ids.length >= 2004, new Set(ids).size]).toEqual([true, ids.length]);
  },
);

test.concurrent("a lone generator whose replies come one late is told to reconnect", async (context) => {
  const { keyPrefix, real, time } = await connected(context);
  const waiting = [];
  let losing = false;
  // A client gives each reply to the oldest request that has none.
  const client = clientThat((...args) => {
    if (!losing) void time.hold(() => real.eval(...args).then((reply) => waiting.shift()(reply)));
    losing = false;
    return new Promise((resolve) => waiting.push(resolve));
  });
  const vin = createVin({
    types: { User: 1 },
    coordinator: redis(client, { keyPrefix }),
    timers: time,
    timeoutMs: 200,
  });
  await vin.generateOrdered("User");
  losing = true;
  await context.expect(vin.generateOrdered("User")).rejects.toThrow();
  await context.expect(vin.generateOrdered("User")).rejects.toThrow(/another request.*reconnect it/);
});

test.concurrent("the application's reply is not taken for the number of replicas", async (context) => {
  const { make, real } = await connected(context);
  const client = Object.assign(Object.create(real), {
    pipeline: (commands) => real.pipeline([...commands.filter(([name]) => name !== "wait"), ["incr", "visits"]]),
  });
  const vin = make(client, { replicas: 1 });
  await context.expect(vin.generate("User")).rejects.toThrow(/the reply to another request/);
});

test.concurrent("a node-redis 5 pool that turns text into Buffers works with replicas", async (context) => {
  const master = await localRedis(["repl-diskless-sync-delay 0"]);
  const replica = await localRedis([`replicaof 127.0.0.1 ${master.port}`]);
  const typeMapping = { [five.RESP_TYPES.BLOB_STRING]: Buffer };
  const pool = five.createClientPool({ url: master.url, commandOptions: { typeMapping } });
  await pool.connect();
  const coordinator = redis(pool, { replicas: 1 });
  const vin = createVin({ types: { User: 1 }, coordinator, strictTypes: true, timeoutMs: HANG_MS });
  context.onTestFinished(() => vin.close().then(() => Promise.all([pool.destroy(), master.stop(), replica.stop()])));
  context.expect(vin.is("User", await vin.generate("User"))).toBe(true);
});

test.concurrent("a grant that too few replicas confirm is not used, nor one whose script failed", async (context) => {
  const { keyPrefix, make, real } = await connected(context);
  // The server's own WAIT would take a second to say so.
  const client = Object.assign(Object.create(real), {
    pipeline: (commands) =>
      real.pipeline(commands.map((command) => (command[0] === "wait" ? ["wait", 0, 0] : command))),
  });
  const vin = make(client, { replicas: 1 });
  await context.expect(vin.ready()).rejects.toThrow(/confirmed by 0 of 1 replicas/);
  await real.set(`${keyPrefix}state`, "text");
  await context.expect(vin.ready()).rejects.toThrow(/Choose another keyPrefix/);
});

test.concurrent("a release that comes twice, or for a lane that is gone, changes nothing more", async (context) => {
  const { keyPrefix, real, time } = await connected(context);
  const layout = layouts.vin;
  const range = { shards: { min: 0, max: 0 }, space: { low: 0, high: 2048 } };
  const store = redis(real, { keyPrefix }).open({
    layout,
    ...range,
    dataTypes: [],
    holder: "",
    requestTimeoutMs: HANG_MS,
  });
  const { grant } = await time.hold(() => store.grant({ id: "a", want: 256, least: 1, spare: 0 }));
  for (const id of ["a", "a", "gone"]) await store.release({ id, usedTo: grant.to - 1, keep: 128 });
  context.expect((await store.inspect()).grants).toMatchObject([
    { start: 0, width: 128, to: grant.to },
    { start: 128, width: 128, to: grant.to - 1 },
  ]);
});
