import type { Column } from "../catalog/schema.ts";
import { literal } from "../sql-text.ts";

/** Dollar quotes that the text cannot close. */
export function quoted(text: string, name: string): string {
  let tag = `$${name}$`;
  for (let count = 1; `${text}$`.includes(tag); count++) tag = `$${name}${count}$`;
  return tag + text + tag;
}

/** A name may have a line break in it, which would end a comment. */
export function comment(text: string): string {
  return `-- ${text.replace(/[\p{Cc}\u2028\u2029]/gu, "?")}`.trimEnd();
}

/** For a statement that holds the user's own SQL, which PL/pgSQL must not read as its own. */
export function execute(statement: string): string {
  return `EXECUTE ${quoted(statement.trim().replace(/;$/, ""), "sql")};`;
}

export function fail(condition: string, message: string): string {
  return `IF ${condition} THEN RAISE EXCEPTION USING MESSAGE = ${literal(message)}; END IF;`;
}

/** An SQL array of relations. One that another database lacks, as it may a partition, is NULL in it. */
export function relations(names: readonly string[]): string {
  return `ARRAY[${names.map((name) => `to_regclass(${literal(name)})`).join(", ")}]::oid[]`;
}

export const IS_NARROW = "atttypid <> ALL ('{int8, _int8}'::regtype[])";

/** SQL for whether any of these columns meets a condition on `pg_attribute`. */
export function anyColumn(columns: readonly Column[], condition: string): string {
  const list = columns.map(({ table, name }) => `(${literal(table.name)}::regclass, ${literal(name)})`).join(", ");
  return list ? `EXISTS (SELECT FROM pg_attribute WHERE (attrelid, attname) IN (${list}) AND ${condition})` : "false";
}

export function section(title: string, statements: readonly string[]): string[] {
  return statements.length === 0 ? [] : ["", comment(title), ...statements];
}

export interface Plan {
  /** What it does, and what it costs. */
  readonly summary: readonly string[];
  readonly warnings: readonly string[];
  /** True where the step has been applied. */
  readonly done?: string;
  /** Whether to fail where row security would hide a row. */
  readonly seesAllRows?: boolean;
  readonly statements: readonly string[];
}

/** One DO statement, so that it applies whole or not at all, inside a migration tool's transaction or with none. */
export function script({ summary, warnings, done, seesAllRows, statements }: Plan, lockTimeoutMs: number): string {
  const head = [...summary, ...warnings.flatMap((warning) => ["", ...`Warning: ${warning}`.split("\n")])].map(comment);
  if (statements.length === 0) return head.join("\n");
  const settings = { lock_timeout: `${lockTimeoutMs}ms`, ...(seesAllRows && { row_security: "off" }) };
  const set = (value: (name: string, own: string) => string): string =>
    `PERFORM ${Object.entries(settings)
      .map(([name, own]) => `set_config('${name}', ${value(name, own)}, true)`)
      .join(", ")};`;
  const restore = set((name) => `vin_${name}`);
  const body = [
    set((_, own) => `'${own}'`),
    ...(done ? [`IF ${done} THEN`, `  ${restore}`, "  RETURN;", "END IF;"] : []),
    ...statements,
    "",
    restore,
  ];
  const block = [
    "",
    "#variable_conflict use_column",
    "DECLARE",
    ...Object.keys(settings).map((name) => `  vin_${name} text := current_setting('${name}');`),
    "  vin_item record;",
    "BEGIN",
    // Only a statement's first line is indented, as later ones may be inside the user's own text.
    ...body.map((line) => line && `  ${line}`),
    "END",
    "",
  ];
  return [...head, `DO ${quoted(block.join("\n"), "adopt")};`].join("\n");
}
