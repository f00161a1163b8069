// MySQL has no RETURNING, so an insert's new keys are put where a counter's would be.
import type { Query, Row } from "../internals.ts";
import { isPending, type PendingKey } from "../keys/pending-keys.ts";

interface Header {
  insertId?: unknown;
  readonly affectedRows: number;
  readonly info?: string;
}

export function reportKeys(result: unknown, query: Query, pending: readonly PendingKey[], keys: bigint[]): void {
  if (!Array.isArray(result)) return;
  const shown = new Map(pending.map((one, index) => [one, one.vinKeyFrom.show(keys[index] as bigint)]));
  // `$returningId` reports what `$defaultFn` gave.
  for (const row of result as Row[]) for (const name in row) if (isPending(row[name])) row[name] = shown.get(row[name]);
  const [header, first] = [result[0] as Header | undefined, shown.get(pending[0] as PendingKey)];
  // Its type is a number, so it can hold no other form of key.
  if (header?.insertId === 0 && typeof first === "number" && storedEveryRow(header, query)) header.insertId = first;
}

function storedEveryRow({ affectedRows, info = "" }: Header, query: Query): boolean {
  return affectedRows > 0 && !/Duplicates: [1-9]/.test(info) && !query.sql.includes(" on duplicate key ");
}
