-- Counts off IDs above the type's last ordered one, in a lane that all callers with this shard range share.
CREATE OR REPLACE FUNCTION @home@.vin_on_ordered(request jsonb, low bigint, high bigint) RETURNS jsonb
LANGUAGE plpgsql AS $$
DECLARE
  lane_id text := format('lane:ordered %s %s', low, high);
  counter_id text := 'ordered:' || (request ->> 'dataType')::bigint;
  now_ms bigint := @home@.vin_hold(request);
  lane record;
  prior record;
  tick bigint;
  skip bigint;
  given bigint;
BEGIN
  SELECT start, width, from_ms, to_ms INTO lane FROM @table@ WHERE id = lane_id AND to_ms >= now_ms;
  IF NOT FOUND THEN
    PERFORM @home@.vin_add_lane(
      lane_id, 'ordered IDs'::text, low, high,
      least((high - low) / 8.0, @shardSize@ / 2)::float8, 1::float8, 0::bigint, now_ms
    );
    SELECT start, width, from_ms, to_ms INTO lane FROM @table@ WHERE id = lane_id;
  END IF;
  IF NOT FOUND THEN
    RETURN jsonb_build_object('now', now_ms);
  END IF;

  SELECT start, to_ms INTO prior FROM @table@ WHERE id = counter_id;
  tick := greatest(now_ms, lane.from_ms, (request ->> 'notBefore')::bigint);
  -- The low bits carry on from the last ID, so they stay evenly spread at any rate.
  skip := coalesce(prior.start + 1, 0) % least(lane.width, 64);
  IF prior.to_ms >= tick THEN
    skip := least(greatest(0, prior.start + 1 - lane.start), lane.width);
    tick := prior.to_ms + skip / lane.width;
    skip := skip % lane.width;
  END IF;

  given := greatest(0, least((request ->> 'count')::bigint, (now_ms + 5001 - tick)::numeric * lane.width - skip));
  IF given > 0 THEN
    INSERT INTO @table@ (id, start, to_ms)
    VALUES (counter_id, lane.start + (skip + given - 1) % lane.width, tick + (skip + given - 1) / lane.width)
    ON CONFLICT (id) DO UPDATE SET start = excluded.start, to_ms = excluded.to_ms RETURNING start, to_ms INTO prior;
    IF greatest(prior.to_ms, now_ms + 4000) > lane.to_ms THEN
      PERFORM @home@.vin_extend(lane_id, now_ms);
    END IF;
  END IF;
  RETURN jsonb_build_object(
    'now', now_ms,
    'run', jsonb_build_object('start', lane.start, 'width', lane.width, 'tick', tick, 'offset', skip, 'count', given)
  );
END $$;
