// What the guard needs to know of a statement. It depends only on the text, so it is worked out once for each.
import type { Meeting, UnknownColumn } from "../../sql/flow.ts";
import { readStatement } from "../../sql/read-statement.ts";
import { Distance } from "../../sql/tree.ts";
import { TextCache } from "../text-cache.ts";

/** A `?` or a literal, and the columns that it meets. */
export interface PlannedValue {
  /** Its place among the parameters, or else its text. */
  readonly source: number | string;
  readonly storedIn: readonly UnknownColumn[];
  readonly comparedWith: readonly UnknownColumn[];
}

const SIZE_OF_A_VALUE = 200;
const plans = new TextCache<readonly PlannedValue[]>((plan) => plan.length * SIZE_OF_A_VALUE);

/** Where the count of parameters is not that of the `?`s, only the literals can be placed. */
export function planOf(text: string, parameterCount: number): readonly PlannedValue[] {
  const plan = plans.get(text, () => read(text));
  const markers = plan.reduce((count, { source }) => count + (typeof source === "number" ? 1 : 0), 0);
  return markers === parameterCount ? plan : plan.filter(({ source }) => typeof source === "string");
}

function read(text: string): readonly PlannedValue[] {
  return readStatement([text], { dialect: "mysql" }).map(({ value, meetings }) => ({
    source: value.kind === "literal" ? value.text : value.index,
    storedIn: columnsOf(meetings().filter(isStoredAsItIs)),
    comparedWith: columnsOf(meetings().filter((one) => !isStoredAsItIs(one) && one.distance <= Distance.arithmetic)),
  }));
}

function isStoredAsItIs({ role, distance }: Meeting): boolean {
  return role === "stored" && distance === Distance.same;
}

/** The reader is given no declarations here, so every column is one to look up. */
function columnsOf(meetings: readonly Meeting[]): UnknownColumn[] {
  return meetings.map(({ target }) => target as UnknownColumn);
}
