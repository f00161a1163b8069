import type { StoreReport, TypesRecord } from "@vin-id/core";
import { callSql, isOutdated, OUTDATED } from "./call.ts";
import { literal, type SchemaName } from "./schema-name.ts";
import { ask } from "./session/ask.ts";
import type { Session } from "./session/session.ts";

export type Report = StoreReport & { readonly types?: TypesRecord };

interface Settings {
  readonly now: number;
  readonly standby: boolean;
  readonly fsync: boolean;
  readonly unconfirmed: boolean;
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

export async function readReport(session: Session, schema: SchemaName): Promise<Report> {
  const settings = await select<Settings>(
    session,
    `json_build_object(
      'now', floor(extract(epoch FROM clock_timestamp()) * 1000),
      'standby', pg_is_in_recovery(),
      'fsync', current_setting('fsync') = 'on',
      'unconfirmed', EXISTS (SELECT FROM pg_stat_replication) AND current_setting('synchronous_standby_names') = '',
      'open', EXISTS (
        SELECT FROM pg_proc JOIN pg_namespace n ON n.oid = pronamespace,
          (SELECT 'public' UNION SELECT rolname FROM pg_roles WHERE rolname IN ('anon', 'authenticated')) AS roles (role)
        WHERE nspname = ${schema.literal} AND proname IN ('vin_request', 'vin_grant', 'vin_release', 'vin_ordered')
          AND has_function_privilege(role, pg_proc.oid, 'EXECUTE') AND has_schema_privilege(role, n.oid, 'USAGE')
      )
    )`,
  );
  const format = await readFormat(session, schema);
  const outdated = isOutdated(format);
  const report = { now: settings.now, grants: [], warnings: warnings(settings, outdated) };
  if (!format) return report;
  const layoutKey = format[1];
  const request = callSql({ op: "readTypes", layout: layoutKey, typesStamp: "unread" }, false);
  const types = outdated ? "NULL" : `${schema.identifier}.${request} -> 'types'`;
  const held = `json_strip_nulls(json_build_object('grants', ${schema.identifier}.vin_inspect(), 'types', ${types}))`;
  return { ...report, layoutKey, ...(await select<Partial<Report>>(session, held)) };
}

function warnings({ standby, fsync, unconfirmed, open }: Settings, outdated: boolean): string[] {
  return [
    standby && "This server is a standby and cannot grant. Connect to the primary.",
    !fsync && "fsync is off, so a power cut can corrupt the state. Turn it on outside tests.",
    unconfirmed && "Replication is asynchronous. Stop the old primary before promoting a standby, or both could grant.",
    open &&
      "Every role may call VIN's functions, and so could hold up your generators. Limit them with installSql(vin, { grantTo }), or `vin sql --grant-to`.",
    outdated && OUTDATED,
  ].filter((warning) => warning !== false);
}
