import { createHash } from "node:crypto";
import caller from "./lua/caller.lua";
import grant from "./lua/grant.lua";
import ifAnyState from "./lua/if-any-state.lua";
import inspect from "./lua/inspect.lua";
import lanes from "./lua/lanes.lua";
import numbers from "./lua/numbers.lua";
import ordered from "./lua/ordered.lua";
import release from "./lua/release.lua";
import rubyGem from "./lua/ruby-gem.lua";
import seniority from "./lua/seniority.lua";
import state from "./lua/state.lua";
import tagged from "./lua/tagged.lua";
import types from "./lua/types.lua";

export interface Script {
  readonly text: string;
  readonly sha: string;
}

function script(...parts: string[]): Script {
  const text = ["local function answer()", ...parts, "end", tagged].join("\n");
  return { text, sha: createHash("sha1").update(text).digest("hex") };
}

export const scripts: Readonly<Record<"grant" | "ordered" | "release" | "types" | "inspect" | "rubyGem", Script>> = {
  grant: script(numbers, caller, seniority, state, lanes, grant),
  ordered: script(numbers, caller, seniority, state, lanes, ordered),
  release: script(ifAnyState, numbers, caller, state, lanes, release),
  types: script(numbers, caller, state, lanes, types),
  inspect: script(inspect),
  rubyGem: script(rubyGem),
};
