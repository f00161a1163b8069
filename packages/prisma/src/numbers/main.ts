// The generator `vin-prisma-numbers`. The schema says BigInt for keys, so that Migrate is right. This runs another
// generator, most often the client's, on a copy of the schema that says Int for them. As it takes that generator's place
// in the schema, no order of blocks and no flag can leave a client with bigints.
import helper, { type GeneratorOptions } from "@prisma/generator-helper";
import { blocksToRun } from "./blocks.ts";
import { numberFields } from "./fields.ts";
import { generateFrom, restoreClientSchema } from "./run-prisma.ts";
import { withNumbers } from "./schema-text.ts";

helper.generatorHandler({
  // With no output, the generator that is run chooses its own.
  onManifest: () => ({ prettyName: "code with number keys", defaultOutput: "." }),
  async onGenerate(options: GeneratorOptions): Promise<void> {
    const blocks = blocksToRun(options.generator, options.otherGenerators);
    const copy = withNumbers(options.datamodel, numberFields(options.dmmf.datamodel.models), blocks);
    await generateFrom(copy, [...blocks.keys()], options);
    await restoreClientSchema(options);
  },
});
