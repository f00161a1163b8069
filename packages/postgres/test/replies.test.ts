import { proxy, until } from "@vin-id/testing";
import { emptyDatabase } from "@vin-id/testing/database";
import pg from "pg";
import postgresJs from "postgres";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { hasty, make } from "./generator.ts";

const url = await emptyDatabase();
const pool = new pg.Pool({ connectionString: url });
afterAll(() => pool.end());

const refusal = /the reply to another request/;

test.each([
  ["a grant", ".vin_request(", (vin) => vin.generate("User")],
  ["an ordered ID", ".vin_request(", (vin) => vin.generateOrdered("User")],
  ["whether a transaction is open", "current_setting('vin.probe'", (vin) => vin.generate("User")],
  ["whether its grant has committed", "pg_xact_status", (vin) => vin.generate("User")],
  ["a report", "vin_inspect()", (vin) => vin.inspect()],
])("a generator that asks for %s refuses the reply that another got", async (_, mark, call) => {
  await make(pool).generateOrdered("User");
  const replies = [];
  const recorded = async (text) => {
    const reply = await pool.query(text);
    if (text.includes(mark)) replies.push(reply);
    return reply;
  };
  const replayed = async (text) => (text.includes(mark) ? (replies.shift() ?? { rows: [] }) : pool.query(text));
  await call(hasty({ query: recorded }));
  await expect(call(hasty({ query: replayed }))).rejects.toThrow(refusal);
});

test.each([[[]], [[{ name: "set" }]], [[{ count: 1 }]], [[{ tags: "[]" }]], [[{ nothing: null }]]])(
  "the application's own rows %j are refused by name",
  async (rows) => {
    await expect(hasty({ query: async () => rows }).ready()).rejects.toThrow(refusal);
  },
);

test("when a relay loses a request that postgres.js has pipelined, no ID repeats", async () => {
  const { port } = new URL(url);
  const relay = await proxy(Number(port));
  const sql = postgresJs(url.replace(`:${port}`, `:${relay.port}`), { max: 2, onnotice() {} });
  onTestFinished(() => sql.end({ timeout: 0 }).then(relay.stop));
  // Only a real time limit can end a lost request. If it ends a slow one too, the waits below are just longer.
  const vins = [0, 1, 2, 3].map(() => make(sql, {}, { timeoutMs: 1000 }));
  await until(() => Promise.all(vins.map((vin) => vin.ready())));
  relay.loseRequest();
  const [ids, errors] = [[], []];
  const take = async (vin) => ids.push(...(await vin.generateMany("User", 30)), await vin.generateOrdered("User"));
  await until(async () => {
    await Promise.all(vins.map((vin) => take(vin).catch(({ message }) => errors.push(message))));
    return errors.some((message) => refusal.test(message));
  });
  for (const vin of vins) ids.push(...(await vin.generateMany("User", 1000)));
  expect(new Set(ids).size).toBe(ids.length);
});
