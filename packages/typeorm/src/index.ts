export type { AdapterOptions, PublicRowsOptions } from "@vin-id/core/adapter";
export { VinColumn, type VinColumnOptions, VinPrimaryColumn, vinColumn, vinPrimaryColumn } from "./decorators.ts";
export { type PublicRows, publicRows } from "./public-ids/rows.ts";
export { withVin } from "./with-vin.ts";
