-- The format version, and the layout.
CREATE OR REPLACE FUNCTION @schema@.vin_format() RETURNS text[]
LANGUAGE sql STABLE AS $$ SELECT ARRAY['1', '@layout@'] $$;

CREATE OR REPLACE FUNCTION @schema@.vin_now() RETURNS bigint
LANGUAGE sql VOLATILE AS $$ SELECT floor(date_part('epoch', clock_timestamp()) * 1000)::bigint $$;

-- Changes with a restart, a failover, or a restore from a dump: whenever the state may be older than it was.
CREATE OR REPLACE FUNCTION @schema@.vin_server() RETURNS text
LANGUAGE sql STABLE AS $$
  SELECT extract(epoch FROM pg_postmaster_start_time())::text || ' ' || 'vin_state'::text::regclass::oid::text
$$;

IF to_regclass('vin_state') IS NULL THEN
  -- One table, so that it is all there or all gone. Its rows are
  --   'state'           server, floor_ms (no new lane starts before it), sql_shard (the shard of vin_next)
  --   'wanted'          start, width, to_ms: the range and time of the last newcomer that found no lane
  --   'lane:<id>'       start, width, from_ms, to_ms, holder
  --   'ordered:<type>'  start and to_ms: the position and tick of the last ordered ID
  CREATE TABLE vin_state (
    id text PRIMARY KEY,
    server text,
    floor_ms bigint,
    sql_shard integer,
    start bigint,
    width bigint,
    from_ms bigint,
    to_ms bigint,
    holder text
  ) WITH (fillfactor = 50);

  -- A missing table is a first start, unless it was dropped or this is a promoted standby that never received it.
  BEGIN
    known := known OR @lost@ OR left(pg_walfile_name(pg_current_wal_lsn()), 8) <> '00000001';
  EXCEPTION WHEN OTHERS THEN
    known := true;
  END;
  INSERT INTO vin_state (id, server, floor_ms) VALUES ('state', CASE WHEN NOT known THEN @schema@.vin_server() END, 0);
ELSIF NOT known THEN
  -- The table outlived its functions, so nothing says which layout its lanes are in.
  UPDATE vin_state SET server = NULL, sql_shard = NULL WHERE id = 'state';
END IF;
