import assert from "node:assert/strict";
import { appendFileSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "@vin-id/testing";
import { check, run } from "./step.ts";

/** The folders of a checkout's published packages, with core first since the others build on it. */
export function published(checkout: string): string[] {
  const manifest = (name: string): string => join(checkout, "packages", name, "package.json");
  return readdirSync(join(checkout, "packages"))
    .filter((name) => existsSync(manifest(name)) && !JSON.parse(readFileSync(manifest(name), "utf8")).private)
    .sort((a, b) => Number(b === "core") - Number(a === "core"));
}

/** Packs a checkout's packages, and gives the tarballs. */
export function pack(title: string, checkout: string): Promise<string[]> {
  const folder = scratchFolder();
  const tarball = (name: string): string => join(folder, `${name}.tgz`);
  return check(title, async () => {
    for (const name of published(checkout))
      await run(join(checkout, "packages", name), "pnpm", "pack", "--out", tarball(name));
    return published(checkout).map(tarball);
  });
}

/** A user's project outside the checkout, made of a folder of this package and the snippets of some pages, as that checkout has them. */
export function projectFrom(checkout: string, folder = "consumer", pages = ["README.md"]): string {
  const app = scratchFolder();
  // The first release has no packages/dev.
  const homes = ["packages/dev/release", "packages/release"].map((home) => join(checkout, home, folder));
  cpSync(homes.find(existsSync) as string, app, { recursive: true });
  for (const page of pages) addSnippets(app, checkout, page);
  return app;
}

function addSnippets(app: string, checkout: string, page: string): void {
  const text = readFileSync(join(checkout, page), "utf8");
  for (const [, , file, code] of text.matchAll(/```(ts|prisma)\n(?:\/\/ (\S+\.\w+)\n)?(.*?)```/gs)) {
    if (!file && page === "README.md")
      throw new Error(`A README snippet does not start with its file name, so it cannot be checked:\n${code}`);
    if (!file) continue;
    mkdirSync(dirname(join(app, file)), { recursive: true });
    // Node runs these as ES modules, so they get the ending that the README says to add.
    appendFileSync(join(app, file), (code as string).replace(/(from "\.\/[\w/.-]+)(?<!\.js)"/g, '$1.js"'));
  }
}

/** Gives a project a file for each example in the doc comments of the packages that it has installed, as an editor shows them. */
export function addExamples(app: string): void {
  const scope = join(app, "node_modules/@vin-id");
  const types = readdirSync(scope, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".d.mts"));
  const text = types.map((file) => readFileSync(join(scope, file), "utf8").replace(/^ *\* ?/gm, "")).join("\n");
  const examples = new Set(Array.from(text.matchAll(/@example\n```ts\n(.*?)```/gs), ([, code]) => code as string));
  assert(examples.size >= 12, `There are only ${examples.size}.`);
  for (const [at, code] of [...examples].entries()) appendFileSync(join(app, `example-${at}.ts`), code);
}
