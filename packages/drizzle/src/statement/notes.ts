// What Drizzle knows of a query as it builds it, and then leaves out of the chunks.
import { type Column, SQL, StringChunk } from "drizzle-orm";

/** The `config` of a SELECT or an UPDATE. */
export interface QueryConfig {
  /** Drizzle may write these three as bare names. */
  readonly table?: unknown;
  readonly from?: unknown;
  readonly joins?: readonly { readonly table: unknown }[];
  readonly fields?: object;
  readonly returning?: readonly { readonly field: unknown }[];
  readonly setOperators?: readonly { readonly rightSelect: { getSelectedFields(): object } }[];
}

/** The tables, views and subqueries that a query reads. */
export function sourcesOf({ table, from, joins = [] }: QueryConfig): unknown[] {
  return [table, from, ...joins.map((one) => one.table)].filter(Boolean);
}

const configs = new WeakMap<SQL, QueryConfig>();

export function noteConfig(built: SQL, config: QueryConfig | undefined): SQL {
  if (config) configs.set(built, config);
  return built;
}

export function configBehind(built: SQL): QueryConfig | undefined {
  return configs.get(built);
}

/** The start and the end of an expression whose result is read as a column's. */
export type Bracket = { readonly kind: "readAs"; readonly column: Column } | { readonly kind: "endReadAs" };

const brackets = new WeakMap<StringChunk, Bracket>();

export function bracketIn(chunk: StringChunk): Bracket | undefined {
  return brackets.get(chunk);
}

function emptyChunk(bracket: Bracket): StringChunk {
  const chunk = new StringChunk("");
  brackets.set(chunk, bracket);
  return chunk;
}

/** A selected expression with the same text. Drizzle keeps only its chunks, so two empty ones say how it is read. */
export function readAs(expression: SQL, column: Column): SQL {
  const chunks = [emptyChunk({ kind: "readAs", column }), ...expression.queryChunks, emptyChunk({ kind: "endReadAs" })];
  return withChunks(expression, chunks);
}

/** A copy of a template, with other chunks. */
export function withChunks(template: SQL, queryChunks: unknown[]): SQL {
  return Object.assign(new SQL([]), template, { queryChunks });
}
