// What a store's report means for this generator.
import { show, type VinError } from "../../error.ts";
import { checkTime } from "../../generator/cursor.ts";
import type { Settings } from "../settings.ts";
import type { StoreContext, StoreReport } from "./contract.ts";
import { legacyMismatch } from "./legacy-mismatch.ts";

const YEAR_MS = 366 * 86_400_000;

export function withOwnFaults(
  report: StoreReport,
  { layout, legacyKey }: StoreContext,
  settings: Settings,
): StoreReport {
  const [faults, warnings] = [[...(report.faults ?? [])], [...report.warnings]];
  if (report.layoutKey && report.layoutKey !== layout.key)
    faults.push(`This configuration has the layout ${layout.key}, which the store would refuse.`);
  if (legacyKey && report.legacyKey && report.legacyKey !== legacyKey)
    faults.push(legacyMismatch("The store", report.legacyKey, legacyKey, "keyPrefix or schema").message);
  try {
    checkTime(settings, report.now);
    if (layout.endsAt.getTime() - report.now < YEAR_MS)
      warnings.push(
        `The layout's timestamps run out at ${show(layout.endsAt)}, after which every insert fails. Move to a new layout before then.`,
      );
  } catch (error) {
    faults.push((error as VinError).message);
  }
  return { ...report, faults, warnings: [...faults, ...warnings] };
}
