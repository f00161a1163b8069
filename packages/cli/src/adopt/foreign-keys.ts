// The foreign keys to one table act in the order in which they were made. A delete can depend on that: a cascade may have
// to remove a row before another foreign key would object to it. So those that are made again must keep their order.
import type { Column, ForeignKey, Schema, Table } from "./catalog/schema.ts";

const targetOf = ({ pairs }: ForeignKey): Table | undefined => pairs[0]?.to.table;

/** Where all of a table's foreign keys only object, their order changes nothing. */
function tablesWithActions(keys: readonly ForeignKey[]): Set<Table | undefined> {
  return new Set(keys.filter(({ definition }) => / ON (DELETE|UPDATE) (CASCADE|SET)/.test(definition)).map(targetOf));
}

/** Those that a change of these columns makes again, and each that has to be made again to stay behind one of them. */
export function foreignKeysToRemake({ foreignKeys }: Schema, columns: readonly Column[]): ForeignKey[] {
  const ordered = tablesWithActions(foreignKeys);
  const begun = new Set<Table | undefined>();
  return foreignKeys.filter((key) => {
    if ([...key.pairs.map(({ from }) => from), ...key.indexed].some((column) => columns.includes(column))) {
      begun.add(targetOf(key));
      return true;
    }
    return !key.inherited && begun.has(targetOf(key)) && ordered.has(targetOf(key));
  });
}

/** A change of type makes a column's foreign keys again by itself, but in an order of its own. These cannot be left to it. */
export function notLeftToPostgres(keys: readonly ForeignKey[], columns: readonly Column[]): ForeignKey[] {
  const own = keys.filter(({ inherited }) => !inherited);
  const isRetyped = ({ pairs }: ForeignKey): boolean =>
    pairs.some(({ from, to }) => columns.includes(from) || columns.includes(to));
  const ordered = tablesWithActions(own);
  const hasSibling = (key: ForeignKey): boolean =>
    own.some((other) => other !== key && targetOf(other) === targetOf(key));
  return own.filter((key) => !isRetyped(key) || (ordered.has(targetOf(key)) && hasSibling(key)));
}
