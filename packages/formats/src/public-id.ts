export { type PublicIdOptions, type PublicIds, publicIds } from "./public-id/public-ids.ts";
