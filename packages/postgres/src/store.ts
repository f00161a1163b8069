import {
  type GrantReply,
  type GrantRequest,
  type OrderedReply,
  type OrderedRequest,
  type ReleaseRequest,
  type Store,
  type StoreContext,
  type TypesRecord,
  type TypesRequest,
  VinError,
} from "@vin-id/core";
import { legacyMismatch } from "@vin-id/core/adapter";
import { callSql, isOutdated, type Request } from "./call.ts";
import { explain, isLocked, isMissing, missing } from "./errors.ts";
import { coordinatorSql } from "./install.ts";
import { missingStandby, type Report, readFormat, readReport } from "./report.ts";
import type { SchemaName } from "./schema-name.ts";
import { ask } from "./session/ask.ts";
import { openSession, type Target } from "./session/open.ts";
import type { Session } from "./session/session.ts";

/** Made outside the class so that it does not keep the store alive, or the application's pool with it. */
function disconnecting(own: Pick<Session, "disconnect">): () => void {
  return () => void own.disconnect?.().catch(() => {});
}

/** Calls the SQL functions, which hold all the rules. No call leaves session state, so any pooler will do. */
export class PostgresStore implements Store {
  private readonly own: { disconnect?: Session["disconnect"] } = {};
  readonly disconnect: () => void = disconnecting(this.own);
  /** What holds for all of a generator's connections. `outdated` is whether the schema has the first release's functions. */
  private readonly known: { answered: boolean; outdated: boolean };
  private opened?: Session;
  private closed = false;

  constructor(
    private readonly target: Target,
    private readonly schema: SchemaName,
    private readonly mayInstall: boolean,
    private readonly context: StoreContext,
    private readonly parent?: PostgresStore,
  ) {
    this.known = parent?.known ?? { answered: false, outdated: false };
  }

  fork(): Store {
    return new PostgresStore(this.target, this.schema, this.mayInstall, this.context, this);
  }

  grant(request: GrantRequest): Promise<GrantReply> {
    return this.send("grant", request);
  }

  ordered(request: OrderedRequest): Promise<OrderedReply> {
    return this.send("ordered", request);
  }

  async release(request: ReleaseRequest): Promise<void> {
    if (this.known.answered) await this.send("release", request);
  }

  async recordTypes(request: TypesRequest): Promise<TypesRecord> {
    return (await this.send<{ types: TypesRecord }>("writeTypes", { ...request, typesStamp: "unread" })).types;
  }

  inspect(): Promise<Report> {
    return this.using((session) => readReport(session, this.schema, this.context, this.mayInstall));
  }

  timedOut(): Error {
    return new VinError("VIN_UNAVAILABLE", `Postgres gave no reply in time. ${this.opened?.silence}`);
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.opened?.close();
  }

  private send<Reply>(op: Request["op"], fields: object): Promise<Reply> {
    const { layout, holder, space } = this.context;
    const request = { op, layout: layout.key, holder, ...space, ...fields };
    return this.using((session) =>
      this.call<Reply>(session, request).catch(async (error) => {
        if (!isMissing(error) || op === "release") throw error;
        await this.install(session, error);
        return this.call<Reply>(session, request);
      }),
    );
  }

  /** A generator that may not upgrade the first release's functions goes on using them. */
  private async install(session: Session, cause: unknown): Promise<void> {
    const { requestTimeoutMs } = this.context;
    try {
      if (!this.mayInstall) throw cause;
      // The server gives up before the generator does, so the cause is known and no backend is left waiting.
      await session.write(coordinatorSql(this.context, this.schema, Math.ceil(Math.min(1000, requestTimeoutMs / 2))));
      this.known.outdated = false;
    } catch (error) {
      const mayRead = !this.known.outdated && !(error instanceof VinError);
      this.known.outdated = mayRead && isOutdated(await readFormat(session, this.schema).catch(() => undefined));
      if (!this.known.outdated) throw error;
    }
  }

  private async call<Reply>(session: Session, request: Request): Promise<Reply> {
    const { identifier } = this.schema;
    const call = `${identifier}.${callSql(request, this.known.outdated)}`;
    const xid = "pg_catalog.pg_current_xact_id()::text AS xid";
    const [reply, format] = await ask<[Reply, string[]]>(session.write, [call, `${identifier}.vin_format()`], xid);
    this.known.answered = true;
    this.known.outdated = isOutdated(format);
    if (request.op !== "release") this.checkLegacy(format[3]);
    return reply;
  }

  private checkLegacy(stored: string | undefined): void {
    const { legacyKey } = this.context;
    if (legacyKey === undefined || stored === legacyKey) return;
    if (stored) throw legacyMismatch(`The Postgres schema "${this.schema.name}"`, stored, legacyKey);
    throw missing("they do not record the legacy option");
  }

  private async using<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    try {
      if (this.closed) throw new Error("the generator is closed");
      this.opened ??= openSession(this.target, this.context.requestTimeoutMs, this.parent !== undefined);
      this.own.disconnect = this.opened.disconnect;
      return await work(this.opened);
    } catch (error) {
      // pg gives up at the same moment as the generator, and its words point to no cause.
      if ((error as Error)?.message === "Query read timeout") throw this.timedOut();
      const cause = isLocked(error) && this.opened && (await missingStandby(this.opened));
      throw cause || explain(error, this.schema.name, this.context.layout.key);
    }
  }
}
