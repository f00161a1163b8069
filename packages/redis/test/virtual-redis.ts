import { redis } from "@vin-id/redis";
import { redisClock, VirtualTime } from "@vin-id/testing";

/** A real server as one test sees it, in virtual time. `url` and `as` lead to it; generators close with the test. */
export async function virtualRedis(server, onTestFinished) {
  const clock = await redisClock(server.url);
  const time = new VirtualTime(clock.set);
  const clients = [];
  onTestFinished(async () => {
    await time.close();
    for (const client of clients) await client.quit();
    await clock.stop();
  });
  return {
    time,
    clock,
    url: clock.url,
    as: (login) => clock.url.replace("//", `//${login}@`),
    /** Ends this client after the generators. */
    own: (client) => clients[clients.push(client) - 1],
    make: (target = clock.url, options = {}, extra = {}) =>
      time.createVin({ types: { User: 1 }, coordinator: redis(target, options), ...extra }),
  };
}
