import { randomUUID } from "node:crypto";
import {
  type GrantReply,
  type GrantRequest,
  type OrderedReply,
  type OrderedRequest,
  type ReleaseRequest,
  type Store,
  type StoreContext,
  type StoreReport,
  type TypesRecord,
  type TypesRequest,
  VinError,
} from "@vin-id/core";
import { type Argument, type Commands, type Connection, OUT_OF_STEP, SILENCE } from "./client.ts";
import { explain } from "./errors.ts";
import { type InspectReply, toReport } from "./report.ts";
import { RubyGemGuard } from "./ruby-gem.ts";
import { type Script, scripts } from "./scripts.ts";

export interface StoreSettings {
  readonly key: string;
  readonly replicas: number;
  readonly rubyGemStopped: boolean;
}

type Testimony = Pick<GrantRequest, "held" | "typesStamp">;

/** What numbers.lua opens a reply with. */
const PROOF = 2 ** 48 + 1;

type Numbers = [number, number, number, number, number, number];

/** What `reply` in state.lua gives. */
interface Reply {
  readonly now: number;
  readonly types?: TypesRecord;
  readonly numbers: Numbers;
}

/** Sends the script's hash, and its text only if the server does not have it. */
function byHash<Result>(
  { sha, text }: Script,
  send: (command: "eval" | "evalsha", body: string) => Promise<Result>,
): Promise<Result> {
  return send("evalsha", sha).catch((error: Error) =>
    error.message.startsWith("NOSCRIPT") ? send("eval", text) : Promise.reject(error),
  );
}

/**
 * Clients pair replies with requests by their order, so if a proxy loses one, every later reply is the wrong one. The
 * tag is random because generators, and copies of this module, may share a client.
 */
function untag(reply: unknown, tag: string): unknown[] {
  // In a pipeline, a node-redis 5 pool keeps the application's mapping of text to Buffers.
  const parts = Array.isArray(reply) ? reply.map((part) => (part instanceof Uint8Array ? String(part) : part)) : [];
  if (parts.pop() === tag) return parts;
  throw new Error(OUT_OF_STEP);
}

/** Runs the Lua scripts, which hold all the rules. */
export class RedisStore implements Store {
  readonly disconnect: () => void;
  private readonly caller: string;
  /** Where INFO is forbidden: this socket's `ownFloor` (see state.lua), and the time of its last reply. */
  private own?: { readonly stream: unknown; readonly floor: number; readonly answeredAt: number };
  private timeouts = 0;
  /** Whether the last reply was to another request. If so, that is also why the next request times out. */
  private shifted = false;
  private closed = false;

  constructor(
    private readonly connection: Connection,
    private readonly context: StoreContext,
    private readonly settings: StoreSettings,
    /** What holds for all of a generator's connections. */
    private readonly shared: { answered: boolean; readonly gem?: RubyGemGuard } = {
      answered: false,
      gem: settings.rubyGemStopped ? undefined : new RubyGemGuard(context),
    },
  ) {
    const { layout, legacyKey = "-", space, holder } = context;
    this.caller = `${layout.key} ${legacyKey} ${space.low} ${space.high} ${2 ** layout.sequenceBits} ${holder}`;
    this.disconnect = connection.drop;
  }

  fork(): Store {
    const connection = this.connection.another?.();
    return connection ? new RedisStore(connection, this.context, this.settings, this.shared) : this;
  }

  async grant(request: GrantRequest): Promise<GrantReply> {
    const args = [request.id, request.want, request.least, request.spare];
    const { numbers, ...reply } = await this.claim(scripts.grant, request, args);
    const [crowd, start, width, from, to, squeezed] = numbers;
    return { ...reply, crowd, ...(width && { grant: { start, width, from, to }, squeezed: squeezed === 1 }) };
  }

  async ordered(request: OrderedRequest): Promise<OrderedReply> {
    const { dataType, notBefore, last } = request;
    const args = [dataType, request.count, notBefore, last?.tick ?? 0, last?.position ?? 0];
    const { numbers, ...reply } = await this.claim(scripts.ordered, request, args);
    const [start, width, tick, offset, count] = numbers;
    return width ? { ...reply, run: { start, width, tick, offset, count } } : reply;
  }

  async release(request: ReleaseRequest): Promise<void> {
    // Nothing was ever granted, so there is no reason to connect.
    if (!this.shared.answered) return;
    const args = [request.id, request.usedTo, request.keep];
    await this.using((client) => this.run(client, scripts.release, [...this.opening(client, request), ...args]));
  }

  recordTypes({ replaces, stamp, text }: TypesRequest): Promise<TypesRecord> {
    return this.using(async (client) => {
      const args = [...this.opening(client, {}), replaces, stamp, text];
      const stored = (await this.run(client, scripts.types, args)) as (string | null)[];
      return { stamp: stored[0] || "", text: stored[1] || "" };
    });
  }

  inspect(): Promise<StoreReport> {
    return this.using(async (client) =>
      toReport((await this.run(client, scripts.inspect, [])) as InspectReply, this.settings.replicas),
    );
  }

  timedOut(): Error {
    this.timeouts++;
    this.connection.drop();
    const cause = this.shifted ? OUT_OF_STEP : SILENCE;
    this.shifted = false;
    return this.explain(cause);
  }

  async close(): Promise<void> {
    this.closed = true;
    this.connection.drop();
  }

  /** The arguments of caller.lua. */
  private opening(client: Commands, { held, typesStamp = "-" }: Testimony): Argument[] {
    const own = this.own && this.own.stream === client.socket() ? `${this.own.floor} ${this.own.answeredAt}` : "0 0";
    return [this.caller, own, `${held?.to ?? 0} ${held?.id ?? ""}`, typesStamp];
  }

  private claim(script: Script, testimony: Testimony, args: Argument[]): Promise<Reply> {
    return this.using(async (client) => {
      const stream = client.socket();
      const { replicas } = this.settings;
      const parts = await this.run(client, script, [...this.opening(client, testimony), ...args], replicas);
      const [, , stamp, text] = parts as string[];
      const [proof, floor, , , now, ...numbers] = parts.map(Number) as [...Numbers, ...number[]];
      if (proof !== PROOF) throw new Error("VIN_MANGLED");
      // ioredis resends after a reconnect, but `ownFloor` and a WAIT each hold for one connection only.
      if ((floor > 0 || replicas > 0) && client.socket() !== stream) throw new Error("it reconnected during a request");
      if (floor > 0 && client.routes) {
        throw new VinError(
          "VIN_UNSUPPORTED",
          client.isCluster
            ? "On a Redis Cluster, VIN cannot notice a failover without INFO. Allow +info for this user."
            : "Through a node-redis pool or Sentinel, VIN cannot notice a failover without INFO. Allow +info for this user, or pass a single client.",
        );
      }
      if (floor > 0) this.own = { stream, floor, answeredAt: now };
      this.shared.answered = true;
      const { gem } = this.shared;
      // The gem's script spans several slots, so it cannot have run on a Cluster.
      if (!client.isCluster && gem?.due(now)) await gem.check(now, (range) => this.run(client, scripts.rubyGem, range));
      return {
        now,
        numbers: numbers as Numbers,
        ...(String(stamp) !== "0" && { types: { stamp, text } as TypesRecord }),
      };
    });
  }

  /** Gives the reply, once `replicas` have confirmed the script's writes. */
  private async run(client: Commands, script: Script, args: Argument[], replicas = 0): Promise<unknown[]> {
    const { key } = this.settings;
    const tag = randomUUID();
    const all = [...args, tag];
    if (replicas === 0) return untag(await byHash(script, (command, body) => client.run(command, body, key, all)), tag);
    const wait: [number, number] = [replicas, Math.ceil(Math.min(1000, this.context.requestTimeoutMs / 2))];
    const [reply, confirmed, echo] = await byHash(script, (command, body) =>
      client.runAndWait(command, body, key, all, wait),
    );
    const parts = untag(reply, tag);
    untag(echo, tag);
    if (Number(confirmed) >= replicas) return parts;
    throw new VinError(
      "VIN_UNAVAILABLE",
      `${this.connection.address} had a grant confirmed by ${confirmed} of ${replicas} replicas. Bring the replicas back, or lower \`replicas\`.`,
    );
  }

  private async using<Result>(work: (client: Commands) => Promise<Result>): Promise<Result> {
    const { timeouts } = this;
    try {
      if (this.closed) throw new Error("the generator is closed");
      const result = await work(await this.connection.client());
      this.shifted = false;
      return result;
    } catch (error) {
      this.shifted = String(error).includes(OUT_OF_STEP);
      // After a failover the same address may lead to the new master.
      if (String(error).includes("READONLY") || this.shifted) this.connection.drop();
      // When one request times out, dropping the connection fails the others for the same reason.
      throw this.explain(timeouts === this.timeouts ? error : SILENCE);
    }
  }

  private explain(error: unknown): VinError {
    return explain(error, this.connection, this.settings.key, this.context);
  }
}
