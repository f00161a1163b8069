import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from "vitest/config";
import { HANG_MS } from "./packages/dev/testing/src/time/hang.ts";

/** Sends every import of an ORM or a driver, the adapters' own included, to the versions in a package of packages/dev. */
function versionsOf(name: "matrix" | "oldest"): Plugin {
  const home = fileURLToPath(new URL(`packages/dev/${name}/package.json`, import.meta.url));
  const moved =
    name === "oldest"
      ? /^(typeorm|drizzle-|@prisma\/adapter-pg|ioredis$)/
      : /^(typeorm|drizzle-orm|@prisma\/adapter-pg)/;
  return {
    name: `versions-of-${name}`,
    enforce: "pre",
    resolveId(source) {
      if (source === "drizzle-zod" && name === "matrix") return this.resolve("drizzle-orm/zod", home);
      return moved.test(source) ? this.resolve(source, home) : undefined;
    },
  };
}

const ADAPTERS = "packages/{prisma,typeorm,drizzle}/test/**/*.test.ts";

function project(name: string, include: string[], env = {}): TestProjectInlineConfiguration {
  return {
    extends: true,
    test: { name, include, env, globalSetup: "packages/dev/testing/src/global-setup.ts" },
  };
}

/** The adapters' files that have cases for MySQL or MariaDB, on real MySQL. */
function onMysql(name: string, env = {}): TestProjectInlineConfiguration {
  const { test, ...rest } = project(name, [
    "packages/{prisma,typeorm,drizzle}/test/{drivers,mysql,number-keys}.test.ts",
  ]);
  const include = [...(test?.include ?? []), "packages/typeorm/test/{databases,differential}.test.ts"];
  const globalSetup = ["global-setup", "mysql-setup"].map((file) => `packages/dev/testing/src/${file}.ts`);
  return { ...rest, test: { ...test, include, globalSetup, env: { ...env, VIN_MYSQL: "real" } } };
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
      project("main", ["packages/{*,dev/*}/test/*.test.ts"]),
      project("long", ["packages/{*,dev/*}/test/long/*.test.ts"]),
      onMysql("mysql"),
      { ...onMysql("mysql-matrix", { VIN_VERSIONS: "matrix" }), plugins: [versionsOf("matrix")] },
      {
        ...project("matrix", [ADAPTERS], { VIN_VERSIONS: "matrix" }),
        plugins: [versionsOf("matrix")],
      },
      {
        ...project("oldest", [ADAPTERS, "packages/redis/test/*.test.ts"], { VIN_VERSIONS: "oldest" }),
        plugins: [versionsOf("oldest")],
      },
    ],
  },
});
