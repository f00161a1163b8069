import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { scratchFolder } from "@vin-id/testing";
import type { Build } from "./backend.ts";

/** Text to replace in one built package. */
export type Mutation = readonly [inPackage: "core" | "redis" | "postgres", from: string, to: string];

/** Loads a private copy of the built packages, changed by the mutation if there is one. */
export function loadBuild(mutation?: Mutation): Build {
  const require = createRequire(import.meta.url);
  const folder = scratchFolder();
  const modules = ["core", "redis", "postgres"].map((name) => {
    let text = readFileSync(require.resolve(`@vin-id/${name}`), "utf8");
    if (mutation?.[0] === name) {
      if (!text.includes(mutation[1])) throw new Error(`@vin-id/${name} no longer has: ${mutation[1]}`);
      text = text.replace(mutation[1], () => mutation[2]);
    }
    const file = join(folder, `${name}.cjs`);
    writeFileSync(
      file,
      text.replace('"@vin-id/core"', '"./core.cjs"').replace('"ioredis"', JSON.stringify(require.resolve("ioredis"))),
    );
    return require(file);
  });
  return Object.assign({}, ...modules);
}
