// A shadow is one more column while the work lasts, and is the table's last afterwards. Code that goes by the order of
// the columns would then fail, or worse, put values in the wrong ones.
import { anyOf, type Doubt, type Routine, routinesOn } from "../catalog/routines.ts";
import type { Table } from "../catalog/schema.ts";
import { plain } from "../sql-text.ts";

/** Where all the columns are taken, and their order does not matter. */
const BY_NAME =
  /exists\s*\(\s*select\s+(\w+\.)?\*|(to_jsonb?|row_to_json|hstore|jsonb?_agg|count)\s*\(\s*\w+\.\*|(row\s*\(\s*)?\b(new|old)\.\*[\s)]*(is\s+(not\s+)?distinct\s+from|=|<>|!=)\s*(row\s*\(\s*)?(new|old)\.\*/g;

/** How a routine depends on the order of a table's columns, if it seems to. `givers` return the table's rows. */
function useOf(routine: Routine, table: Table, givers: readonly string[]): string | undefined {
  const source = routine.source.replace(BY_NAME, " ");
  const own = routine.triggers.filter((trigger) => trigger.table === table.oid);
  const has = (text: string, pattern: string): boolean => new RegExp(pattern).test(text);
  const name = `(?:[\\w$]+\\.)?${anyOf([table.bare])}`;
  const rows = `(?:[\\w$]+\\.)?${anyOf([table.bare, ...givers, ...own.flatMap((trigger) => trigger.rows)])}`;
  const named = (pattern: string): string[] =>
    Array.from(source.matchAll(new RegExp(pattern, "g")), (match) => match[1] as string);
  const variables = [...named(`(\\w+)\\s+${name}(?:%rowtype)?\\s*(?:;|:=)`), ...(own.length > 0 ? ["new", "old"] : [])];
  const typed = anyOf(variables.filter((word) => !/^(from|join|update|table|into|only)$/.test(word)));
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
  return undefined;
}

export function positionalUses(routines: readonly Routine[], tables: readonly Table[]): Doubt[] {
  return tables.flatMap((table) => {
    const givers = routines.filter(({ returnsRowsOf }) => returnsRowsOf === table.oid);
    const names = givers.map(({ bare }) => bare);
    const calls = new RegExp(anyOf(names));
    const near = [...routinesOn(routines, [table]), ...givers, ...routines.filter(({ source }) => calls.test(source))];
    return routines.flatMap((routine) => {
      const use = near.includes(routine) && useOf(routine, table, names);
      const why = `${plain(routine.name)} ${use}, so it depends on the order of the columns of ${plain(table.name)}, which changes. Name the columns there.`;
      return use ? [{ routine, why }] : [];
    });
  });
}
