import { appendFileSync, cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@vin-id/testing";
import { check, run } from "./step.ts";

/** In the order that they build in. */
export const PUBLISHED = ["core", "redis", "postgres", "prisma", "typeorm", "drizzle", "formats", "cli"];

/** Packs a checkout's packages, and gives the tarballs. */
export function pack(title: string, checkout: string): Promise<string[]> {
  const folder = scratchFolder();
  return check(title, async () => {
    for (const name of PUBLISHED)
      await run(join(checkout, "packages", name), "pnpm", "pack", "--out", join(folder, `${name}.tgz`));
    return PUBLISHED.map((name) => join(folder, `${name}.tgz`));
  });
}

/** A user's project outside the checkout, made of that checkout's consumer files and README snippets. */
export function consumerOf(checkout: string): string {
  const app = scratchFolder();
  cpSync(join(checkout, "packages/release/consumer"), app, { recursive: true });
  const readme = readFileSync(join(checkout, "README.md"), "utf8");
  for (const [, , file, code] of readme.matchAll(/```(ts|prisma)\n(?:\/\/ (\S+)\n)?(.*?)```/gs)) {
    if (!file) throw new Error(`A README snippet does not start with its file name, so it cannot be checked:\n${code}`);
    appendFileSync(join(app, file), code as string);
  }
  return app;
}
