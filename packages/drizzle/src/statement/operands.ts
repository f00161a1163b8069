// Finds the columns that each value in a statement is stored in or compared with. It follows brackets, commas and
// keywords, and no more of SQL's grammar than that.
import type { Column, Table } from "drizzle-orm";
import type { Value } from "./tokens.ts";
import { columnNamed, type Named, type Word } from "./words.ts";

/** Columns, and how they are known: given as an object, listed as what a statement writes, or only found by name. */
export interface Mention {
  readonly columns: readonly Column[];
  readonly as: "object" | "listed" | "name";
}

/** What stands between two keywords such as AND, or between two commas of a clause. The results of a CASE are part of it. */
export interface Expression {
  mentions: Mention[];
  /** Whether it is only sent back, from the outermost SELECT list or from RETURNING. */
  readonly isResult: boolean;
  /** Whether it does more with its values than compare them and choose among them. */
  computes: boolean;
}

export interface Operand {
  /** A parameter, or a literal in the text. */
  readonly value: Value | string;
  readonly expression: Expression;
  /** The column straight before it, with only a comparison or `=` between them. */
  readonly beside?: Mention;
  /** Whether it is a LIKE pattern or is only tested for being absent, so that no database would take it for a key. */
  readonly staysText: boolean;
}

/** The inside of a pair of brackets, or of a CASE. */
interface Level {
  readonly outer: Expression;
  /** The last keyword that began a clause here. */
  clause?: string;
  /** The columns of `(a, b)`, which the rows that follow are matched with. */
  heading?: Mention[];
  /** Those that are left for the items of this row. */
  row?: Mention[];
  /** The columns so far, for as long as the brackets hold nothing else. */
  listed?: Mention[];
  /** What `CASE x WHEN` compares. */
  subject?: Expression;
  /** The arguments so far of a function that builds JSON. They have nothing to do with each other. */
  members?: Expression[];
}

const CLAUSE =
  /^(select|from|where|having|on|set|values|returning|by|limit|offset|join|using|union|except|intersect|insert|into|update)$/;
const BUILDS_JSON = /^jsonb?_(build_)?(array|object)$/;
const COMPARISON = /^(=|<>|!=|<=?|>=?|@>|<@|&&|is(not)?distinctfrom|(not)?(in|between))(any|all|some)?\(?(array\[)?$/;
const PASSES_ON =
  /^([<>=!@&]+|not|in|between|and|is|distinct|from|any|all|some|array|null|coalesce|ifnull|nullif|greatest|least|min|max)$/;

const IS_ABSENT = /^(::(text|varchar))?(is(not)?null|(=|<>|!=)'')/;

const textOf = (word: Word): string => (typeof word === "string" ? word : "literal" in word ? word.literal : "?");

/** What a statement holds. `written` is the table that it inserts into or updates. */
export interface Reading {
  readonly operands: Operand[];
  readonly expressions: Expression[];
  written?: Table;
}

export function readOperands(words: readonly Word[]): Reading {
  const reading: Reading = { operands: [], expressions: [] };
  const above: Level[] = [];
  let expression: Expression = { mentions: [], isResult: false, computes: false };
  let level: Level = { outer: expression };
  /** The last column, and the text since it. `?` stands for a value that more may follow. */
  let [last, since]: [Mention | undefined, string] = [undefined, ""];
  let [inBetween, feedsAnother] = [false, false];

  function begin(column?: Mention, mentions = column ? [column] : []): void {
    const sendsBack = level.clause === "returning" || (level.clause === "select" && !feedsAnother);
    expression = { mentions, isResult: sendsBack && above.length === 0, computes: false };
    reading.expressions.push(expression);
    [last, since] = [column, "="];
  }

  function mention({ columns, table, name = "", isObject }: Named, previous: string): void {
    if (table && /^(into|update)$/.test(previous)) reading.written = table;
    const isColumn =
      !(table && /^(into|update|from|join)$/.test(previous)) && !(previous === "as" && expression.isResult);
    if (!isColumn || columns.length === 0) return;
    const isSet = /^(set|update)$/.test(level.clause ?? "") && expression.mentions.length === 0;
    const isInserted = level.listed && above.at(-1)?.clause === "into";
    const own = reading.written && (isSet || isInserted) ? columnNamed(reading.written, name) : [];
    last = own.length > 0 ? { columns: own, as: "listed" } : { columns, as: isObject ? "object" : "name" };
    since = "";
    expression.mentions.push(last);
    level.listed?.push(isObject ? { columns, as: "listed" } : last);
  }

  function take(value: Value | string, previous: string, following: Word[]): void {
    const beside = COMPARISON.test(since) ? last : undefined;
    const standsAlone = /^(\(|where|and|or|when)$/.test(previous);
    const staysText = /^i?like$/.test(previous) || (standsAlone && IS_ABSENT.test(following.map(textOf).join("")));
    reading.operands.push({ value, expression, beside, staysText });
    level.listed = undefined;
    [last, since] = [beside, /between/.test(since) ? "between?" : /[([]/.test(since) ? "in(?" : "?"];
  }

  function open(word: string, previous: string): void {
    const { heading } = level;
    const isTuple =
      word === "(" && (!/^\w/.test(previous) || CLAUSE.test(previous) || /^(and|or|not|in|when|row)$/.test(previous));
    above.push(level);
    level = { outer: expression };
    if (word === "case") {
      begin();
      level.subject = expression;
    } else if (BUILDS_JSON.test(previous)) beginMember([]);
    else if (isTuple && !heading) level.listed = [];
    else if (isTuple && previous === "in") level.heading = heading;
    else if (isTuple) beginRow(heading);
  }

  function beginRow(heading: Mention[] | undefined): void {
    level.row = heading?.slice(1);
    begin(heading?.[0]);
  }

  function beginMember(before: Expression[]): void {
    expression = { mentions: [], isResult: level.outer.isResult, computes: true };
    reading.expressions.push(expression);
    level.members = [...before, expression];
  }

  function close(): void {
    const { outer, listed = [], members = [] } = level;
    for (const member of members) if (member.mentions.length === 0) member.mentions = outer.mentions;
    [level, expression] = [above.pop() ?? level, outer];
    if (listed.length > (level.clause === "into" ? 0 : 1)) level.heading = listed;
  }

  function clause(word: string): void {
    const { heading, clause: before, row } = level;
    feedsAnother ||= above.length === 0 && /^(insert|into|union|except|intersect)$/.test(word);
    Object.assign(level, { clause: word, heading: word === "values" ? heading : undefined, row: undefined });
    if (word !== "select") begin();
    else if (heading || before || above.length === 0) beginRow(heading);
    // The first column of a subquery belongs to the expression around it.
    else level.row = row;
  }

  function next(word: string): void {
    const endsItem = word === "," && (level.clause || level.row || above.length === 0);
    if (word !== "," || (level.clause && level.clause !== "values")) level.heading = undefined;
    if (word === "," && level.members) beginMember(level.members);
    else if (word === "," && !endsItem) expression = level.outer;
    else begin(endsItem ? level.row?.shift() : undefined);
  }

  function keyword(word: string, previous: string): void {
    const { subject } = level;
    const endsRange = inBetween && word === "and";
    inBetween = word === "between" || (inBetween && !endsRange);
    since = (since + word).slice(-40).replace("in(?,", "in(").replace("between?and", "=");
    if (word !== "," && word !== ")") level.listed = undefined;
    if (word === "(" || word === "[" || word === "case") open(word, previous);
    else if (word === ")" || word === "]" || (subject && word === "end")) close();
    else if (subject && word === "when") begin(undefined, [...subject.mentions]);
    else if (subject && (word === "then" || word === "else")) expression = level.outer;
    else if (CLAUSE.test(word) && previous !== "distinct") clause(word);
    else if (word === "," || word === "or" || (word === "and" && !endsRange)) next(word);
    else if (!PASSES_ON.test(word)) expression.computes = true;
  }

  reading.expressions.push(expression);
  for (const [at, word] of words.entries()) {
    const previous = typeof words[at - 1] === "string" ? (words[at - 1] as string) : "";
    if (typeof word === "string") keyword(word, previous);
    else if ("columns" in word) mention(word, previous);
    else take("value" in word ? word.value : word.literal, previous, words.slice(at + 1, at + 7));
  }
  return reading;
}
