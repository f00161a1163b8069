import { type Argument, borrowedConnection, type Commands, type Connection, ECHO } from "./client.ts";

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

export function isIoredis(target: unknown): target is RedisClient {
  const client = target as Partial<RedisClient> | null;
  return typeof client?.evalsha === "function" && typeof client.pipeline === "function";
}

export function ioredisCommands(client: RedisClient): Commands {
  return {
    routes: client.isCluster,
    isCluster: client.isCluster,
    socket: () => client.stream,
    run: (command, script, key, args) => client[command](script, 1, key, ...args),
    async runAndWait(command, script, key, args, wait): Promise<unknown[]> {
      // A pipeline keeps to one connection, also on a Cluster.
      const replies = await client
        .pipeline([
          [command, script, 1, key, ...args],
          ["wait", ...wait],
          ["eval", ECHO, 1, key, ...args],
        ])
        .exec();
      return (replies ?? []).map(([error, reply]) => {
        if (error) throw error;
        return reply;
      });
    },
  };
}

export function ioredisConnection(client: RedisClient): Connection {
  type Secrets = Record<string, { password?: string } | undefined>;
  const { password, sentinelPassword, redisOptions } = client.options as Secrets;
  return borrowedConnection(ioredisCommands(client), [password, sentinelPassword, redisOptions?.password]);
}
