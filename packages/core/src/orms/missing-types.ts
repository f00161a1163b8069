import { VinError } from "../error.ts";
import type { Layout } from "../layout/layout.ts";
import type { Types } from "../layout/registry.ts";

/** A type, what to say if the registry lacks it, and its number if the database's default already has one. */
type Use = readonly [type: string, complaint: string, number?: number | null];

/** Throws one error for all the types that the registry lacks, with a line for each that is ready to paste. */
export function requireTypes({ types, layout }: { types: Types; layout?: Layout }, uses: readonly Use[]): void {
  const lacking = uses.filter(([type]) => !Object.hasOwn(types, type));
  const missing = [...new Set(lacking.map(([type]) => type))];
  if (missing.length === 0) return;
  // A gap may be a retired model's number, which old rows still hold.
  let last = Math.max(0, ...Object.values(types), ...lacking.map(([, , number]) => number ?? 0));
  const limit = layout?.dataTypeBits ? 2 ** layout.dataTypeBits : Number.POSITIVE_INFINITY;
  const lines = missing.map((name) => {
    const key = /^[a-z_$][\w$]*$/i.test(name) && name !== "__proto__" ? name : `[${JSON.stringify(name)}]`;
    const number = lacking.find(([type, , known]) => type === name && typeof known === "number")?.[2] ?? ++last;
    return `  ${key}: ${number < limit ? `${number},` : `?, // choose a number below ${limit} that was never used`}`;
  });
  const more = missing.length > 1 ? `, along with ${missing.length - 1} more` : "";
  throw new VinError(
    "VIN_UNKNOWN_TYPE",
    `${lacking[0]?.[1]}${more}. Add to \`types\` in createVin():\n${lines.join("\n")}`,
  );
}
