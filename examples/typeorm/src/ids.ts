import { Global, Injectable, Module } from "@nestjs/common";
import { createVin } from "@vin-id/core";
import { postgres } from "@vin-id/postgres";
import { redis } from "@vin-id/redis";
import { Pool } from "pg";

const types = { Customer: 3, Order: 4 };

// Decorators run before any provider exists. This generator only reads IDs, so it never connects.
export const { schema } = createVin({ types, coordinator: redis() });

/** Each app has its own generator, so a test suite can close one app and build the next. */
@Injectable()
export class Ids {
  private readonly pool = new Pool({ connectionString: process.env.DATABASE_URL });
  // A real app picks one: all its processes must use the same coordinator.
  readonly vin = createVin({ types, coordinator: process.env.REDIS_URL ? redis() : postgres(this.pool) });

  /** Runs after the HTTP server has closed, so no request is left without an ID. */
  async onApplicationShutdown(): Promise<void> {
    await this.vin.close();
    await this.pool.end();
  }
}

@Global()
@Module({ providers: [Ids], exports: [Ids] })
export class IdsModule {}
