import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const home = fileURLToPath(new URL("../packages", import.meta.url));
const rank = (name) => (name === "core" ? 0 : name === "cli" ? 2 : 1);

/** The published packages, each after those that it needs. */
export const packages = readdirSync(home)
  .sort((a, b) => rank(a) - rank(b))
  .map((name) => join(home, name))
  .filter((folder) => existsSync(join(folder, "package.json")))
  .map((folder) => ({ folder, manifest: JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) }));

export function fail(message) {
  console.error(message);
  process.exit(1);
}
