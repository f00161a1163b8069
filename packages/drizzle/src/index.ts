export { withVin } from "./with-vin.ts";
