// The rule for one value. A public ID is decoded where it meets a key, and stays text where it meets none. Where it
// would have to be both, or cannot be decoded, it is refused.
import { VinError } from "@vin-id/core";
import type { Column } from "drizzle-orm";
import { elementOf } from "../internals.ts";
import { type Mark, markOf, type PublicForm } from "../keys/mark.ts";
import { publicFormOf } from "../keys/public-tables.ts";
import { holdsPublicId } from "../keys/public-text.ts";
import type { Company } from "./company.ts";

/** A template may hold raw keys, one by one or as Postgres writes an array. */
const RAW_KEYS = /^(-?\d+|\{[\d,]*})$/;

/** `problem` goes on from "This statement has a public ID that". */
export function unplaced(problem: string): VinError {
  return new VinError(
    "VIN_INVALID_INPUT",
    `This statement has a public ID that ${problem}. Write each such ID as sql.param(id, column), with the key column that it is for, or a text column if it is meant as text.`,
  );
}

const formOf = (key: Column): PublicForm => publicFormOf(key) as PublicForm;

export function typesIn(keys: readonly Column[]): Set<string> {
  return new Set(keys.map((key) => formOf(key).type));
}

/** What to send for a value in this company. */
export function encode(value: unknown, company: Company, isDirect: boolean): unknown {
  if (Array.isArray(value)) return value.map((item) => encode(item, company, isDirect));
  const { keys, hasOtherColumn } = company;
  // As with Drizzle's own operators, nothing but a public ID will do there.
  if (isDirect && keys.length > 0 && !hasOtherColumn) return decode(value, keys);
  if (typeof value !== "string" || RAW_KEYS.test(value)) return value;
  return keys.length > 0 ? besideKeys(value, company) : awayFromKeys(value, company);
}

function besideKeys(text: string, company: Company): unknown {
  const { keys, hasText, isComparedWithKey, isStoredInKey } = company;
  if (hasText) {
    if (holdsPublicId(text)) throw unplaced("meets both a key and a text column");
    return text;
  }
  // An empty text is how a filter is left out, as in `nullif(?, '')`.
  const mustBeKey = isStoredInKey || (isComparedWithKey && text !== "");
  return mustBeKey || holdsPublicId(text) ? decode(text, keys) : text;
}

function awayFromKeys(text: string, { keysAsText, hasText, hasOtherKey }: Company): string {
  if (hasOtherKey && holdsPublicId(text)) throw unplaced("reaches a key in a way that VIN cannot decode it for");
  // Another type's ID, or a word, is simply not found among them.
  const key = keysAsText.find((one) => formOf(one).accepts(text));
  if (!key) return text;
  if (hasText) throw unplaced("meets both a key and a text column");
  refuseMixedTypes(keysAsText);
  return String(formOf(key).decode(text));
}

/** Throws a 400 unless it is a public ID of one of these keys. */
function decode(value: unknown, keys: readonly Column[]): unknown {
  refuseMixedTypes(keys);
  const own = keys.length > 1 && typeof value === "string" && keys.find((key) => formOf(key).accepts(value));
  return (markOf(elementOf(own || (keys[0] as Column))) as Mark).toDriver(value);
}

/** A key that does not say its type could equal one of another type. */
function refuseMixedTypes(keys: readonly Column[]): void {
  if (keys.length < 2 || keys.every((key) => formOf(key).keysHaveTypes)) return;
  const types = typesIn(keys);
  if (types.size > 1) throw unplaced(`meets keys of ${[...types].join(" and ")}, which cannot always be told apart`);
}
