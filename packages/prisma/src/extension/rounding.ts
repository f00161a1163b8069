import { VinError } from "@vin-id/core";
import type { LinkedModel } from "./models.ts";
import { isRow } from "./values.ts";

/** Prisma would store, or match, the rounded value without a word. Looks inside `{ set }`, `{ in }` and the like. */
export function refuseRounded(model: LinkedModel, field: string, value: unknown): void {
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw new VinError(
      "VIN_ROUNDED_KEY",
      `${model.name}.${field} was given the JS number ${value}, which has lost digits. Keep IDs as bigints, or as strings until BigInt(text).`,
    );
  }
  if (typeof value === "object" && value !== null)
    for (const inner of Object.values(value)) refuseRounded(model, field, inner);
}

/** The same for the filter of a write, which would otherwise hit a neighbouring row. */
export function refuseRoundedFilter(model: LinkedModel, where: unknown): void {
  for (const filter of Array.isArray(where) ? where : [where]) {
    if (!isRow(filter)) continue;
    for (const [name, value] of Object.entries(filter)) {
      if (model.ids.includes(name)) refuseRounded(model, name, value);
      else if (model.relations.has(name)) refuseRoundedFilter(model.relations.get(name)?.model ?? model, value);
      // AND, OR, NOT, `is`, `some`, or the name of a compound key.
      else if (!model.fields.has(name)) refuseRoundedFilter(model, value);
    }
  }
}
