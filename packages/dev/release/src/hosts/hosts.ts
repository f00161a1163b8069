import { newDatabase, sql, startRedis } from "@vin-id/testing";
import { projectFrom } from "../project.ts";
import { step } from "../step.ts";
import { checkNext } from "./next.ts";
import { checkWorkers } from "./workers.ts";

/** Runs the packed packages in workerd and in Next.js. */
export async function checkHosts(root: string, tarballs: string[], postgresUrl: string): Promise<void> {
  const app = projectFrom(root, "hosts", ["docs/deploying.md"]);
  await step("install Next.js and workerd", app, "npm", "install", "--ignore-scripts", ...tarballs);
  const redis = await startRedis();
  const stores = { REDIS_URL: redis.url, DATABASE_URL: await newDatabase(postgresUrl) };
  await sql(stores.DATABASE_URL, "CREATE TABLE notes (id bigint PRIMARY KEY, text text)");
  await checkWorkers(app, stores);
  await checkNext(app, stores);
  await redis.stop();
}
