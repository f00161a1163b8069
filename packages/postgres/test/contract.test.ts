import { localPgbouncer, localPostgres } from "@vin-id/testing";
import { coordinatorContract } from "@vin-id/testing/coordinator-contract";
import pg from "pg";
import postgresJs from "postgres";
import { afterAll } from "vitest";
import { emptyStore } from "./empty-store.ts";

const server = await localPostgres();
const bouncer = await localPgbouncer(server.port);
const direct = new pg.Pool({ connectionString: server.url });
const pooled = new pg.Pool({ connectionString: bouncer.url });
const client = await new pg.Client(server.url).connect();
const sql = postgresJs(server.url);
afterAll(async () => {
  await Promise.all([direct.end(), pooled.end(), client.end(), sql.end()]);
  await Promise.all([bouncer.stop(), server.stop()]);
});

const targets = {
  "a pg pool, through PgBouncer in transaction mode": pooled,
  "a bare query method": { query: (text, values) => direct.query(text, values) },
  "a pg client": client,
  "postgres.js": sql,
};
for (const [name, target] of Object.entries(targets)) coordinatorContract(name, async () => emptyStore(target, direct));
