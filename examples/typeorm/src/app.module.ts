import { Module } from "@nestjs/common";
import { TypeOrmModule } from "@nestjs/typeorm";
import type { Vin } from "@vin-id/core";
import { withVin } from "@vin-id/typeorm";
import { DataSource, type DataSourceOptions } from "typeorm";
import { CustomersController } from "./customers.controller";
import { Customer, Order } from "./entities";
import { HealthController } from "./health.controller";
import { Ids, IdsModule } from "./ids";

@Module({
  imports: [
    IdsModule,
    TypeOrmModule.forRootAsync({
      inject: [Ids],
      // `synchronize` keeps the example short. Use migrations in production.
      useFactory: ({ vin }: Ids) => ({
        type: "postgres",
        url: process.env.DATABASE_URL,
        entities: [Customer, Order],
        synchronize: true,
        vin,
      }),
      // Nest injects nothing here, so the generator comes with the options.
      async dataSourceFactory(given) {
        const { vin, ...options } = given as DataSourceOptions & { vin: Vin };
        return withVin(new DataSource(options), vin);
      },
    }),
    TypeOrmModule.forFeature([Customer]),
  ],
  controllers: [CustomersController, HealthController],
})
export class AppModule {}
