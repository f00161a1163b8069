import { expect, test } from "vitest";
import { audit } from "../src/fleet/audit.ts";
import { SHORT, survives } from "./real-faults.ts";

test("the audit counts overlaps, and ordered IDs that fall", () => {
  const calls = [
    { id: 31n, began: 1n, ended: 2n },
    { id: 30n, began: 3n, ended: 6n },
    { id: 32n, began: 2n, ended: 9n },
  ];
  expect(
    audit(
      [
        [1n, 10n],
        [8n, 12n],
        [2n, 2n],
        [20n, 30n],
      ],
      calls,
    ),
  ).toEqual({ ids: 30, duplicates: 5, ordered: 3, outOfOrder: 1 });
});

survives(SHORT);
