export type { AdapterOptions } from "@vin-id/core/adapter";
export { withVin } from "./with-vin.ts";
