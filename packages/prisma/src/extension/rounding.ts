import { hasLostDigits, roundedKey, UNLESS_NO_KEY } from "@vin-id/core/adapter";
import type { LinkedModel } from "./models.ts";
import { asJson, isRow } from "./values.ts";

/** Prisma would store, or match, the rounded value without a word. Looks inside `{ set }`, `{ in }` and the like. */
export function refuseRounded(model: LinkedModel, field: string, given: unknown): void {
  const value = asJson(given);
  if (hasLostDigits(value)) {
    throw roundedKey(value, { place: `${model.name}.${field}`, fix: fixFor(model, field), isInput: true });
  }
  if (typeof value !== "object" || value === null) return;
  // An average is a float.
  for (const [name, inner] of Object.entries(value)) if (name !== "_avg") refuseRounded(model, field, inner);
}

function fixFor({ numbers, ids }: LinkedModel, field: string): string {
  if (numbers.includes(field)) return "No key of this layout is that large.";
  return `Keep IDs as bigints, or as strings until BigInt(text). ${ids.includes(field) ? "" : UNLESS_NO_KEY}`;
}

/** The same for a filter, which would otherwise hit a neighbouring row. */
export function refuseRoundedFilter(model: LinkedModel, given: unknown): void {
  const filter = asJson(given);
  if (Array.isArray(filter)) for (const item of filter) refuseRoundedFilter(model, item);
  if (!isRow(filter)) return;
  for (const name in filter) {
    if (model.bigints.has(name)) refuseRounded(model, name, filter[name]);
    // A name that is not a field is AND, OR, NOT, `is`, `some`, or that of a compound key.
    else if (model.relations.has(name) || !model.fields.has(name))
      refuseRoundedFilter(model.relations.get(name)?.model ?? model, filter[name]);
  }
}

/** The same for all that an operation reads: its filters and cursors, and those of the relations that it selects. */
export function refuseRoundedRead(model: LinkedModel, args: unknown): void {
  if (!isRow(args)) return;
  for (const filter of [args.where, args.cursor, args.having]) refuseRoundedFilter(model, filter);
  for (const fields of [args.select, args.include]) {
    if (!isRow(fields)) continue;
    for (const name in fields) refuseRoundedRead(model.relations.get(name)?.model ?? model, fields[name]);
  }
}
