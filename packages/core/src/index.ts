export { VinError, type VinErrorCode } from "./error.ts";
export type { Grant } from "./generator/grant.ts";
export type { VinTotals } from "./generator/tally.ts";
export { type Json, toJson } from "./json/to-json.ts";
export type { IdInput } from "./layout/id.ts";
export type { IdSchema, IdSchemaOptions } from "./layout/id-schema.ts";
export { defineLayout, type IdFields, type IdRange, type Layout, type ParsedId } from "./layout/layout.ts";
export type { LegacyOptions, OldKey } from "./layout/legacy.ts";
export { layouts } from "./layout/presets.ts";
export type { ShardRange } from "./layout/shards.ts";
export type { LayoutSpec } from "./layout/spec.ts";
export { type FixedOptions, fixed } from "./supplies/fixed/fixed.ts";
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
  TypesRecord,
  TypesRequest,
} from "./supplies/store/contract.ts";
export type { Timers } from "./timers.ts";
export { createVin } from "./wiring/create-vin.ts";
export type { Coordinator, VinOptions } from "./wiring/options.ts";
export type { Vin } from "./wiring/vin.ts";
