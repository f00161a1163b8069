-- The format version, the layout, the revision of these functions, and the legacy option if there is one.
CREATE OR REPLACE FUNCTION @schema@.vin_format() RETURNS text[]
LANGUAGE sql STABLE AS $$ SELECT array_remove(ARRAY['1', '@layout@', '2', (@keysBelow@)::bigint || '/' || (@until@)::bigint], NULL) $$;

CREATE OR REPLACE FUNCTION @schema@.vin_now() RETURNS bigint
LANGUAGE sql VOLATILE AS $$ SELECT floor(date_part('epoch', clock_timestamp()) * 1000)::bigint $$;

-- Taking the strongest lock first keeps an upgrade from deadlocking with the first release's requests.
IF installed[3] IS NULL AND to_regclass(@tableText@) IS NOT NULL THEN
  LOCK @table@ IN EXCLUSIVE MODE;
END IF;

IF to_regclass(@tableText@) IS NULL THEN
  -- One table, so that it is all there or all gone. Its rows are
  --   'state'           server and holder (who wrote it), floor_ms (no new lane starts before it), sql_shard (first release)
  --   'wanted'          start, width, to_ms: the range and time of the last newcomer that found no lane
  --   'crowd:<range>'   width and to_ms: how many lanes the range held, and when
  --   'types'           server and holder: the stamp and the text of the registry's record
  --   'lane:<id>'       start, width, from_ms, to_ms, holder, and server: the login that took it
  --   'ordered:<type>'  start and to_ms: the position and tick of the last ordered ID
  CREATE TABLE @table@ (
    id text PRIMARY KEY,
    server text,
    floor_ms bigint,
    sql_shard integer,
    start bigint,
    width bigint,
    from_ms bigint,
    to_ms bigint,
    holder text
  );
  -- A subscriber stops at a table that it lacks, and it would lack one that a generator creates. An unlogged table is
  -- in no publication, and a crash counts as a loss of state anyway. But no standby confirms its writes.
  SELECT min(pubname) INTO publication FROM pg_publication_tables
  WHERE @byGenerator@ AND format('%I.%I', schemaname, tablename) = to_regclass(@tableText@)::text;
  IF publication IS NOT NULL AND current_setting('synchronous_standby_names') <> '' THEN
    RAISE 'VIN_PUBLISHED %', publication;
  ELSIF publication IS NOT NULL THEN
    ALTER TABLE @table@ SET UNLOGGED;
  END IF;
ELSIF installed IS NULL THEN
  -- The table outlived its functions, so nothing says which layout its rows are in.
  DELETE FROM @table@ WHERE id <> 'state';
  UPDATE @table@ SET server = NULL, sql_shard = NULL;
END IF;
-- The first release inserts a state row as it installs. Without that row, any dump loads into an unused database.
IF installed[3] IS NULL THEN
  DELETE FROM @table@ WHERE id = 'state' AND floor_ms = 0;
END IF;
-- While an old snapshot is open, as in a long pg_dump, a renewal reads each page that holds a version of its row.
IF NOT EXISTS (SELECT FROM pg_class WHERE oid = to_regclass(@tableText@) AND 'fillfactor=10' = ANY (reloptions)) THEN
  ALTER TABLE @table@ SET (fillfactor = 10);
END IF;

-- Sequences that outlived their functions may count in another layout. vin_next moves new ones up to the clock.
IF installed IS NULL THEN
  DROP SEQUENCE IF EXISTS @home@.vin_sequence, @home@.vin_opened;
END IF;
