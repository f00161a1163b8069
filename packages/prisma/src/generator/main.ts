import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import helper, { type GeneratorOptions } from "@prisma/generator-helper";
import { readSchema } from "./read-schema.ts";
import { spellingWarnings } from "./spelling.ts";

const HEADER = "// Written by vin-prisma on `prisma generate`. Do not edit.\n";

helper.generatorHandler({
  onManifest: () => ({ prettyName: "VIN keys", defaultOutput: "./generated/vin" }),
  async onGenerate({ dmmf, generator }: GeneratorOptions): Promise<void> {
    const { models } = dmmf.datamodel;
    const found = readSchema(models);
    // Prisma keeps a generator's standard error to itself.
    for (const warning of spellingWarnings(models, found, process.env.DATABASE_URL)) console.log(`VIN: ${warning}`);
    const schema = JSON.stringify(found, null, 2);
    const folder = generator.output?.value as string;
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, "index.ts"), `${HEADER}export const vinSchema = ${schema} as const;\n`);
    await writeFile(join(folder, "index.cjs"), `${HEADER}exports.vinSchema = ${schema};\n`);
  },
});
