import { buildLayout, type Layout } from "./layout.ts";

/** The name of a ready-made layout. */
export type Preset =
  | "vin"
  | "twitter"
  | "discord"
  | "snowflaked"
  | "snowflakedUnix"
  | "flakeid"
  | "rustflake"
  | "makeId"
  | "safeInteger"
  | "safeIntegerUntyped";

// Discord, flakeid and snowflaked up to 0.2.0 have a 42nd time bit. It is a bigint's sign bit, so it stays 0 here.
const snowflake = { timestampBits: 41, shardBits: 10, dataTypeBits: 0, sequenceBits: 12 };

/** Ready-made layouts. `withEpoch` gives any of them another epoch. */
export const layouts: Readonly<Record<Preset, Layout>> = Object.freeze({
  vin: buildLayout({ timestampBits: 40, shardBits: 3, dataTypeBits: 9, sequenceBits: 11 }, 1672531200000),
  twitter: buildLayout({ ...snowflake, shardFields: { datacenter: 5, worker: 5 } }, 1288834974657),
  discord: buildLayout({ ...snowflake, shardFields: { worker: 5, process: 5 } }, 1420070400000),
  snowflaked: buildLayout(snowflake, 1704067200000),
  snowflakedUnix: buildLayout(snowflake, 0),
  flakeid: buildLayout(snowflake, 0),
  rustflake: buildLayout({ ...snowflake, shardFields: { worker: 5, datacenter: 5 } }, 1564790400000),
  makeId: buildLayout(snowflake, 1577836800000),
  safeInteger: buildLayout({ timestampBits: 40, shardBits: 2, dataTypeBits: 4, sequenceBits: 7 }, 1672531200000),
  safeIntegerUntyped: buildLayout(
    { timestampBits: 40, shardBits: 2, dataTypeBits: 0, sequenceBits: 11 },
    1672531200000,
  ),
});
