import { OUTDATED } from "./call.ts";

/** The clock, and the settings that bear on the promises. */
export const SETTINGS_SQL = `SELECT json_build_object(
  'now', floor(extract(epoch FROM clock_timestamp()) * 1000),
  'standby', pg_is_in_recovery(),
  'fsync', current_setting('fsync') = 'on',
  'unconfirmed', EXISTS (SELECT FROM pg_stat_replication) AND current_setting('synchronous_standby_names') = ''
)::text AS reply`;

export interface ServerSettings {
  readonly now: number;
  readonly standby: boolean;
  readonly fsync: boolean;
  readonly unconfirmed: boolean;
}

export function warnings({ standby, fsync, unconfirmed, outdated }: ServerSettings & { outdated: boolean }): string[] {
  return [
    standby && "This server is a standby and cannot grant. Connect to the primary.",
    !fsync && "fsync is off, so a power cut can corrupt the state. Turn it on outside tests.",
    unconfirmed && "Replication is asynchronous. Stop the old primary before promoting a standby, or both could grant.",
    outdated && OUTDATED,
  ].filter((warning) => warning !== false);
}
