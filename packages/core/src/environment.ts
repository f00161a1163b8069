import { show, VinError } from "./error.ts";

interface Process {
  readonly env?: Record<string, string | undefined>;
  readonly pid?: number;
}

function process(): Process {
  return (globalThis as { process?: Process }).process ?? {};
}

/** A variable as a whole number, or undefined when it is unset or blank. Ruby's `1_000` is accepted. */
export function integerVariable(name: string): number | undefined {
  const text = process().env?.[name]?.trim();
  if (!text) return undefined;
  const value = text.length <= 40 && /^[+-]?\d+(_\d+)*$/.test(text) ? Number(text.replaceAll("_", "")) : Number.NaN;
  // Ruby reads 010 as 8 or as 10, depending on the gem and its version.
  if (!Number.isSafeInteger(value) || (/^[+-]?0[\d_]/.test(text) && Math.abs(value) > 7)) {
    throw new VinError(
      "VIN_INVALID_ENV",
      `${name} is ${show(text)}, which is not a plain whole number. Set it to decimal digits with no leading zero, or unset it.`,
    );
  }
  return value;
}

/** How this process appears in `vin status`. */
export function processName(): string {
  const { env, pid } = process();
  return `${env?.HOSTNAME ?? env?.COMPUTERNAME ?? "pid"}:${pid ?? 0}`;
}
