import { createVin } from "@vin-id/core";
import { postgres } from "@vin-id/postgres";
import { redis } from "@vin-id/redis";
import pg from "pg";

export const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });

// Nothing connects yet, so drizzle-kit can load the schema with no server running.
export const vin = createVin({
  types: { Team: 5, Player: 6 },
  // A real app picks one: all its processes must use the same coordinator.
  coordinator: process.env.REDIS_URL ? redis() : postgres(pool),
});
