// On MySQL each run's parameters go through core's guard, which may turn digits into integers. Drizzle fixes a statement's
// parameters when it is prepared, so those that may change become placeholders into the list that the guard gives.
import { type AskDatabase, andThen, IntegerText, type MysqlGuard, type Soon } from "@vin-id/core/adapter";
import { fillPlaceholders, is, Param, Placeholder } from "drizzle-orm";
import type { Query, Row, Setup } from "../internals.ts";

const CHECKED = new Placeholder("parameters from withVin()");

function mayChange(param: unknown): boolean {
  if (typeof param === "string") return /^-?\d+$/.test(param);
  return typeof param === "object" && (Array.isArray(param) || is(param, Placeholder) || is(param, Param));
}

/** The query to prepare. */
export function takingChecked(query: Query): Query {
  const fromList = (index: number): Param =>
    new Param(CHECKED, { mapToDriverValue: (checked: unknown) => (checked as unknown[])[index] });
  return { ...query, params: query.params.map((param, index) => (mayChange(param) ? fromList(index) : param)) };
}

/** Adds that list to a run's values. */
export function addChecked(setup: Setup, guard: MysqlGuard, query: Query, values: Row, ask: AskDatabase): Soon<void> {
  return andThen(guard.checkStatement(query.sql, fillPlaceholders(query.params, values), ask), (checked) => {
    values[CHECKED.name] = setup.driver === "MySql2Session" ? checked : checked.map(asPlainText);
  });
}

/** Only mysql2's `query()` can write digits with no quotes. What is behind a proxy may refuse the object. */
function asPlainText(param: unknown): unknown {
  return param instanceof IntegerText ? String(param) : param;
}
