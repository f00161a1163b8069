import { type ChildProcess, fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { VinStatus } from "@vin-id/core";
import { adopt, kill, until } from "@vin-id/testing";
import { audit, type Findings, type OrderedCall, type Run } from "./audit.ts";

export interface Address {
  readonly host: string;
  readonly port: number;
}

/** How a worker reaches its store. */
export interface Target {
  readonly url?: string;
  readonly sentinel?: Address;
  readonly cluster?: Address[];
  readonly options?: { readonly replicas: number };
  /** Makes its clock jump between this many hours fast and as many slow. */
  readonly clockHours?: number;
  /** A copy of worker.mjs, beside other versions of the packages. */
  readonly script?: string;
}

export interface Worker {
  readonly process: ChildProcess;
  renewals: number;
  /** How many of its reports held IDs of each kind. */
  plain: number;
  ordered: number;
  status?: VinStatus;
}

/** Real application processes, and every ID that they were given. */
export class Fleet {
  private readonly workers: Worker[] = [];
  private readonly runs: Run[] = [];
  private readonly calls: OrderedCall[] = [];
  private readonly cleanups: (() => unknown)[] = [];

  /** Workers on Redis take turns to use ioredis and node-redis. */
  constructor(
    private readonly typeCount: number,
    private readonly firstClient: "ioredis" | "node-redis" = "ioredis",
  ) {}

  /** Stops this server when the fleet stops. */
  own<Server extends { stop(): unknown }>(server: Server): Server {
    this.cleanups.push(() => server.stop());
    return server;
  }

  /** A worker that has loaded, and starts when it is sent a message. */
  async prepare(target: Target): Promise<Worker> {
    const worker = this.start(target, true);
    await until(() => worker.status);
    return worker;
  }

  start(target: Target, held = false): Worker {
    const nodeRedis = !target.script && (this.workers.length % 2 === 0) === (this.firstClient === "node-redis");
    const config = JSON.stringify({ ...target, held, nodeRedis, typeCount: this.typeCount });
    const child = adopt(
      fork(target.script ?? fileURLToPath(new URL("worker.mjs", import.meta.url)), [config], {
        serialization: "advanced",
        execArgv: [],
      }),
    );
    const worker: Worker = { process: child, renewals: 0, plain: 0, ordered: 0 };
    child.on(
      "message",
      ({
        runs,
        ordered,
        renewals,
        status,
      }: {
        runs: bigint[];
        ordered: OrderedCall[];
        renewals: number;
        status: VinStatus;
      }) => {
        for (let at = 0; at < runs.length; at += 2) this.runs.push([runs[at] as bigint, runs[at + 1] as bigint]);
        this.calls.push(...ordered);
        Object.assign(worker, {
          renewals,
          status,
          plain: worker.plain + Math.sign(runs.length),
          ordered: worker.ordered + Math.sign(ordered.length),
        });
      },
    );
    this.workers.push(worker);
    return worker;
  }

  /** Waits until each worker has renewed twice more, and gone on to get IDs of both kinds. */
  async working(...workers: Worker[]): Promise<void> {
    const waits = workers.map(async (worker) => {
      const { renewals } = worker;
      await until(() => worker.renewals >= renewals + 2 && worker.status?.renewalFailures === 0);
      const { plain, ordered } = worker;
      await until(() => worker.plain > plain && worker.ordered > ordered);
    });
    await Promise.all(waits).catch((cause) => {
      throw new Error(`A worker is stuck: ${JSON.stringify(workers.map(({ status }) => status))}`, { cause });
    });
  }

  /** Waits until the workers have had more than this many IDs, and ordered ones, so that an audit means something. */
  async given(ids: number, ordered: number): Promise<void> {
    await until(() => this.calls.length > ordered && audit(this.runs, []).ids > ids);
  }

  /** Throws if a worker died by itself, as it would on an unhandled error or a falling ID. */
  async stop(): Promise<Findings> {
    const died = this.workers.some(({ process }) => process.exitCode !== null);
    await Promise.all(this.workers.map(({ process }) => kill(process)));
    await Promise.all(this.cleanups.map((cleanup) => cleanup()));
    if (died) throw new Error("A worker died");
    return audit(this.runs, this.calls);
  }
}
