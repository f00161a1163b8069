// The tables, subqueries and functions that a statement reads from or writes to, with their joins.
import { type Cursor, words } from "./cursor.ts";
import { ENDS_EXPRESSION, parseExpression, parseOperand } from "./parse-expression.ts";
import { parseQuery, startsQuery } from "./parse-statement.ts";
import type { Block, Source, TableOrigin } from "./tree.ts";

const JOIN_WORDS = words("join inner left right full outer cross natural straight_join");
const BEFORE_SOURCE = words("lateral only");
const INDEX_HINTS = words("use force ignore");
const IN_INDEX_HINT = words("use force ignore index key for join order group by");
/** These can follow a table, and are not its alias. */
const NO_ALIAS = words("use force ignore values value default with lock partition tablesample indexed not");

/** Adds the sources that stand here to a list, and their joins' conditions to the block. */
export function parseSources(block: Block, list: Source[], cursor: Cursor): void {
  do {
    cursor.skip(BEFORE_SOURCE);
    const group = cursor.group();
    if (group && !startsQuery(group.tokens)) parseSources(block, list, cursor.enter() as Cursor);
    else list.push(parseSource(cursor));
    parseJoinConditions(block, cursor);
  } while (takeJoin(cursor));
}

function parseJoinConditions(block: Block, cursor: Cursor): void {
  const joinsByName = cursor.text() === "using" && !startsQuery(cursor.group("(", 1)?.tokens ?? []);
  if (joinsByName && cursor.group("(", 1)) {
    cursor.next();
    cursor.next();
  }
  while (cursor.text(1) !== "conflict" && cursor.text(1) !== "duplicate" && cursor.take("on"))
    block.conditions.push(parseExpression(cursor));
}

function takeJoin(cursor: Cursor): boolean {
  const start = cursor.position;
  cursor.skip(JOIN_WORDS);
  return cursor.position > start || cursor.take(",");
}

function parseSource(cursor: Cursor): Source {
  const origin = parseOrigin(cursor);
  cursor.take("with", "ordinality");
  skipIndexHints(cursor);
  const alias = takeAlias(cursor);
  const columnNames = alias === undefined ? undefined : parseNames(cursor);
  skipIndexHints(cursor);
  return { origin, alias, columnNames };
}

function parseOrigin(cursor: Cursor): Source["origin"] {
  const inside = cursor.enter();
  if (inside) return parseQuery(inside);
  let last = 0;
  while (cursor.text(last + 1) === ".") last += 2;
  if (!cursor.group("(", last + 1)) return parseTable(cursor);
  return { kind: "function", name: cursor.text(last), call: parseOperand(cursor) };
}

function parseTable(cursor: Cursor): TableOrigin {
  const token = cursor.peek();
  const path = cursor.takePath();
  if (token?.kind === "table") return { kind: "table", table: token.table, known: token.table };
  return { kind: "table", table: { name: path.at(-1) ?? "", schema: path.at(-2) } };
}

/** The table of an insert. Brackets after it hold its columns. */
export function parseTarget(cursor: Cursor): Source {
  const origin = parseTable(cursor);
  return { origin, alias: cursor.take("as") ? cursor.takeName() : undefined };
}

function skipIndexHints(cursor: Cursor): void {
  while (INDEX_HINTS.has(cursor.text())) {
    cursor.skip(IN_INDEX_HINT);
    cursor.enter();
  }
}

export function takeAlias(cursor: Cursor): string | undefined {
  if (cursor.take("as")) return cursor.takeName();
  return ENDS_EXPRESSION.has(cursor.text()) || NO_ALIAS.has(cursor.text()) ? undefined : cursor.takeName();
}

/** Columns' names in brackets, if they stand here. A type may follow each. */
export function parseNames(cursor: Cursor): string[] | undefined {
  const group = cursor.group();
  if (!group || startsQuery(group.tokens)) return undefined;
  const inside = cursor.enter() as Cursor;
  const names: string[] = [];
  while (!inside.isDone) {
    names.push(inside.takePath().at(-1) ?? "");
    while (!inside.isDone && !inside.take(",")) inside.next();
  }
  return names;
}
