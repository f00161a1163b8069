export { VinError, type VinErrorCode } from "./error.ts";
export type { Grant, Lane } from "./generator/grant.ts";
export type { VinTotals } from "./generator/tally.ts";
export type { Json } from "./json/json-type.ts";
export { type ToJsonOptions, toJson } from "./json/to-json.ts";
export type { IdInput } from "./layout/id.ts";
export type { HasSchemas, IdSchema, IdSchemaOptions } from "./layout/id-schema.ts";
export { defineLayout, type IdFields, type IdRange, type Layout, type ParsedId } from "./layout/layout.ts";
export type { Legacy, LegacyOptions, OldKey } from "./layout/legacy.ts";
export { layouts, type Preset } from "./layout/presets.ts";
export type { Readers } from "./layout/readers.ts";
export type { Types } from "./layout/registry.ts";
export type { ShardParts } from "./layout/shard-fields.ts";
export type { ShardRange } from "./layout/shards.ts";
export type { LayoutSpec } from "./layout/spec.ts";
export { type FixedCoordinator, type FixedOptions, fixed } from "./supplies/fixed/fixed.ts";
export type { VinEvent, VinState, VinStatus } from "./supplies/status.ts";
export type {
  GrantReply,
  GrantRequest,
  OrderedReply,
  OrderedRequest,
  ReleaseRequest,
  Store,
  StoreContext,
  StoreCoordinator,
  StoreReport,
  Testimony,
  TypesRecord,
  TypesRequest,
} from "./supplies/store/contract.ts";
export type { Timers } from "./timers.ts";
export { createVin } from "./wiring/create-vin.ts";
export type { Coordinator, VinOptions } from "./wiring/options.ts";
export type { Vin } from "./wiring/vin.ts";
