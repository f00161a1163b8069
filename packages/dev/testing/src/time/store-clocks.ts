import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { freePort, type Server } from "../servers/process.ts";
import type { SetClock } from "./virtual-time.ts";

/** A way into a real Redis, on which scripts read a clock that the test sets. */
export interface RedisClock extends Server {
  readonly set: SetClock;
  /** Listens again after `stop`, on the same port. */
  start(): Promise<unknown>;
}

const TIME = "redis.call('TIME')";
const HASH = /^[\da-f]{40}$/gm;

/**
 * A relay that writes the time into each script, so it works with any client. The text keeps its length, which the
 * protocol has already stated. Each EVALSHA is made to miss, so that the client sends the text.
 */
export async function redisClock(serverUrl: string): Promise<RedisClock> {
  const [target, url] = [new URL(serverUrl), new URL(serverUrl)];
  const sockets = new Set<Socket>();
  let reading = TIME;
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ host: target.hostname, port: Number(target.port), noDelay: true });
    for (const socket of [near, far]) sockets.add(socket.on("error", () => near.destroy()));
    let rest = "";
    near.on("close", () => far.destroy());
    near.setEncoding("latin1").on("data", (chunk) => {
      // Only whole lines go on, as a chunk may end inside the call.
      const text = rest + chunk;
      const end = text.lastIndexOf("\n") + 1;
      rest = text.slice(end);
      far.write(text.slice(0, end).replaceAll(TIME, reading).replace(HASH, "0".repeat(40)), "latin1");
    });
    far.pipe(near);
  });
  url.host = `127.0.0.1:${await freePort()}`;
  const start = (): Promise<unknown> => once(server.listen(Number(url.port), "127.0.0.1"), "listening");
  await start();
  return {
    url: url.href,
    start,
    set(now): void {
      reading = `{${Math.floor(now / 1000)},${now % 1000}e3}`.padEnd(TIME.length);
    },
    async stop(): Promise<void> {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

/** Replaces `clock_timestamp()` in a superuser's database. VIN's SQL is left as it is. */
export async function postgresClock(admin: { query(text: string): Promise<unknown> }): Promise<SetClock> {
  await admin.query("CREATE SEQUENCE public.virtual_clock");
  await admin.query("ALTER FUNCTION pg_catalog.clock_timestamp() RENAME TO real_clock_timestamp");
  await admin.query(`CREATE FUNCTION pg_catalog.clock_timestamp() RETURNS timestamptz LANGUAGE sql
    AS 'SELECT to_timestamp((last_value + 0.5) / 1000) FROM public.virtual_clock'`);
  return (now) => admin.query(`SELECT setval('public.virtual_clock', ${now})`);
}
