import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";

/** Not those in a doc comment's example. */
const IMPORT = /^(?! +\*).*from "(.+)";/gm;

/** Each import in a folder of source, as the file that has it and the path that it names. */
export function importsIn(source: string): [file: string, path: string][] {
  const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  return files.flatMap((file) =>
    Array.from(readFileSync(join(source, file), "utf8").matchAll(IMPORT), ([, path = ""]): [string, string] => [
      file,
      path,
    ]),
  );
}

/** The imports that lead from one of these files and folders to an earlier one. What is not listed is below them all. */
export function upwardImports(source: string, layers: readonly string[]): [file: string, path: string][] {
  const depth = (file: string): number => {
    const place = layers.indexOf(file.split(sep)[0] as string);
    return place < 0 ? layers.length : place;
  };
  return importsIn(source).filter(
    ([file, path]) => path.startsWith(".") && depth(relative(source, join(source, file, "..", path))) < depth(file),
  );
}
