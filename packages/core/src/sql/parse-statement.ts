// Statements. Their clauses are taken in whatever order they come, as the database will refuse a wrong one.
import { type Cursor, words } from "./cursor.ts";
import { parseCondition, parseExpression, parseList, parseOperand } from "./parse-expression.ts";
import { parseNames, parseSources, parseTarget, takeAlias } from "./parse-sources.ts";
import type { Token } from "./tokens.ts";
import type { Block, CommonTable, Expression, Field, Query } from "./tree.ts";

const STARTS_QUERY = words("select values with insert replace update delete merge");
const SET_OPERATORS = words("union intersect except");
const QUANTIFIERS = words("all distinct");
const SELECT_OPTIONS = words("all distinct distinctrow high_priority straight_join sql_calc_found_rows sql_no_cache");
const WRITE_OPTIONS = words("low_priority high_priority delayed quick or ignore replace rollback abort fail into");
const BEFORE_COMMON_TABLE = words("as not materialized");
const LOCKING = words("for update share no key read only");

/** Whether what is in these brackets is a statement. */
export function startsQuery(tokens: readonly Token[]): boolean {
  const [first, second] = tokens;
  if (first?.kind === "group") return (!second || followsTerm(second)) && startsQuery(first.tokens);
  if (first?.kind !== "word" || !STARTS_QUERY.has(first.text)) return false;
  // REPLACE and INSERT are also functions, and VALUES is one where MySQL upserts.
  return (
    first.text === "select" || second?.kind !== "group" || (first.text === "values" && !namesColumn(second.tokens))
  );
}

function followsTerm(token: Token): boolean {
  return token.kind === "word" && (SET_OPERATORS.has(token.text) || token.text === "order" || token.text === "limit");
}

function namesColumn(tokens: readonly Token[]): boolean {
  const [only] = tokens;
  return (
    tokens.length === 1 &&
    only?.kind !== "value" &&
    only?.kind !== "group" &&
    !(only?.kind === "word" && only.text === "null")
  );
}

/** Statements with semicolons between them. */
export function parseScript(cursor: Cursor): Query[] {
  const statements: Query[] = [];
  while (!cursor.isDone) {
    const start = cursor.position;
    statements.push(cursor.take("set") ? parseSettings(cursor) : parseQuery(cursor));
    if (cursor.position === start) cursor.next();
  }
  return statements;
}

/** The names in `SET app.user = 'a'` are no columns, so its parts meet nothing. MariaDB lets a statement follow FOR. */
function parseSettings(cursor: Cursor): Query {
  const block = emptyBlock();
  while (!cursor.isDone && cursor.text() !== ";" && !cursor.take("for")) {
    const start = cursor.position;
    if (!cursor.take("=")) block.conditions.push(parseOperand(cursor));
    if (cursor.position === start) cursor.next();
  }
  return { kind: "query", commonTables: [], terms: [block], order: [] };
}

/** `isInner` is for the rows of an insert, which end where the insert's own clauses begin. */
export function parseQuery(cursor: Cursor, isInner = false): Query {
  const commonTables = cursor.take("with") ? parseCommonTables(cursor) : [];
  const terms = [parseTerm(cursor, isInner)];
  while (SET_OPERATORS.has(cursor.text())) {
    cursor.next();
    cursor.skip(QUANTIFIERS);
    terms.push(parseTerm(cursor, isInner));
  }
  // A term in brackets leaves what follows it.
  const { conditions, afterFields } = parseBlock(cursor, isInner);
  return { kind: "query", commonTables, terms, order: [...conditions, ...afterFields] };
}

function parseCommonTables(cursor: Cursor): CommonTable[] {
  const tables: CommonTable[] = [];
  cursor.take("recursive");
  do {
    const name = cursor.takeName() ?? "";
    const columnNames = parseNames(cursor);
    cursor.skip(BEFORE_COMMON_TABLE);
    const inside = cursor.enter();
    if (inside) tables.push({ name, columnNames, query: parseQuery(inside) });
  } while (cursor.take(","));
  return tables;
}

function parseTerm(cursor: Cursor, isInner: boolean): Block | Query {
  const group = cursor.group();
  return group && startsQuery(group.tokens) ? parseQuery(cursor.enter() as Cursor) : parseBlock(cursor, isInner);
}

function emptyBlock(): Block {
  return {
    kind: "block",
    fields: [],
    rows: [],
    targets: [],
    sources: [],
    insertions: [],
    assignments: [],
    conditions: [],
    afterFields: [],
  };
}

function parseBlock(cursor: Cursor, isInner: boolean): Block {
  const block = emptyBlock();
  while (!endsBlock(cursor, isInner)) {
    const start = cursor.position;
    if (!parseReadingClause(block, cursor) && !parseWritingClause(block, cursor)) parseOtherText(block, cursor);
    if (cursor.position === start) cursor.next();
  }
  return block;
}

function endsBlock(cursor: Cursor, isInner: boolean): boolean {
  const word = cursor.text();
  if (cursor.isDone || word === ";" || SET_OPERATORS.has(word)) return true;
  const upserts = word === "on" && (cursor.text(1) === "conflict" || cursor.text(1) === "duplicate");
  return isInner && (upserts || word === "returning" || word === "when" || word === "as");
}

function parseReadingClause(block: Block, cursor: Cursor): boolean {
  if (cursor.take("select")) {
    if (cursor.take("distinct", "on")) block.afterFields.push(...parseList(cursor.enter() ?? cursor));
    cursor.skip(SELECT_OPTIONS);
    repeat(cursor, () => block.fields.push(parseField(cursor)));
  } else if (cursor.take("returning")) repeat(cursor, () => block.fields.push(parseField(cursor)));
  else if (cursor.take("values") || cursor.take("value")) repeat(cursor, () => block.rows.push(parseRow(cursor)));
  else if (cursor.take("from") || cursor.take("using")) parseSources(block, block.sources, cursor);
  else if (cursor.take("where") || cursor.take("when")) block.conditions.push(parseExpression(cursor));
  else if (cursor.take("group", "by") || cursor.take("having") || cursor.take("order", "by"))
    repeat(cursor, () => block.afterFields.push(parseExpression(cursor)));
  else if (cursor.text() === "for") cursor.skip(LOCKING);
  else return false;
  return true;
}

function parseWritingClause(block: Block, cursor: Cursor): boolean {
  if (cursor.take("insert") || cursor.take("replace")) parseInsert(block, cursor);
  else if (cursor.take("set") || cursor.take("update", "set") || cursor.take("on", "duplicate", "key", "update"))
    repeat(cursor, () => parseAssignment(block, cursor));
  else if (cursor.take("update") || cursor.take("merge")) {
    cursor.skip(WRITE_OPTIONS);
    parseSources(block, block.targets, cursor);
  } else if (cursor.take("as")) nameNewRow(block, cursor);
  else return false;
  return true;
}

/** Such as LIMIT, or a CALL. A word that stands alone is stepped over, as a statement may follow it, as after EXPLAIN. */
function parseOtherText(block: Block, cursor: Cursor): void {
  const start = cursor.position;
  const expression = cursor.text() === "with" ? parseQuery(cursor) : parseCondition(cursor);
  const isWord = expression.kind === "name" && cursor.position === start + 1;
  if (!isWord) block.conditions.push(expression);
}

function repeat(cursor: Cursor, parseItem: () => void): void {
  do parseItem();
  while (cursor.take(","));
}

function parseField(cursor: Cursor): Field {
  const expression = parseExpression(cursor, true);
  return { expression, alias: takeAlias(cursor) };
}

function parseRow(cursor: Cursor): Expression[] {
  cursor.take("row");
  const inside = cursor.group();
  if (!inside) return [parseOperand(cursor)];
  return startsQuery(inside.tokens) ? [parseOperand(cursor)] : parseList(cursor.enter() as Cursor);
}

function parseInsert(block: Block, cursor: Cursor): void {
  cursor.skip(WRITE_OPTIONS);
  // In a MERGE the table has been named already.
  if (block.targets.length === 0) block.targets.push(parseTarget(cursor));
  const columnNames = parseNames(cursor);
  if (!cursor.take("overriding", "system", "value")) cursor.take("overriding", "user", "value");
  if (cursor.text() === "set" || cursor.take("default", "values")) return;
  block.insertions.push({ columnNames, rows: parseQuery(cursor, true) });
}

/** MySQL's `VALUES (…) AS new` gives the table a second name. */
function nameNewRow(block: Block, cursor: Cursor): void {
  const [target] = block.targets;
  if (target && block.insertions.length > 0) block.sources.push({ origin: target.origin, alias: cursor.takeName() });
}

function parseAssignment(block: Block, cursor: Cursor): void {
  const target = parseOperand(cursor);
  if (cursor.take("=")) block.assignments.push({ target, value: parseExpression(cursor) });
  else block.conditions.push(target);
}
