import { readFileSync } from "node:fs";
import { installSql } from "@vin-id/postgres";
import { sql } from "@vin-id/testing";
import { emptyDatabase } from "@vin-id/testing/database";
import { expect, test } from "vitest";
import { make } from "./generator.ts";

test("the docs' steps to remove VIN keep the rows, carry on above their keys, and leave nothing behind", async () => {
  const url = await emptyDatabase();
  const vin = make(url);
  const page = readFileSync(new URL("../../../docs/install.md", import.meta.url), "utf8");
  const [sequence, objects] = Array.from(page.matchAll(/```sql\n(.*?)```/gs), ([, text]) => text);
  const start = vin.range(Date.now(), Date.now() + 30 * 86_400_000).max + 1n;
  const insert = async () => BigInt((await sql(url, "INSERT INTO users DEFAULT VALUES RETURNING id"))[0].id);
  await sql(url, `${installSql(vin)}; CREATE TABLE users (id bigint PRIMARY KEY DEFAULT vin_next(1))`);
  const old = await insert();

  await sql(url, sequence.replace("<highest + 1>", start).replace("TO app", "TO CURRENT_USER"));
  await sql(url, objects);
  await insert();
  expect(await sql(url, "SELECT id FROM users ORDER BY id")).toEqual([{ id: `${old}` }, { id: `${start}` }]);
  const left =
    "SELECT proname FROM pg_proc WHERE proname ~ '^vin' UNION SELECT relname FROM pg_class WHERE relname ~ '^vin'";
  expect(await sql(url, left)).toEqual([]);
});
