import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from "vitest/config";
import { HANG_MS } from "./packages/dev/testing/src/time/hang.ts";

const matrix = fileURLToPath(new URL("packages/dev/matrix/package.json", import.meta.url));

/** Sends every import of an ORM or a driver, the adapters' own included, to the versions in packages/dev/matrix. */
const otherVersions: Plugin = {
  name: "other-orm-versions",
  enforce: "pre",
  resolveId(source) {
    if (source === "drizzle-zod") return this.resolve("drizzle-orm/zod", matrix);
    return /^(typeorm|drizzle-orm|@prisma\/adapter-pg)/.test(source) ? this.resolve(source, matrix) : undefined;
  },
};

function project(name: string, files: string, env = {}): TestProjectInlineConfiguration {
  return {
    extends: true,
    test: { name, include: [files], env, globalSetup: "packages/dev/testing/src/global-setup.ts" },
  };
}

export default defineConfig({
  test: {
    // Some files wait on real servers, so more workers than cores still pays.
    maxWorkers: 3,
    maxConcurrency: 6,
    // Above the limit of a single wait, whose error says more.
    testTimeout: HANG_MS + 10_000,
    hookTimeout: HANG_MS + 10_000,
    reporters: ["minimal"],
    projects: [
      project("main", "packages/{*,dev/*}/test/*.test.ts"),
      project("long", "packages/{*,dev/*}/test/long/*.test.ts"),
      {
        ...project("matrix", "packages/{prisma,typeorm,drizzle}/test/**/*.test.ts", { VIN_MATRIX: "1" }),
        plugins: [otherVersions],
      },
    ],
  },
});
