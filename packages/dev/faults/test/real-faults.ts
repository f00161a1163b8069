import { test } from "vitest";
import { Fleet } from "../src/fleet/fleet.ts";
import { scenarios } from "../src/fleet/scenarios.ts";

/** One fault for each store. The long tests run the others. */
export const SHORT = ["a restart from an old snapshot", "kill -9 of Postgres"];

export const survives = (names) =>
  test.concurrent.for(names)("no ID repeats through %s", async (name, { expect }) => {
    const fleet = new Fleet(1);
    const failure = await scenarios[name](fleet)
      .then(() => fleet.given(50_000, 10))
      .catch((error) => error);
    const { duplicates, outOfOrder } = await fleet.stop();
    if (failure) throw failure;
    expect({ duplicates, outOfOrder }).toEqual({ duplicates: 0, outOfOrder: 0 });
  });
