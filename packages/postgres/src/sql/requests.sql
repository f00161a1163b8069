-- What generators call. These run with their owner's rights, so callers need none on the table.

-- Takes a request of the protocol as JSON, with its name in "op".
CREATE OR REPLACE FUNCTION @schema@.vin_request(request jsonb) RETURNS jsonb
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET lock_timeout = '1s'
-- A plan made while the table was small must not scan it when an old snapshot has made it large.
SET enable_seqscan = off SET jit = off AS $$
DECLARE
  op text := request ->> 'op';
  low bigint := request ->> 'low';
  high bigint := request ->> 'high';
  -- A lane never crosses a shard's edge, so a range of whole shards has each lane wholly inside or outside.
  whole_shards boolean := low >= 0 AND low < high AND high <= (@maxShard@ + 1)::bigint * @shardSize@
    AND low % @shardSize@ = 0 AND high % @shardSize@ = 0;
  taken integer;
  reply jsonb := '{}';
  types jsonb;
BEGIN
  IF (@schema@.vin_format())[3] IS NULL THEN
    RAISE undefined_function USING MESSAGE = 'The first release''s SQL has replaced some of VIN''s functions.';
  ELSIF request ->> 'layout' IS DISTINCT FROM '@layout@' THEN
    RAISE 'VIN_LAYOUT_MISMATCH @layout@';
  ELSIF (CASE op
    WHEN 'grant' THEN whole_shards AND request ->> 'id' IS NOT NULL
    WHEN 'ordered' THEN whole_shards AND (request ->> 'dataType')::bigint BETWEEN 0 AND @maxType@
      AND (request ->> 'count')::bigint > 0
    WHEN 'release' THEN (request ->> 'usedTo')::bigint >= 0
    WHEN 'writeTypes' THEN length(request ->> 'stamp') BETWEEN 8 AND 100 AND length(request ->> 'text') <= 1000000
    WHEN 'readTypes' THEN true
  END) IS NOT TRUE THEN
    RAISE invalid_parameter_value USING MESSAGE = 'This is not a request that a VIN generator makes.';
  END IF;
  IF current_setting('synchronous_commit') = 'off' THEN
    PERFORM set_config('synchronous_commit', 'local', true);
  END IF;
  CASE op
    WHEN 'grant' THEN reply := @home@.vin_on_grant(request, low, high);
    WHEN 'ordered' THEN reply := @home@.vin_on_ordered(request, low, high);
    WHEN 'release' THEN reply := @home@.vin_on_release(request);
    WHEN 'readTypes' THEN NULL;
    WHEN 'writeTypes' THEN
      INSERT INTO @table@ AS s (id, server, holder) VALUES ('types', request ->> 'stamp', request ->> 'text')
      ON CONFLICT (id) DO UPDATE SET server = excluded.server, holder = excluded.holder
      WHERE s.server = request ->> 'replaces';
  END CASE;
  -- The shard is read from vin_next itself, which survives a loss of state. It is read last, since the request may
  -- have waited for a migration that changed it.
  taken := (@installedShard@);
  IF op IN ('grant', 'ordered') AND taken::bigint * @shardSize@ BETWEEN low AND high - 1 THEN
    RAISE 'VIN_SHARD_TAKEN %', taken;
  END IF;
  IF request ->> 'typesStamp' IS NOT NULL THEN
    SELECT jsonb_build_object('stamp', coalesce(server, ''), 'text', coalesce(holder, '')) INTO types
    FROM (SELECT) AS always LEFT JOIN @table@ ON id = 'types'
    WHERE coalesce(server, '') <> request ->> 'typesStamp';
  END IF;
  RETURN reply || jsonb_strip_nulls(jsonb_build_object('types', types));
END $$;

-- Who holds which lanes.
CREATE OR REPLACE FUNCTION @schema@.vin_inspect() RETURNS jsonb
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
  SELECT coalesce(jsonb_agg(lane ORDER BY start), '[]') FROM (
    SELECT start, width, from_ms AS "from", to_ms AS "to", holder
    FROM @table@ WHERE id LIKE 'lane:%' AND to_ms >= @schema@.vin_now()
  ) AS lane
$$;

-- Generators of the first release call these three.
CREATE OR REPLACE FUNCTION @schema@.vin_grant(
  layout text, who text, low bigint, high bigint, grant_id text, want float8, narrowest float8, spare bigint
) RETURNS jsonb LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
  SELECT @schema@.vin_request(jsonb_build_object(
    'op', 'grant', 'layout', layout, 'holder', who, 'low', low, 'high', high,
    'id', grant_id, 'want', want, 'least', narrowest, 'spare', spare
  ))
$$;

CREATE OR REPLACE FUNCTION @schema@.vin_release(grant_id text, used_to bigint, keep bigint)
RETURNS jsonb LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
  SELECT @schema@.vin_request(jsonb_build_object(
    'op', 'release', 'layout', '@layout@', 'id', grant_id, 'usedTo', used_to, 'keep', keep
  ))
$$;

CREATE OR REPLACE FUNCTION @schema@.vin_ordered(
  layout text, low bigint, high bigint, data_type bigint, asked bigint, not_before bigint
) RETURNS jsonb LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
  SELECT @schema@.vin_request(jsonb_build_object(
    'op', 'ordered', 'layout', layout, 'low', low, 'high', high,
    'dataType', data_type, 'count', asked, 'notBefore', not_before
  ))
$$;

IF installed[3] IS NULL AND installed IS NOT NULL THEN
  DROP FUNCTION IF EXISTS @schema@.vin_admit, @schema@.vin_lock, @schema@.vin_allocate;
END IF;
