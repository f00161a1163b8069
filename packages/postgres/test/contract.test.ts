import { PGlite } from "@electric-sql/pglite";
import { postgres } from "@vin-id/postgres";
import { localPgbouncer, localPostgres } from "@vin-id/testing";
import { coordinatorContract } from "@vin-id/testing/coordinator-contract";
import pg from "pg";
import postgresJs from "postgres";
import { afterAll } from "vitest";

const server = await localPostgres();
const bouncer = await localPgbouncer(server.port);
const direct = new pg.Pool({ connectionString: server.url });
const pooled = new pg.Pool({ connectionString: bouncer.url });
const client = await new pg.Client(server.url).connect();
const sql = postgresJs(server.url);
const pglite = await PGlite.create();
afterAll(async () => {
  await Promise.all([direct.end(), pooled.end(), client.end(), sql.end(), pglite.close()]);
  await Promise.all([bouncer.stop(), server.stop()]);
});

const targets = {
  "a pg pool": direct,
  "a bare query method, through PgBouncer in transaction mode": { query: (text, values) => pooled.query(text, values) },
  "a pg client": client,
  "postgres.js": sql,
  PGlite: pglite,
};

let count = 0;
for (const [name, target] of Object.entries(targets)) {
  coordinatorContract(name, async () => {
    const schema = `ids_${count++}`;
    const admin = target === pglite ? pglite : direct;
    return {
      coordinator: () => postgres(target, { schema }),
      lose: () => admin.query(`TRUNCATE ${schema}.vin_state`),
      async snapshot() {
        await admin.query(`CREATE TABLE ${schema}.copy AS TABLE ${schema}.vin_state`);
        // The search path is the one that VIN's own writes have.
        const rollBack = `DO $$ BEGIN
          PERFORM set_config('search_path', 'pg_catalog, pg_temp', true);
          LOCK ${schema}.vin_state;
          DELETE FROM ${schema}.vin_state;
          INSERT INTO ${schema}.vin_state TABLE ${schema}.copy;
        END $$`;
        return () => admin.query(rollBack);
      },
    };
  });
}
