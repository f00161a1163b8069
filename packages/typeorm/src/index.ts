export { VinColumn, type VinColumnOptions, VinPrimaryColumn, vinColumn, vinPrimaryColumn } from "./columns.ts";
export { withVin } from "./with-vin.ts";
