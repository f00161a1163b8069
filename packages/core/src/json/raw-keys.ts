import { VinError } from "../error.ts";
import type { Readers } from "../layout/readers.ts";
import { wallClock } from "../timers.ts";

/** IDs can be a little ahead of this machine's clock. Allowing no more keeps most times in nanoseconds from reading as keys. */
const AHEAD_MS = 86_400_000;
/** A JSON column can have any number of properties. */
const MAX_REPORTS = 1000;

/** Shorter numbers are far more often counts or prices, and so a key from before VIN is not noticed. */
export function hasKeyLength(value: unknown): boolean {
  return typeof value === "string"
    ? value.length >= 15 && /^\d{15,19}$/.test(value)
    : typeof value === "bigint" && value >= 10n ** 14n && value < 2n ** 63n;
}

/** Tells the developer of values that are about to leave as they are, and read as keys. */
export class RawKeys {
  private readonly reported = new Set<string>();

  constructor(
    private readonly vin:
      | (Pick<Readers<string, never>, "parse"> & { layout: { dataTypeBits: number; maxId: bigint } })
      | undefined,
    private readonly strict: boolean,
  ) {}

  /** `property` is as the `keys` option would name it. */
  check(value: unknown, property: () => string, isName = false): void {
    if (!hasKeyLength(value) || BigInt(value as string) > (this.vin?.layout.maxId ?? 2n ** 63n)) return;
    const { type, timestamp = 0 } = this.vin?.parse(value as string) ?? {};
    if ((this.vin?.layout.dataTypeBits && type === undefined) || timestamp > wallClock() + AHEAD_MS) return;
    const name = JSON.stringify(property());
    const message = isName
      ? `${name} has a property whose name reads as a raw key. Name it by ids.encode(key), or give publicRows keys: { ${name}: null } if it is no key.`
      : `${name} reads as a raw key, and the schema does not say that it is one. Give publicRows keys: { ${name}: "${type ?? "Type"}" }, or null if it is no key.`;
    if (this.strict) throw new VinError("VIN_INVALID_INPUT", message);
    if (this.reported.has(name) || this.reported.size >= MAX_REPORTS) return;
    this.reported.add(name);
    console.warn(`VIN: ${message}`);
  }
}
