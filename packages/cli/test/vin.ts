import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runNode, scratchFolder } from "@vin-id/testing";

export const bin = fileURLToPath(new URL("../bin/vin.js", import.meta.url));

/** Runs the command in an empty folder, with no store unless one is given. */
export function vin(args, { files = {}, env, ...options } = {}) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return runNode([bin, ...args.split(" ")], { ...options, cwd, env: { REDIS_URL: "", VIN_REDIS_URL: "", ...env } });
}

export const jsonLines = ({ stdout }) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
