export type { AdapterOptions, PublicRowsOptions } from "@vin-id/core/adapter";
export { withVin } from "./extension/with-vin.ts";
export type { Decoded } from "./public/decoded.ts";
export { type PublicRows, publicRows } from "./public/public-rows.ts";
export type { Model, VinModels, VinSchema } from "./schema.ts";
