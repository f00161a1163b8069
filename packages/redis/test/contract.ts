import { randomUUID } from "node:crypto";
import { redis } from "@vin-id/redis";
import { redisClock, startRedis } from "@vin-id/testing";
import { coordinatorContract } from "@vin-id/testing/coordinator-contract";
import { Redis } from "ioredis";
import { afterAll } from "vitest";

const server = await startRedis();
const [admin, clock] = [new Redis(server.url), await redisClock(server.url)];
afterAll(() => admin.quit().then(clock.stop).then(server.stop));

export const { url } = clock;

/** Runs the contract through a client that is connected to `url`, or through that URL. */
export const contractOn = (name, target) =>
  coordinatorContract(name, async () => {
    const keyPrefix = `${randomUUID()}:`;
    const key = `${keyPrefix}state`;
    return {
      coordinator: () => redis(target, { keyPrefix }),
      setClock: clock.set,
      lose: () => admin.del(key),
      snapshot: () => admin.dumpBuffer(key).then((copy) => () => admin.restore(key, 0, copy, "REPLACE")),
    };
  });
