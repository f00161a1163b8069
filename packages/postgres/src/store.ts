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
import { callSql, type Request } from "./call.ts";
import { explain, sqlState } from "./errors.ts";
import { coordinatorSql } from "./install.ts";
import { SETTINGS_SQL, type ServerSettings, warnings } from "./report.ts";
import type { SchemaName } from "./schema-name.ts";
import { openSession, type Queryable, type Session } from "./session.ts";

/** No such schema, function or table. */
const NOT_INSTALLED = ["3F000", "42883", "42P01"];

function inTransaction(): VinError {
  return new VinError(
    "VIN_UNAVAILABLE",
    "The connection given to postgres() is inside a transaction, where a rollback would undo a grant. Pass a pool, or call `await vin.ready()` first.",
  );
}

/** Calls the SQL functions, which hold all the rules. Each call is one statement, so any pooler will do. */
export class PostgresStore implements Store {
  private opened?: Session;
  private closed = false;
  private answered = false;
  /** Whether the schema has the first release's functions. */
  private outdated = false;

  constructor(
    private readonly target: Queryable,
    private readonly schema: SchemaName,
    private readonly context: StoreContext,
  ) {}

  grant(request: GrantRequest): Promise<GrantReply> {
    return this.claim("grant", request);
  }

  ordered(request: OrderedRequest): Promise<OrderedReply> {
    return this.claim("ordered", request);
  }

  async release(request: ReleaseRequest): Promise<void> {
    if (this.answered) await this.claim("release", request);
  }

  async recordTypes(request: TypesRequest): Promise<TypesRecord> {
    return (await this.claim<{ types: TypesRecord }>("writeTypes", { ...request, typesStamp: "unread" })).types;
  }

  async inspect(): Promise<StoreReport & { types?: TypesRecord }> {
    try {
      const settings = await this.json<ServerSettings>(SETTINGS_SQL);
      const format = await this.format();
      const report = { now: settings.now, warnings: warnings({ ...settings, outdated: format?.length === 2 }) };
      if (!format) return { ...report, grants: [] };
      const { identifier } = this.schema;
      const read = callSql({ op: "readTypes", layout: format[1], typesStamp: "unread" }, false);
      const types = format.length > 2 ? `${identifier}.${read} -> 'types'` : "NULL";
      const held = await this.json<Pick<StoreReport, "grants">>(
        `SELECT json_strip_nulls(json_build_object('grants', ${identifier}.vin_inspect(), 'types', ${types}))::text AS reply`,
      );
      return { ...report, layoutKey: format[1], ...held };
    } catch (error) {
      throw this.explain(error);
    }
  }

  timedOut(): Error {
    const hint = this.opened?.shared ? "; the connection may not be open, or may be busy with a transaction" : "";
    return this.explain(new Error(`no reply in time${hint}`));
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.opened?.close();
  }

  private async claim<Reply>(op: Request["op"], fields: object): Promise<Reply> {
    const { layout, holder, space } = this.context;
    const request = { op, layout: layout.key, holder, ...space, ...fields };
    try {
      return await this.call<Reply>(request).catch(async (error) => {
        if (!NOT_INSTALLED.includes(sqlState(error))) throw error;
        await this.install();
        return this.call<Reply>(request);
      });
    } catch (error) {
      throw this.explain(error);
    }
  }

  /** A role that may not upgrade the first release's functions goes on using them. */
  private async install(): Promise<void> {
    try {
      await this.session().query(coordinatorSql(this.context.layout, this.schema));
      this.outdated = false;
    } catch (error) {
      if (
        this.outdated ||
        !(await this.format().then(
          (format) => format?.length === 2,
          () => false,
        ))
      )
        throw error;
      this.outdated = true;
    }
  }

  /** What `vin_format()` gives, if it is there. */
  private async format(): Promise<string[] | undefined> {
    const { identifier, member } = this.schema;
    if (!(await this.json(`SELECT (to_regprocedure(${member("vin_format()")}) IS NOT NULL)::text AS reply`))) return;
    return this.json(`SELECT to_json(${identifier}.vin_format())::text AS reply`);
  }

  private async call<Reply>(request: Request): Promise<Reply> {
    const { shared } = this.session();
    const { identifier } = this.schema;
    if (shared && (await this.transactionIsOpen())) throw inTransaction();
    const { reply, xid, outdated } = await this.json<{ reply: Reply; xid: string; outdated: boolean }>(
      `SELECT json_build_object(
        'reply', ${identifier}.${callSql(request, this.outdated)},
        'xid', pg_current_xact_id()::text,
        'outdated', (${identifier}.vin_format())[3] IS NULL
      )::text AS reply`,
    );
    // A BEGIN can still slip in after the first check, so the grant counts only once it is seen committed.
    const committed = "SELECT (pg_xact_status($1::text::xid8) = 'committed')::text AS reply";
    if (shared && !(await this.json<boolean>(committed, [xid]))) throw inTransaction();
    this.answered = true;
    this.outdated = outdated;
    return reply;
  }

  /** A transaction-local setting reaches the next statement only inside a transaction. */
  private async transactionIsOpen(): Promise<boolean> {
    await this.session().query("SELECT set_config('vin.probe', 'set', true)");
    return this.json("SELECT (current_setting('vin.probe', true) IS NOT DISTINCT FROM 'set')::text AS reply");
  }

  /** Replies travel as JSON text, so a driver's type parsers cannot change them. */
  private async json<Value>(text: string, values: unknown[] = []): Promise<Value> {
    const { rows } = await this.session().query(text, values);
    return JSON.parse((rows[0] as { reply: string }).reply);
  }

  private session(): Session {
    if (this.closed) throw new Error("the generator is closed");
    this.opened ??= openSession(this.target, this.context.requestTimeoutMs);
    return this.opened;
  }

  private explain(error: unknown): VinError {
    return explain(error, this.schema.name, this.context.layout.key);
  }
}
