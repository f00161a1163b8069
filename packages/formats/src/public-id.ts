export { type PublicIdOptions, type PublicIds, publicIds } from "./public-id/public-ids.ts";
export type { SecretKey } from "./public-id/secret.ts";
