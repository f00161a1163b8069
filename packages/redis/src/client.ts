export type Argument = string | number;

/** The part of an ioredis 5 or 6 `Redis` or `Cluster` that VIN uses. */
export interface RedisClient {
  readonly isCluster: boolean;
  /** The socket. It is another object after each reconnect. */
  readonly stream?: unknown;
  readonly options: object;
  eval(script: string, keys: number, ...args: Argument[]): Promise<unknown>;
  evalsha(sha: string, keys: number, ...args: Argument[]): Promise<unknown>;
  pipeline(commands: unknown[][]): { exec(): Promise<[Error | null, unknown][] | null> };
}

/** Where a store gets its client. */
export interface Connection {
  /** Safe to print. */
  readonly address: string;
  readonly passwords: readonly unknown[];
  client(): RedisClient | Promise<RedisClient>;
  /** Disconnects, if the client is ours. The next `client()` connects again. */
  drop(): void;
}

/** The application's client, which stays the application's to connect, configure and close. */
export function borrowedConnection(client: RedisClient): Connection {
  const { password, sentinelPassword, redisOptions } = client.options as Record<
    string,
    { password?: string } | undefined
  >;
  return {
    address: "Redis",
    passwords: [password, sentinelPassword, redisOptions?.password],
    client: () => client,
    drop(): void {},
  };
}
