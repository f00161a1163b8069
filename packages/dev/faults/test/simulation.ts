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

// The seed that shows each removal. A change to the rules can move it, and the search then goes on from there. If that
// is slow or finds nothing, get a new one from `npm run simulate -- --without NAME --seeds 5000`.
const firstSeeds = {
  "stopping at the window's end": 3,
  "starting at the window's start": 4,
  "giving up the old ID after a move": 1384,
  "keeping to a narrowed lane": 202,
  "the floor after a loss": 5,
  "hearing of a lane that is gone": 16,
  "hearing of a window that is shorter": 5,
  "hearing of a forgotten ordered ID": 116,
  "the safe floor for each new lane without INFO": 372,
  "reading back what was written": 5,
  "the margin for a clock that steps back": 34,
  "noticing another server": 20,
  "the floor over removed lanes": 647,
  "the horizon": 5,
  "the own floor without INFO": 51,
  "a new own floor for each connection": 123,
  "taking only a later word for the server": 117,
  "the horizon for ordered IDs": 10,
  "Postgres: the floor after a loss": 5,
  "Postgres: noticing another server": 25,
  "Postgres: hearing of a forgotten window": 2,
  "Postgres: hearing of a forgotten ordered ID": 132,
  "Postgres: reading back what was written": 5,
};

export const failsWithout = (names) =>
  test.each(names)("it fails without %s", async (name) => {
    const backend = safeguards[name][0] === "postgres" ? postgres : redis;
    expect(await firstFailure(backend, loadBuild(safeguards[name]), firstSeeds[name] ?? 1, 300)).toMatch(
      /was issued twice|is not above/,
    );
  });
