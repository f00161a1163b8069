import { Module } from "@nestjs/common";
import { TypeOrmModule } from "@nestjs/typeorm";
import { withVin } from "@vin-id/typeorm";
import { DataSource, type DataSourceOptions } from "typeorm";
import { CustomersController } from "./customers.controller";
import { Customer, Order } from "./entities";
import { HealthController } from "./health.controller";
import { Ids, IdsModule } from "./ids.module";

@Module({
  imports: [
    IdsModule,
    TypeOrmModule.forRootAsync({
      imports: [IdsModule],
      inject: [Ids],
      // `synchronize` keeps the example short. Use migrations in production.
      useFactory: ({ vin }: Ids) => ({
        type: "postgres",
        url: process.env.DATABASE_URL,
        entities: [Customer, Order],
        synchronize: true,
        vin,
      }),
      dataSourceFactory: (options) => {
        const { vin, ...rest } = options as DataSourceOptions & Pick<Ids, "vin">;
        return withVin(new DataSource(rest), vin).initialize();
      },
    }),
    TypeOrmModule.forFeature([Customer]),
  ],
  controllers: [CustomersController, HealthController],
})
export class AppModule {}
