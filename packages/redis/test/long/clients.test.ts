import { Redis } from "ioredis5";
import { createClient, RESP_TYPES } from "redis";
import { afterAll } from "vitest";
import { contractOn, url } from "../contract.ts";

const [ioredis, nodeRedis] = [new Redis(url), await createClient({ url }).connect()];
afterAll(() => ioredis.disconnect() ?? nodeRedis.destroy());

contractOn("an ioredis 5 client", ioredis);
contractOn("a node-redis client that gives Buffers", nodeRedis.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer }));
