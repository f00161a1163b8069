// Drizzle gives a value to a column only in its own operators. In a `sql` template or a filter's placeholder it sends a
// public ID as the text that it is, which SQLite would store and MySQL would compare as 0. So such a statement is read.
import type { TableName, UnknownColumn } from "@vin-id/core/adapter";
import { type Column, getTableColumns, is, noopEncoder, Param, Placeholder, SQL } from "drizzle-orm";
import type { Selected } from "../exactness/results.ts";
import { type Setup, sqlNameOf } from "../internals.ts";
import { publicTables } from "../keys/known-tables.ts";
import { decoderOf } from "../keys/mark.ts";
import { anyPublic, publicFormOf } from "../keys/public-tables.ts";
import { holdsPublicId } from "../keys/public-text.ts";
import { flatten, type Part, type Value } from "../statement/flatten.ts";
import { readAs } from "../statement/notes.ts";
import { type ReadValue, readValues } from "../statement/read-values.ts";
import { type Company, companyOf } from "./company.ts";
import type { Doubt } from "./doubts.ts";
import { encode, typesIn, unplaced } from "./encode.ts";
import { isUnion, refuseMisreadUnion } from "./unions.ts";

export interface Decoded {
  readonly statement: SQL;
  readonly doubts: readonly Doubt[];
}

/** A statement in which each public ID that meets a key is decoded, and the doubts that are left. */
export function decodePublicIds(setup: Setup, source: SQL): Decoded {
  if (!anyPublic()) return { statement: source, doubts: [] };
  const flat = flatten(source);
  refuseMisreadUnion(flat);
  const decoding = new Decoding(setup);
  if (mayHavePublicId(flat.parts) || flat.configs.some(isUnion))
    for (const value of readValues(setup, flat, (name) => decoding.otherTables(name))) decoding.take(value);
  return { statement: flat.copy, doubts: decoding.doubts };
}

/** A selected field that keeps, among its chunks, which key it is read as. */
export function keepingReader(item: Selected): Selected {
  const { field } = item;
  const expression = is(field, SQL.Aliased) ? field.sql : field;
  const column = is(expression, SQL) ? decoderOf(expression) : undefined;
  if (!column || !publicFormOf(column)) return item;
  const value = readAs(expression as SQL, column);
  return { ...item, field: field === expression ? value : Object.create(field as object, { sql: { value } }) };
}

/** The value in a chunk that no column will encode, if it could be a public ID or stand where one must. */
function unbound(chunk: unknown): unknown {
  const value = is(chunk, Param) && chunk.encoder === noopEncoder ? chunk.value : chunk;
  const isLoose =
    typeof value === "string" || typeof value === "number" || Array.isArray(value) || is(value, Placeholder);
  return isLoose ? value : undefined;
}

function mayHavePublicId(parts: readonly Part[]): boolean {
  let text = "";
  for (const part of parts) {
    if (typeof part === "string") text += part;
    else if (part.kind === "value" && unbound(part.chunk) !== undefined) return true;
  }
  return holdsPublicId(text);
}

/** The work on one statement's values. */
class Decoding {
  readonly doubts: Doubt[] = [];
  /** The keys of tables that were found by their names alone, and so may be another database's. */
  private readonly guesses = new Map<Column, UnknownColumn>();

  constructor(private readonly setup: Setup) {}

  otherTables(name: TableName): unknown[] {
    const { name: dialectName, dialect, schema } = this.setup;
    const table = publicTables.find(dialectName, name.name, name.schema);
    for (const column of table && !schema.includes(table) ? Object.values(getTableColumns(table)) : [])
      this.guesses.set(column, { tables: [name], name: sqlNameOf(column, dialect) });
    return [...schema, table];
  }

  take({ given, meetings, isDirect }: ReadValue): void {
    const company = (): Company => companyOf(this.setup, meetings());
    if (typeof given === "string") {
      if (holdsPublicId(given)) this.takeLiteral(given, company());
    } else if (unbound(given.chunk) !== undefined) this.takeUnbound(given, company(), isDirect);
    else if (is(given.chunk, Param) && publicFormOf(given.chunk.encoder as Column)) takeBound(given, company());
  }

  private takeLiteral(text: string, company: Company): void {
    if (company.keys.length > 0 || encode(text, company, false) !== text)
      throw unplaced("meets a key, but is written into its text");
    this.doubt(text, company);
  }

  private takeUnbound(given: Value, company: Company, isDirect: boolean): void {
    const value = unbound(given.chunk);
    if (company.keys.length > 0 || company.keysAsText.length > 0 || company.hasOtherKey)
      given.replace(new Param(value, { mapToDriverValue: (each) => encode(each, company, isDirect) }));
    this.doubt(value, company);
  }

  private doubt(value: unknown, { keys, unknown }: Company): void {
    const columns = [...unknown, ...keys.flatMap((key) => this.guesses.get(key) ?? [])];
    if (columns.length > 0 && (is(value, Placeholder) || holdsPublicId(value)))
      this.doubts.push({ value, columns, isDecoded: keys.length > 0 });
  }
}

/** Drizzle gives a value for a union's column to that of the first SELECT, which would refuse the other types. */
function takeBound(given: Value, company: Company): void {
  const { value, encoder } = given.chunk as Param;
  const isComparedWithUnion = !company.isStoredInKey && company.keys.length > 1 && typesIn(company.keys).size > 1;
  const isOwn = (each: unknown): boolean =>
    typeof each !== "string" || publicFormOf(encoder as Column)?.accepts(each) === true;
  const mapToDriverValue = (each: unknown): unknown =>
    isOwn(each) ? encoder.mapToDriverValue(each) : encode(each, company, true);
  if (isComparedWithUnion) given.replace(new Param(value, { mapToDriverValue }));
}
