import { execFile } from "node:child_process";
import { readFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import type { GeneratorOptions } from "@prisma/generator-helper";
import { VinError } from "@vin-id/core";
import { COPY_HEADER } from "./schema-text.ts";

/** What Prisma 5 and 6 also tell a generator. */
type Options = GeneratorOptions & { readonly noEngine?: boolean };

/** Runs `prisma generate` for these generators, on the copy. */
export async function generateFrom(copy: string, generators: readonly string[], options: Options): Promise<void> {
  // Relative paths hold only beside the schema. The ~ keeps `--watch` from taking the file for a change.
  const file = join(folderOf(options), `.vin-numbers-${process.pid}~`);
  const args = [
    commandLine(options),
    "generate",
    "--schema",
    file,
    ...generators.flatMap((name) => ["--generator", name]),
  ];
  if (options.noEngine) args.push("--no-engine");
  if (options.typedSql) args.push("--sql");
  const { PRISMA_GENERATOR_INVOCATION: _, ...env } = process.env;
  await writeFile(file, copy);
  try {
    await promisify(execFile)(process.execPath, args, { env, maxBuffer: Number.POSITIVE_INFINITY });
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    throw new VinError(
      "VIN_SCHEMA",
      `The generator ${options.generator.name} failed with number keys.\n${stderr || message}`,
    );
  } finally {
    await rm(file);
  }
}

/** `prisma-client-js` leaves a schema in its output, and some deploys point Migrate at that. The copy would narrow each key. */
export async function restoreClientSchema(options: Options): Promise<void> {
  const { isCustomOutput, output } = options.generator;
  const client = find("@prisma/client/package.json", options);
  const folder = isCustomOutput ? output?.value : client && join(dirname(client), "../../.prisma/client");
  if (!folder) return;
  const file = join(folder, "schema.prisma");
  const left = await readFile(file, "utf8").catch(() => "");
  if (left.startsWith(COPY_HEADER)) await writeFile(file, options.datamodel);
}

function folderOf({ generator, schemaPath }: Options): string {
  return dirname(generator.sourceFilePath ?? schemaPath);
}

function commandLine(options: Options): string {
  const path = find("prisma/build/index.js", options);
  if (path) return path;
  throw new VinError(
    "VIN_UNSUPPORTED",
    "vin-prisma-numbers cannot find the package prisma. Install it in this project.",
  );
}

function find(path: string, options: Options): string | undefined {
  try {
    return createRequire(import.meta.url).resolve(path, { paths: [folderOf(options), process.cwd()] });
  } catch {
    return undefined;
  }
}
