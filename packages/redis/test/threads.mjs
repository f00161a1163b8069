// Two cluster workers, each with three threads, take IDs from one Redis.
import cluster from "node:cluster";
import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { createVin } from "@vin-id/core";
import { redis } from "@vin-id/redis";

const collect = async (children) => (await Promise.all(children.map((child) => once(child, "message")))).flat(2);

if (!isMainThread) {
  const vin = createVin({
    types: { User: 1 },
    coordinator: redis(workerData, { keyPrefix: "threads:" }),
    timeoutMs: 3_600_000,
  });
  parentPort.postMessage((await vin.generateMany("User", 20_000)).map(String));
} else if (cluster.isWorker) {
  const threads = [1, 2, 3].map(() => new Worker(new URL(import.meta.url), { workerData: process.argv[2] }));
  process.send(await collect(threads), () => process.disconnect());
} else {
  const ids = (await collect([cluster.fork(), cluster.fork()])).filter((id) => typeof id === "string");
  console.log(`${new Set(ids).size} of ${ids.length}`);
}
