import { installSql } from "@vin-id/postgres";
import { localPostgres, newDatabase, sql, until } from "@vin-id/testing";
import { expect, onTestFinished, test } from "vitest";
import { make } from "../generator.ts";

async function server() {
  const own = await localPostgres();
  onTestFinished(own.stop);
  const awaitStandby = async () => {
    await sql(own.url, "ALTER SYSTEM SET synchronous_standby_names = 'absent'");
    await sql(own.url, "SELECT pg_reload_conf()");
    await until(async () => (await sql(own.url, "SHOW synchronous_standby_names"))[0].synchronous_standby_names);
  };
  return { ...own, awaitStandby };
}

test("the table that a generator makes stays out of a publication, unless a standby has to confirm it", async () => {
  const { url, awaitStandby } = await server();
  const [plain, published, migrated, confirmed] = [
    await newDatabase(url),
    await newDatabase(url),
    await newDatabase(url),
    await newDatabase(url),
  ];
  for (const each of [published, migrated, confirmed]) await sql(each, "CREATE PUBLICATION everything FOR ALL TABLES");
  await sql(migrated, installSql(make(migrated)));
  const kinds = [];
  for (const each of [plain, published, migrated]) {
    const vin = make(each);
    await vin.generate("User").finally(vin.close);
    kinds.push(
      ...(await sql(
        each,
        "SELECT relpersistence AS kind, EXISTS (TABLE pg_publication_tables) AS published FROM pg_class WHERE relname = 'vin_state'",
      )),
    );
  }
  expect(kinds).toEqual([
    { kind: "p", published: false },
    { kind: "u", published: false },
    { kind: "p", published: true },
  ]);

  await awaitStandby();
  await expect(make(confirmed).ready()).rejects.toMatchObject({
    code: "VIN_UNSUPPORTED",
    message: expect.stringContaining("publication everything"),
  });
  expect((await make(confirmed).inspect()).faults.join()).toContain("would join a publication");
  expect((await make(published).inspect()).warnings.join()).toContain("unlogged");
  expect((await make(published, { schema: "other" }).inspect()).warnings.join()).not.toContain("unlogged");
});

test("a synchronous standby that is missing is named, and no migration is blamed", async () => {
  const { url, awaitStandby } = await server();
  await sql(url, installSql(make(url)));
  await awaitStandby();
  expect((await make(url).inspect()).faults).toEqual([expect.stringContaining("synchronous standby")]);
  // The first waits in its commit, and keeps the lock that the second needs.
  const vins = [make(url), make(url)];
  for (const vin of vins) vin.ready().catch(() => {});
  const errors = () => vins.map((vin) => vin.status().lastError?.message).join("");
  const message = await until(errors);
  await sql(url, "ALTER SYSTEM RESET synchronous_standby_names");
  await sql(url, "SELECT pg_reload_conf()");
  expect(message).toMatch(/^Postgres waits for a synchronous standby/);
});

test("inspect() names a schema that cannot be installed, a shard that vin_next has, and a role that may not write", async () => {
  const { url } = await server();
  const faults = async (...options) => (await make(url, ...options).inspect()).faults.join();
  expect([await faults(), await faults({ install: false })]).toEqual(["", expect.stringContaining("Apply installSql")]);
  await sql(url, installSql(make(url)));
  expect(await faults({}, { shards: { min: 0, max: 7 } })).toContain("vin_next is on shard 7");
  const legacy = { keysBelow: 1000, until: Date.UTC(2025, 0) };
  expect([await faults({}, { legacy }), await faults({ install: false }, { legacy })]).toEqual([
    "",
    expect.stringContaining("legacy option"),
  ]);
  await sql(url, "ALTER ROLE postgres SET default_transaction_read_only = on");
  expect(await faults()).toContain("read-only");
});
