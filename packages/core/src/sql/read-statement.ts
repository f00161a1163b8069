// Finds the columns that each value in a statement is compared with or stored in. For example:
//
//   WITH mine AS (SELECT author_id AS owner FROM posts WHERE lower(title) = $1)
//   UPDATE notes SET author_id = CASE WHEN md5($2) > body THEN $3 END WHERE $4 IN (SELECT owner FROM mine)
//
//   $1  is compared with posts.title, as text
//   $2  is apart from notes.body: only a function's result is compared with it
//   $3  is stored in notes.author_id, as CASE passes it on
//   $4  is compared with posts.author_id, for which `owner` stands
//
// The whole text is split once (tokens.ts) and parsed into a tree (parse-*.ts). The tree is then walked (read-*.ts),
// with a Flow for each expression and a Scope for each query. Each step takes time in step with the statement.
import { Cursor } from "./cursor.ts";
import { parseScript } from "./parse-statement.ts";
import type { Piece } from "./pieces.ts";
import { QueryReader } from "./read-query.ts";
import { Reading, type SqlSchema, type Use } from "./reading.ts";
import { tokenize, valuesIn } from "./tokens.ts";

/** Each value in a statement, with the columns that it meets. A value inside a string or a comment is left out. */
export function readStatement(pieces: readonly Piece[], schema: SqlSchema): Use[] {
  const reading = new Reading(schema);
  const reader = new QueryReader(reading);
  const tokens = tokenize(pieces, schema.dialect);
  for (const query of parseScript(new Cursor(tokens, schema.dialect))) reader.read(query);
  reading.addSkipped(valuesIn(tokens));
  return reading.uses();
}
