// Finds the columns whose values a statement gives back. For example:
//
//   SELECT author_id, max(id) AS newest, count(id) FROM posts GROUP BY 1
//
//   author_id  is posts.author_id
//   newest     is posts.id, as max passes a value on
//   count      is no column's
import { Cursor } from "./cursor.ts";
import type { Flow } from "./flow.ts";
import { parseScript } from "./parse-statement.ts";
import type { Piece } from "./pieces.ts";
import { QueryReader } from "./read-query.ts";
import { Reading, type SqlSchema } from "./reading.ts";
import { tokenize } from "./tokens.ts";
import { Distance, type Query } from "./tree.ts";

/** The declared columns that one field of the result is taken from as they are. None if anything else goes into it. */
export type Origins = (name: string, position: number) => readonly object[];

export function readResult(pieces: readonly Piece[], schema: SqlSchema): Origins {
  const [query, ...more] = parseScript(new Cursor(tokenize(pieces, schema.dialect), schema.dialect));
  if (!query || more.some(hasResult)) return () => [];
  const result = new QueryReader(new Reading(schema)).read(query);
  return (field, position) => {
    const name = field.toLowerCase();
    // Of two fields with one name, a row has the last.
    const last = result.ordered.filter((column) => column.name?.toLowerCase() === name).at(-1);
    // Each database has its own names for a field with no alias.
    return columnsIn(last?.flow ?? result.find(name).sure ?? result.ordered[position]?.flow);
  };
}

/** A semicolon at the end is read as one more statement. */
function hasResult({ terms }: Query): boolean {
  return terms.some((term) => term.kind === "query" || term.fields.length > 0);
}

function columnsIn(flow: Flow | undefined): object[] {
  const holds = flow?.holds ?? [];
  // A cast to a number is read as a column of no table.
  const isChanged = holds.some(
    ({ target, distance }) => distance !== Distance.same || (!target.column && target.tables.length === 0),
  );
  return isChanged ? [] : holds.flatMap(({ target }) => target.column ?? []);
}
