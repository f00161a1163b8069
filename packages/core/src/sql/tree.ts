// A statement, with only as much of its grammar as decides which columns a value meets.
import type { KnownTable, SqlValue, TableName } from "./pieces.ts";

/** How much is done to a value on its way from one place in a statement to another. A later one includes the earlier. */
export const Distance = {
  /** Nothing, as through COALESCE. */
  same: 0,
  /** It is added to, or the like. */
  arithmetic: 1,
  /** It is written as text, as by a cast. */
  text: 2,
  /** It is taken apart or made a part of something, as JSON is, or it goes through grammar that the reader lacks. */
  inside: 3,
  /** It goes into a function, whose result is something else. */
  apart: 4,
} as const;
export type Distance = (typeof Distance)[keyof typeof Distance];

export type Expression =
  | { readonly kind: "value"; readonly value: SqlValue }
  /** A column. `column` is there if the ORM gave it as an object. */
  | {
      readonly kind: "name";
      readonly path: readonly string[];
      readonly column?: object;
      readonly mayBeString?: boolean;
    }
  /** `(a, b)`, whose items are matched one by one. */
  | { readonly kind: "row"; readonly items: readonly Expression[] }
  /** `ARRAY[a, b]` or `ANY(a)`, whose items are all alike. */
  | { readonly kind: "list"; readonly items: readonly Expression[] }
  | { readonly kind: "comparison"; readonly left: Expression; readonly right: readonly Expression[] }
  | { readonly kind: "readAs"; readonly column: object; readonly inner: Expression }
  /** Parts that stand side by side in a way that the reader does not know. */
  | { readonly kind: "unread"; readonly parts: readonly Expression[] }
  | Operation
  | Query;

/** A function, an operator, a cast or a CASE. */
export interface Operation {
  readonly kind: "operation";
  /** What its result is made from, and how. */
  readonly inputs: readonly Expression[];
  readonly distance: Distance;
  /** What only steers it, such as the conditions of a CASE. */
  readonly others: readonly Expression[];
  /** Whether it is a cast to a number, which text cannot go through. */
  readonly givesNumber?: boolean;
  /** Whether it is `||`, which joins arrays as well as text. */
  readonly joins?: boolean;
  /** The name that a selected field has if it is given none. */
  readonly label?: string;
}

/** An expression that gives nothing that a key could be, such as a condition, with the expressions that are in it. */
export function opaque(others: readonly Expression[] = []): Operation {
  return { kind: "operation", inputs: [], distance: Distance.apart, others };
}

export function operation(
  distance: Distance,
  inputs: readonly Expression[],
  others: readonly Expression[] = [],
): Operation {
  return { kind: "operation", inputs, distance, others };
}

/** Any statement, with its WITH. A union has several terms. */
export interface Query {
  readonly kind: "query";
  readonly commonTables: readonly CommonTable[];
  readonly terms: readonly (Block | Query)[];
  /** An ORDER BY that follows a term in brackets. */
  readonly order: readonly Expression[];
}

export interface CommonTable {
  readonly name: string;
  readonly columnNames?: readonly string[];
  readonly query: Query;
}

/** One SELECT, VALUES, INSERT, UPDATE, DELETE or MERGE. Each fills only the parts that it has. */
export interface Block {
  readonly kind: "block";
  /** What it selects or returns. */
  readonly fields: Field[];
  /** The rows of VALUES. */
  readonly rows: Expression[][];
  /** The tables that it writes to. */
  readonly targets: Source[];
  readonly sources: Source[];
  readonly insertions: Insertion[];
  readonly assignments: Assignment[];
  /** WHERE, ON, and whatever else is worked out before the fields. */
  readonly conditions: Expression[];
  /** GROUP BY, HAVING and ORDER BY, which may use the fields' names. */
  readonly afterFields: Expression[];
}

export interface Field {
  readonly expression: Expression;
  readonly alias?: string;
}

/** One item of FROM. */
export interface Source {
  readonly origin:
    | Query
    | TableOrigin
    | { readonly kind: "function"; readonly call: Expression; readonly name: string };
  readonly alias?: string;
  readonly columnNames?: readonly string[];
}

export interface TableOrigin {
  readonly kind: "table";
  readonly table: TableName;
  readonly known?: KnownTable;
}

export interface Insertion {
  readonly columnNames?: readonly string[];
  readonly rows: Query;
}

/** `a = 1`, or `(a, b) = (1, 2)`. */
export interface Assignment {
  readonly target: Expression;
  readonly value: Expression;
}
