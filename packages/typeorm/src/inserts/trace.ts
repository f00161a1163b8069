import type { ObjectLiteral, QueryRunner } from "typeorm";
import type { ColumnMetadata, InsertState } from "../internals.ts";
import type { Survey } from "./blanks.ts";
import { findStored, type UniqueKey } from "./stored-rows.ts";
import type { Target } from "./target.ts";

/** A row from RETURNING: the columns that VIN selected, and the rest. */
export interface Returned {
  readonly values: unknown[];
  readonly raw: ObjectLiteral;
}

/** The stored row that a row became, or ran into and left as it was. */
export interface Trace extends Partial<Returned> {
  readonly skipped?: boolean;
}

/** Rows are looked up by their values only where RETURNING has left some out, or the database has none. */
export async function traceRows(
  target: Target,
  state: InsertState,
  runner: QueryRunner,
  { rows, blanks }: Survey,
  select: readonly ColumnMetadata[],
  returned: readonly Returned[] | undefined,
): Promise<readonly (Trace | undefined)[]> {
  if (returned?.length === rows.length) return returned;
  const { metadata, dialect } = target;
  const primary = (values: unknown[]): string => values.slice(0, metadata.primaryColumns.length).map(String).join();
  const unclaimed = new Map(returned?.map((one) => [primary(one.values), one]));
  const claim = (values: unknown[] | undefined): Returned | undefined => {
    const one = values && unclaimed.get(primary(values));
    if (one) unclaimed.delete(primary(one.values));
    return one;
  };

  // A new key is stored only if its row went in.
  const traces = new Map<ObjectLiteral, Trace | undefined>();
  for (const { column, rows: filled, ids } of blanks) {
    const byKey = new Map(returned?.map(({ values }) => [String(values[select.indexOf(column)]), values]));
    for (const [index, row] of filled.entries())
      traces.set(row, traces.get(row) ?? claim(byKey.get(String(ids[index]))));
  }

  const rest = rows.filter((row) => !traces.get(row));
  const uniques = [{ columns: metadata.primaryColumns }, ...conflictKeys(target, state)];
  const fresh = new Set(blanks.flatMap(({ ids }) => ids.map(String)));
  for (const [index, matches] of (
    await findStored(runner, dialect, { metadata, rows: rest, uniques, select })
  ).entries()) {
    const row = rest[index] as ObjectLiteral;
    const [own, ...others] = Array.from(uniques, (_, at) => matches[at]);
    const conflicting = others.find(Boolean);
    // MySQL tries the primary key first. Elsewhere a conflict target beats a key that was given.
    const values = (state.onUpdate && dialect !== "mysql" ? conflicting : undefined) ?? own ?? conflicting;
    const written = !returned && (!state.onIgnore || (own !== undefined && fresh.has(String(own[0]))));
    traces.set(row, claim(own) ?? claim(values) ?? (values && { values, skipped: !written }));
  }

  // An updated row may not be found by its values. Rows come back in order, so if all the missing ones did, they pair up.
  const missing = rows.filter((row) => !traces.get(row));
  if (missing.length === unclaimed.size)
    for (const [at, one] of [...unclaimed.values()].entries()) traces.set(missing[at] as ObjectLiteral, one);
  return rows.map((row) => traces.get(row));
}

/** The unique keys that a row may have run into. */
function conflictKeys({ metadata, dialect }: Target, { onUpdate, onIgnore, onConflict }: InsertState): UniqueKey[] {
  if (!onUpdate && !onIgnore && !onConflict) return [];
  const declared = [...metadata.uniques, ...metadata.indices.filter(({ isUnique }) => isUnique)].filter(
    ({ columns }) => columns.length > 0,
  );
  const conflict = onIgnore ? undefined : onUpdate?.conflict;
  if (typeof conflict === "string" && dialect !== "mysql") return declared.filter(({ name }) => name === conflict);
  const columns = Array.isArray(conflict)
    ? conflict.flatMap((name) => metadata.findColumnWithDatabaseName(name) ?? [])
    : [];
  const named =
    columns.length > 0 && columns.length === conflict?.length ? [{ columns, where: onUpdate?.indexPredicate }] : [];
  // MySQL updates on any unique key, whatever the target says. A partial index comes last, as the row may lie outside it.
  if (named.length > 0 && dialect !== "mysql") return named;
  return [...named, ...declared.sort((a, b) => Number("where" in a && !!a.where) - Number("where" in b && !!b.where))];
}
