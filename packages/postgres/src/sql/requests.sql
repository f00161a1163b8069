-- What generators call. These run with their owner's rights, so callers need none on the table.

-- Extends the lane with this ID, or finds a free one for it.
CREATE OR REPLACE FUNCTION @schema@.vin_grant(
  layout text, who text, low bigint, high bigint, grant_id text, want float8, narrowest float8, spare bigint
) RETURNS jsonb
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT SET lock_timeout = '1s' AS $$
DECLARE
  lane_id text := 'lane:' || grant_id;
  now_ms bigint := @schema@.vin_now();
  lane record;
  renewed boolean;
BEGIN
  PERFORM @schema@.vin_admit(layout, low, high);
  -- The usual case locks only the caller's own row, so renewals do not queue behind each other's commits.
  UPDATE vin_state SET to_ms = greatest(to_ms, now_ms + 5000)
  WHERE id = lane_id AND EXISTS (SELECT FROM vin_state WHERE id = 'state' AND server = @schema@.vin_server());
  renewed := FOUND;
  IF NOT renewed THEN
    now_ms := @schema@.vin_lock();
    IF NOT EXISTS (SELECT FROM vin_state WHERE id = lane_id) THEN
      PERFORM @schema@.vin_allocate(lane_id, who, low, high, want, narrowest, spare, now_ms);
    END IF;
  END IF;
  SELECT start, width, from_ms AS "from", to_ms AS "to" INTO lane FROM vin_state WHERE id = lane_id;
  RETURN jsonb_strip_nulls(jsonb_build_object(
    'now', now_ms,
    'crowd', (SELECT count(*) FROM vin_state WHERE id LIKE 'lane:%' AND to_ms >= now_ms),
    'grant', CASE WHEN FOUND THEN to_jsonb(lane) END,
    'squeezed', renewed AND EXISTS (
      SELECT FROM vin_state WHERE id = 'wanted' AND abs(now_ms - to_ms) < 1500 AND lane.start - start BETWEEN 0 AND width - 1
    )
  ));
END $$;

-- Cuts a lane's window short, or splits off the part that is not kept and cuts that short.
CREATE OR REPLACE FUNCTION @schema@.vin_release(grant_id text, used_to bigint, keep bigint) RETURNS jsonb
LANGUAGE sql SECURITY DEFINER SET search_path FROM CURRENT SET lock_timeout = '1s' AS $$
  UPDATE vin_state SET to_ms = least(to_ms, used_to) WHERE id = 'lane:' || grant_id AND keep = 0;
  WITH whole AS (
    SELECT * FROM vin_state WHERE id = 'lane:' || grant_id AND keep BETWEEN 1 AND width - 1 FOR UPDATE
  ), kept AS (
    UPDATE vin_state SET width = keep WHERE id = (SELECT id FROM whole)
  )
  INSERT INTO vin_state (id, start, width, from_ms, to_ms, holder)
  SELECT id || ' ' || (start + keep), start + keep, width - keep, from_ms, least(to_ms, used_to), holder FROM whole;
  SELECT '{}'::jsonb;
$$;

-- Counts off IDs above the type's last ordered one, in a lane that all callers with this shard range share.
CREATE OR REPLACE FUNCTION @schema@.vin_ordered(
  layout text, low bigint, high bigint, data_type bigint, asked bigint, not_before bigint
) RETURNS jsonb
LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT SET lock_timeout = '1s' AS $$
DECLARE
  lane_id text := format('lane:ordered %s %s', low, high);
  now_ms bigint;
  lane record;
  prior record;
  tick bigint;
  skip bigint;
  given bigint;
BEGIN
  PERFORM @schema@.vin_admit(layout, low, high);
  now_ms := @schema@.vin_lock();
  IF NOT EXISTS (SELECT FROM vin_state WHERE id = lane_id) THEN
    PERFORM @schema@.vin_allocate(lane_id, 'ordered IDs', low, high, least((high - low) / 8.0, @shardSize@ / 2), 1, 0, now_ms);
  END IF;
  SELECT start, width, from_ms, to_ms INTO lane FROM vin_state WHERE id = lane_id;
  IF NOT FOUND THEN
    RETURN jsonb_build_object('now', now_ms);
  END IF;

  SELECT start, to_ms INTO prior FROM vin_state WHERE id = 'ordered:' || data_type;
  tick := greatest(now_ms, lane.from_ms, not_before);
  -- The low bits carry on from the last ID, so they stay evenly spread at any rate.
  skip := coalesce(prior.start + 1, 0) % least(lane.width, 64);
  IF prior.to_ms >= tick THEN
    skip := least(greatest(0, prior.start + 1 - lane.start), lane.width);
    tick := prior.to_ms + skip / lane.width;
    skip := skip % lane.width;
  END IF;

  given := greatest(0, least(asked, (now_ms + 5001 - tick)::numeric * lane.width - skip));
  IF given > 0 THEN
    INSERT INTO vin_state (id, start, to_ms)
    VALUES ('ordered:' || data_type, lane.start + (skip + given - 1) % lane.width, tick + (skip + given - 1) / lane.width)
    ON CONFLICT (id) DO UPDATE SET start = excluded.start, to_ms = excluded.to_ms RETURNING start, to_ms INTO prior;
    UPDATE vin_state SET to_ms = now_ms + 5000 WHERE id = lane_id AND to_ms < prior.to_ms;
  END IF;
  RETURN jsonb_build_object(
    'now', now_ms,
    'run', jsonb_build_object('start', lane.start, 'width', lane.width, 'tick', tick, 'offset', skip, 'count', given)
  );
END $$;

-- Who holds which lanes. A lane's ID stays secret, since it is all that vin_release asks for.
CREATE OR REPLACE FUNCTION @schema@.vin_inspect() RETURNS jsonb
LANGUAGE sql SECURITY DEFINER SET search_path FROM CURRENT AS $$
  SELECT coalesce(jsonb_agg(lane ORDER BY start), '[]') FROM (
    SELECT start, width, from_ms AS "from", to_ms AS "to", holder
    FROM vin_state WHERE id LIKE 'lane:%' AND to_ms >= @schema@.vin_now()
  ) AS lane
$$;
