import { VinError } from "@vin-id/core";
import type { Redis } from "ioredis";
import type { Commands, Connection } from "./client.ts";
import { ioredisCommands } from "./ioredis.ts";

/** Set by the build. */
declare const COMMONJS: boolean;

export interface Address {
  readonly url: URL;
  readonly password: string;
}

export function parseUrl(text: string, source: string): Address {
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
    `${source} is not a Redis URL. Write redis://user:password@host:6379/0 (or rediss://) with the password percent-encoded, or pass a client.`,
  );
}

/** Undefined if ioredis is not installed, since it is optional. Bundlers allow a missing module inside a `try`. */
export async function loadIoredis(): Promise<typeof Redis | undefined> {
  try {
    // Jest cannot run an import() in CommonJS.
    return COMMONJS ? require("ioredis").Redis : (await import("ioredis")).Redis;
  } catch {
    return undefined;
  }
}

/** A connection that VIN makes on first use. It never holds the process open; callers' own timers do that. */
export class OwnConnection implements Connection {
  address = "Redis";
  passwords: string[] = [];
  private current?: Redis;
  private ready?: Commands | Promise<Commands>;

  constructor(
    private readonly find: () => Address,
    private readonly library: ReturnType<typeof loadIoredis>,
  ) {}

  client(): Commands | Promise<Commands> {
    return this.ready ?? this.open();
  }

  readonly drop = (): void => {
    const { current } = this;
    this.current = this.ready = undefined;
    current?.disconnect();
  };

  another(): Connection {
    return new OwnConnection(this.find, this.library);
  }

  private async open(): Promise<Commands> {
    const { url, password } = this.find();
    [this.address, this.passwords] = [`Redis at ${url.host}`, [password, url.password]];
    const Client = await this.library;
    if (!Client) {
      throw new VinError(
        "VIN_UNSUPPORTED",
        "redis() connects to a URL with ioredis, which cannot be loaded. Install ioredis, or pass a node-redis client.",
      );
    }
    this.ready ??= this.connect(Client, url);
    return this.ready;
  }

  private connect(Client: typeof Redis, url: URL): Promise<Commands> {
    // The generator sets the time limits and does the retrying, on timers that let the process exit.
    const client = new Client(url.href, {
      lazyConnect: true,
      retryStrategy: null,
      enableReadyCheck: false,
      connectTimeout: 0,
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
      // ioredis 5.3 is ready before it knows that the database exists.
      const { db } = client.options;
      client
        .connect()
        .then(() => (db ? client.select(db) : undefined))
        .then(() => {
          const commands = ioredisCommands(client);
          if (this.current === client) this.ready = commands;
          resolve(commands);
        }, fail);
    });
  }
}
