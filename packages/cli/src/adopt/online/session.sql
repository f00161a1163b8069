-- name: settings
-- Index builds and validations take as long as they take, and stop nobody while they wait. If this process is killed or
-- cut off, the server soon notices, stops its work and lets the next run in.
SELECT set_config(name, value, false) FROM (VALUES
  ('statement_timeout', '0'), ('lock_timeout', '0'), ('idle_session_timeout', '0'), ('transaction_timeout', '0'),
  ('default_transaction_isolation', 'read committed'), ('standard_conforming_strings', 'on'), ('jit', 'off'),
  ('tcp_keepalives_idle', '30'), ('tcp_keepalives_interval', '10'), ('tcp_keepalives_count', '3')
) AS wanted (name, value) WHERE current_setting(name, true) IS NOT NULL

-- name: claim
-- It waits a moment, as the server may not yet have noticed that an earlier run was killed.
SET LOCAL lock_timeout = '3s'; SELECT pg_advisory_lock(7760238, 2003395685)

-- name: holders
-- The transactions that have a lock on one of relations $1, apart from a vacuum's.
SELECT DISTINCT virtualtransaction AS id, pid FROM pg_locks
WHERE relation = ANY ($1::regclass[]) AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
  AND granted AND pid IN (SELECT pid FROM pg_stat_activity WHERE usesysid IS NOT NULL AND pid <> pg_backend_pid())

-- name: snapshots
-- The transactions that are reading this database as it was at some earlier time.
SELECT virtualtransaction AS id, pid FROM pg_locks JOIN pg_stat_activity USING (pid)
WHERE locktype = 'virtualxid' AND virtualxid = virtualtransaction AND backend_xmin IS NOT NULL
  AND datname = current_database() AND usesysid IS NOT NULL AND pid <> pg_backend_pid()

-- name: replicaSnapshots
-- The replicas that have reported a reader who does not yet see transaction $1. One with a slot reports it there.
SELECT pid::text AS id, pid FROM pg_stat_replication r LEFT JOIN pg_replication_slots s ON active_pid = pid
WHERE slot_type IS DISTINCT FROM 'logical' AND age(coalesce(s.xmin, r.backend_xmin)) >= age($1::xid)

-- name: silentReplicas
-- Those that do not report their readers, as hot_standby_feedback is off.
SELECT application_name FROM pg_stat_replication r LEFT JOIN pg_replication_slots s ON active_pid = pid
WHERE slot_type IS DISTINCT FROM 'logical' AND coalesce(s.xmin, r.backend_xmin) IS NULL

-- name: yield
-- Cancels the statement of process $1 if someone waits for it who has others queue behind them, as ALTER TABLE does.
SELECT pg_cancel_backend($1) FROM pg_locks
WHERE NOT granted AND locktype = 'relation' AND mode <> 'ShareUpdateExclusiveLock' AND $1 = ANY (pg_blocking_pids(pid)) LIMIT 1

-- name: replicas
-- The physical ones that have not replayed up to position $1. A role without pg_monitor is shown only how far a slot has
-- been sent, and of a replica with no slot nothing. Aurora lists no replicas, and by default refuses to give the position.
SELECT count(*) FILTER (WHERE position < $1::pg_lsn)::integer AS behind,
  CASE WHEN count(*) > 0 THEN pg_current_wal_lsn() ELSE $1::pg_lsn END::text AS now,
  count(*) FILTER (WHERE state IS NULL)::integer AS hidden
FROM pg_stat_replication LEFT JOIN pg_replication_slots ON active_pid = pid,
LATERAL (SELECT CASE WHEN state IS NULL THEN restart_lsn ELSE replay_lsn END) AS reached (position)
WHERE slot_type IS DISTINCT FROM 'logical'

-- name: building
SELECT phase, (coalesce(blocks_done::float8 / nullif(blocks_total, 0), tuples_done::float8 / nullif(tuples_total, 0))) AS share
FROM pg_stat_progress_create_index WHERE pid = $1

-- name: batch
-- Fills rows in a range of blocks. It never waits for long while it holds rows: it passes over one that someone has locked,
-- and gives up on any other lock. A trigger or a rule that is new since the table was prepared rolls it back.
SET LOCAL vin.filling = on; SET LOCAL synchronous_commit = off; SET LOCAL row_security = off; SET LOCAL enable_seqscan = off;
LOCK ONLY @table@ IN ROW EXCLUSIVE MODE;
DO $$ BEGIN
  IF EXISTS (SELECT FROM (@triggers@) AS triggers WHERE NOT guarded)
    OR EXISTS (SELECT FROM pg_rewrite WHERE ev_class = @oid@ AND ev_type = '2' AND ev_enabled IN ('O', 'A'))
  THEN RAISE SQLSTATE '@movedOn@'; END IF;
END $$;
SET LOCAL statement_timeout = @timeout@; SET LOCAL lock_timeout = @patience@; SET CONSTRAINTS ALL IMMEDIATE;
UPDATE ONLY @table@ SET @copies@
WHERE ctid = ANY (ARRAY(SELECT ctid FROM ONLY @table@ WHERE @rows@ LIMIT @limit@ FOR NO KEY UPDATE SKIP LOCKED));
SELECT EXISTS (SELECT FROM ONLY @table@ WHERE @rows@) AS missed

-- name: extent
-- How many blocks table $1 has, and the comment on function $2.
SELECT (pg_relation_size($1::oid) / current_setting('block_size')::integer)::float8 AS blocks,
  obj_description(to_regprocedure($2), 'pg_proc') AS note

-- name: validation
-- The statement that validates constraint $2 of table $1, if it is there and needs it.
SELECT format('ALTER TABLE %s VALIDATE CONSTRAINT %I', conrelid::regclass, conname)
FROM pg_constraint WHERE conrelid = to_regclass($1) AND conname = $2 AND NOT convalidated
