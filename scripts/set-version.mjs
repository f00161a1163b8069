// npm run set-version -- VERSION: gives every package that version, and has each ask for a core at least as new.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, packages } from "./packages.mjs";

const [version = ""] = process.argv.slice(2);
if (!/^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}(-[a-z]+\.\d+)?$/.test(version))
  fail(`"${version}" is not a version. Write it as 0.3.0, or as 0.3.0-rc.1.`);

for (const { folder, manifest } of packages) {
  manifest.version = version;
  if (manifest.peerDependencies?.["@vin-id/core"]) manifest.peerDependencies["@vin-id/core"] = `^${version}`;
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}
console.log(`Commit this, and tag the commit v${version}.`);
