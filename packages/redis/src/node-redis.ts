import { type Argument, borrowedConnection, type Commands, type Connection, ECHO, SILENCE } from "./client.ts";

interface Call {
  keys: string[];
  arguments: string[];
}

/** The part of a node-redis 5 or 6 client, pool, Sentinel or Cluster that VIN uses. */
export interface NodeRedisClient {
  eval(script: string, call: Call): Promise<unknown>;
  evalSha(sha: string, call: Call): Promise<unknown>;
  multi(): unknown;
  withTypeMapping(mapping: Record<never, never>): unknown;
}

interface Batch {
  eval(script: string, call: Call): Batch;
  evalSha(sha: string, call: Call): Batch;
  wait(replicas: number, ms: number): Batch;
  execAsPipeline(): Promise<unknown[]>;
}

interface Details {
  /** Only a single client has these. */
  readonly socketEpoch?: number;
  readonly options?: { readonly password?: string };
  readonly isOpen?: boolean;
  readonly getSlotMaster?: unknown;
}

export function isNodeRedis(target: unknown): target is NodeRedisClient {
  const client = target as Partial<NodeRedisClient> | null;
  return typeof client?.evalSha === "function" && typeof client.withTypeMapping === "function";
}

/** Stops sending while a reply is overdue. Each write resets `socketTimeout`, so retries would keep a dead socket. */
function quietWhileUnanswered(): (request: () => Promise<unknown>) => Promise<unknown> {
  const unanswered = new Set<{ readonly sentAt: number }>();
  return async (request) => {
    const [oldest] = unanswered;
    const sent = { sentAt: performance.now() };
    if (oldest && sent.sentAt - oldest.sentAt > 1500) throw new Error(SILENCE);
    unanswered.add(sent);
    return request().finally(() => unanswered.delete(sent));
  };
}

export function nodeRedisConnection(given: NodeRedisClient): Connection {
  const details = given as Details;
  // The application may have asked for Buffers in place of text.
  const client = given.withTypeMapping({}) as NodeRedisClient;
  const methods = { eval: "eval", evalsha: "evalSha" } as const;
  const call = (key: string, args: Argument[]): Call => ({ keys: [key], arguments: args.map(String) });
  const routes = details.socketEpoch === undefined;
  const pace = routes ? undefined : quietWhileUnanswered();
  const send = async (request: () => Promise<unknown>): Promise<unknown> => {
    // A Sentinel or Cluster client that was never connected fails with a TypeError.
    if (details.isOpen === false) throw new Error("The client is closed");
    return pace ? pace(request) : request();
  };
  const commands: Commands = {
    routes,
    isCluster: details.getSlotMaster !== undefined,
    socket: () => details.socketEpoch,
    run: (command, script, key, args) => send(() => client[methods[command]](script, call(key, args))),
    runAndWait: (command, script, key, args, wait) =>
      send(() =>
        (client.multi() as Batch)
          [methods[command]](script, call(key, args))
          .wait(...wait)
          .eval(ECHO, call(key, args))
          .execAsPipeline(),
      ) as Promise<unknown[]>,
  };
  return borrowedConnection(commands, [details.options?.password]);
}
