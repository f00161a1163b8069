import { randomUUID } from "node:crypto";
import { redis } from "@vin-id/redis";
import { startRedis } from "@vin-id/testing";
import { coordinatorContract } from "@vin-id/testing/coordinator-contract";
import { Redis as Redis5 } from "ioredis5";
import { afterAll } from "vitest";

const server = await startRedis();
const client = new Redis5(server.url);
afterAll(async () => {
  client.disconnect();
  await server.stop();
});

for (const [name, target] of [
  ["a Redis URL, through ioredis 6", server.url],
  ["an ioredis 5 client", client],
]) {
  coordinatorContract(name, async () => {
    const keyPrefix = `${randomUUID()}:`;
    const key = `${keyPrefix}state`;
    return {
      coordinator: () => redis(target, { keyPrefix }),
      lose: () => client.del(key),
      snapshot: () => client.dumpBuffer(key).then((copy) => () => client.restore(key, 0, copy, "REPLACE")),
    };
  });
}
