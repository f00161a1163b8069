import { postgres } from "@vin-id/postgres";
import { postgresClock } from "@vin-id/testing";
import { coordinatorContract } from "@vin-id/testing/coordinator-contract";

let count = 0;

/** Runs the contract through each target, all of which lead to `admin`'s database. Each test has a schema of its own. */
export async function contractOn(admin, targets) {
  const setClock = await postgresClock(admin);
  for (const [name, target] of Object.entries(targets))
    coordinatorContract(name, async () => ({ setClock, ...emptyStore(target, admin) }));
}

function emptyStore(target, admin) {
  const schema = `ids_${count++}`;
  return {
    coordinator: () => postgres(target, { schema }),
    lose: () => admin.query(`TRUNCATE ${schema}.vin_state`),
    async snapshot() {
      await admin.query(`CREATE TABLE ${schema}.copy AS TABLE ${schema}.vin_state`);
      // The row is signed as VIN's own writes are.
      const rollBack = `DO $$ BEGIN
          LOCK ${schema}.vin_state;
          DELETE FROM ${schema}.vin_state;
          INSERT INTO ${schema}.vin_state TABLE ${schema}.copy;
          UPDATE ${schema}.vin_state SET server = ${schema}.vin_server(), holder = pg_current_xact_id()::xid::text WHERE id = 'state';
        END $$`;
      return () => admin.query(rollBack);
    },
  };
}
