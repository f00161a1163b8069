import { localPgbouncer, localPostgres } from "@vin-id/testing";
import pg from "pg";
import postgresJs from "postgres";
import { afterAll } from "vitest";
import { contractOn } from "../contract.ts";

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

await contractOn(direct, {
  "a pg pool, through PgBouncer in transaction mode": pooled,
  "a bare query method": { query: (text, values) => direct.query(text, values) },
  "a pg client": client,
  "postgres.js": sql,
});
