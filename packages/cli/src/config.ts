import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { OldKey, Vin, VinOptions } from "@vin-id/core";
import { type PublicIdOptions, type PublicIds, publicIds } from "@vin-id/formats/public-id";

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

type Exports = Record<string, unknown> & { vin?: Config; default?: Config };

let loaded: Promise<Exports | undefined> | undefined;

async function load(given: string | undefined): Promise<Exports | undefined> {
  const file = given === undefined ? nearest(process.cwd()) : resolve(given);
  if (!file) return undefined;
  if (!existsSync(file)) throw new Error(`The config module ${file} does not exist. Check the path after --config.`);
  const { createJiti } = await import("jiti");
  // With the aliases of the tsconfig.json that is nearest to the module.
  const exports = await (async () =>
    createJiti(file, { fsCache: false, tsconfigPaths: true }).import<Exports>(file))().catch((error: Error) => {
    throw new Error(`The config module ${file} failed to load: ${error.message}`);
  });
  // Widening can come before there is a registry.
  if ((exports.vin ?? exports.default)?.types || (exports.references && !exports.vin)) return exports;
  throw new Error(`${file} exports no registry. Export your generator, or { types }, as \`vin\` or as the default.`);
}

export async function loadConfig(given: string | undefined): Promise<Config> {
  loaded ??= load(given);
  const exports = await loaded;
  return exports?.vin ?? exports?.default ?? {};
}

/** For `vin adopt`: the export `references`, or that name beside `types`. */
export async function loadReferences(given: string | undefined): Promise<unknown> {
  const all: Record<string, unknown> = { ...(await loadConfig(given)), ...(await loaded) };
  return all.references;
}

/** The result of `publicIds()` under any name, or its options as `publicIds`: as an export, or beside `types`. */
export async function loadPublicIds(
  given: string | undefined,
  vin: Vin<string, OldKey>,
): Promise<PublicIds<string> | undefined> {
  const all: Record<string, unknown> = { ...(await loadConfig(given)), ...(await loaded) };
  const made = Object.values(all).find((value) =>
    ["decode", "is"].every((name) => typeof Object(value)[name] === "function"),
  );
  if (made || typeof all.publicIds !== "object") return made as PublicIds<string> | undefined;
  return publicIds(vin, all.publicIds as PublicIdOptions<string>);
}
