// Expressions. A subquery is a statement inside one, so this file and parse-statement.ts call each other.
import { Cursor, words } from "./cursor.ts";
import { callOf, castTo, isOperatorWord, runOf } from "./functions.ts";
import { parseQuery, startsQuery } from "./parse-statement.ts";
import { Distance, type Expression, opaque, operation } from "./tree.ts";

/** No expression goes on past one of these. */
export const ENDS_EXPRESSION = words(`
  , ; select from where group having window order limit offset fetch for into union intersect except
  join inner left right full cross natural straight_join on using set returning do when then else end as`);
/** These also name functions. */
const ALSO_FUNCTIONS = words("left right");
const CONSTANTS = words(`
  null true false unknown default current_date current_time current_timestamp localtime localtimestamp
  current_user session_user`);
const ORDERING = words("asc desc nulls first last");
const QUANTIFIERS = words("distinct all");

const LOGICAL = words("and or xor");
const MYSQL_LOGICAL = words("and or xor && ||");
const COMPARISONS = words("= == <> != < <= > >= <=> @> <@ &&");
const PATTERN_TESTS = words("like ilike regexp rlike glob match similar ~ ~* !~ !~* ~~ ~~* !~~ !~~*");
const PREFIXES = words("- + ~");

/** Expressions with commas between them, up to the end of the brackets. */
export function parseList(cursor: Cursor): Expression[] {
  const items: Expression[] = [];
  cursor.skip(QUANTIFIERS);
  while (!cursor.isDone) {
    if (ENDS_EXPRESSION.has(cursor.text()) && !startsCall(cursor)) cursor.next();
    else items.push(parseExpression(cursor));
  }
  return items;
}

/**
 * Conditions that AND and OR join, or one expression. They are kept side by side, so that a long chain makes no deep
 * tree. With `mayHaveAlias`, a last name that follows is left for the caller.
 */
export function parseExpression(cursor: Cursor, mayHaveAlias = false): Expression {
  const conditions = [parseParts(cursor, mayHaveAlias)];
  while (isLogical(cursor)) {
    cursor.next();
    conditions.push(parseParts(cursor, mayHaveAlias));
  }
  return conditions.length === 1 ? (conditions[0] as Expression) : opaque(conditions);
}

/** One condition, and whatever else stands before the next one or the next clause. */
function parseParts(cursor: Cursor, mayHaveAlias: boolean): Expression {
  const parts = [parseCondition(cursor)];
  cursor.skip(ORDERING);
  while (!endsAt(cursor, 0) && !isLogical(cursor) && !(mayHaveAlias && cursor.isAtName && endsAt(cursor, 1))) {
    const start = cursor.position;
    parts.push(parseCondition(cursor));
    if (cursor.position === start) cursor.next();
    cursor.skip(ORDERING);
  }
  return parts.length === 1 ? (parts[0] as Expression) : { kind: "unread", parts };
}

function endsAt(cursor: Cursor, ahead: number): boolean {
  return cursor.peek(ahead) === undefined || ENDS_EXPRESSION.has(cursor.text(ahead));
}

function isLogical(cursor: Cursor): boolean {
  return (cursor.dialect === "mysql" ? MYSQL_LOGICAL : LOGICAL).has(cursor.text());
}

export function parseCondition(cursor: Cursor): Expression {
  if (cursor.take("not") || cursor.take("!")) return opaque([parseCondition(cursor)]);
  let left = parseOperand(cursor);
  for (let test = parseTest(left, cursor); test; test = parseTest(left, cursor)) left = test;
  return left;
}

/** The comparison or other test that follows `left`, if one does. */
function parseTest(left: Expression, cursor: Cursor): Expression | undefined {
  const compared = (right: Expression[]): Expression => ({ kind: "comparison", left, right });
  if (cursor.take("isnull") || cursor.take("notnull") || cursor.take("not", "null")) return opaque([left]);
  if (cursor.take("is")) {
    cursor.take("not");
    cursor.take("distinct", "from");
    return compared([parseOperand(cursor)]);
  }
  if (COMPARISONS.has(cursor.text()) && !isLogical(cursor)) {
    cursor.next();
    return compared([parseOperand(cursor)]);
  }
  if (cursor.take("in") || cursor.take("not", "in")) return compared(parseChoices(cursor));
  if (cursor.take("member", "of")) return compared([operation(Distance.inside, [parseOperand(cursor)])]);
  if (cursor.take("between") || cursor.take("not", "between")) {
    cursor.take("symmetric");
    const low = parseOperand(cursor);
    return compared(cursor.take("and") ? [low, parseOperand(cursor)] : [low]);
  }
  return parsePatternTest(left, cursor);
}

function parseChoices(cursor: Cursor): Expression[] {
  const group = cursor.group();
  if (!group || startsQuery(group.tokens)) return [parseOperand(cursor)];
  return parseList(cursor.enter() as Cursor);
}

/** A pattern is text, whatever it is tried on. */
function parsePatternTest(left: Expression, cursor: Cursor): Expression | undefined {
  const negated = cursor.text() === "not";
  if (!PATTERN_TESTS.has(cursor.text(negated ? 1 : 0))) return undefined;
  cursor.take("not");
  cursor.next();
  cursor.take("to");
  const pattern = parseOperand(cursor);
  return opaque(cursor.take("escape") ? [left, pattern, parseOperand(cursor)] : [left, pattern]);
}

/** Terms with operators between them, such as `a + 1`. */
export function parseOperand(cursor: Cursor): Expression {
  const operands = [parseTerm(cursor)];
  const operators: string[] = [];
  while (isOperator(cursor)) {
    operators.push(cursor.text());
    cursor.next();
    operands.push(parseTerm(cursor));
  }
  return operators.length === 0 ? (operands[0] as Expression) : runOf(operands, operators);
}

function isOperator(cursor: Cursor): boolean {
  const text = cursor.text();
  if (cursor.peek()?.kind !== "sign") return isOperatorWord(text);
  return !(ENDS_EXPRESSION.has(text) || COMPARISONS.has(text) || PATTERN_TESTS.has(text) || isLogical(cursor));
}

function parseTerm(cursor: Cursor): Expression {
  if (PREFIXES.has(cursor.text())) {
    cursor.skip(PREFIXES);
    return operation(Distance.arithmetic, [parseTerm(cursor)]);
  }
  let term = parseAtom(cursor);
  for (let more = parseSuffix(term, cursor); more; more = parseSuffix(term, cursor)) term = more;
  return term;
}

/** A cast, a subscript, a window or the like that follows `term`, if one does. */
function parseSuffix(term: Expression, cursor: Cursor): Expression | undefined {
  const steered = (others: Expression[]): Expression => operation(Distance.same, [term], others);
  if (cursor.take("::")) return castTo(parseType(cursor), term);
  if (cursor.group("[")) return steered(parseList(cursor.enter("[") as Cursor));
  if (cursor.take("at", "time", "zone")) return opaque([term, parseTerm(cursor)]);
  if (cursor.take("collate")) {
    cursor.takePath();
    return term;
  }
  const filters = cursor.group("(", 1) && cursor.take("filter");
  if (!filters && !cursor.take("over") && !cursor.take("within", "group")) return undefined;
  const inside = cursor.enter();
  if (!inside) cursor.takeName();
  return steered(inside ? parseList(inside) : []);
}

const MORE_OF_A_TYPE = words("precision varying integer int");

/** Gives the first word of a type's name. */
function parseType(cursor: Cursor): string {
  const name = cursor.takePath().at(-1) ?? "";
  cursor.skip(MORE_OF_A_TYPE);
  cursor.enter();
  if (!cursor.take("with", "time", "zone")) cursor.take("without", "time", "zone");
  while (cursor.enter("["));
  return name.toLowerCase();
}

/** Takes nothing if no expression begins here. */
function parseAtom(cursor: Cursor): Expression {
  const token = cursor.peek();
  if (token?.kind === "group") return parseBrackets(cursor);
  if (token?.kind === "value" || token?.kind === "column") {
    cursor.next();
    return token.kind === "value" ? token : { kind: "name", path: token.path, column: token.column };
  }
  if (cursor.take("*")) return { kind: "name", path: ["*"] };
  if (!token || token.kind === "sign") return opaque();
  if (ENDS_EXPRESSION.has(cursor.text()) && !startsCall(cursor)) return opaque();
  if (cursor.take("case")) return parseCase(cursor);
  if (cursor.group("[", 1) && cursor.take("array")) return parseBrackets(cursor);
  if (CONSTANTS.has(cursor.text()) && !cursor.group("(", 1)) {
    cursor.next();
    return opaque();
  }
  const path = cursor.takePath();
  const args = cursor.group();
  if (args && !args.readAs) return parseCall((path.at(-1) ?? "").toLowerCase(), cursor);
  return { kind: "name", path, mayBeString: token.kind === "name" && token.mayBeString && path.length === 1 };
}

function startsCall(cursor: Cursor): boolean {
  return ALSO_FUNCTIONS.has(cursor.text()) && cursor.group("(", 1) !== undefined;
}

function parseBrackets(cursor: Cursor): Expression {
  const square = cursor.enter("[");
  if (square) return { kind: "list", items: parseList(square) };
  const readAs = cursor.group()?.readAs;
  const items = parseArguments(cursor);
  const inner: Expression = items.length === 1 ? (items[0] as Expression) : { kind: "row", items };
  return readAs ? { kind: "readAs", column: readAs, inner } : inner;
}

/** What is in the round brackets that stand here: a list, or one subquery. */
function parseArguments(cursor: Cursor): Expression[] {
  const isQuery = startsQuery(cursor.group()?.tokens ?? []);
  const inside = cursor.enter() as Cursor;
  return isQuery ? [parseQuery(inside)] : parseList(inside);
}

function parseCall(name: string, cursor: Cursor): Expression {
  if (name === "cast" || name === "convert") return parseCast(cursor.enter() as Cursor);
  const tokens = cursor.group()?.tokens ?? [];
  // An aggregate's own ORDER BY is no argument.
  const orderAt = startsQuery(tokens)
    ? -1
    : tokens.findIndex((token) => token.kind === "word" && token.text === "order");
  if (orderAt < 0) return callOf(name, parseArguments(cursor));
  cursor.next();
  const args = parseList(new Cursor(tokens.slice(0, orderAt), cursor.dialect));
  const order = parseList(new Cursor(tokens.slice(orderAt + 2), cursor.dialect));
  return operation(Distance.same, [callOf(name, args)], order);
}

/** The inside of `CAST(a AS type)`, `CONVERT(a, type)` or `CONVERT(a USING charset)`. */
function parseCast(inside: Cursor): Expression {
  const input = parseExpression(inside);
  if (inside.take("using")) return castTo("char", input);
  if (inside.take("as") || inside.take(",")) return castTo(parseType(inside), input);
  return { kind: "unread", parts: [input, ...parseList(inside)] };
}

function parseCase(cursor: Cursor): Expression {
  const subject = cursor.text() === "when" ? undefined : parseExpression(cursor);
  const tests: Expression[] = [];
  const results: Expression[] = [];
  while (cursor.take("when")) {
    tests.push(parseExpression(cursor));
    if (cursor.take("then")) results.push(parseExpression(cursor));
  }
  if (cursor.take("else")) results.push(parseExpression(cursor));
  cursor.take("end");
  return operation(Distance.same, results, subject ? [{ kind: "comparison", left: subject, right: tests }] : tests);
}
