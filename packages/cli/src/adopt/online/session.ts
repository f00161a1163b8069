import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { warn } from "../../output.ts";
import { connect } from "../catalog/catalog.ts";
import { script } from "../script/script.ts";
import { partsOf, plain } from "../sql-text.ts";
import file from "./session.sql";

export const sql = partsOf(file);

const REPORT_EVERY_MS = 5000;
const POLL_MS = 100;

export interface Pace {
  readonly rowsPerSecond: number;
  /** How far a replica may fall behind. 0 is no limit. */
  readonly maxLagMs: number;
  /** How long to go on trying for a lock. 0 is no limit. */
  readonly lockTimeoutMs: number;
}

export const CANCELLED = "57014";
export const LOCK_TIMEOUT = "55P03";

/** Ends a round of the work early, so that the next one reads the database afresh. */
export class LookAgain extends Error {}

export function codeOf(error: unknown): string | undefined {
  return error instanceof pg.DatabaseError ? error.code : undefined;
}

/** The one connection that writes. It is never idle in a transaction, so a process that hangs holds nobody up. */
export class Session {
  private reportedAt = 0;
  /** A position in the write-ahead log, and when it was the newest. */
  private mark = { position: "0/0", at: Number.NEGATIVE_INFINITY };

  private constructor(
    private readonly client: pg.Client,
    /** A second connection, which reads the progress of the first while that is busy. */
    private readonly watcher: pg.Client,
    private readonly pid: number,
    readonly pace: Pace,
  ) {}

  static async open(url: string, pace: Pace): Promise<Session> {
    const pidOf = async (one: pg.Client): Promise<number> =>
      (await one.query("SELECT pg_backend_pid() AS pid")).rows[0].pid;
    const [client, watcher] = [await connect(url), await connect(url)];
    const session = new Session(client, watcher, await pidOf(client), pace);
    const [again, other, last] = [await pidOf(client), await pidOf(watcher), await pidOf(client)];
    if (again !== session.pid || last !== session.pid || other === session.pid)
      throw new Error("This URL leads to a pooler that shares connections. Connect to Postgres directly for this.");
    await client.query(sql("settings"));
    // Not every operating system can do this.
    await client.query("SET client_connection_check_interval = 250").catch(() => {});
    await client.query(sql("claim")).catch((error) => {
      throw codeOf(error) === LOCK_TIMEOUT
        ? new Error("Another online widening is running on this database. Wait for it, or stop it.")
        : error;
    });
    return session;
  }

  query(text: string, ...values: unknown[]): Promise<pg.QueryResult> {
    return this.client.query(text, values);
  }

  async row<Row>(text: string, ...values: unknown[]): Promise<Row> {
    return (await this.query(text, ...values)).rows[0];
  }

  say(line: string): void {
    this.reportedAt = performance.now();
    warn(line);
  }

  /** Says it only if nothing has been said for a while. */
  report(line: string): void {
    if (performance.now() - this.reportedAt > REPORT_EVERY_MS) this.say(line);
  }

  /** Waits until the transactions that a query finds now have ended. Later ones do not count, or it might never return. */
  async outlast(query: string, values: unknown[], what: string, deadline = Number.POSITIVE_INFINITY): Promise<void> {
    const find = async (): Promise<{ id: string; pid: number }[]> => (await this.query(query, ...values)).rows;
    let left = await find();
    for (let waitMs = 5; left.length > 0 && performance.now() < deadline; waitMs = Math.min(2 * waitMs, POLL_MS)) {
      this.report(`Waiting for the transactions of process ${left.map(({ pid }) => pid).join(", ")}, ${what}.`);
      await sleep(waitMs);
      const open = new Set((await find()).map(({ id }) => id));
      left = left.filter(({ id }) => open.has(id));
    }
  }

  /** Waits until the readers that are now on a replica have ended, as far as the replica reports them. */
  async outlastReplicaReaders(deadline?: number): Promise<void> {
    if (this.pace.maxLagMs === 0) return;
    // A transaction of our own tells those readers from later ones, even where nothing else is written.
    const { own } = await this.row<{ own: string }>("SELECT pg_current_xact_id()::xid AS own");
    const what = "which serves a replica that has a long reader. To go on without it, pass --max-lag 0";
    await this.outlast(sql("replicaSnapshots"), [own], what, deadline);
  }

  /** Runs statements that begin by locking these relations, trying until they have the locks. */
  async locked(relations: readonly string[], statements: readonly string[]): Promise<void> {
    const deadline = performance.now() + (this.pace.lockTimeoutMs || Number.POSITIVE_INFINITY);
    const { ms } = await this.row<{ ms: number }>(
      "SELECT setting::integer AS ms FROM pg_settings WHERE name = 'deadlock_timeout'",
    );
    // Autovacuum gives way after deadlock_timeout.
    const text = script({ summary: [], warnings: [], statements }, ms + 1000);
    // A replica takes the same locks, and all its readers would queue behind one that is in the way there.
    await this.outlastReplicaReaders(deadline);
    for (;;) {
      // Each try holds traffic up for a moment, which is no use while a long transaction is in the way.
      await this.outlast(sql("holders"), [relations], "which have locks that this step needs", deadline);
      const error = await this.client.query(text).then(
        () => undefined,
        (failure: Error) => failure,
      );
      if (!error) return;
      if (!/^(55P03|40P01)$/.test(codeOf(error) ?? "") || performance.now() > deadline) throw error;
      this.report(`Still trying for a moment in which ${relations.slice(0, 3).map(plain).join(", ")} can be locked.`);
      await sleep(1000);
    }
  }

  /** Runs a long statement, and cancels it if a migration comes to wait for it. The work is then to be looked at again. */
  async giveWay(statement: string): Promise<void> {
    let hasYielded = false;
    const ended = new AbortController();
    const watch = async (): Promise<void> => {
      while (!hasYielded) {
        await sleep(POLL_MS, undefined, { signal: ended.signal });
        hasYielded = (await this.watcher.query(sql("yield"), [this.pid])).rows.length > 0;
      }
    };
    const watching = watch().catch(() => {});
    const error = await this.query(statement).then(
      () => undefined,
      (failure: Error) => failure,
    );
    // A cancel that is still on its way must not hit the next statement.
    ended.abort();
    await watching;
    if (error)
      throw hasYielded && codeOf(error) === CANCELLED ? new LookAgain("Gave way to a change of the schema.") : error;
  }

  /** Runs CREATE INDEX, and reports how far it is. */
  async build(title: string, statement: string): Promise<void> {
    const timer = setInterval(async () => {
      const [{ phase = "", share = null } = {}] =
        (await this.watcher.query(sql("building"), [this.pid]).catch(() => undefined))?.rows ?? [];
      if (phase) this.say(`${title}: ${phase}${share === null ? "" : `, ${Math.floor(share * 100)}%`}.`);
    }, REPORT_EVERY_MS);
    await this.giveWay(statement).finally(() => clearInterval(timer));
  }

  /** Waits while a replica has not replayed what was written half of `maxLagMs` ago, which keeps it within the whole. */
  async yieldToReplicas(): Promise<void> {
    const { maxLagMs } = this.pace;
    while (maxLagMs > 0 && performance.now() - this.mark.at >= maxLagMs / 2) {
      const { behind, now } = await this.row<{ behind: number; now: string }>(sql("replicas"), this.mark.position);
      if (behind === 0) this.mark = { position: now, at: performance.now() };
      if (behind === 0) return;
      this.report("Waiting for a replica to catch up. To go on without it, pass --max-lag 0.");
      await sleep(POLL_MS);
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.client.end(), this.watcher.end()]);
  }
}
