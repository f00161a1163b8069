import type { Command, Flags } from "../command-line.ts";

export const adopt: Command = {
  usage: "adopt STEP TABLE=Type...",
  about: "Move Postgres tables from serial keys to VIN. Steps: widen, switch, rewrite, check",
  arity: [2, Number.POSITIVE_INFINITY],
  options: [
    "database",
    "time",
    "schema",
    "lock-timeout",
    "accept",
    "online",
    "execute",
    "abort",
    "rows-per-second",
    "max-lag",
  ],
  async run([step, ...tables]: string[], flags: Flags): Promise<void> {
    // Loaded late, so that the other commands start without pg.
    await (await import("../adopt/run.ts")).runStep(step as string, tables, flags);
  },
};
