import { emptyDatabase } from "@vin-id/testing/database";
import pg from "pg";
import { afterAll } from "vitest";
import { contractOn } from "./contract.ts";

const pool = new pg.Pool({ connectionString: await emptyDatabase() });
afterAll(() => pool.end());

await contractOn(pool, { "a pg pool": pool });
