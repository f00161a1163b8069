// Drizzle holds a statement as a tree of chunks. This lists them in the order in which it writes them.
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
} from "drizzle-orm";
import { decoderOf } from "../keys/mark.ts";
import { type Bracket, bracketIn, configBehind, noteConfig, type QueryConfig, withChunks } from "./notes.ts";

/** A value that goes to the database as a parameter. */
export interface Value {
  readonly kind: "value";
  /** A `Param`, a `Placeholder`, or the value itself. */
  readonly chunk: unknown;
  /** Puts another in its place, in the copy. */
  replace(chunk: Param): void;
}

/** A string is SQL text. */
export type Part =
  | string
  | Value
  | Bracket
  | { readonly kind: "name"; readonly text: string }
  | { readonly kind: "column"; readonly column: Column }
  | { readonly kind: "alias"; readonly field: SQL.Aliased }
  | { readonly kind: "table"; readonly table: Table | View };

export interface Flat {
  /** A statement with the same meaning, which shares no template with the caller's. */
  readonly copy: SQL;
  readonly parts: readonly Part[];
  /** Those of the SELECTs and UPDATEs in it that a wrapped database has built. */
  readonly configs: readonly QueryConfig[];
}

interface Wrapper {
  getSQL(): SQL;
  shouldOmitSQLParens?(): boolean;
}

export function flatten(source: SQL): Flat {
  const walk = new Walk();
  return { copy: walk.template(source), parts: walk.parts, configs: walk.configs };
}

/** Each method lists a chunk's parts, and gives what stands for the chunk in the copy. */
class Walk {
  readonly parts: Part[] = [];
  readonly configs: QueryConfig[] = [];

  template(given: SQL): SQL {
    const [config, column] = [configBehind(given), decoderOf(given)];
    if (config) this.configs.push(config);
    // Such as max(column), or an expression with mapWith(column).
    if (column) this.parts.push({ kind: "readAs", column });
    const copy = withChunks(given, this.list(given.queryChunks));
    if (column) this.parts.push({ kind: "endReadAs" });
    return noteConfig(copy, config);
  }

  private list(chunks: readonly unknown[], separator?: string): unknown[] {
    const copy = [...chunks];
    for (const [index, chunk] of chunks.entries()) {
      if (separator && index > 0) this.parts.push(separator);
      copy[index] = this.chunk(chunk, (other) => copy.splice(index, 1, other));
    }
    return copy;
  }

  private chunk(chunk: unknown, replace: Value["replace"]): unknown {
    if (is(chunk, StringChunk)) this.parts.push(bracketIn(chunk) ?? [chunk.value].flat().join(""));
    else if (is(chunk, SQL)) return this.template(chunk);
    else if (is(chunk, Param) || is(chunk, Placeholder)) this.parts.push({ kind: "value", chunk, replace });
    else if (is(chunk, Column)) this.parts.push({ kind: "column", column: chunk });
    else if (is(chunk, Name)) this.parts.push({ kind: "name", text: chunk.value });
    else if (is(chunk, SQL.Aliased)) this.parts.push({ kind: "alias", field: chunk });
    else if (is(chunk, Subquery)) return this.subquery(chunk);
    else if (is(chunk, Table) || is(chunk, View)) this.parts.push({ kind: "table", table: chunk });
    else if (Array.isArray(chunk)) return this.inBrackets(() => this.list(chunk, ","));
    else if (isSQLWrapper(chunk)) return this.wrapper(chunk);
    else if (chunk !== undefined) this.parts.push({ kind: "value", chunk, replace });
    return chunk;
  }

  private inBrackets<Copy>(walk: () => Copy): Copy {
    this.parts.push("(");
    const copy = walk();
    this.parts.push(")");
    return copy;
  }

  private subquery(chunk: Subquery): Subquery {
    const { _ } = chunk;
    // The text of a common table stands in the WITH.
    const sql = _.isWith ? _.sql : this.inBrackets(() => this.list([_.sql])[0]);
    this.parts.push({ kind: "name", text: _.alias });
    return _.isWith ? chunk : Object.assign(Object.create(Subquery.prototype), { _: { ..._, sql } });
  }

  /** A query builder, for the most part. */
  private wrapper(chunk: Wrapper): Wrapper {
    const inner = chunk.getSQL();
    // Some, such as an enum, give SQL that holds only themselves, and are written as a name.
    if (inner.queryChunks.includes(chunk)) {
      this.parts.push({ kind: "name", text: "" });
      return chunk;
    }
    const isBare = chunk.shouldOmitSQLParens?.() ?? false;
    const copy = isBare ? this.template(inner) : this.inBrackets(() => this.template(inner));
    return { getSQL: () => copy, shouldOmitSQLParens: () => isBare };
  }
}
