import { type StoreContext, type StoreReport, type TypesRecord, VinError } from "@vin-id/core";
import { callSql, isOutdated, OUTDATED } from "./call.ts";
import { literal, type SchemaName } from "./schema-name.ts";
import { ask } from "./session/ask.ts";
import type { Session } from "./session/session.ts";
import reportSql from "./sql/report.sql";

export type Report = StoreReport & { readonly types?: TypesRecord };

/** What report.sql gives. */
interface Settings {
  readonly now: number;
  readonly standby: boolean;
  readonly fsync: boolean;
  readonly readOnly: boolean;
  readonly replicated: boolean;
  readonly synchronous: boolean;
  readonly lacksStandby: boolean;
  readonly unlogged: boolean;
  /** Whether a new table would join a publication. */
  readonly published: boolean;
  readonly mayCreate: boolean;
  readonly sqlShard: number | null;
  /** Whether every role, or one that serves requests over HTTP, may call the functions. */
  readonly open: boolean;
}

async function select<Value>(session: Session, json: string): Promise<Value> {
  return (await ask<[Value]>(session.read, [json]))[0];
}

/** The format version, the layout and the revision, if VIN is installed. The first release has no revision. */
export async function readFormat(session: Session, { identifier, quoted }: SchemaName): Promise<string[] | undefined> {
  const installed = await select(session, `to_regprocedure(${literal(`${quoted}.vin_format()`)}) IS NOT NULL`);
  return installed ? select(session, `${identifier}.vin_format()`) : undefined;
}

const NO_STANDBY =
  "Postgres waits for a synchronous standby that is not connected, so nothing can commit. Bring it back, or change synchronous_standby_names.";

/** A role without pg_monitor sees that a standby is connected, but not whether it is a synchronous one. */
const LACKS_STANDBY = `current_setting('synchronous_standby_names') <> '' AND NOT pg_is_in_recovery()
  AND current_setting('synchronous_commit') NOT IN ('off', 'local')
  AND NOT EXISTS (SELECT FROM pg_stat_replication WHERE coalesce(sync_state, 'sync') IN ('sync', 'quorum'))`;

/** A commit that waits for a standby keeps its locks, so to every later request that looks like an open migration. */
export async function missingStandby(session: Session): Promise<VinError | undefined> {
  const lacks = await select<boolean>(session, LACKS_STANDBY).catch(() => false);
  return lacks ? new VinError("VIN_UNAVAILABLE", NO_STANDBY) : undefined;
}

export async function readReport(
  session: Session,
  schema: SchemaName,
  { shards, legacyKey: ownLegacy }: StoreContext,
  mayInstall: boolean,
): Promise<Report> {
  const settings = await select<Settings>(
    session,
    reportSql.replace(/@(\w+)@/g, (_, name) => (name === "schema" ? schema.literal : LACKS_STANDBY)),
  );
  const format = await readFormat(session, schema);
  const [version = "1", layoutKey, , legacyKey] = format ?? [];
  const { sqlShard: shard } = settings;
  const faults = [
    settings.standby && "This server is a standby and cannot grant. Connect to the primary.",
    !settings.standby &&
      settings.readOnly &&
      "Transactions are read-only for this role. Turn off default_transaction_read_only.",
    settings.lacksStandby && NO_STANDBY,
    !format &&
      !(mayInstall && settings.mayCreate) &&
      `VIN's objects are missing from the schema "${schema.name}", and this generator may not create them. Apply installSql(vin).`,
    !format &&
      settings.published &&
      settings.synchronous &&
      "VIN's table would join a publication, so no generator creates it. Apply installSql(vin) in a migration, on the subscribers first.",
    format !== undefined &&
      ownLegacy !== undefined &&
      !(legacyKey || mayInstall) &&
      "VIN's objects do not record the legacy option, and this generator may not change them. Apply installSql(vin).",
    version !== "1" && `The state has format ${version}. Upgrade @vin-id/postgres.`,
    shard !== null &&
      shard >= shards.min &&
      shard <= shards.max &&
      `vin_next is on shard ${shard}. Set \`shards\` to a range without it.`,
  ].filter((fault) => fault !== false);
  const outdated = isOutdated(format);
  const report = {
    now: settings.now,
    layoutKey,
    legacyKey,
    grants: [],
    faults,
    warnings: warnings(settings, outdated),
  };
  // A standby cannot read an unlogged table.
  if (!format || version !== "1" || (settings.standby && settings.unlogged)) return report;
  const request = callSql({ op: "readTypes", layout: layoutKey, typesStamp: "unread" }, false);
  const types = outdated ? "NULL" : `${schema.identifier}.${request} -> 'types'`;
  const held = `json_strip_nulls(json_build_object('grants', ${schema.identifier}.vin_inspect(), 'types', ${types}))`;
  return { ...report, ...(await select<Partial<Report>>(session, held)) };
}

function warnings({ fsync, replicated, synchronous, unlogged, open }: Settings, outdated: boolean): string[] {
  return [
    !fsync && "fsync is off, so a power cut can corrupt the state. Turn it on outside tests.",
    replicated &&
      !synchronous &&
      "Replication is asynchronous. Stop the old primary before promoting a standby, or both could grant.",
    synchronous &&
      unlogged &&
      "vin_state is unlogged, to keep it out of a publication, so no standby confirms a grant. Stop the old primary before promoting one.",
    open &&
      "Every role may call VIN's functions, and so could hold up your generators. Limit them with installSql(vin, { grantTo }), or `vin sql --grant-to`.",
    outdated && OUTDATED,
  ].filter((warning) => warning !== false);
}
