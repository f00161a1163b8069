import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { expect, test } from "vitest";

const source = join(import.meta.dirname, "../src");
const LAYERS = ["index.ts", "adapter.ts", "wiring", "supplies", "generator", "orms", "json", "layout"];
/** Not those in a doc comment's example. */
const IMPORT = /^(?! +\*).*from "(.+)";/gm;
/** Files beside the folders are below them all. */
const depth = (file) => (LAYERS.indexOf(file.split(sep)[0]) + 1 || LAYERS.length + 1) - 1;

test("core imports nothing from outside, and only downwards in the README's map", () => {
  const imports = readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      Array.from(readFileSync(join(source, file), "utf8").matchAll(IMPORT), ([, path]) => [file, path]),
    );
  const wrong = ([file, path]) =>
    !path.startsWith(".") || depth(relative(source, join(source, file, "..", path))) < depth(file);
  expect([imports.length > 100, imports.filter(wrong)]).toEqual([true, []]);
});
