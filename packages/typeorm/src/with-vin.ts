import { type Vin, VinError } from "@vin-id/core";
import { type AdapterOptions, guardOf, requireNumberLayout } from "@vin-id/core/adapter";
import type { DataSource } from "typeorm";
import { markOf } from "./columns/mark.ts";
import { AS_NUMBERS, AS_TEXT } from "./exactness/values.ts";
import { hookDataSource, WRAPPED } from "./hooks.ts";

const OPTIONS: symbol = Symbol.for("vin-id.typeorm.options");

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
  const mode = options?.mode;
  if (mode) requireNumberLayout(vin.layout, 'mode: "number"');
  if (WRAPPED in dataSource) {
    const change = changeOf(dataSource, vin, options);
    if (change) throw invalid(`This data source already has another ${change}. Make a new DataSource for this one.`);
    return dataSource;
  }
  const columns = dataSource.isInitialized ? dataSource.entityMetadatas.flatMap((entity) => entity.columns) : [];
  if (dataSource.options.synchronize && columns.some(({ transformer }) => markOf(transformer)?.databaseDefault))
    throw invalid(
      "synchronize has run without VIN, so it has left out the default that databaseDefault asks for. Call withVin before initialize().",
    );
  hookDataSource(dataSource, vin, guard, mode ? AS_NUMBERS : AS_TEXT);
  return Object.defineProperties(dataSource, { [WRAPPED]: { value: vin }, [OPTIONS]: { value: { guard, mode } } });
}

/** What a second call asks for that the first did not. */
function changeOf(dataSource: DataSource, vin: Vin, options?: AdapterOptions): string | undefined {
  if (Reflect.get(dataSource, WRAPPED) !== vin) return "generator";
  const earlier: AdapterOptions = Reflect.get(dataSource, OPTIONS) ?? {};
  return (["guard", "mode"] as const).find((name) => options?.[name] && options[name] !== earlier[name]);
}
