export type { AdapterOptions, PublicRowsOptions } from "@vin-id/core/adapter";
export { withVin } from "./extension/with-vin.ts";
export { type PublicRows, publicRows } from "./public/public-rows.ts";
export type { VinSchema } from "./schema.ts";
