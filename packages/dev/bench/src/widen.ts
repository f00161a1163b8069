import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { newDatabase, runNode, sql, startPostgres } from "@vin-id/testing";
import pg from "pg";
import { printTable, time } from "./measure.ts";

const VIN = join(import.meta.dirname, "../../../cli/bin/vin.js");

const schema = (rows: number): string => `
  CREATE TABLE owners (id serial, name text NOT NULL);
  CREATE TABLE notes (id bigserial, owner_id integer NOT NULL, body text);
  INSERT INTO owners (name) SELECT md5(n::text) FROM generate_series(1, ${rows}) n;
  INSERT INTO notes (owner_id, body) SELECT 1 + n::bigint * 7919 % ${rows}, md5(n::text) FROM generate_series(1, ${rows}) n;
  ALTER TABLE owners ADD PRIMARY KEY (id);
  ALTER TABLE notes ADD PRIMARY KEY (id), ADD FOREIGN KEY (owner_id) REFERENCES owners;
  CREATE INDEX ON notes (owner_id);
  CREATE VIEW named AS SELECT owner_id, name, body FROM notes JOIN owners ON owners.id = owner_id;
  ANALYZE`;

/** One client for each. They take their locks in both orders. */
const TRAFFIC = [
  (id: number) => `INSERT INTO notes (owner_id) VALUES (${id})`,
  (id: number) => `UPDATE owners SET name = 'new' WHERE id = ${id}`,
  () => "WITH new AS (INSERT INTO owners (name) VALUES ('new') RETURNING id) INSERT INTO notes (owner_id) TABLE new",
  (id: number) => `SELECT name FROM named WHERE owner_id = ${id}`,
];

async function adopt(url: string, ...flags: string[]): Promise<string> {
  const args = [VIN, "adopt", "widen", "owners=1", "--database", url, ...flags];
  const { code, stdout, stderr } = await runNode(args, { timeout: 0 });
  if (code !== 0) throw new Error(stderr);
  return stdout;
}

/** How long the work took, and the statements that ran beside it: their number, the longest, and how many failed. */
async function underTraffic(url: string, rows: number, work: () => Promise<unknown>): Promise<number[]> {
  let [running, count, longest, failed] = [true, 0, 0, 0];
  const clients = TRAFFIC.map(async (statement) => {
    const client = await new pg.Client(url).connect();
    for (; running; await sleep(2)) {
      const ms = await time(() => client.query(statement(1 + ((count++ * 7919) % rows))).catch(() => failed++));
      longest = Math.max(longest, ms);
    }
    await client.end();
  });
  await sleep(500);
  const ms = await time(work);
  running = false;
  await Promise.all(clients);
  return [ms / 1000, count, longest, failed];
}

export async function widen(): Promise<void> {
  const server = await startPostgres();
  const ways = {
    plain: async (url: string) => sql(url, await adopt(url)),
    online: (url: string) => adopt(url, "--online", "--execute"),
  };
  const table: (string | number)[][] = [];
  for (const rows of [200_000, 2_000_000]) {
    for (const [name, run] of Object.entries(ways)) {
      const url = await newDatabase(server.url);
      await sql(url, schema(rows));
      table.push([rows, name, ...(await underTraffic(url, rows, () => run(url)))]);
    }
  }
  printTable(
    "Widening a key",
    ["Rows in each table", "Widen", "Time, s", "Statements", "Longest wait, ms", "Failed"],
    table,
  );
  await server.stop();
}
