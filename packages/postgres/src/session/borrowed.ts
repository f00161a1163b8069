import { sqlState } from "../errors.ts";
import { literal } from "../schema-name.ts";
import { ask } from "./ask.ts";
import { inTransaction, type Row, rowOf, type Session } from "./session.ts";

/** How often a statement is sent when the isolation level makes it fail. */
const TRIES = 10;

/**
 * For a `query` that VIN knows nothing about, so it has to ask the server whether a transaction is open.
 * `seemsOpen` asks the driver first, as a SELECT would fix the snapshot of the application's transaction.
 */
export function borrowedSession(query: (text: string) => PromiseLike<unknown>, seemsOpen?: () => boolean): Session {
  const read = async (statement: string): Promise<Row | undefined> => rowOf(await query(statement));
  const holds = async (condition: string): Promise<boolean> => (await ask(read, [condition]))[0] === true;

  async function transactionIsOpen(): Promise<boolean> {
    // SHOW takes no snapshot, and waits its turn behind a transaction that the driver runs.
    if (seemsOpen?.()) await read("SHOW server_version");
    if (seemsOpen?.()) return true;
    // A transaction-local setting reaches the next statement only inside a transaction.
    await read("SELECT set_config('vin.probe', 'set', true)");
    return holds("current_setting('vin.probe', true) IS NOT DISTINCT FROM 'set'");
  }

  async function write(statement: string, tries = TRIES): Promise<Row | undefined> {
    try {
      if (await transactionIsOpen()) throw inTransaction();
      const row = await read(statement);
      // A BEGIN can still slip in after that check, so a grant counts only once it is seen committed.
      if (row?.xid && !(await holds(`pg_xact_status(${literal(String(row.xid))}::xid8) = 'committed'`)))
        throw inTransaction();
      return row;
    } catch (error) {
      if (sqlState(error) === "25P02") throw inTransaction();
      if (sqlState(error) !== "40001" || tries === 1) throw error;
      return write(statement, tries - 1);
    }
  }

  return {
    silence: "The connection may not be open, or transactions may be holding it. Give VIN a connection of its own.",
    read,
    write,
    close: async () => {},
  };
}
