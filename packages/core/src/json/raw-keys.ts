import { VinError } from "../error.ts";
import { SERIAL_LIMIT, smallestLikelyKey, wholeNumberIn } from "../layout/key-size.ts";
import type { Layout } from "../layout/layout.ts";
import { layouts } from "../layout/presets.ts";
import type { Readers } from "../layout/readers.ts";
import { wallClock } from "../timers.ts";
import { warner } from "../warn.ts";

/** IDs can be a little ahead of this machine's clock. Allowing no more keeps most times in nanoseconds from reading as keys. */
const AHEAD_MS = 86_400_000;

/** Tells the developer of values that are about to leave as they are, and read as keys. */
export class RawKeys {
  private readonly warn = warner();
  private readonly layout: Layout;

  /** A codec that the application has written comes with no generator. Its keys are taken to have the default layout's size. */
  constructor(
    private readonly vin: (Pick<Readers<string, never>, "parse"> & { layout: Layout }) | undefined,
    private readonly strict: boolean,
  ) {
    this.layout = vin?.layout ?? layouts.vin;
  }

  /** Smaller numbers are far more often counts or prices, and so a key from before VIN is not noticed. */
  hasKeySize(value: unknown): boolean {
    const number = wholeNumberIn(value);
    // Most values end here, before the clock is read.
    if (number === undefined || number < SERIAL_LIMIT) return false;
    return number >= smallestLikelyKey(this.layout) && number <= this.layout.maxId;
  }

  /** `property` is as the `keys` option would name it. */
  check(value: unknown, property: () => string, isName = false): void {
    if (!this.hasKeySize(value)) return;
    const { type, timestamp = 0 } = this.vin?.parse(BigInt(value as string)) ?? {};
    if ((this.vin?.layout.dataTypeBits && type === undefined) || timestamp > wallClock() + AHEAD_MS) return;
    const name = JSON.stringify(property());
    const message = isName
      ? `${name} has a property whose name reads as a raw key. Name it by ids.encode(key), or give publicRows keys: { ${name}: null } if it is no key.`
      : `${name} reads as a raw key, and the schema does not say that it is one. Give publicRows keys: { ${name}: "${type ?? "Type"}" }, or null if it is no key.`;
    if (this.strict) throw new VinError("VIN_INVALID_INPUT", message);
    this.warn(message);
  }
}
