import { expect, test } from "vitest";
import { loadBuild } from "../src/simulation/build.ts";
import { runHistory } from "../src/simulation/history.ts";
import { failsWithout, firstFailure, postgres, redis } from "./simulation.ts";

test("the promises hold on Redis", async () => expect(await firstFailure(redis, loadBuild(), 1, 6)).toBeUndefined());

test("the promises hold on Postgres", async () =>
  expect(await firstFailure(postgres, loadBuild(), 1, 3)).toBeUndefined());

test("without INFO, idle ordered lanes give way when the range is full", async () =>
  expect(await firstFailure(redis, loadBuild(), 273, 1)).toBeUndefined());

test("a seed always gives the same history", async () => {
  const run = async () => [...(await runHistory(4, redis, loadBuild())).ids].join();
  const first = await run();
  expect([first.length > 100_000, first === (await run())]).toEqual([true, true]);
});

// The long tests remove every safeguard.
failsWithout(["starting at the window's start", "keeping lanes apart", "Postgres: the floor after a loss"]);
