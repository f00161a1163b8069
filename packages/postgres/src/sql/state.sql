-- The format version, the layout, and the revision of these functions.
CREATE OR REPLACE FUNCTION @schema@.vin_format() RETURNS text[]
LANGUAGE sql STABLE AS $$ SELECT ARRAY['1', '@layout@', '2'] $$;

CREATE OR REPLACE FUNCTION @schema@.vin_now() RETURNS bigint
LANGUAGE sql VOLATILE AS $$ SELECT floor(date_part('epoch', clock_timestamp()) * 1000)::bigint $$;

IF to_regclass(@homePrefix@ || 'vin_state') IS NULL THEN
  -- One table, so that it is all there or all gone. Its rows are
  --   'state'           server, floor_ms (no new lane starts before it), sql_shard (the shard of vin_next)
  --   'wanted'          start, width, to_ms: the range and time of the last newcomer that found no lane
  --   'types'           server and holder: the stamp and the text of the registry's record
  --   'lane:<id>'       start, width, from_ms, to_ms, holder
  --   'ordered:<type>'  start and to_ms: the position and tick of the last ordered ID
  CREATE TABLE @home@.vin_state (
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
ELSIF installed IS NULL THEN
  -- The table outlived its functions, so nothing says which layout its lanes are in.
  UPDATE @home@.vin_state SET server = NULL, sql_shard = NULL WHERE id = 'state';
END IF;
