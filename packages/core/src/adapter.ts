/**
 * For VIN's own packages, and for those who write an adapter. An application needs none of it.
 *
 * @module
 */
export { showSafely } from "./error.ts";
export type { IdCodec, OrmValues } from "./json/codec.ts";
export { GENERATOR, type PublicRowsOptions, type RowCodec, rowCodec } from "./json/row-codec.ts";
export type { Shape } from "./json/shape.ts";
export { idSchemas } from "./layout/id-schema.ts";
export { SERIAL_LIMIT } from "./layout/key-size.ts";
export { fitsNumbers, readAsNumber, requireNumberLayout, sendAsNumber } from "./layout/number-keys.ts";
export { refuseUnknownOptions, warnOfUnknownOptions } from "./option-names.ts";
export { andThen, type Soon } from "./orms/and-then.ts";
export {
  type AskDatabase,
  Catalog,
  type CatalogQuery,
  type CatalogRow,
  holdsText,
  mayHoldKeys,
} from "./orms/catalog.ts";
export {
  type AdapterOptions,
  afterWrite,
  type Guard,
  guardOf,
  UNLESS_NO_KEY,
  WRITTEN,
} from "./orms/guard.ts";
export { type Hook, intercept } from "./orms/intercept.ts";
export { requireTypes } from "./orms/missing-types.ts";
export { IntegerText } from "./orms/mysql/integer-text.ts";
export { MysqlGuard, type MysqlLink, type MysqlWrite } from "./orms/mysql/mysql-guard.ts";
export { NumberResults } from "./orms/number-results.ts";
export { Turns } from "./orms/turns.ts";
export { vinNextSql } from "./orms/vin-next.ts";
export { exactNumber, hasLostDigits, isRounded, type Rounding, roundedKey } from "./rounded.ts";
export type { Meeting, UnknownColumn } from "./sql/flow.ts";
export type { KnownTable, Piece, SqlDialect, TableName } from "./sql/pieces.ts";
export { type Origins, readResult } from "./sql/read-result.ts";
export { readStatement } from "./sql/read-statement.ts";
export type { Use } from "./sql/reading.ts";
export { Distance } from "./sql/tree.ts";
export { legacyMismatch } from "./supplies/store/legacy-mismatch.ts";
export { nextTurn } from "./timers.ts";
