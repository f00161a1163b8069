import { PrismaPg } from "@prisma/adapter-pg";
import { createVin } from "@vin-id/core";
import { postgres } from "@vin-id/postgres";
import { withVin } from "@vin-id/prisma";
import { redis } from "@vin-id/redis";
import pg from "pg";
import { PrismaClient } from "./generated/client/client.js";
import { vinSchema } from "./generated/vin/index.js";

export const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });

export const vin = createVin({
  types: { User: 1, Post: 2 },
  // A real app picks one: all its processes must use the same coordinator.
  coordinator: process.env.REDIS_URL ? redis() : postgres(pool),
});

export const prisma = withVin(new PrismaClient({ adapter: new PrismaPg(pool) }), vin, vinSchema);
