-- Lanes never overlap, so extending one is always safe. Removing one raises the floor past it.

-- Removes the lanes that have run out. Then adds the lowest free lane of the greatest width from want (0 for a fair
-- share) down to narrowest, if there is one. Needs vin_hold.
CREATE OR REPLACE FUNCTION @home@.vin_add_lane(
  lane_id text, who text, low bigint, high bigint, want float8, narrowest float8, spare bigint, now_ms bigint
) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  passed bigint;
BEGIN
  WITH gone AS (
    DELETE FROM @table@
    WHERE (id LIKE 'lane:%' AND to_ms < now_ms) OR (id LIKE 'crowd:%' AND to_ms < now_ms - 60000) RETURNING to_ms
  )
  SELECT max(to_ms) + 1 INTO passed FROM gone;
  PERFORM @home@.vin_raise_floor(passed);

  WITH held AS (
    SELECT start, start + width AS stop FROM @table@ WHERE id LIKE 'lane:%' AND start >= low AND start < high
  ), gaps AS (
    SELECT lag(stop, 1, low) OVER (ORDER BY start) AS first, start AS stop
    FROM (SELECT * FROM held UNION ALL SELECT high, high) AS edges
  ), room AS (
    SELECT sum(stop - first) AS free, (SELECT count(*) FROM held) AS crowd FROM gaps
  )
  INSERT INTO @table@ (id, start, width, from_ms, to_ms, holder, server)
  SELECT lane_id, aligned, size, greatest(now_ms, floor_ms), now_ms + 5000, who, session_user
  FROM room, gaps, generate_series(0, @sequenceBits@) AS bits,
    (SELECT floor_ms FROM @table@ WHERE id = 'state') AS state,
    LATERAL (SELECT 1::bigint << bits AS size) AS sized,
    LATERAL (SELECT (first + size - 1) / size * size AS aligned) AS placed
  WHERE stop > first AND aligned + size <= stop AND free - size >= spare AND size >= narrowest
    AND size <= greatest(1, CASE WHEN want > 0 THEN want ELSE least((high - low) / 6.0, free) / (crowd + 1) END)
  ORDER BY size DESC, aligned
  LIMIT 1;
  IF NOT FOUND AND narrowest = 1 AND spare = 0 THEN
    INSERT INTO @table@ (id, start, width, to_ms) VALUES ('wanted', low, high - low, now_ms)
    ON CONFLICT (id) DO UPDATE SET start = low, width = high - low, to_ms = now_ms;
  END IF;
END $$;

-- Extends a lane that has not run out. It locks only that row, so renewals do not queue behind each other's commits.
CREATE OR REPLACE FUNCTION @home@.vin_extend(lane_id text, now_ms bigint) RETURNS jsonb
LANGUAGE plpgsql AS $$
DECLARE
  lane jsonb;
BEGIN
  UPDATE @table@ SET to_ms = greatest(to_ms, now_ms + 5000) WHERE id = lane_id AND to_ms >= now_ms
  RETURNING jsonb_build_object('start', start, 'width', width, 'from', from_ms, 'to', to_ms) INTO lane;
  RETURN lane;
END $$;

-- How many lanes a range holds. Counting reads the whole table, so renewals share one count for 5 s.
CREATE OR REPLACE FUNCTION @home@.vin_crowd(low bigint, high bigint, now_ms bigint, changed boolean) RETURNS bigint
LANGUAGE plpgsql AS $$
DECLARE
  crowd_id text := format('crowd:%s %s', low, high);
  crowd bigint;
  counted_at bigint;
BEGIN
  SELECT width, to_ms INTO crowd, counted_at FROM @table@ WHERE id = crowd_id;
  IF FOUND AND NOT changed THEN
    PERFORM FROM @table@ WHERE id = crowd_id AND abs(now_ms - counted_at) >= 5000 FOR UPDATE SKIP LOCKED;
    IF NOT FOUND THEN
      RETURN crowd;
    END IF;
  END IF;
  INSERT INTO @table@ (id, width, to_ms)
  SELECT crowd_id, count(*), now_ms FROM @table@ WHERE id LIKE 'lane:%' AND to_ms >= now_ms AND start >= low AND start < high
  ON CONFLICT (id) DO UPDATE SET width = excluded.width, to_ms = now_ms RETURNING width INTO crowd;
  RETURN crowd;
END $$;

-- Extends the lane with this ID, or finds a free one for it.
CREATE OR REPLACE FUNCTION @home@.vin_on_grant(request jsonb, low bigint, high bigint) RETURNS jsonb
LANGUAGE plpgsql AS $$
DECLARE
  lane_id text := @home@.vin_lane_id(request ->> 'id');
  now_ms bigint := @schema@.vin_now();
  lane jsonb;
  renewed boolean;
BEGIN
  IF @home@.vin_intact(request) THEN
    lane := @home@.vin_extend(lane_id, now_ms);
  END IF;
  renewed := lane IS NOT NULL;
  IF NOT renewed THEN
    now_ms := @home@.vin_hold(request);
    lane := @home@.vin_extend(lane_id, now_ms);
  END IF;
  IF lane IS NULL THEN
    PERFORM @home@.vin_add_lane(
      lane_id, left(request ->> 'holder', 100), low, high,
      (request ->> 'want')::float8, (request ->> 'least')::float8, (request ->> 'spare')::bigint, now_ms
    );
    lane := @home@.vin_extend(lane_id, now_ms);
  END IF;
  RETURN jsonb_strip_nulls(jsonb_build_object(
    'now', now_ms,
    'crowd', @home@.vin_crowd(low, high, now_ms, NOT renewed),
    'grant', lane,
    'squeezed', renewed AND EXISTS (
      SELECT FROM @table@
      WHERE id = 'wanted' AND abs(now_ms - to_ms) < 1500 AND (lane ->> 'start')::bigint - start BETWEEN 0 AND width - 1
    )
  ));
END $$;

-- Cuts a lane's window short, or splits off the part that is not kept and cuts that short.
CREATE OR REPLACE FUNCTION @home@.vin_on_release(request jsonb) RETURNS jsonb
LANGUAGE plpgsql AS $$
DECLARE
  lane_id text := @home@.vin_lane_id(request ->> 'id');
  used_to bigint := request ->> 'usedTo';
  keep bigint := request ->> 'keep';
  whole record;
BEGIN
  IF NOT @home@.vin_intact(request) THEN
    PERFORM @home@.vin_hold(request);
  END IF;
  SELECT * INTO whole FROM @table@ WHERE id = lane_id AND server = session_user FOR UPDATE;
  IF FOUND AND keep = 0 THEN
    UPDATE @table@ SET to_ms = least(to_ms, used_to) WHERE id = lane_id;
  ELSIF keep BETWEEN 1 AND whole.width - 1 THEN
    UPDATE @table@ SET width = keep WHERE id = lane_id;
    INSERT INTO @table@ (id, start, width, from_ms, to_ms, holder) VALUES (
      lane_id || ' ' || (whole.start + keep), whole.start + keep, whole.width - keep,
      whole.from_ms, least(whole.to_ms, used_to), whole.holder
    );
  END IF;
  RETURN '{}';
END $$;
