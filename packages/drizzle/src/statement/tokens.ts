import {
  Column,
  is,
  isSQLWrapper,
  Name,
  Param,
  Placeholder,
  SQL,
  StringChunk,
  Subquery,
  Table,
  View,
  ViewBaseConfig,
} from "drizzle-orm";
import { decoderOf } from "../keys/mark.ts";

/** A value that goes to the database as a parameter. */
export interface Value {
  /** A `Param`, a `Placeholder`, or the value itself. */
  readonly chunk: unknown;
  /** The chunks of the template that it stands in. */
  readonly among: readonly unknown[];
  /** Puts another in its place, in the copy. */
  replace(chunk: Param): void;
}

/** A string is SQL text. */
export type Token = string | { name: string } | { column: Column } | { table: Table } | { value: Value };

export interface Flat {
  /** A statement with the same meaning, which shares no template with the caller's. */
  readonly copy: SQL;
  readonly tokens: Token[];
  /** The statement and the templates in it, apart from the query builders that stand in an expression. */
  readonly parts: SQL[];
}

const updated = new WeakMap<SQL, Table>();

/** Notes which table a SET is for. Drizzle may write an UPDATE's table as a bare name. */
export function setFor(table: Table, set: SQL): SQL {
  updated.set(set, table);
  return set;
}

const withoutValue = (token: Token): Token => (typeof token !== "string" && "value" in token ? "null" : token);

/** A table with a view's name and columns, so that text can name those too. */
function asTable(view: View): Table {
  const { name, selectedFields } = Reflect.get(view, ViewBaseConfig);
  const columns = Object.entries(selectedFields ?? {}).filter(([, field]) => is(field, Column));
  return Object.assign(new Table(name, undefined, name), {
    [Symbol.for("drizzle:Columns")]: Object.fromEntries(columns),
  });
}

/** A statement in the order in which Drizzle writes it. */
export function flatten(source: SQL): Flat {
  const [tokens, parts]: [Token[], SQL[]] = [[], []];
  let among: readonly unknown[] = [];

  function all(chunks: readonly unknown[], before?: (index: number) => string): unknown[] {
    const copy = [...chunks];
    for (const [index, chunk] of chunks.entries()) {
      if (before) tokens.push(before(index));
      copy[index] = one(chunk, (other) => copy.splice(index, 1, other));
    }
    return copy;
  }

  function within<Result>(open: string, work: () => Result): Result {
    tokens.push(open);
    const result = work();
    tokens.push(open && ")");
    return result;
  }

  function template(given: SQL): SQL {
    const table = updated.get(given);
    if (table) tokens.push("update", { table }, "set");
    const outer = among;
    among = given.queryChunks;
    const copy = Object.assign(new SQL([]), given, { queryChunks: all(among) });
    among = outer;
    // Such as max(column), or a field with mapWith(column).
    const column = decoderOf(given);
    if (column) tokens.push({ column });
    return table ? setFor(table, copy) : copy;
  }

  function one(chunk: unknown, replace: Value["replace"]): unknown {
    if (is(chunk, StringChunk)) tokens.push([chunk.value].flat().join(""));
    else if (is(chunk, SQL)) return parts.push(chunk) && template(chunk);
    else if (is(chunk, Column)) tokens.push({ column: chunk });
    else if (is(chunk, Name)) tokens.push({ name: chunk.value });
    else if (is(chunk, Subquery)) return subquery(chunk);
    else if (is(chunk, Table)) tokens.push({ table: chunk });
    else if (is(chunk, View)) tokens.push({ table: asTable(chunk) });
    else if (Array.isArray(chunk)) return within("(", () => all(chunk, (index) => (index > 0 ? "," : "")));
    else if (is(chunk, Param) || is(chunk, Placeholder) || !isSQLWrapper(chunk)) {
      if (chunk !== undefined) tokens.push({ value: { chunk, among, replace } });
    } else return wrapper(chunk);
    return chunk;
  }

  function subquery(chunk: Subquery): Subquery {
    const { _ } = chunk;
    if (_.isWith) return chunk;
    return Object.assign(Object.create(Subquery.prototype), { _: { ..._, sql: within("(", () => all([_.sql])[0]) } });
  }

  function wrapper(chunk: { getSQL(): SQL; shouldOmitSQLParens?(): boolean }): unknown {
    if (is(chunk, SQL.Aliased)) {
      // Only its alias is written, which stands for the expression. That may be no key, as count(column) is not.
      const inner = flatten(chunk.sql).tokens.filter((token) => token !== "");
      if (inner.length === 1 || decoderOf(chunk.sql)) tokens.push(...inner.slice(-1).map(withoutValue));
      else tokens.push("(", ...inner.map(withoutValue), ")");
      return chunk;
    }
    const inner = chunk.getSQL();
    // Some, such as an enum, give SQL that holds only themselves.
    if (inner.queryChunks.includes(chunk)) return chunk;
    const bare = chunk.shouldOmitSQLParens?.() ?? false;
    const copy = within(bare ? "" : "(", () => template(inner));
    return { getSQL: () => copy, shouldOmitSQLParens: () => bare };
  }

  return { copy: all([source])[0] as SQL, tokens, parts };
}
