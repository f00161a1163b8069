// A Worker with generators at module scope, which each request uses as its URL says.
import { env } from "cloudflare:workers";
import { createVin, fixed, layouts } from "@vin-id/core";
import { withVin } from "@vin-id/drizzle";
import { vinColumns } from "@vin-id/drizzle/pg";
import { postgres } from "@vin-id/postgres";
import { redis } from "@vin-id/redis";
import { drizzle } from "drizzle-orm/node-postgres";
import { pgTable } from "drizzle-orm/pg-core";
import pg from "pg";

if (env.NO_WAIT_UNTIL) process.getBuiltinModule = undefined;

const coordinators = {
  redis: redis(env.REDIS_URL),
  blind: redis(env.BLIND_URL, { keyPrefix: "blind:" }),
  relayed: redis(env.RELAYED_URL),
  postgres: postgres(new pg.Pool({ connectionString: env.DATABASE_URL })),
  fixed: fixed({ shard: 7 }),
};
const layout = layouts.vin.withEpoch(1.7e12);
const vins = Object.fromEntries(
  Object.entries(coordinators).map(([name, coordinator]) => [
    name,
    createVin({ types: { Note: 1 }, layout, coordinator }),
  ]),
);
const notes = pgTable("notes", { id: vinColumns(vins.redis).vinId("Note").primaryKey() });

const calls = {
  one: async (vin) => [await vin.generate("Note")],
  many: (vin) => vin.generateMany("Note", 20_000),
  ordered: (vin) => Promise.all([vin.generateOrdered("Note"), vin.generateOrdered("Note")]),
  async drained(vin) {
    while (vin.tryNext("Note"));
    return [await vin.generate("Note")];
  },
  async insert() {
    const client = new pg.Client(env.DATABASE_URL);
    await client.connect();
    const rows = await withVin(drizzle(client)).insert(notes).values({}).returning();
    await client.end();
    return rows.map(({ id }) => id);
  },
  /** Ends the request in the middle of its calls. */
  async abandoned(vin) {
    for (const call of [calls.many, calls.ordered]) call(vin).catch(() => {});
    return [];
  },
};

export default {
  async fetch(request) {
    const [, name, call] = new URL(request.url).pathname.split("/");
    const began = Date.now();
    const ids = await calls[call](vins[name]);
    const lag = ids[0] && began - layout.parse(ids[0]).timestamp;
    return Response.json({ ids: ids.map(String), lag, ...vins[name].status() });
  },
};
