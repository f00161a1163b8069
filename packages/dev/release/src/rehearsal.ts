import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort, kill, launch, scratchFolder } from "@vin-id/testing";
import { published } from "./project.ts";
import { check, run, step } from "./step.ts";

const REPOSITORY = "https://git.example/owner/vin";

/** A registry on loopback that has only what is published to it, and an .npmrc that sends VIN's scope there. */
async function startRegistry(): Promise<{ url: string; npmrc: string; stop(): Promise<void> }> {
  const [folder, address] = [scratchFolder(), `127.0.0.1:${await freePort()}`];
  await step("install a registry", folder, "npm", "install", "--prefix=.", "--ignore-scripts", "verdaccio@6.2.1");
  const config = {
    storage: "storage",
    listen: address,
    web: { enable: false },
    packages: { "@vin-id/*": { access: "$all", publish: "$all" } },
    log: { type: "stdout", level: "warn" },
  };
  writeFileSync(join(folder, "config.yaml"), JSON.stringify(config));
  const args = ["node_modules/verdaccio/bin/verdaccio", "--config", "./config.yaml"];
  const child = await launch(process.execPath, args, /http address/, { cwd: folder });
  const url = `http://${address}/`;
  return { url, npmrc: `@vin-id:registry=${url}\n//${address}/:_authToken=rehearsal\n`, stop: () => kill(child) };
}

function checkInstalled(app: string, root: string): void {
  for (const name of published(root)) {
    const read = (file: string): string => readFileSync(join(app, "node_modules/@vin-id", name, file), "utf8");
    const built = readdirSync(join(app, "node_modules/@vin-id", name, "dist"));
    const links = Array.from(read("README.md").matchAll(/\]\((.*?)[#)]/g), ([, link]) => link as string);
    assert.equal(read("LICENSE"), readFileSync(join(root, "LICENSE"), "utf8"));
    assert.equal(JSON.parse(read("package.json")).repository.url, `git+${REPOSITORY}.git`);
    assert(
      built.some((file) => file.endsWith(".mjs.map") && JSON.parse(read(`dist/${file}`)).sourcesContent.length > 0),
    );
    assert(links.length > 0, `${name}'s README has no link to the manual`);
    for (const link of links)
      assert(
        existsSync(join(root, link.replace(/^https:\/\/git.example\/owner\/vin\/blob\/v[^/]+/, ""))) &&
          link.startsWith(REPOSITORY),
        link,
      );
  }
}

/** Releases to a throwaway registry as the workflow would, and uses the packages from there by name alone. */
export async function rehearseRelease(root: string, databaseUrl: string): Promise<void> {
  const { url, npmrc, stop } = await startRegistry();
  const { version } = JSON.parse(readFileSync(join(root, "packages/core/package.json"), "utf8"));
  const login = join(scratchFolder(), "npmrc");
  writeFileSync(login, npmrc);
  const workflow = [
    "GITHUB_SERVER_URL=https://git.example",
    "GITHUB_REPOSITORY=owner/vin",
    `npm_config_userconfig=${login}`,
  ];
  const release = (tag: string): Promise<string> =>
    run(
      root,
      "env",
      ...workflow,
      `GITHUB_REF_NAME=${tag}`,
      "node",
      "scripts/release.mjs",
      `--registry=${url}`,
      `--@vin-id:registry=${url}`,
    );
  await check("a tag that is not the version publishes nothing", () =>
    assert.rejects(release("v0.0.1"), /set-version/),
  );
  await check("publish to that registry", () => release(`v${version}`));

  const names = published(root).map((name) => `@vin-id/${name}`);
  for (const manager of ["npm", "pnpm"]) {
    const app = scratchFolder();
    cpSync(join(root, "packages/dev/release/by-name"), app, { recursive: true });
    writeFileSync(join(app, ".npmrc"), npmrc);
    await step(`${manager}: install by name`, app, manager, "add", "--ignore-scripts", ...names);
    await check(`${manager}: licences, source maps and links`, async () => checkInstalled(app, root));
    await check(`${manager}: insert a row, and read its key with the command`, async () => {
      const id = (await run(app, "env", `DATABASE_URL=${databaseUrl}`, "node", "insert.mjs")).trim();
      const decoded = await run(app, join(app, "node_modules/.bin/vin"), "inspect", "--json", id);
      assert.equal(JSON.parse(decoded).dataType, 7);
    });
  }
  await stop();
}
