// Drizzle gives a value to a column only in its own operators. In a `sql` template or a filter's placeholder it sends a
// public ID as the text that it is, which SQLite would store and MySQL would compare as 0.
import { VinError } from "@vin-id/core";
import { type Column, getTableColumns, is, noopEncoder, Param, Placeholder, SQL } from "drizzle-orm";
import type { Selected } from "../exactness/results.ts";
import { elementOf, type Setup } from "../internals.ts";
import { markOf, type PublicForm } from "../keys/mark.ts";
import { anyPublic, publicFormOf, publicTable } from "../keys/public-tables.ts";
import { type Operand, readOperands } from "../statement/operands.ts";
import { flatten, type Token } from "../statement/tokens.ts";
import { wordsOf } from "../statement/words.ts";
import { refuseMisreadUnion } from "./unions.ts";

const SHAPE = /[a-z][a-z\d_]{0,63}_[\da-z]{16}(?![\da-z])/gi;

/** Whether this is a public ID, however it was typed, or has one inside it, as JSON may. */
function holdsPublicId(text: string, form: PublicForm): boolean {
  const texts = text.length <= 200 ? [text, text.replace(/[\s\p{Pd}]/gu, "")] : [text];
  return texts.some((one) => one.includes("_") && one.match(SHAPE)?.some(form.is));
}

/** The value in a chunk that no column will encode, if it could be a public ID or become one. */
function unbound(chunk: unknown): unknown {
  const value = is(chunk, Param) && chunk.encoder === noopEncoder ? chunk.value : chunk;
  const given =
    typeof value === "string" || typeof value === "number" || Array.isArray(value) || is(value, Placeholder);
  return given ? value : undefined;
}

function needsReading(token: Token): boolean {
  if (typeof token === "string") return token.includes("'") && token.includes("_");
  return "value" in token && unbound(token.value.chunk) !== undefined;
}

function unplaced(): VinError {
  return new VinError(
    "VIN_INVALID_INPUT",
    "This statement sets or compares a key, and has a public ID whose column is not clear. Write each such ID as sql.param(id, column), with the key column that it is for, or a text column if it is meant as text.",
  );
}

/** The key that a value may be meant for. `inStatement` is any that the statement sets or compares. */
function formFor({ beside, expression }: Operand, inStatement: PublicForm | undefined): PublicForm | undefined {
  const columns = (beside ? [beside] : expression.mentions).flatMap((mention) => mention.columns);
  return columns.length > 0 || expression.isResult ? columns.map(publicFormOf).find(Boolean) : inStatement;
}

/** What to send for such a value. A column that raw SQL only names may be another table's, so it decodes nothing. */
function encoderFor({ beside, expression, staysText }: Operand, form: PublicForm): (value: unknown) => unknown {
  const mentions = beside ? [beside] : expression.mentions;
  const columns = mentions.flatMap((mention) => mention.columns);
  const isSure = mentions.some(({ as }) => as !== "name");
  const agree = isSure && columns.every((column) => publicFormOf(column)?.type === form.type);
  const decode = agree ? markOf(elementOf(columns[0] as Column))?.toDriver : undefined;
  const mustBeKey = beside !== undefined || !(expression.computes || expression.isResult);
  return function encode(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(encode);
    if (decode && beside?.as === "object") return decode(value);
    // Elsewhere a template can hold raw keys, and numbers and text of its own.
    if (typeof value !== "string" || /^(-?\d+|\{[\d,]*})$/.test(value)) return value;
    if (decode && mustBeKey) return decode(value);
    if (!holdsPublicId(value, form)) return value;
    if (decode && form.is(value)) return decode(value);
    if (staysText) return value;
    throw unplaced();
  };
}

/** A statement in which each public ID that is meant for a key column is decoded. Refuses one that may be. */
export function decodePublicIds({ name }: Setup, source: SQL, isField = false): SQL {
  if (!anyPublic()) return source;
  const { copy, tokens, parts } = flatten(source);
  refuseMisreadUnion(parts);
  if (!tokens.some(needsReading)) return copy;
  const words = wordsOf(isField ? ["select", ...tokens] : tokens, (...table) => publicTable(name, ...table));
  const { operands, expressions, written } = readOperands(words);
  const inStatement = expressions
    .flatMap(({ mentions, isResult }) => (isResult ? [] : mentions.flatMap(({ columns }) => columns)))
    .concat(written ? Object.values(getTableColumns(written)) : [])
    .map(publicFormOf)
    .find(Boolean);
  for (const operand of operands) {
    const { value } = operand;
    const given = typeof value === "string" ? value : unbound(value.chunk);
    const form = given === undefined ? undefined : formFor(operand, inStatement);
    if (!form) continue;
    if (typeof value !== "string") value.replace(new Param(given, { mapToDriverValue: encoderFor(operand, form) }));
    else if (holdsPublicId(value, form)) throw unplaced();
  }
  return copy;
}

/** The same for a selected field, before Drizzle turns its columns into bare names. */
export function decodeField(setup: Setup, item: Selected): Selected {
  const { field } = item;
  if (!anyPublic()) return item;
  if (is(field, SQL)) return { ...item, field: decodePublicIds(setup, field, true) };
  if (!is(field, SQL.Aliased)) return item;
  const value = decodePublicIds(setup, field.sql, true);
  return { ...item, field: Object.create(field, { sql: { value } }) };
}
