import { startPostgres } from "@vin-id/testing";
import pg from "pg";
import type { Backend } from "./backend.ts";

const SIMULATED = `
  CREATE OR REPLACE FUNCTION sim.vin_now() RETURNS bigint LANGUAGE sql AS $$ SELECT current_setting('sim.time')::bigint $$;
  CREATE OR REPLACE FUNCTION sim.vin_server() RETURNS text LANGUAGE sql AS $$ SELECT current_setting('sim.identity') $$;
  CREATE FUNCTION sim.mangle() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.to_ms := 2147483647; RETURN NEW; END $$;
  CREATE TRIGGER mangle BEFORE INSERT OR UPDATE ON sim.vin_state FOR EACH ROW
  WHEN (current_setting('sim.mangles')::boolean AND NEW.to_ms > 2147483647) EXECUTE FUNCTION sim.mangle();
  SET search_path = pg_catalog, pg_temp`;

/** The checks for an application's open transaction, of which there is none here. */
function localAnswer(text: string): string | undefined {
  if (!/vin\.probe|pg_xact_status/.test(text)) return undefined;
  return JSON.stringify([text.includes("pg_xact_status"), /'([\da-f-]{36})'/.exec(text)?.[1]]);
}

export async function postgresBackend(): Promise<Backend> {
  const server = await startPostgres();
  const real = new pg.Client(server.url);
  await real.connect();
  return {
    canBeBlind: false,
    coordinator(build, wire) {
      const query = async (text: string, values?: unknown[]): Promise<{ rows: unknown[] }> => {
        const reply = localAnswer(text);
        if (reply) return { rows: [{ reply }] };
        return wire.send(async ({ time, identity, mangles }) => {
          await real.query(`SET sim.time = ${time}; SET sim.identity = ${identity}; SET sim.mangles = ${mangles}`);
          return real.query(text, values);
        });
      };
      return build.postgres({ query }, { schema: "sim" });
    },
    reset(build, layout) {
      const sql = build.installSql({ layout, shards: { min: 0, max: 0 } }, { schema: "sim", shard: false });
      return real.query(`DROP SCHEMA IF EXISTS sim CASCADE; ${sql} ${SIMULATED}`);
    },
    snapshot: async () => (await real.query("SELECT json_agg(s)::text AS rows FROM sim.vin_state s")).rows[0].rows,
    async restore(snapshot) {
      await real.query("SET sim.mangles = false; DELETE FROM sim.vin_state");
      await real.query("INSERT INTO sim.vin_state SELECT * FROM json_populate_recordset(NULL::sim.vin_state, $1)", [
        snapshot ?? "[]",
      ]);
      await real.query("UPDATE sim.vin_state SET holder = pg_current_xact_id()::xid::text WHERE id = 'state'");
    },
    stop: () => real.end().then(server.stop),
  };
}
