import { VinError } from "@vin-id/core";
import type { QueryRunner } from "typeorm";

const counts = new WeakMap<QueryRunner, number>();

export function noteRollback(runner: QueryRunner): void {
  counts.set(runner, (counts.get(runner) ?? 0) + 1);
}

/** An insert that was sent after its transaction's rollback would be committed on its own. */
export async function unlessRolledBack<Keys>(runner: QueryRunner | undefined, keys: Promise<Keys>): Promise<Keys> {
  const before = runner && counts.get(runner);
  const result = await keys;
  if (!runner || counts.get(runner) === before) return result;
  throw new VinError(
    "VIN_MISSING_KEY",
    "The transaction was rolled back while this insert waited for its keys, so it was not sent. Await each statement of a transaction before you start the next.",
  );
}
