import { fileURLToPath } from "node:url";
import { runNode, scratchFolder } from "@vin-id/testing";
import { expect, test } from "vitest";

test.each([
  ["Redis", {}],
  ["Postgres", { PATH: scratchFolder(), XDG_CACHE_HOME: scratchFolder() }],
])("the demo prints three rows for each ORM, coordinated through %s", async (coordinator, env) => {
  const { code, stdout, stderr } = await runNode(
    ["--import", "tsx", fileURLToPath(new URL("../../src/main.ts", import.meta.url))],
    { env },
  );
  expect(code, stderr).toBe(0);
  expect(stdout).toContain(`coordinated through ${coordinator}`);
  const rows = [...stdout.matchAll(/^(\w+) .* \d{19} +\S+Z +(\w+) +\d +\d+$/gm)].map(
    ([, orm, type]) => `${orm} ${type}`,
  );
  expect(rows.join()).toBe(
    "Prisma User,Prisma Post,Prisma Post,TypeORM Customer,TypeORM Order,TypeORM Order,Drizzle Team,Drizzle Player,Drizzle Player",
  );
});
