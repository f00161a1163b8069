import { expect, test } from "vitest";
import { firstFixedFailure } from "../../src/simulation/fixed-history.ts";
import { fixedSafeguards, safeguards } from "../../src/simulation/safeguards.ts";
import { failsWithout } from "../simulation.ts";

failsWithout(Object.keys(safeguards));

test.each(Object.entries(fixedSafeguards))("it fails without %s", async (_, mutation) =>
  expect(await firstFixedFailure(50, mutation)).toMatch(/was issued twice/),
);
