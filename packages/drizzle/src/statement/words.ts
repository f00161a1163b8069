import { type Column, getTableColumns, getTableName, type Table } from "drizzle-orm";
import type { Token, Value } from "./tokens.ts";

/** A keyword or a sign in lower case, a value, or a name with the columns and the table that it may stand for. */
export type Word = string | { value: Value } | { literal: string } | Named;

export interface Named {
  readonly columns: readonly Column[];
  readonly table?: Table;
  readonly name?: string;
  /** Whether it was given as a column, and not found by its name. */
  readonly isObject?: boolean;
}

const LEXEME = /--.*|\/\*[\s\S]*?\*\/|'(?:[^']|'')*'|"[^"]*"|`[^`]*`|[\p{L}\d_$]+|[<>=!@&]+|\S/gu;
const KEYWORD =
  /^(select|from|where|having|on|set|values|returning|by|limit|offset|join|using|union|except|intersect|and|or|insert|into|update|case|when|then|else|end|as|not|in|between|is|distinct|any|all|some|array|null)$/;

/** The same for a property and for its column, under any `casing`. */
const plain = (name: string): string => name.replaceAll("_", "").toLowerCase();

type Part = Token | { literal: string };

function split(text: string): Part[] {
  return (text.match(LEXEME) ?? []).flatMap((lexeme): Part[] => {
    if (/^(--|\/\*)/.test(lexeme)) return [];
    if (/^('.|\d)/s.test(lexeme)) return [{ literal: lexeme }];
    if (/^["`]./s.test(lexeme)) return [{ name: lexeme.slice(1, -1) }];
    const lower = lexeme.toLowerCase();
    return [/^[\p{L}_]/u.test(lower) && !KEYWORD.test(lower) ? { name: lexeme } : lower];
  });
}

const columnsByTable = new WeakMap<Table, Map<string, Column>>();

/** The column of a table that has this name in SQL, as a list of one or none. */
export function columnNamed(table: Table, name: string): Column[] {
  if (!columnsByTable.has(table)) {
    const columns = Object.entries(getTableColumns(table) ?? {});
    columnsByTable.set(table, new Map(columns.map(([property, column]) => [plain(column.name || property), column])));
  }
  const column = columnsByTable.get(table)?.get(plain(name));
  return column ? [column] : [];
}

/** Splits the text, and looks each name up in the statement's tables. `tableNamed` knows those that it names only in text. */
export function wordsOf(
  tokens: readonly Token[],
  tableNamed?: (name: string, schema?: string) => Table | undefined,
): Word[] {
  const parts = tokens.flatMap((token) => (typeof token === "string" ? split(token) : [token]));
  const tables = new Map<string, Table>();
  for (const [at, part] of parts.entries()) {
    if (typeof part === "string") continue;
    const { table = "column" in part ? Reflect.get(part.column, "table") : undefined, name } = part as {
      table?: Table;
      name?: string;
    };
    const schema = parts[at - 1] === "." ? (parts[at - 2] as { name?: string })?.name : undefined;
    const found = table ?? (name === undefined || tables.has(name) ? undefined : tableNamed?.(name, schema));
    if (found) tables.set(name ?? getTableName(found), found);
  }
  const tableAt = (at: number): Table | undefined => {
    const { table, name = "" } = (parts[at] ?? {}) as { table?: Table; name?: string };
    return table ?? tables.get(name);
  };

  return parts.flatMap((part, at): Word[] => {
    if (part === "." || parts[at + 1] === ".") return [];
    if (typeof part === "string" || "value" in part || "literal" in part) return [part];
    if ("column" in part) return [{ columns: [part.column], isObject: true }];
    const [table, owner] = [tableAt(at), parts[at - 1] === "." ? tableAt(at - 2) : undefined];
    if (!("name" in part)) return [{ columns: [], table }];
    const columns = (owner ? [owner] : [...tables.values()]).flatMap((each) => columnNamed(each, part.name));
    const isColumn = columns.length > 0 && parts[at + 1] !== "(";
    return [table || isColumn ? { columns, table, name: part.name } : part.name.toLowerCase()];
  });
}
