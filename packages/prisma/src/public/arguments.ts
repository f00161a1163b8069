// A model may have fields named like Prisma's arguments, such as `data`. This tells which of the two Prisma would accept.
import type { LinkedModel } from "../extension/models.ts";
import { fits } from "../extension/to-one-update.ts";
import { isRow, present, type Row } from "../extension/values.ts";
import type { ModelShapes } from "./shapes.ts";

interface Operation {
  readonly needs: readonly string[];
  readonly takes: readonly string[];
}

const RESULT = ["select", "include", "omit", "relationLoadStrategy"];
const PAGE = ["where", "orderBy", "cursor", "take", "skip"];
const TOTALS = ["_count", "_min", "_max", "_sum", "_avg"];
/** A find or a delete, an aggregate, a group, a create or an update, and an upsert. */
const OPERATIONS: readonly Operation[] = [
  { needs: [], takes: [...PAGE, ...RESULT, "distinct", "limit"] },
  { needs: [], takes: [...PAGE, ...TOTALS] },
  { needs: ["by"], takes: [...PAGE, ...TOTALS, "by", "having"] },
  { needs: ["data"], takes: [...RESULT, "data", "where", "skipDuplicates", "limit"] },
  { needs: ["where", "create", "update"], takes: [...RESULT, "where", "create", "update"] },
];
const ARGUMENTS: ReadonlySet<string> = new Set(OPERATIONS.flatMap(({ takes }) => takes));

export const LOGIC: readonly string[] = ["AND", "OR", "NOT"];

/** Whether a body that names a field of the model would also do as the whole arguments of a call. */
export function fitsAsArguments(shapes: ModelShapes, body: Row): boolean {
  const { model } = shapes;
  const names = Object.keys(body);
  if (!names.some((name) => model.fields.has(name) && ARGUMENTS.has(name))) return false;
  // An extension may add arguments of its own.
  const known = names.filter((name) => model.fields.has(name) || ARGUMENTS.has(name));
  const operations = OPERATIONS.filter(({ takes }) => known.every((name) => takes.includes(name)));
  // No row has such a name, so if these arguments are wrong, Prisma will say so.
  if (known.some((name) => !model.fields.has(name))) return operations.length > 0;
  return (
    known.length === names.length &&
    operations.some(({ needs }) => needs.every((name) => names.includes(name))) &&
    present(body).every(([name, value]) => fitsArgument(shapes, name, value))
  );
}

/** Whether such arguments would also do as a row or a filter. */
export function fitsAsFields(model: LinkedModel, body: Row): boolean {
  return (
    Object.keys(body).every((name) => model.fields.has(name)) &&
    present(body).every(([name, value]) => fitsField(model, name, value))
  );
}

function fitsArgument({ model, compounds }: ModelShapes, name: string, value: unknown): boolean {
  const fitsData = (data: unknown, creating: boolean): boolean =>
    fits({ model, list: false, back: [] }, data, creating);
  switch (name) {
    case "data":
      return Array.isArray(value) ? value.every((row) => fitsData(row, true)) : fitsData(value, false);
    case "create":
    case "update":
      return fitsData(value, name === "create");
    case "take":
    case "skip":
    case "limit":
      return typeof value === "number";
    case "skipDuplicates":
      return typeof value === "boolean";
    case "relationLoadStrategy":
      return value === "join" || value === "query";
    case "by":
    case "distinct":
      return [value].flat().every((field) => model.fields.has(field as string));
    case "orderBy":
      return [value].flat().every((order) => namesFields(model, order));
    default:
      return namesFields(model, value, [...compounds, "_count"]);
  }
}

function fitsField(model: LinkedModel, name: string, value: unknown): boolean {
  if (model.fields.get(name)?.startsWith("Json")) return true;
  const relation = model.relations.get(name);
  if (!relation) return ![value].flat().some(isRow);
  return Array.isArray(value) === relation.list && [value].flat().every((row) => namesFields(relation.model, row));
}

/** Whether it is an object by the model's fields, as a filter or a selection is. */
function namesFields(model: LinkedModel, value: unknown, others: readonly string[] = []): boolean {
  const isKnown = (name: string): boolean => model.fields.has(name) || LOGIC.includes(name) || others.includes(name);
  return isRow(value) && present(value).every(([name]) => isKnown(name));
}
