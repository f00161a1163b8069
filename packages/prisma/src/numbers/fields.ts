import type { DMMF } from "@prisma/generator-helper";
import { VinError } from "@vin-id/core";
import { readSchema } from "../generator/read-schema.ts";

const MARK = /(^|\s)@vin\.ref(\s|$)/;
const LIKE_THE_MARK = /(^|\s)@vin[.-]?ref/i;

/** For each model, the fields to type as numbers: keys, fields with `/// @vin.ref`, and foreign keys to either. */
export function numberFields(models: readonly DMMF.Model[]): Map<string, Set<string>> {
  const { models: known } = readSchema(models);
  const numbers = new Map(
    models.map((model) => [model.name, new Set([...(known[model.name]?.ids ?? []), ...marked(model)])]),
  );
  // Prisma wants both ends of a relation to have one type.
  const pairs = models.flatMap(linkedFields);
  for (let isGrowing = true; isGrowing; ) {
    const unequal = pairs.filter(
      (pair) => new Set(pair.map(([model, field]) => numbers.get(model)?.has(field))).size > 1,
    );
    for (const [model, field] of unequal.flat()) numbers.get(model)?.add(field);
    isGrowing = unequal.length > 0;
  }
  return numbers;
}

function marked({ name: model, fields }: DMMF.Model): string[] {
  return fields.flatMap(({ name, type, documentation = "" }) => {
    if (!LIKE_THE_MARK.test(documentation)) return [];
    if (MARK.test(documentation) && type === "BigInt") return name;
    const fix = type === "BigInt" ? "Write `/// @vin.ref` in lower case, with no arguments." : "Make it BigInt.";
    throw new VinError("VIN_SCHEMA", `${model}.${name} cannot be marked as a reference in this way. ${fix}`);
  });
}

type Field = readonly [model: string, field: string];

/** Each foreign key of a model, with the field that it refers to. */
function linkedFields({ name, fields }: DMMF.Model): Field[][] {
  return fields.flatMap(({ type, relationFromFields = [], relationToFields = [] }) =>
    relationFromFields.map((from, at): Field[] => [
      [name, from],
      [type, relationToFields[at] as string],
    ]),
  );
}
