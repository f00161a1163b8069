import { Column, is, isSQLWrapper, noopEncoder, Param, Placeholder, StringChunk, Subquery } from "drizzle-orm";
import { ANY_PUBLIC, decoderOf, type Mark, markOf } from "../columns/mark.ts";
import { elementOf } from "../internals.ts";

const OPERATOR = /^(=|<>|!=|<=?|>=?|@>|<@|&&|is(not)?distinctfrom|(not)?(in|between))(any|all|some)?\(?(array\[)?$/;

/** Reads a statement from left to right, and gives each value that is compared with a public column to that column. */
class Reader {
  private column?: Mark;
  /** What has stood since the column or the last value, with no spaces. */
  private text = "";
  /** What may stand before a further value. Undefined before the first. */
  private joiner?: string;

  read(chunks: unknown[]): void {
    for (const index of chunks.keys()) this.readOne(chunks, index);
  }

  private readOne(chunks: unknown[], index: number): void {
    const chunk = chunks[index];
    if (is(chunk, StringChunk)) this.text += [chunk.value].flat().join("").replace(/\s/g, "").toLowerCase();
    else if (is(chunk, Column)) this.meet(chunk);
    else if (Array.isArray(chunk)) chunks[index] = this.readList([...chunk]);
    else if (is(chunk, Subquery)) this.read([chunk._.sql]);
    else if (is(chunk, Param) || is(chunk, Placeholder) || !isSQLWrapper(chunk)) this.take(chunks, index);
    else {
      const inner = chunk.getSQL();
      // A table or a name gives SQL that holds only itself.
      if (inner.queryChunks.includes(chunk)) this.meet(undefined);
      else this.read(inner.queryChunks);
      // Such as max(column), or a field with mapWith(column).
      if (decoderOf(inner)) this.meet(decoderOf(inner));
    }
  }

  /** Takes a copy, as the list may be the application's own array. */
  private readList(items: unknown[]): unknown[] {
    for (const index of items.keys()) {
      this.text += index === 0 ? "(" : ",";
      this.readOne(items, index);
    }
    this.text += ")";
    return items;
  }

  private meet(column: Column | undefined): void {
    const mark = column && markOf(elementOf(column));
    [this.column, this.text, this.joiner] = [mark?.form === "public" ? mark : undefined, "", undefined];
  }

  private take(chunks: unknown[], index: number): void {
    const { column, text, joiner } = this;
    const chunk = chunks[index];
    if (chunk === undefined) return;
    const compared = column && (joiner === undefined ? OPERATOR.test(text) : text === joiner);
    const next =
      joiner === "and" ? undefined : (joiner ?? (/[([]/.test(text) ? "," : /between/.test(text) ? "and" : undefined));
    [this.column, this.text, this.joiner] = [compared && next ? column : undefined, "", next];
    const value = is(chunk, Param) && chunk.encoder === noopEncoder ? chunk.value : chunk;
    const given =
      typeof value === "string" || typeof value === "number" || Array.isArray(value) || is(value, Placeholder);
    if (!compared || !given) return;
    const map = (id: unknown): unknown => (Array.isArray(id) ? id.map(map) : column.toDriver(id));
    chunks[index] = new Param(value, { mapToDriverValue: map });
  }
}

/** Drizzle sends a filter's placeholder, and text in a `sql` template, as it is. One that is compared with a public ID is decoded. */
export function decodePublicIds(chunk: unknown): void {
  if (ANY_PUBLIC in globalThis) new Reader().read([chunk]);
}
