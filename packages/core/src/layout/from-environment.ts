import { integerVariable } from "../environment.ts";
import { VinError } from "../error.ts";
import { defineLayout, type Layout } from "./layout.ts";
import { layouts } from "./presets.ts";

const VARIABLES = {
  epoch: "VIN_CUSTOM_EPOCH",
  timestampBits: "VIN_TIMESTAMP_BITS",
  shardBits: "VIN_LOGICAL_SHARD_ID_BITS",
  dataTypeBits: "VIN_DATA_TYPE_BITS",
  sequenceBits: "VIN_SEQUENCE_BITS",
} as const;

/** The default layout, with each field that a `VIN_*` variable sets replaced. */
export function layoutFromEnvironment(): Layout {
  const set = Object.entries(VARIABLES)
    .map(([field, name]) => ({ field, name, value: integerVariable(name) }))
    .filter(({ value }) => value !== undefined);
  if (set.length === 0) return layouts.vin;
  try {
    return defineLayout({ ...layouts.vin, ...Object.fromEntries(set.map(({ field, value }) => [field, value])) });
  } catch (error) {
    const { code, message } = error as VinError;
    throw new VinError(code, `${message} The layout comes from ${set.map(({ name }) => name).join(", ")}.`);
  }
}
