// Run on each runtime.
import assert from "node:assert/strict";
import { createVin, fixed, VinError } from "@vin-id/core";

const vin = createVin({ types: { User: 1 }, coordinator: fixed({ shard: 3 }) });
const ids = await vin.generateMany("User", 100_000);
for (let count = 0; count < 500_000; count++) ids.push(vin.next("User"));
assert(ids.every((id, index) => id > (ids[index - 1] ?? 0n)));
const before = Date.now();
const { type, shard, timestamp } = vin.parse(vin.next("User"));
assert.deepEqual([type, shard, timestamp > before - 50 && timestamp < Date.now() + 50], ["User", 3, true]);
assert.throws(() => vin.next("Usr"), VinError);
