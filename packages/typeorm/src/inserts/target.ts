import type { Vin } from "@vin-id/core";
import type { DataSource, EntityMetadata } from "typeorm";
import type { Key } from "../columns/keys.ts";
import type { Dialect } from "../exactness/drivers.ts";
import type { KeyForm } from "../exactness/values.ts";

/** An entity that has VIN columns. */
export interface Target {
  readonly dataSource: DataSource;
  readonly vin: Vin;
  readonly dialect: Dialect;
  readonly form: KeyForm;
  readonly metadata: EntityMetadata;
  readonly keys: readonly Key[];
  /** Whether TypeORM asks this database for RETURNING. */
  readonly returns: boolean;
  /** Whether TypeORM reads other columns back after an insert, such as those with a default. */
  readonly reloads: boolean;
}

/** What VIN adds to an insert's SQL while it runs. */
export interface Additions {
  /** These values are written into the text, and take no parameter. */
  digits?: ReadonlySet<unknown>;
  /** More for RETURNING, which TypeORM itself never sends to SQLite. */
  returning?: string;
}
