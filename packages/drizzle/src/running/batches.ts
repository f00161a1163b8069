// A batch takes each statement's query and sends them all itself, so it fills no placeholders.
import { afterWrite, andThen } from "@vin-id/core/adapter";
import type { SQL } from "drizzle-orm";
import { nameIntMode } from "../exactness/sqlite-drivers.ts";
import { fetchKeys } from "../keys/pending-keys.ts";
import { anyPublic } from "../keys/public-tables.ts";
import { type Doubt, settleDoubts } from "../public-ids/doubts.ts";
import { renderedBehind } from "./rendering.ts";
import { queryWithKeys, type Session, type Statement, statementBehind } from "./statements.ts";

interface Item {
  _prepare?(): object;
  getSQL?(): SQL;
}

/** Runs a batch, once all its statements have their keys. */
export async function runBatch(
  run: (...args: unknown[]) => Promise<unknown>,
  session: Session,
  items: Item[],
  ...rest: unknown[]
): Promise<unknown> {
  const { setup, turns, ask } = session;
  const prepared = items.map((item) => item._prepare?.());
  const statements = prepared.map(statementBehind);
  const send = (keys: bigint[]): unknown => {
    const ready = items.map((item, index) => withKeysIn(item, prepared[index], statements[index], keys));
    return run(ready, ...rest);
  };
  try {
    const doubts = items.flatMap((item, index) => statements[index]?.doubts ?? doubtsInRawSql(item, session));
    const pending = statements.flatMap((statement) => statement?.pending ?? []);
    const keys = andThen(settleDoubts(doubts, {}, setup.catalog, ask), () => fetchKeys(pending));
    return await turns.send(keys, send);
  } catch (error) {
    const writes = statements.some((statement) => /^(insert|update|delete)|returning/.test(statement?.query.sql ?? ""));
    // libsql's own refusal comes before the commit on a file, and after it on a server.
    throw nameIntMode(writes ? afterWrite(error) : error, writes ? " The batch may have been written." : "");
  }
}

/** An item whose query has its keys, which it takes from the front of the list. */
function withKeysIn(item: Item, prepared: object | undefined, statement: Statement | undefined, keys: bigint[]): Item {
  if (!prepared) return item;
  const query = statement && queryWithKeys(undefined, statement, keys.splice(0, statement.pending.length));
  const filled = query ? Object.create(prepared, { getQuery: { value: () => query } }) : prepared;
  return Object.create(item, { _prepare: { value: () => filled } });
}

/** Raw SQL is not prepared, and cannot wait once the batch has begun. */
function doubtsInRawSql(item: Item, { setup }: Session): readonly Doubt[] {
  return anyPublic() && item.getSQL ? renderedBehind(setup.dialect.sqlToQuery(item.getSQL()), setup).doubts : [];
}
