import { publicIds } from "@vin-id/formats/public-id";
import { vin } from "../app.js";

export const ids = publicIds(vin, { key: Buffer.alloc(32, 1) });

/** A user's key that a JS number cannot hold, and what becomes of it in one. */
export const [id, rounded] = [1050233167371307013n, "1050233167371307000"];
export const postId = await vin.generate("Post");
