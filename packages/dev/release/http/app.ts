// What the snippets of docs/http.md and docs/recipes.md import.
import { createVin, fixed } from "@vin-id/core";

export const vin = createVin({ types: { User: 1, Post: 2 }, coordinator: fixed({ shard: 0 }) });

export async function findUser(id: bigint) {
  return { id, joined: new Date(0), posts: [{ authorId: id }] };
}
