export { withVin } from "./extension/with-vin.ts";
export type { VinSchema } from "./schema.ts";
