import { createVin, layouts } from "@vin-id/core";
import { redis } from "@vin-id/redis";
import { sql, startPostgres } from "@vin-id/testing";
import { interleave, printTable, time } from "../measure.ts";
import { drizzle, type Form, prisma, type Table, typeorm } from "./orms.ts";

const FORMS: readonly Form[] = ["integers", "numbers", "bigints"];
const MANY = 10_000;

/** What number keys cost beside bigint keys, and beside the plain ORM on `integer` serial keys. */
export async function numbers({ redisUrl }: { redisUrl: string }): Promise<void> {
  const { url, stop } = await startPostgres();
  const coordinator = redis(redisUrl, { keyPrefix: "numbers:" });
  const vin = createVin({ types: { numbers: 1, bigints: 2 }, layout: layouts.safeIntegerUntyped, coordinator });
  await vin.ready();
  for (const form of FORMS) {
    const [key, reference] = form === "integers" ? ["serial", "integer"] : ["bigint", "bigint"];
    await sql(
      url,
      `CREATE TABLE ${form} (id ${key} PRIMARY KEY, parent ${reference}, name text, body text, made timestamp(3))`,
    );
  }
  // An application that leaves serial keys has long ones.
  await sql(url, "ALTER SEQUENCE integers_id_seq RESTART 1000000000");
  const rows = [];
  for (const [name, open] of Object.entries({ Prisma: prisma, TypeORM: typeorm, Drizzle: drizzle })) {
    const tables = new Map<Form, Table>();
    for (const form of FORMS) tables.set(form, await open(url, vin, form));
    const measure = (rounds: number, work: (table: Table) => unknown): Promise<Record<string, number>> =>
      interleave(rounds, Object.fromEntries([...tables].map(([form, table]) => [form, () => time(() => work(table))])));
    const batch = (length: number): { name: string }[] => Array.from({ length }, () => ({ name: "row" }));

    const one = await measure(5000, (table) => table.insert(batch(1)));
    const many = await measure(18, (table) => table.insert(batch(MANY)));
    await sql(url, `TRUNCATE ${FORMS}`);
    for (const [form, table] of tables) {
      await table.insert(batch(MANY));
      await sql(url, `UPDATE ${form} SET parent = id, body = repeat('text ', 20), made = now()`);
      await sql(url, `VACUUM FULL ${form}`);
    }
    const whole = await measure(100, (table) => table.readAll());
    const keys = await measure(100, (table) => table.readKeys());
    rows.push([name, ratio(one, "bigints"), ratio(many, "bigints"), ratio(whole, "integers"), ratio(keys, "integers")]);
    await Promise.all([...tables.values()].map((table) => table.close()));
  }
  const head = ["ORM", "Insert 1, to bigints", "Insert 10,000", "Read 10,000, to integers", "Only their keys"];
  printTable("Number keys on Postgres", head, rows);
  await vin.close().then(stop);
}

function ratio(times: Record<string, number>, other: Form): string {
  return `${((times.numbers ?? 0) / (times[other] ?? 0)).toFixed(2)}×`;
}
