import { expect, test } from "vitest";
import { hasty } from "./generator.ts";

/** VIN on the application's only connection, where a rollback would undo a grant. */
export function transactionCases(name, connect) {
  // A pg client is watched for this long for a moment outside the transaction, which never comes.
  const make = (client) => hasty(client, {}, { driverLimitMs: 100, timeoutMs: 400 });

  test(`never joins the open transaction of ${name}`, async () => {
    const client = await connect();
    await client.query("BEGIN");
    const vin = make(client);
    await expect(vin.ready()).rejects.toThrow(/inside a transaction/);
    expect((await client.query("SELECT pg_current_xact_id_if_assigned() AS xid")).rows).toEqual([{ xid: null }]);
    await client.query("ROLLBACK");
    expect(vin.is("User", await vin.generate("User"))).toBe(true);
  });

  test(`leaves a transaction on ${name} as it found it, new or aborted`, async () => {
    const client = await connect();
    const vin = make(client);
    await vin.generate("User");
    const refused = async () => {
      const { renewalFailures } = vin.status();
      await vin.time.until(() => vin.status().renewalFailures > renewalFailures);
      expect(vin.status().lastError.message).toMatch(/inside a transaction/);
    };
    await client.query("BEGIN");
    await refused();
    await client.query("SET TRANSACTION ISOLATION LEVEL SERIALIZABLE");
    await client.query("SELECT 1 / 0").catch(() => {});
    await refused();
    await client.query("ROLLBACK");
    await vin.time.until(() => vin.status().renewalFailures === 0);
  });
}
