import type { Adoption } from "../adoption.ts";
import { missingFunctions } from "../catalog/functions.ts";
import { oldKeys } from "../catalog/old-keys.ts";
import { sequenceRoutines } from "../catalog/routines.ts";
import { label, tablesOf } from "../catalog/schema.ts";
import { aboutSuspects, narrowSuspects } from "../catalog/suspects.ts";
import { IS_UNDER_WAY, UNDER_WAY } from "../online/scaffold.ts";
import { hazards } from "../widening.ts";
import { notWidened, unswitched } from "./switch.ts";

/** What `widen` and `switch` have still to do. `rewrite` is optional, so it is never listed. */
export async function check(adoption: Adoption): Promise<{ left: string[]; warnings: string[] }> {
  const { catalog, routines, keys } = adoption;
  const [old, { calls, warnings }] = [await oldKeys(adoption), await hazards(adoption)];
  return {
    left: [
      ...((await catalog.value(`SELECT ${IS_UNDER_WAY}`)) ? [UNDER_WAY] : []),
      ...notWidened(adoption),
      ...unswitched(adoption).map(
        ({ column, type }) => `${label(column)} does not default to vin_next for ${type}. Apply \`vin adopt switch\`.`,
      ),
      ...((await missingFunctions(adoption))
        ? ["VIN's SQL functions are missing, or lack the legacy option. Apply `vin adopt switch`, or `vin sql`."]
        : []),
      ...old.faults,
      ...calls,
      ...aboutSuspects(adoption, narrowSuspects(adoption)),
    ],
    warnings: [...warnings, ...sequenceRoutines(routines, tablesOf(keys.map(({ column }) => column))), ...old.warnings],
  };
}
