export type { AdapterOptions, PublicRowsOptions } from "@vin-id/core/adapter";
export {
  VinColumn,
  type VinColumnOptions,
  VinPrimaryColumn,
  VinRef,
  type VinRefOptions,
  vinColumn,
  vinPrimaryColumn,
  vinRef,
} from "./decorators.ts";
export { type PublicRows, publicRows } from "./public-ids/rows.ts";
export { withVin } from "./with-vin.ts";
