import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Vin, VinOptions } from "@vin-id/core";

/** A generator, or options for one. */
export type Config = Vin | Partial<VinOptions>;

function nearest(folder: string): string | undefined {
  const found = ["ts", "mts", "cts", "js", "mjs", "cjs"]
    .map((ending) => join(folder, `vin.config.${ending}`))
    .find(existsSync);
  // The search stops at the project's root, so a stranger's file further up is never run.
  const below = insideProject(folder) && !existsSync(join(folder, "package.json"));
  return found ?? (below ? nearest(dirname(folder)) : undefined);
}

function insideProject(folder: string): boolean {
  return existsSync(join(folder, "package.json")) || (dirname(folder) !== folder && insideProject(dirname(folder)));
}

export async function loadConfig(given: string | undefined): Promise<Config> {
  const file = given === undefined ? nearest(process.cwd()) : resolve(given);
  if (!file) return {};
  if (!existsSync(file)) throw new Error(`The config module ${file} does not exist. Check the path after --config.`);
  const { createJiti } = await import("jiti");
  const exports = await createJiti(import.meta.url, { fsCache: false })
    .import<{ vin?: Config; default?: Config }>(file)
    .catch((error: Error) => {
      throw new Error(`The config module ${file} failed to load: ${error.message}`);
    });
  const config = exports.vin ?? exports.default;
  if (config?.types) return config;
  throw new Error(`${file} exports no registry. Export your generator, or { types }, as \`vin\` or as the default.`);
}
