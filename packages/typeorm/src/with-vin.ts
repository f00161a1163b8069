import { type Vin, VinError } from "@vin-id/core";
import { type AdapterOptions, guardOf } from "@vin-id/core/adapter";
import type { DataSource } from "typeorm";
import { markOf } from "./columns/mark.ts";
import { hookDataSource, WRAPPED } from "./hooks.ts";

const GUARD: symbol = Symbol.for("vin-id.typeorm.guard");

/**
 * Makes this data source fill VIN columns, before or after `initialize()`. Returns the same data source.
 *
 * @example
 * ```ts
 * import { withVin } from "@vin-id/typeorm";
 * import { DataSource } from "typeorm";
 * import { vin } from "./ids.js";
 *
 * const db = await withVin(new DataSource({ type: "postgres", entities: ["dist/*.entity.js"] }), vin).initialize();
 * ```
 */
export function withVin<Source extends DataSource, Name extends string>(
  dataSource: Source,
  generator: Vin<Name, unknown>,
  options?: AdapterOptions,
): Source {
  const [vin, guard] = [generator as Vin, guardOf(options)];
  const invalid = (message: string): VinError => new VinError("VIN_INVALID_OPTION", message);
  if (!dataSource?.options || !vin?.types)
    throw invalid("Call withVin(dataSource, vin), with a DataSource and the result of createVin().");
  const earlier: unknown = Reflect.get(dataSource, WRAPPED);
  if (earlier === vin && (!options?.guard || Reflect.get(dataSource, GUARD) === guard)) return dataSource;
  if (earlier)
    throw invalid(
      `This data source already has another ${earlier === vin ? "guard" : "generator"}. Make a new DataSource for this one.`,
    );
  const columns = dataSource.isInitialized ? dataSource.entityMetadatas.flatMap((entity) => entity.columns) : [];
  if (dataSource.options.synchronize && columns.some(({ transformer }) => markOf(transformer)?.databaseDefault))
    throw invalid(
      "synchronize has run without VIN, so it has left out the default that databaseDefault asks for. Call withVin before initialize().",
    );
  hookDataSource(dataSource, vin, guard);
  return Object.defineProperties(dataSource, { [WRAPPED]: { value: vin }, [GUARD]: { value: guard } });
}
