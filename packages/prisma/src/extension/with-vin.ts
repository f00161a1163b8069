import { type Vin, VinError } from "@vin-id/core";
import type { VinModels, VinSchema } from "../schema.ts";
import { linkModels } from "./models.ts";
import type { Row } from "./values.ts";
import { Write } from "./write.ts";

const WRITES = [
  "create",
  "createMany",
  "createManyAndReturn",
  "upsert",
  "update",
  "updateMany",
  "updateManyAndReturn",
  "delete",
  "deleteMany",
];

interface Call {
  readonly model: string;
  readonly operation: string;
  readonly args: Row | undefined;
  query(args: Row): Promise<unknown>;
}

type Covers<Missing> = [Missing] extends [never] ? unknown : { readonly missingFromTheRegistry: Missing };

/**
 * The extension that gives every new row its keys. Apply it after any extension that adds nested creates.
 * Its type shows Prisma only a name, so the client's own types stay as they are.
 */
export function withVin<Name extends string, Schema extends VinSchema>(
  vin: Vin<Name> & Covers<Exclude<VinModels<Schema>, Name>>,
  schema: Schema,
): { readonly name: string } {
  check(vin, schema);
  const models = linkModels(schema);
  const hook = async ({ model: name, operation, args, query }: Call): Promise<unknown> => {
    const model = models.get(name);
    if (!model)
      throw new VinError("VIN_SCHEMA", `The model ${name} is not in vinSchema. Run \`prisma generate\` again.`);
    const write = new Write();
    const filled = write.copy(model, operation, args ?? {});
    await write.fill(vin);
    return query(filled);
  };
  const extension = {
    name: "vin",
    query: { $allModels: Object.fromEntries(WRITES.map((operation) => [operation, hook])) },
  };
  return extension;
}

function check(vin: Pick<Vin, "types">, schema: VinSchema): void {
  if (!vin?.types || schema?.version !== 1) {
    throw new VinError(
      "VIN_INVALID_OPTION",
      "Call withVin(vin, vinSchema), with a generator and the vinSchema that `prisma generate` wrote.",
    );
  }
  for (const [model, { keys }] of Object.entries(schema.models)) {
    for (const [field, number] of Object.entries(keys)) {
      if (!Object.hasOwn(vin.types, model)) {
        throw new VinError(
          "VIN_UNKNOWN_TYPE",
          `${model}.${field} is a VIN key, but "${model}" is not in the registry. Add it to \`types\` in createVin().`,
        );
      }
      if (number !== null && number !== vin.types[model]) {
        throw new VinError(
          "VIN_SCHEMA",
          `${model}.${field} has the default vin_next(${number}), but the registry gives "${model}" ${vin.types[model]}. Change the default to vin_next(${vin.types[model]}).`,
        );
      }
    }
  }
}
