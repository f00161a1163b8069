import { afterAll, expect, test } from "vitest";
import { loadBuild } from "../src/simulation/build.ts";
import { runHistory } from "../src/simulation/history.ts";
import { postgresBackend } from "../src/simulation/postgres-backend.ts";
import { redisBackend } from "../src/simulation/redis-backend.ts";
import { safeguards } from "../src/simulation/safeguards.ts";

export const [redis, postgres] = await Promise.all([redisBackend(), postgresBackend()]);
afterAll(() => Promise.all([redis.stop(), postgres.stop()]));

export async function firstFailure(backend, build, from, seeds) {
  for (let seed = from; seed < from + seeds; seed++) {
    const { violation } = await runHistory(seed, backend, build);
    if (violation) return `Seed ${seed}: ${violation}`;
  }
}

// Where each search starts, to keep it short. After a change to the rules it goes on from there.
const firstSeeds = {
  "stopping at the window's end": 2,
  "giving up the old ID after a move": 850,
  "keeping to a narrowed lane": 137,
  "the floor after a loss": 5,
  "hearing of a lane that is gone": 10,
  "hearing of a window that is shorter": 4,
  "hearing of a forgotten ordered ID": 94,
  "the safe floor for each new lane without INFO": 126,
  "reading back what was written": 5,
  "the margin for a clock that steps back": 20,
  "noticing another server": 13,
  "the floor over removed lanes": 361,
  "the horizon": 5,
  "the own floor without INFO": 36,
  "a new own floor for each connection": 36,
  "taking only a later word for the server": 27,
  "the horizon for ordered IDs": 10,
  "Postgres: the floor after a loss": 3,
  "Postgres: noticing another server": 14,
  "Postgres: hearing of a forgotten window": 2,
  "Postgres: hearing of a forgotten ordered ID": 67,
  "Postgres: reading back what was written": 5,
};

export const failsWithout = (names) =>
  test.each(names)("it fails without %s", async (name) => {
    const backend = safeguards[name][0] === "postgres" ? postgres : redis;
    expect(await firstFailure(backend, loadBuild(safeguards[name]), firstSeeds[name] ?? 1, 300)).toMatch(
      /was issued twice|is not above/,
    );
  });
