// SQL text can name a column that no declaration covers. Only the database can say whether that may be a key, so a public
// ID that meets one is held until its catalog has been read.
import {
  type AskDatabase,
  type Catalog,
  holdsText,
  mayHoldKeys,
  type Soon,
  type UnknownColumn,
} from "@vin-id/core/adapter";
import { is, Placeholder } from "drizzle-orm";
import type { Row } from "../internals.ts";
import { holdsPublicId } from "../keys/public-text.ts";
import { unplaced } from "./encode.ts";

export interface Doubt {
  /** A value that holds a public ID, or a placeholder that may be given one. */
  readonly value: unknown;
  readonly columns: readonly UnknownColumn[];
  /** Whether it is sent as a key, since it also meets one. If not, it is sent as text. */
  readonly isDecoded: boolean;
}

/** Throws unless each such column suits what is sent. `values` are those of the run's placeholders. */
export function settleDoubts(doubts: readonly Doubt[], values: Row, catalog: Catalog, ask?: AskDatabase): Soon<void> {
  if (doubts.length === 0) return;
  const live = doubts.filter(({ value }) => !is(value, Placeholder) || holdsPublicId(values[value.name]));
  const columns = live.flatMap((doubt) => doubt.columns);
  return catalog.verify(columns, ask, () => {
    for (const { columns: met, isDecoded } of live)
      for (const column of met) (isDecoded ? refuseText : refuseKey)(column, catalog);
  });
}

function refuseText(column: UnknownColumn, catalog: Catalog): void {
  const stored = catalog.find(column);
  if (stored && holdsText(stored.type))
    throw unplaced(`is taken for a key, but meets ${stored.table}.${stored.name}, which is text in the database`);
}

function refuseKey(column: UnknownColumn, catalog: Catalog): void {
  const stored = catalog.find(column);
  if (stored && mayHoldKeys(stored.type))
    throw unplaced(`meets ${stored.table}.${stored.name}, which may hold keys but is not declared with publicIds`);
  // A name that none of its tables has is no column, so the database will say what is wrong with it.
  const isNoColumn = column.tables.length > 0 && catalog.hasTablesOf(column);
  if (stored || isNoColumn) return;
  if (column.name === undefined) throw unplaced("is used as a number, or meets a column that VIN cannot name");
  throw unplaced(`meets ${column.name}, which may be a key and could not be looked up`);
}
