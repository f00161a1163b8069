import {
  type GrantReply,
  type GrantRequest,
  type OrderedReply,
  type OrderedRequest,
  type ReleaseRequest,
  type Store,
  type StoreContext,
  type StoreReport,
  VinError,
} from "@vin-id/core";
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

  constructor(
    private readonly target: Queryable,
    private readonly schema: SchemaName,
    private readonly context: StoreContext,
  ) {}

  grant({ id, want, least, spare }: GrantRequest): Promise<GrantReply> {
    const { layout, holder, space } = this.context;
    return this.claim("vin_grant", [layout.key, holder, space.low, space.high, id, want, least, spare]);
  }

  ordered({ dataType, count, notBefore }: OrderedRequest): Promise<OrderedReply> {
    const { layout, space } = this.context;
    return this.claim("vin_ordered", [layout.key, space.low, space.high, dataType, count, notBefore]);
  }

  async release({ id, usedTo, keep }: ReleaseRequest): Promise<void> {
    if (this.answered) await this.claim("vin_release", [id, usedTo, keep]);
  }

  async inspect(): Promise<StoreReport> {
    const { identifier, literal } = this.schema;
    try {
      const settings = await this.json<ServerSettings>(SETTINGS_SQL);
      const report = { now: settings.now, warnings: warnings(settings) };
      const installed = `to_regproc(quote_ident(${literal}) || '.vin_inspect')`;
      if (!(await this.json<boolean>(`SELECT (${installed} IS NOT NULL)::text AS reply`)))
        return { ...report, grants: [] };
      const held = `json_build_object('layoutKey', (${identifier}.vin_format())[2], 'grants', ${identifier}.vin_inspect())`;
      return {
        ...report,
        ...(await this.json<Pick<StoreReport, "layoutKey" | "grants">>(`SELECT ${held}::text AS reply`)),
      };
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

  private async claim<Reply>(name: string, values: unknown[]): Promise<Reply> {
    try {
      return await this.call<Reply>(name, values).catch(async (error) => {
        if (!NOT_INSTALLED.includes(sqlState(error))) throw error;
        await this.session().query(coordinatorSql(this.context.layout, this.schema, this.answered));
        return this.call<Reply>(name, values);
      });
    } catch (error) {
      throw this.explain(error);
    }
  }

  private async call<Reply>(name: string, values: unknown[]): Promise<Reply> {
    const { shared } = this.session();
    if (shared && (await this.transactionIsOpen())) throw inTransaction();
    const call = `${this.schema.identifier}.${name}(${values.map((_, index) => `$${index + 1}`).join(", ")})`;
    const { reply, xid } = await this.json<{ reply: Reply; xid: string }>(
      `SELECT json_build_object('reply', ${call}, 'xid', pg_current_xact_id()::text)::text AS reply`,
      values,
    );
    // A BEGIN can still slip in after the first check, so the grant counts only once it is seen committed.
    const committed = "SELECT (pg_xact_status($1::text::xid8) = 'committed')::text AS reply";
    if (shared && !(await this.json<boolean>(committed, [xid]))) throw inTransaction();
    this.answered = true;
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
