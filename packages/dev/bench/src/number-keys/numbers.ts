import { createVin, layouts } from "@vin-id/core";
import { redis } from "@vin-id/redis";
import { sql, startPostgres } from "@vin-id/testing";
import { figure, interleave, printTable, time } from "../measure.ts";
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
    await sql(url, `CREATE TABLE ${form} (id ${key} PRIMARY KEY, parent ${reference}, name text)`);
  }
  const rows = [];
  for (const [name, open] of Object.entries({ Prisma: prisma, TypeORM: typeorm, Drizzle: drizzle })) {
    const tables = new Map<Form, Table>();
    for (const form of FORMS) tables.set(form, await open(url, vin, form));
    const measure = (rounds: number, work: (table: Table) => unknown): Promise<Record<string, number>> =>
      interleave(rounds, Object.fromEntries([...tables].map(([form, table]) => [form, () => time(() => work(table))])));
    const batch = (length: number): { name: string }[] => Array.from({ length }, () => ({ name: "row" }));

    const one = await measure(10_000, (table) => table.insert(batch(1)));
    const many = await measure(18, (table) => table.insert(batch(MANY)));
    await sql(url, `TRUNCATE ${FORMS}`);
    for (const [form, table] of tables) {
      await table.insert(batch(MANY));
      await sql(url, `UPDATE ${form} SET parent = id`);
      await sql(url, `VACUUM FULL ${form}`);
    }
    const read = await measure(300, (table) => table.readAll());
    rows.push([
      name,
      ratio(one, "bigints"),
      ratio(many, "bigints"),
      `${figure(read.integers ?? 0)} ms`,
      ratio(read, "integers"),
    ]);
    await Promise.all([...tables.values()].map((table) => table.close()));
  }
  const head = ["ORM", "1 insert, to bigints", "10,000, to bigints", "Reading 10,000 integers", "Numbers, to that"];
  printTable("Number keys on Postgres", head, rows);
  await vin.close().then(stop);
}

function ratio(times: Record<string, number>, other: Form): string {
  return `${((times.numbers ?? 0) / (times[other] ?? 0)).toFixed(2)}×`;
}
