import { type Vin, VinError } from "@vin-id/core";
import type { DataSource, EntityMetadata, EntitySubscriberInterface, InsertEvent, ObjectLiteral } from "typeorm";
import { declareDefault } from "./database-default.ts";
import { checkDriver, type Dialect } from "./drivers.ts";
import { readExactly } from "./exact-sqlite.ts";
import { runInsert } from "./insert.ts";
import { afterMetadata, aroundInserts, releaseAfterConnect } from "./internals.ts";
import { fillKeys, findKeys, type Key, lacks } from "./keys.ts";
import { guardIds } from "./mark.ts";
import { withOwnRows } from "./own-rows.ts";

const GENERATOR: symbol = Symbol.for("vin-id.typeorm.generator");

/** Makes this data source fill VIN columns, before or after `initialize()`. Returns the same data source. */
export function withVin<Source extends DataSource, Name extends string>(
  dataSource: Source,
  generator: Vin<Name>,
): Source {
  const vin = generator as Vin;
  if (!dataSource?.options || !vin?.types) {
    throw new VinError(
      "VIN_INVALID_OPTION",
      "Call withVin(dataSource, vin), with a DataSource and the result of createVin().",
    );
  }
  const earlier = Reflect.get(dataSource, GENERATOR);
  if (earlier === vin) return dataSource;
  if (earlier)
    throw new VinError(
      "VIN_INVALID_OPTION",
      "This data source already has another generator. Make a new DataSource for this one.",
    );

  const keysOf = new WeakMap<EntityMetadata, { keys: Key[]; dialect: Dialect }>();
  // save() has its keys before the first statement, so cascades, trees and junction rows all see them.
  const subscriber: EntitySubscriberInterface = {
    beforeInsert({ metadata, entity }: InsertEvent<ObjectLiteral>): Promise<void> | undefined {
      const keys = keysOf.get(metadata)?.keys;
      return entity && keys?.some((key) => lacks(entity, key)) ? fillKeys([entity], keys, vin) : undefined;
    },
  };
  const attach = (): void => {
    const dialect = checkDriver(dataSource);
    for (const metadata of dataSource.entityMetadatas) {
      guardIds(metadata);
      const keys = findKeys(metadata, vin);
      for (const key of keys) declareDefault(key, vin, dialect);
      if (keys.length > 0) keysOf.set(metadata, { keys, dialect });
    }
    if (dialect === "sqlite") readExactly(dataSource);
    dataSource.subscribers.unshift(subscriber);
  };

  if (dataSource.isInitialized) attach();
  afterMetadata(dataSource, attach);
  releaseAfterConnect(dataSource);
  aroundInserts(dataSource, (insert, execute) => {
    const state = insert.expressionMap;
    const metadata = state.mainAlias?.hasMetadata ? state.mainAlias.metadata : undefined;
    const known = metadata && keysOf.get(metadata);
    if (!metadata || !known) return execute();
    return withOwnRows(insert, known.keys, (rows) =>
      runInsert(dataSource, insert, { vin, state, metadata, rows, execute, ...known }),
    );
  });
  return Object.defineProperty(dataSource, GENERATOR, { value: vin });
}
