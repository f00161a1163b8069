import type { GeneratorConfig } from "@prisma/generator-helper";
import { VinError } from "@vin-id/core";

const OWN_PROVIDER = /\bvin-prisma-numbers\b/;

const isClient = (provider: unknown): boolean => /^prisma-client(-js|-ts)?$/.test(String(provider));

/** The names of the generator blocks to run on the copy, each with its real provider. */
export function blocksToRun(own: GeneratorConfig, others: readonly GeneratorConfig[]): Map<string, string> {
  const provider = providerBehind(own);
  const rival = others.find((other) => isClient(provider) && isClient(other.provider.value) && sameOutput(own, other));
  if (rival) {
    throw new VinError(
      "VIN_SCHEMA",
      `The generator ${rival.name} would write a client with bigints over that of ${own.name}. Remove it, or give it another output.`,
    );
  }
  // Many generators refuse to run unless the client's does too.
  const clients = others.filter(
    (other) => OWN_PROVIDER.test(other.provider.value ?? "") && isClient(other.config.runs),
  );
  return new Map([...(isClient(provider) ? [] : clients), own].map((block) => [block.name, providerBehind(block)]));
}

function providerBehind({ name, config: { runs } }: GeneratorConfig): string {
  if (typeof runs === "string" && runs !== "" && !OWN_PROVIDER.test(runs)) return runs;
  throw new VinError(
    "VIN_SCHEMA",
    `The generator ${name} needs the provider that it had before, as in: runs = "prisma-client".`,
  );
}

function sameOutput(one: GeneratorConfig, other: GeneratorConfig): boolean {
  return one.isCustomOutput || other.isCustomOutput ? one.output?.value === other.output?.value : true;
}
