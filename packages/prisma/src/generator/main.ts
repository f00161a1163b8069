import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import helper, { type GeneratorOptions } from "@prisma/generator-helper";
import { readSchema } from "./read-schema.ts";

const HEADER = "// Written by vin-prisma on `prisma generate`. Do not edit.\n";

helper.generatorHandler({
  onManifest: () => ({ prettyName: "VIN keys", defaultOutput: "./generated/vin" }),
  async onGenerate({ dmmf, generator }: GeneratorOptions): Promise<void> {
    const schema = JSON.stringify(readSchema(dmmf.datamodel.models), null, 2);
    const folder = generator.output?.value as string;
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, "index.ts"), `${HEADER}export const vinSchema = ${schema} as const;\n`);
    await writeFile(join(folder, "index.cjs"), `${HEADER}exports.vinSchema = ${schema};\n`);
  },
});
