// Sorts the columns that a value meets by what they mean for a public ID.
import { Distance, holdsText, type Meeting, type UnknownColumn } from "@vin-id/core/adapter";
import type { Column } from "drizzle-orm";
import type { Setup } from "../internals.ts";
import { publicFormOf } from "../keys/public-tables.ts";

export interface Company {
  /** The columns of public IDs that it is compared with, is stored in or takes turns with. */
  readonly keys: Column[];
  /** Those that it is compared with or stored in once one of the two is written as text, as in `id::text = ?`. */
  readonly keysAsText: Column[];
  /** The columns that no declaration covers. */
  readonly unknown: UnknownColumn[];
  /** Whether it meets a key that it cannot be decoded for: one with no public IDs, or one that it reaches through JSON. */
  hasOtherKey: boolean;
  hasText: boolean;
  /** Whether it meets, as it is, any declared column that is not one of `keys`. */
  hasOtherColumn: boolean;
  /** Whether one of `keys` takes it as it is, to compare it or to store it. */
  isComparedWithKey: boolean;
  isStoredInKey: boolean;
}

/** Past arithmetic, taking turns with a column means nothing: `coalesce(id::text, ?)` is only text. */
function counts({ role, distance }: Meeting): boolean {
  return distance <= (role === "beside" ? Distance.arithmetic : Distance.inside);
}

export function companyOf(setup: Setup, meetings: readonly Meeting[]): Company {
  const company: Company = {
    keys: [],
    keysAsText: [],
    unknown: [],
    hasOtherKey: false,
    hasText: false,
    hasOtherColumn: false,
    isComparedWithKey: false,
    isStoredInKey: false,
  };
  for (const meeting of meetings.filter(counts)) {
    const { target, distance } = meeting;
    if (target.column === undefined) {
      // Deep in grammar that the reader lacks, a name that no table could have is most likely a keyword.
      if (target.tables.length > 0 || distance < Distance.inside) company.unknown.push(target);
    } else if (publicFormOf(target.column as Column)) addKey(company, target.column as Column, meeting);
    else {
      company.hasOtherKey ||= setup.isKey(target.column as Column);
      company.hasText ||= distance <= Distance.text && holdsText((target.column as Column).getSQLType());
      company.hasOtherColumn ||= distance <= Distance.arithmetic;
    }
  }
  return company;
}

function addKey(company: Company, column: Column, { role, distance }: Meeting): void {
  if (distance <= Distance.arithmetic) company.keys.push(column);
  else if (distance === Distance.text) company.keysAsText.push(column);
  else company.hasOtherKey = true;
  company.isComparedWithKey ||= distance === Distance.same && role === "compared";
  company.isStoredInKey ||= distance === Distance.same && role === "stored";
}
