import { afterAll, expect, test } from "vitest";
import { loadBuild } from "../src/simulation/build.ts";
import { runHistory } from "../src/simulation/history.ts";
import { postgresBackend } from "../src/simulation/postgres-backend.ts";
import { redisBackend } from "../src/simulation/redis-backend.ts";
import { safeguards } from "../src/simulation/safeguards.ts";

const [redis, postgres] = await Promise.all([redisBackend(), postgresBackend()]);
afterAll(() => Promise.all([redis.stop(), postgres.stop()]));

async function firstFailure(backend, build, from, seeds) {
  for (let seed = from; seed < from + seeds; seed++) {
    const { violation } = await runHistory(seed, backend, build);
    if (violation) return `Seed ${seed}: ${violation}`;
  }
}

test("the promises hold on Redis", async () => expect(await firstFailure(redis, loadBuild(), 1, 12)).toBeUndefined());

test("the promises hold on Postgres", async () =>
  expect(await firstFailure(postgres, loadBuild(), 1, 6)).toBeUndefined());

test("without INFO, idle ordered lanes give way when the range is full", async () =>
  expect(await firstFailure(redis, loadBuild(), 273, 1)).toBeUndefined());

test("a seed always gives the same history", async () => {
  const run = async () => [...(await runHistory(4, redis, loadBuild())).ids].join();
  const first = await run();
  expect([first.length > 100_000, first === (await run())]).toEqual([true, true]);
});

// Where each search starts, to keep it short. After a change to the rules it goes on from there.
const firstSeeds = {
  "starting at the window's start": 4,
  "handing back only what is unused": 10,
  "giving up the old ID after a move": 185,
  "keeping to a narrowed lane": 119,
  "hearing of a lane that is gone": 21,
  "hearing of a window that is shorter": 7,
  "hearing of a forgotten ordered ID": 69,
  "the safe floor for each new lane without INFO": 42,
  "reading back what was written": 5,
  "the margin for a clock that steps back": 29,
  "noticing another server": 68,
  "restarting old lanes after a loss": 4,
  "keeping lanes apart": 2,
  "the horizon": 5,
  "the own floor without INFO": 33,
  "a new own floor for each connection": 3,
  "taking only a later word for the server": 201,
  "the horizon for ordered IDs": 3,
  "Postgres: the floor after a loss": 3,
  "Postgres: noticing another server": 6,
  "Postgres: hearing of a forgotten window": 2,
  "Postgres: reading back what was written": 35,
};

test.each(Object.entries(safeguards))("it fails without %s", async (name, mutation) => {
  const backend = mutation[0] === "postgres" ? postgres : redis;
  expect(await firstFailure(backend, loadBuild(mutation), firstSeeds[name] ?? 1, 300)).toMatch(
    /was issued twice|is not above/,
  );
});
