import { join } from "node:path";
import { upwardImports } from "@vin-id/testing";
import { expect, test } from "vitest";

const ENTRIES = ["index.ts", "pg.ts", "mysql.ts", "sqlite.ts", "with-vin.ts"];
const LAYERS = [
  "columns",
  "hooks.ts",
  "versions.ts",
  "running",
  "inserts",
  "public-ids",
  "exactness",
  "statement",
  "keys",
];

test("imports run only downwards in the map of CONTRIBUTING.md", () => {
  expect(upwardImports(join(import.meta.dirname, "../src"), [...ENTRIES, ...LAYERS])).toEqual([]);
});
