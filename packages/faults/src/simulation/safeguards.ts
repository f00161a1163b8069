import type { Mutation } from "./build.ts";

/** Each safeguard, and the edit that removes it. */
export const safeguards: Readonly<Record<string, Mutation>> = {
  "stopping at the window's end": ["core", "if (tick > grant.to) return", "if (tick > grant.to + 2000) return"],
  "starting at the window's start": ["core", "Math.max(target, grant.from)", "target"],
  "never reopening a tick": ["core", "Math.max(wanted, cursor.tick + 1)", "(cursor.left > 0 ? wanted : wanted + 1)"],
  "handing back only what is unused": ["core", 'const usedTo = this.highest("minted")', "const usedTo = 0"],
  "giving up the old ID after a move": ["core", "this.id = id;\n\t\tthis.hold(grant);", "this.hold(grant);"],
  "asking for ordered IDs above the generator's own": ["core", "Math.max(0, cursor.minted + 1)", "0"],
  "moving past an ordered ID": ["core", "if (last >= cursor.tick)", "if (false)"],
  "keeping to a narrowed lane": ["core", "Math.min(grant.width, this.keep)\n", "grant.width\n"],
  "the floor after a loss": ["redis", "floor = math.max(floor, safeFloor)", ""],
  "the margin for a clock that steps back": ["redis", "horizon + MARGIN + 1", "horizon + 1"],
  "noticing another server": ["redis", " or (server and server ~= state[3])", ""],
  "dropping old lanes after a loss": ["redis", "sweep(math.huge)", "sweep(now)"],
  "the floor over removed lanes": ["redis", "floor = math.max(floor, lane.to + 1)", ""],
  "keeping lanes apart": ["redis", "if start + width <= room.high then", "if start <= room.high then"],
  "the horizon": ["redis", "math.max(lane.to, horizon)", "math.max(lane.to, horizon, lane.from + WINDOW)"],
  "the own floor without INFO": ["redis", "math.max(lane.from, ownFloor)", "lane.from"],
  "a new own floor for each connection": ["redis", "this.own && this.own.stream === stream", "this.own"],
  "the ordered counter": ["redis", "if lastTick >= tick then", "if lastTick == tick then"],
  "the horizon for ordered IDs": ["redis", "(horizon - tick + 1) * lane.width - offset", "math.huge"],
  "Postgres: the floor after a loss": ["postgres", "CASE WHEN lost THEN now_ms + 5251 END", "0"],
  "Postgres: noticing another server": [
    "postgres",
    "lost := writer IS DISTINCT FROM @schema@.vin_server()",
    "lost := writer IS NULL",
  ],
  "Postgres: the floor over removed lanes": ["postgres", "(SELECT max(to_ms) + 1 FROM gone)", "0"],
};

/** The same for `fixed`, which has a simulation of its own. */
export const fixedSafeguards: Readonly<Record<string, Mutation>> = {
  "fixed: following the time of day back": ["core", "least + .99)", "Infinity)"],
  "fixed: slowing down after a step back": ["core", "(steady - day.readAt) / 2", "0"],
  "fixed: staying above the process before": ["core", "day.since = since", "day.since = 0"],
  "fixed: waiting out a lead in close()": ["core", "if (lead > 0)", "if (false)"],
};
