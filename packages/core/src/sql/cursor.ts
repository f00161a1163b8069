import type { SqlDialect } from "./pieces.ts";
import type { Group, Token } from "./tokens.ts";

/** A set of words or signs, from a list of them with spaces between. */
export function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** A place among the tokens of a statement, or of one pair of its brackets. */
export class Cursor {
  private at = 0;

  constructor(
    private readonly tokens: readonly Token[],
    readonly dialect: SqlDialect,
  ) {}

  get position(): number {
    return this.at;
  }

  get isDone(): boolean {
    return this.at >= this.tokens.length;
  }

  get isAtName(): boolean {
    return nameOf(this.peek()) !== undefined;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.at + ahead];
  }

  next(): Token | undefined {
    return this.tokens[this.at++];
  }

  /** The keyword or sign that stands here, or "" for any other token. */
  text(ahead = 0): string {
    const token = this.peek(ahead);
    return token?.kind === "word" || token?.kind === "sign" ? token.text : "";
  }

  /** Steps over these words if they all stand here, in this order. */
  take(...texts: string[]): boolean {
    const matches = texts.every((text, ahead) => this.text(ahead) === text);
    if (matches) this.at += texts.length;
    return matches;
  }

  /** Steps over as many of these as stand here, in any order. */
  skip(texts: ReadonlySet<string>): void {
    while (texts.has(this.text())) this.at++;
  }

  /** The brackets that stand here. */
  group(bracket: Group["bracket"] = "(", ahead = 0): Group | undefined {
    const token = this.peek(ahead);
    return token?.kind === "group" && token.bracket === bracket ? token : undefined;
  }

  /** Steps over the brackets that stand here, and gives a cursor inside them. */
  enter(bracket: Group["bracket"] = "("): Cursor | undefined {
    const group = this.group(bracket);
    if (group) this.at++;
    return group && new Cursor(group.tokens, this.dialect);
  }

  /** Steps over a name, however it is given. */
  takeName(): string | undefined {
    const name = nameOf(this.peek());
    if (name !== undefined) this.at++;
    return name;
  }

  /** Steps over names that dots join, as in `public.users.id`. */
  takePath(): string[] {
    const path: string[] = [];
    do {
      const name = this.takeName() ?? (path.length > 0 && this.take("*") ? "*" : undefined);
      if (name !== undefined) path.push(name);
    } while (path.length > 0 && this.take("."));
    return path;
  }
}

function nameOf(token: Token | undefined): string | undefined {
  if (token?.kind === "word" || token?.kind === "name") return token.name;
  if (token?.kind === "column") return token.path.at(-1);
  return token?.kind === "table" ? token.table.name : undefined;
}
