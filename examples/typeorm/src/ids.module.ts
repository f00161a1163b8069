import { Injectable, Module, type OnApplicationShutdown } from "@nestjs/common";
import { createVin, type Vin } from "@vin-id/core";
import { postgres } from "@vin-id/postgres";
import { redis } from "@vin-id/redis";
import { Pool } from "pg";

@Injectable()
export class Ids implements OnApplicationShutdown {
  readonly vin: Vin<"Customer" | "Order"> = createVin({
    types: { Customer: 3, Order: 4 },
    // A real app picks one: all its processes must use the same coordinator.
    coordinator: process.env.REDIS_URL ? redis() : postgres(new Pool({ connectionString: process.env.DATABASE_URL })),
  });

  /** Runs after the HTTP server has closed, so no request is left without an ID. */
  onApplicationShutdown(): Promise<void> {
    return this.vin.close();
  }
}

@Module({ providers: [Ids], exports: [Ids] })
export class IdsModule {}
