// Finds the keys that the user has declared inside a JSON field, in a filter on that field.
import type { Shape } from "@vin-id/core/adapter";
import { isAbsent, isRow, type Row } from "../extension/values.ts";

/** Each is given what stands at the path, or an item of the list that stands there. */
const OPERANDS = [
  ...["equals", "not", "in", "notIn", "lt", "lte", "gt", "gte"],
  ...["array_contains", "array_starts_with", "array_ends_with"],
  ...["string_contains", "string_starts_with", "string_ends_with"],
];
/** The filters and the updates of a `Json[]` field. */
const LIST_OPERANDS = ["equals", "has", "hasEvery", "hasSome", "set", "push"];

/** A name in a path as MySQL and SQLite write it: `.name` or `."any name"`. An index in brackets is passed over. */
const STEP = /\.(?:"([^"]*)"|([^.[\s]+))/g;

export function isJsonFilter(value: unknown): value is Row {
  const names = isRow(value) ? Object.keys(value) : [];
  const isOperand = (name: string): boolean => OPERANDS.includes(name);
  return names.some(isOperand) && names.every((name) => isOperand(name) || name === "path" || name === "mode");
}

export function jsonFilterShape({ path }: Row): Shape {
  return { around: (declared) => operands(OPERANDS, namesIn(path).reduce(stepInto, declared)) };
}

/** A list is given as an array, so an object in its place always holds Prisma's words. */
export const JSON_LIST_OPERATION: Shape = { around: (declared) => operands(LIST_OPERANDS, declared) };

function operands(names: readonly string[], shape: Shape | undefined): Shape {
  return { field: (name) => (names.includes(name) ? shape : undefined) };
}

/** Postgres takes a list of names and indexes, and the others text such as `$.owners[0].id`. */
function namesIn(path: unknown): string[] {
  if (isAbsent(path)) return [];
  if (Array.isArray(path)) return path.map(String);
  return Array.from(String(path).matchAll(STEP), ([, quoted, bare]) => quoted ?? (bare as string));
}

/** A declaration does not name the items of a list, so an index leads to the same shape. */
function stepInto(shape: Shape | undefined, name: string): Shape | undefined {
  return shape?.field?.(name, undefined) ?? (/^-?\d+$/.test(name) ? shape : undefined);
}
