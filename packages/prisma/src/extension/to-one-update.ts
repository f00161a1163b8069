import type { Relation } from "./models.ts";
import { isAbsent, isRow, present, type Row } from "./values.ts";

const TO_ONE = ["create", "connectOrCreate", "connect", "upsert", "update", "disconnect", "delete"];
const TO_MANY = [...TO_ONE, "createMany", "set", "updateMany", "deleteMany"];
const PRIMITIVES: Readonly<Record<string, string>> = {
  String: "string",
  Boolean: "boolean",
  Int: "number",
  Float: "number",
};

/**
 * A to-one `update` is either `{ where?, data }` or the fields themselves, and a model may have a field named `data`.
 * Prisma takes the first reading whenever it is valid, so this checks that as far as the schema allows.
 */
export function isWrapped(relation: Relation, update: Row): boolean {
  const { model } = relation;
  if (!isRow(update.data) || present(update).some(([name]) => name !== "data" && name !== "where")) return false;
  if (!isAbsent(update.where) && !isRow(update.where)) return false;
  return (
    !model.fields.has("data") ||
    (!isAbsent(update.where) && !model.fields.has("where")) ||
    fits(relation, update.data, false)
  );
}

/** Whether Prisma would accept this as the data of a create or an update. */
export function fits({ model, back }: Relation, data: unknown, creating: boolean): boolean {
  if (!isRow(data) || (creating && model.required.some((field) => isAbsent(data[field])))) return false;
  return present(data).every(([field, value]) => {
    if (back.includes(field)) return false;
    const relation = model.relations.get(field);
    if (relation) return isRow(value) && present(value).every(([verb, input]) => fitsVerb(relation, verb, input));
    const type = model.fields.get(field);
    const primitive = PRIMITIVES[type ?? ""];
    return (
      type !== undefined && (!primitive || typeof value === primitive || value === null || (!creating && isRow(value)))
    );
  });
}

function fitsVerb(via: Relation, verb: string, input: unknown): boolean {
  const { list } = via;
  const all = (value: unknown, check: (row: Row) => boolean): boolean =>
    (list && Array.isArray(value) ? value : [value]).every((item) => isRow(item) && check(item));
  switch (verb) {
    case "create":
      return all(input, (row) => fits(via, row, true));
    case "createMany":
      return list && isRow(input) && all(input.data, (row) => fits(via, row, true));
    case "connectOrCreate":
      return all(input, (row) => isRow(row.where) && fits(via, row.create, true));
    case "upsert":
      return all(input, (row) => fits(via, row.create, true) && fits(via, row.update, false));
    case "update":
      return all(input, (row) => fits(via, row.data, false) || (!list && fits(via, row, false)));
    default:
      return (list ? TO_MANY : TO_ONE).includes(verb);
  }
}
