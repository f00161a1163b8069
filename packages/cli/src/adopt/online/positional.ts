// A shadow is one more column while the work lasts, and is the table's last afterwards. Code that goes by the order of
// the columns would then fail, or worse, put values in the wrong ones.
import { anyOf, type Doubt, type Routine, routinesOn } from "../catalog/routines.ts";
import type { Table } from "../catalog/schema.ts";
import { plain } from "../sql-text.ts";

/** Where all the columns are taken, and their order does not matter. */
const BY_NAME =
  /exists\s*\(\s*select\s+(\w+\.)?\*|(to_jsonb?|row_to_json|hstore|jsonb?_agg|count)\s*\(\s*\w+\.\*|(row\s*\(\s*)?\b(new|old)\.\*[\s)]*(is\s+(not\s+)?distinct\s+from|=|<>|!=)\s*(row\s*\(\s*)?(new|old)\.\*/g;

/**
 * Whether a variable that holds a whole row is used in any way but the few that are known to go by name. For example,
 * `other := NEW` fills a row of another table by position, and `(coalesce(NEW, OLD)).*` spreads it.
 */
function escapes(source: string, variables: readonly string[], type: string): boolean {
  const row = anyOf(variables);
  const either = `(?:${row}|coalesce\\s*\\(\\s*${row}\\s*,\\s*${row}\\s*\\))`;
  const byName = [
    `${row}\\s+${type}`,
    `(?:${row}|\\(\\s*${either}\\s*\\))\\s*\\.\\s*[^\\s*]`,
    `(?:to_jsonb?|row_to_json|hstore)\\s*\\(\\s*${either}\\s*[,)]`,
    `return\\s+(?:next\\s+)?${either}\\s*;`,
    `${row}\\s*(?:is\\s+(?:not\\s+)?distinct\\s+from|:?=|<>|!=)\\s*${either}(?!\\s*\\.)`,
    `${row}\\s+is\\s+(?:not\\s+)?null`,
    // What goes into these is judged statement by statement.
    `(?:into(?:\\s+strict)?|for)\\s+${row}`,
  ];
  // The text in quotes may be a message, and reaches a variable only through USING.
  const rest = source.replace(/'[^']*'/g, "''").replace(new RegExp(byName.join("|"), "g"), " ");
  return new RegExp(`(?<!\\.\\s*)${row}`).test(rest);
}

/** How a routine depends on the order of a table's columns, if it seems to. `givers` return the table's rows. */
function useOf(routine: Routine, table: Table, givers: readonly string[]): string | undefined {
  const source = routine.source.replace(BY_NAME, " ");
  const own = routine.triggers.filter((trigger) => trigger.table === table.oid);
  const has = (text: string, pattern: string): boolean => new RegExp(pattern).test(text);
  const name = `(?:[\\w$]+\\.)?${anyOf([table.bare])}`;
  const rows = `(?:[\\w$]+\\.)?${anyOf([table.bare, ...givers, ...own.flatMap((trigger) => trigger.rows)])}`;
  const named = (pattern: string): string[] =>
    Array.from(source.matchAll(new RegExp(pattern, "g")), (match) => match[1] as string);
  const given = routine.rowArguments.filter((argument) => argument.table === table.oid);
  const variables = [
    ...named(`(\\w+)\\s+${name}(?:%rowtype)?\\s*(?:;|:=)`).filter(
      (word) => !/^(from|join|update|table|into|only)$/.test(word),
    ),
    ...given.flatMap((argument) => [argument.name, `$${argument.place}`]),
    ...(own.length > 0 ? ["new", "old"] : []),
  ];
  const typed = anyOf(variables);
  const whole = `(?:${typed}|${anyOf(named("(\\w+)\\s+record\\b"))})`;
  const returnsRows = routine.returnsRowsOf === table.oid;

  if (has(source, `${typed}\\)?\\.\\*`) || (own.length > 0 && /\$\d\)?\.\*/.test(source))) return "spreads a whole row";
  if (has(source, `\\)\\s*::\\s*${name}|${typed}\\s*:=\\s*(row\\s*\\(|\\([^()]*,)`) || (returnsRows && routine.parsed))
    return "makes a row from a list of values";
  // Postgres has already written out the columns of a body that it keeps parsed.
  for (const statement of routine.parsed ? [] : source.split(";")) {
    if (
      has(statement, `insert\\s+into\\s+${name}(\\s+as\\s+\\w+)?\\s*(overriding|values|table|with|\\(?\\s*select)\\b`)
    )
      return "inserts with no list of columns";
    const aliases = Array.from(
      statement.matchAll(new RegExp(`${rows}\\s+(?:as\\s+)?(\\w+)`, "g")),
      (match) => match[1] as string,
    );
    const star = `(select|distinct|returning|,)\\s*(${rows}\\.|${anyOf(aliases)}\\.)?\\*|(^|[(\\s])(?<!(alter|lock|truncate|create|drop)\\s+)table\\s+${rows}`;
    const takesAll = has(statement, `(from|join|update|into|table)\\s+(only\\s+)?${rows}`) && has(statement, star);
    const into = (variable: string): boolean =>
      has(statement, `(?<!insert\\s+)into\\s+(strict\\s+)?${variable}(?!\\s*[,.])|for\\s+${variable}\\s+in\\b`);
    const isResult =
      returnsRows &&
      (routine.language === "sql"
        ? statement === source.replace(/;\s*$/, "").split(";").at(-1)
        : /return\s+query/.test(statement));
    if (takesAll && !into(whole) && !isResult) return "selects every column into something else";
    // A view's or another table's columns keep their order.
    if (!takesAll && /\b(select|returning)\b/.test(statement) && (into(typed) || isResult))
      return "makes a row from a list of values";
  }
  return escapes(source, variables, name)
    ? "passes a whole row on in a way that is not known to go by name"
    : undefined;
}

export function positionalUses(routines: readonly Routine[], tables: readonly Table[]): Doubt[] {
  return tables.flatMap((table) => {
    const givers = routines.filter(({ returnsRowsOf }) => returnsRowsOf === table.oid);
    const names = givers.map(({ bare }) => bare);
    const calls = new RegExp(anyOf(names));
    const takers = routines.filter(({ rowArguments }) => rowArguments.some((argument) => argument.table === table.oid));
    const near = [
      ...takers,
      ...routinesOn(routines, [table]),
      ...givers,
      ...routines.filter(({ source }) => calls.test(source)),
    ];
    return routines.flatMap((routine) => {
      const use = near.includes(routine) && useOf(routine, table, names);
      const why = `${plain(routine.name)} ${use}, so it depends on the order of the columns of ${plain(table.name)}, which changes. Name the columns there.`;
      return use ? [{ routine, why }] : [];
    });
  });
}
