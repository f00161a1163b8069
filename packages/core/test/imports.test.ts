import { join } from "node:path";
import { importsIn, upwardImports } from "@vin-id/testing";
import { expect, test } from "vitest";

const source = join(import.meta.dirname, "../src");
const LAYERS = ["index.ts", "adapter.ts", "wiring", "supplies", "generator", "orms", "sql", "json", "layout"];

test("core imports nothing from outside", () => {
  const imports = importsIn(source);
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(([, path]) => !path.startsWith("."))).toEqual([]);
});

test("its imports run only downwards in the README's map", () => {
  expect(upwardImports(source, LAYERS)).toEqual([]);
});
