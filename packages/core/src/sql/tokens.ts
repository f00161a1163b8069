// Splits a whole statement into tokens, with what stands in brackets gathered into groups.
import type { Embedded, KnownTable, Piece, SqlDialect, SqlValue } from "./pieces.ts";

export interface Group {
  readonly kind: "group";
  readonly bracket: "(" | "[";
  readonly tokens: Token[];
  readonly readAs?: object;
}

export type Token =
  /** A keyword or a bare name. `text` is in lower case, and `name` is as the database takes it. */
  | { readonly kind: "word"; readonly text: string; readonly name: string }
  | { readonly kind: "sign"; readonly text: string }
  /** MySQL and SQLite may take what is in double quotes for a string. */
  | { readonly kind: "name"; readonly name: string; readonly mayBeString?: boolean }
  | { readonly kind: "value"; readonly value: SqlValue }
  | { readonly kind: "column"; readonly column: object; readonly path: readonly string[] }
  | { readonly kind: "table"; readonly table: KnownTable }
  | Group;

/** Stands in the text for an embedded object, so that a string or a comment can run across pieces. */
const EMBEDDED = "\0";

type Lexeme = "space" | "string" | "name" | "doubleQuoted" | "number" | "variable" | "word" | "sign";
type Rule = readonly [Lexeme, RegExp];

// A string, a name or a comment that is never closed runs to the end.
const PLAIN_STRING: Rule = ["string", /'[^']*(?:''[^']*)*'?/y];
const DOUBLE_QUOTES = /"[^"]*(?:""[^"]*)*"?/y;
const BACKTICKS: Rule = ["name", /`[^`]*(?:``[^`]*)*`?/y];
/** These make up most of a large insert, so they are tried first. */
const PUNCTUATION: Rule = ["sign", /[(),?]/y];
const COMMON: readonly Rule[] = [
  ["number", /\d+(?:\.\d*)?(?:e[+-]?\d+)?(?![\p{L}\d_])/iuy],
  ["word", /[\p{L}\d_][\p{L}\d_$]*/uy],
  ["sign", /::|:=|=>|<=>|<>|<->|[!<>=]=|[-#]>>?|@>|<@|@@|&&|\|\||<<|>>|!?~~?\*?|./sy],
];

/** The first rule that matches is taken. */
const RULES: Record<SqlDialect, readonly Rule[]> = {
  pg: [
    PUNCTUATION,
    ["space", /\s+|--.*/y],
    ["string", /e'[^'\\]*(?:(?:''|\\.)[^'\\]*)*'?/isy],
    ["string", /(\$(?:[a-z_]\w*)?\$).*?(?:\1|$)/isy],
    PLAIN_STRING,
    ["name", DOUBLE_QUOTES],
    ...COMMON,
  ],
  mysql: [
    PUNCTUATION,
    // The server runs what is inside /*! … */, so only the marks around it are skipped.
    ["space", /\s+|(?:#|--(?=\s|$)).*|\/\*M?!\d*|\*\/(?!\*)/y],
    ["string", /'[^'\\]*(?:(?:''|\\.)[^'\\]*)*'?/sy],
    ["doubleQuoted", /"[^"\\]*(?:(?:""|\\.)[^"\\]*)*"?/sy],
    BACKTICKS,
    ["variable", /@@?[\w.$]+/y],
    ...COMMON,
  ],
  sqlite: [
    PUNCTUATION,
    ["space", /\s+|--.*/y],
    PLAIN_STRING,
    ["doubleQuoted", DOUBLE_QUOTES],
    BACKTICKS,
    ["name", /\[[^\]]*]?/y],
    ...COMMON,
  ],
};

export function tokenize(pieces: readonly Piece[], dialect: SqlDialect): Token[] {
  const { text, embedded } = join(pieces);
  const tokens = new Groups();
  let markers = 0;
  for (let at = 0; at < text.length; ) {
    const object = embedded.get(at);
    const [lexeme, written] = object ? ["space", EMBEDDED] : lexemeAt(text, at, dialect);
    at += written.length;
    if (object) tokens.addEmbedded(object);
    else if (written === "?" && dialect === "mysql")
      tokens.add({ kind: "value", value: { kind: "marker", index: markers++ } });
    else if (written === "(" || written === "[") tokens.open({ kind: "group", bracket: written, tokens: [] });
    else if (written === ")" || written === "]") tokens.close();
    else if (lexeme !== "space") tokens.add(tokenOf(lexeme as Lexeme, written, dialect));
  }
  return tokens.outermost;
}

/** Each value among these tokens, at any depth. */
export function valuesIn(tokens: readonly Token[], found: SqlValue[] = []): SqlValue[] {
  for (const token of tokens) {
    if (token.kind === "value") found.push(token.value);
    if (token.kind === "group") valuesIn(token.tokens, found);
  }
  return found;
}

/** One text, and the embedded objects by their places in it. */
function join(pieces: readonly Piece[]): { text: string; embedded: Map<number, Embedded> } {
  const embedded = new Map<number, Embedded>();
  let text = "";
  for (const piece of pieces) {
    if (typeof piece !== "string") embedded.set(text.length, piece);
    text += typeof piece === "string" ? piece : EMBEDDED;
  }
  return { text, embedded };
}

function lexemeAt(text: string, at: number, dialect: SqlDialect): [Lexeme, string] {
  for (const [lexeme, pattern] of RULES[dialect]) {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (!match) continue;
    if (lexeme === "sign" && text.startsWith("/*", at))
      return ["space", text.slice(at, endOfComment(text, at, dialect))];
    return [lexeme, match[0]];
  }
  throw new Error("The last rule matches any character.");
}

/** Only Postgres lets comments nest. */
function endOfComment(text: string, start: number, dialect: SqlDialect): number {
  const marks = dialect === "pg" ? /\/\*|\*\//g : /\*\//g;
  marks.lastIndex = start + 2;
  for (let depth = 1; depth > 0; ) {
    const mark = marks.exec(text);
    if (!mark) return text.length;
    depth += mark[0] === "/*" ? 1 : -1;
  }
  return marks.lastIndex;
}

function tokenOf(lexeme: Lexeme, written: string, dialect: SqlDialect): Token {
  switch (lexeme) {
    case "word": {
      const text = written.toLowerCase();
      return { kind: "word", text, name: dialect === "pg" ? text : written };
    }
    case "name":
    case "doubleQuoted":
      return { kind: "name", name: unquoted(written), mayBeString: lexeme === "doubleQuoted" };
    case "sign":
      return { kind: "sign", text: written };
    default:
      // What a variable holds is out of sight, so it counts as a constant.
      return { kind: "value", value: { kind: "literal", text: written[0] === "'" ? unquoted(written) : written } };
  }
}

function unquoted(written: string): string {
  const quote = written.slice(-1);
  return written.slice(1, -1).replaceAll(quote + quote, quote);
}

/** Puts each token into the innermost group that is open. */
class Groups {
  readonly outermost: Token[] = [];
  private readonly opened: Group[] = [];

  add(token: Token): void {
    (this.opened.at(-1)?.tokens ?? this.outermost).push(token);
  }

  open(group: Group): void {
    this.add(group);
    this.opened.push(group);
  }

  close(): void {
    this.opened.pop();
  }

  addEmbedded(object: Embedded): void {
    if (object.kind === "readAs") this.open({ kind: "group", bracket: "(", tokens: [], readAs: object.column });
    else if (object.kind === "endReadAs") this.close();
    else if (object.kind === "parameter") this.add({ kind: "value", value: object });
    else if (object.kind === "name") this.add({ kind: "name", name: object.text });
    else this.add(object);
  }
}
