// npm run release -- [flags for npm publish]: publishes the version that a tag names. The repository's address comes from
// the workflow that runs this, so the source need not know where it is hosted.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fail, packages } from "./packages.mjs";

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: path, GITHUB_REF_NAME: tag } = process.env;
if (!server || !path || !tag)
  fail("Set GITHUB_SERVER_URL, GITHUB_REPOSITORY and GITHUB_REF_NAME, as the release workflow does.");
for (const { name, version } of packages.map(({ manifest }) => manifest))
  if (tag !== `v${version}`)
    fail(`The tag is ${tag}, but ${name} is ${version}. Run \`npm run set-version\` before you tag.`);

const repository = `${server}/${path}`;
const flags = process.argv.slice(2);
const stage = mkdtempSync(join(tmpdir(), "vin-release-"));
process.on("exit", () => rmSync(stage, { recursive: true, force: true }));

function edit(file, change) {
  writeFileSync(file, change(readFileSync(file, "utf8")));
}

/** The package as it has been built, with the repository's address in its metadata and its README. */
function staged(folder) {
  const copy = mkdtempSync(join(stage, "package-"));
  execFileSync("pnpm", ["pack", "--config.ignore-scripts=true", "--out", `${copy}.tgz`], { cwd: folder });
  execFileSync("tar", ["-xzf", `${copy}.tgz`, "--strip-components=1"], { cwd: copy });
  edit(join(copy, "package.json"), (text) => {
    const { scripts: _, devDependencies: __, ...manifest } = JSON.parse(text);
    const source = { type: "git", url: `git+${repository}.git`, directory: `packages/${basename(folder)}` };
    const links = { repository: source, homepage: `${repository}#readme`, bugs: `${repository}/issues` };
    return `${JSON.stringify({ ...manifest, ...links }, null, 2)}\n`;
  });
  edit(join(copy, "README.md"), (text) => text.replaceAll("](../../", `](${repository}/blob/${tag}/`));
  return copy;
}

// All are packed before any is published. A run that stops halfway can be run again, and passes over what is there.
for (const [copy, { name, version }] of packages.map(({ folder, manifest }) => [staged(folder), manifest])) {
  const registry = flags.filter((flag) => /^--[^=]*registry=/.test(flag));
  const known = spawnSync("npm", ["view", `${name}@${version}`, "version", ...registry], {
    cwd: copy,
    encoding: "utf8",
  });
  const channel = version.includes("-") ? "next" : "latest";
  if (known.stdout.trim() === version) console.log(`${name}@${version} is there already.`);
  else execFileSync("npm", ["publish", "--tag", channel, ...flags], { cwd: copy, stdio: "inherit" });
}
