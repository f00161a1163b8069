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
import type { Argument, Connection, RedisClient } from "./client.ts";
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

const SILENCE = "no reply in time";
const OUT_OF_STEP = "it sent the reply to another request";
/** What numbers.lua opens a reply with. */
const PROOF = 2 ** 48 + 1;

type Numbers = [number, number, number, number, number, number];

/** What `reply` in state.lua gives. */
interface Reply {
  readonly now: number;
  readonly types?: TypesRecord;
  readonly numbers: Numbers;
}

/** Runs the Lua scripts, which hold all the rules. */
export class RedisStore implements Store {
  private readonly caller: string;
  private readonly gem?: RubyGemGuard;
  /** Where INFO is forbidden: the floor that makes this socket's server safe, whatever it has forgotten. */
  private own?: { readonly stream: unknown; readonly floor: number; readonly answeredAt: number };
  private storeTime = 0;
  private serial = 0;
  private timeouts = 0;
  private closed = false;

  constructor(
    private readonly connection: Connection,
    private readonly context: StoreContext,
    private readonly settings: StoreSettings,
  ) {
    const { layout, space, holder } = context;
    this.caller = `${layout.key} ${space.low} ${space.high} ${2 ** layout.sequenceBits} ${holder}`;
    if (!settings.rubyGemStopped) this.gem = new RubyGemGuard(context);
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
    if (this.storeTime === 0) return;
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
    return this.explain(SILENCE);
  }

  async close(): Promise<void> {
    this.closed = true;
    this.connection.drop();
  }

  /** The arguments of state.lua. */
  private opening({ stream }: RedisClient, { held, typesStamp = "-" }: Testimony): Argument[] {
    const own = this.own && this.own.stream === stream ? `${this.own.floor} ${this.own.answeredAt}` : "0 0";
    return [this.caller, `${own} ${++this.serial}`, `${held?.to ?? 0} ${held?.id ?? ""}`, typesStamp];
  }

  private claim(script: Script, testimony: Testimony, args: Argument[]): Promise<Reply> {
    return this.using(async (client) => {
      const { stream } = client;
      const { replicas } = this.settings;
      const all = [...this.opening(client, testimony), ...args];
      const { serial } = this;
      const reply = await (replicas > 0 ? this.runConfirmed(client, script, all) : this.run(client, script, all));
      const parts: unknown[] = Array.isArray(reply) ? reply : [];
      const [, , stamp, text] = parts as string[];
      const [proof, floor, , , now, echo, ...numbers] = parts.map(Number) as [...Numbers, ...number[]];
      // Replies are paired with requests by their order, which a relay that loses or repeats one would shift for good.
      if (echo !== serial) throw new Error(OUT_OF_STEP);
      if (proof !== PROOF) throw new Error("VIN_MANGLED");
      // ioredis resends after a reconnect, but a floor and a WAIT each speak for one connection only.
      if ((floor > 0 || replicas > 0) && client.stream !== stream) throw new Error("it reconnected during a request");
      if (floor > 0 && client.isCluster) {
        throw new VinError(
          "VIN_UNSUPPORTED",
          "On a Redis Cluster, VIN cannot notice a failover without INFO. Allow +info for this user.",
        );
      }
      if (floor > 0) this.own = { stream, floor, answeredAt: now };
      this.storeTime = now;
      // The gem's script spans several slots, so it cannot have run on a Cluster.
      if (!client.isCluster && this.gem?.due(now))
        await this.gem.check(now, (range) => this.run(client, scripts.rubyGem, range));
      return {
        now,
        numbers: numbers as Numbers,
        ...(String(stamp) !== "0" && { types: { stamp, text } as TypesRecord }),
      };
    });
  }

  private run(client: RedisClient, { sha, text }: Script, args: Argument[]): Promise<unknown> {
    const { key } = this.settings;
    return client.evalsha(sha, 1, key, ...args).catch((error: Error) => {
      if (!error.message.startsWith("NOSCRIPT")) throw error;
      return client.eval(text, 1, key, ...args);
    });
  }

  /** A pipeline keeps WAIT on the connection that made the write, also on a Cluster. */
  private async runConfirmed(client: RedisClient, script: Script, args: Argument[], cached = true): Promise<unknown> {
    const { key, replicas } = this.settings;
    const write = cached ? ["evalsha", script.sha] : ["eval", script.text];
    const wait = ["wait", replicas, Math.ceil(Math.min(1000, this.context.requestTimeoutMs / 2))];
    const [written, waited] = (await client.pipeline([[...write, 1, key, ...args], wait]).exec()) ?? [];
    const error = written?.[0] ?? waited?.[0];
    if (cached && error?.message.startsWith("NOSCRIPT")) return this.runConfirmed(client, script, args, false);
    if (error) throw error;
    if (Number(waited?.[1]) >= replicas) return written?.[1];
    throw new VinError(
      "VIN_UNAVAILABLE",
      `${this.connection.address} had a grant confirmed by ${waited?.[1]} of ${replicas} replicas. Bring the replicas back, or lower \`replicas\`.`,
    );
  }

  private async using<Result>(work: (client: RedisClient) => Promise<Result>): Promise<Result> {
    const { timeouts } = this;
    try {
      if (this.closed) throw new Error("the generator is closed");
      return await work(await this.connection.client());
    } catch (error) {
      // After a failover the same address may lead to the new master.
      if (String(error).includes("READONLY") || String(error).includes(OUT_OF_STEP)) this.connection.drop();
      // When one request times out, dropping the connection fails the others for the same reason.
      throw this.explain(timeouts === this.timeouts ? error : SILENCE);
    }
  }

  private explain(error: unknown): VinError {
    return explain(error, this.connection, this.settings.key, this.context.layout.key);
  }
}
