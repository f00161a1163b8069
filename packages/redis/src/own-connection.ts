import { VinError } from "@vin-id/core";
import { Redis } from "ioredis";
import type { Connection, RedisClient } from "./client.ts";

export function parseUrl(text: string, source: string): { url: URL; password: string } {
  try {
    const url = new URL(text);
    // A raw "/", "?" or "#" in a password pushes the rest of it, and the "@", past the host.
    const whole = url.hostname !== "" && /^(\/\d*)?$/.test(url.pathname) && !`${url.search}${url.hash}`.includes("@");
    if (whole && (url.protocol === "redis:" || url.protocol === "rediss:")) {
      return { url, password: decodeURIComponent(url.password) || (url.searchParams.get("password") ?? "") };
    }
  } catch {
    // The parser's own error quotes the URL, password and all.
  }
  throw new VinError(
    "VIN_INVALID_OPTION",
    `${source} is not a Redis URL. Write redis://user:password@host:6379/0 (or rediss://) with the password percent-encoded, or pass an ioredis client.`,
  );
}

/** A connection that VIN makes on first use. It never holds the process open; callers' own timers do that. */
export class OwnConnection implements Connection {
  readonly address: string;
  readonly passwords: string[];
  private current?: Redis;
  private ready?: RedisClient | Promise<RedisClient>;

  constructor(
    private readonly url: URL,
    password: string,
    private readonly connectTimeout: number,
  ) {
    this.address = `Redis at ${url.host}`;
    this.passwords = [password, url.password];
  }

  client(): RedisClient | Promise<RedisClient> {
    this.ready ??= this.connect();
    return this.ready;
  }

  drop(): void {
    const { current } = this;
    this.current = this.ready = undefined;
    current?.disconnect();
  }

  private connect(): Promise<RedisClient> {
    // The generator does the retrying, on timers that let the process exit.
    const client = new Redis(this.url.href, {
      lazyConnect: true,
      retryStrategy: null,
      enableReadyCheck: false,
      connectTimeout: this.connectTimeout,
      disconnectTimeout: 0,
    });
    this.current = client;
    return new Promise((resolve, reject) => {
      // Every error ends the connection: after a failed SELECT, ioredis would carry on in database 0.
      const fail = (error: unknown): void => {
        reject(error);
        if (this.current === client) this.drop();
      };
      client.on("error", fail);
      client.on("end", () => fail(new Error("the connection closed")));
      client.on("connect", () => client.stream.unref());
      client.connect().then(() => {
        if (this.current === client) this.ready = client;
        resolve(client);
      }, fail);
    });
  }
}
