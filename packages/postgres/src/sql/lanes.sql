-- Lanes never overlap, so extending one is always safe. Removing one raises the floor past it.
-- Nothing is granted more than 5000 ms ahead, so whatever has been forgotten lies below now + 5000 + a margin of 250.

-- Refuses a caller that does not belong here, and makes its transaction durable.
CREATE OR REPLACE FUNCTION @schema@.vin_admit(layout text, low bigint, high bigint) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  taken integer := (SELECT sql_shard FROM vin_state WHERE id = 'state');
BEGIN
  IF layout <> '@layout@' THEN
    RAISE 'VIN_LAYOUT_MISMATCH @layout@';
  ELSIF taken::bigint * @shardSize@ BETWEEN low AND high - 1 THEN
    RAISE 'VIN_SHARD_TAKEN %', taken;
  END IF;
  IF current_setting('synchronous_commit') = 'off' THEN
    PERFORM set_config('synchronous_commit', 'local', true);
  END IF;
END $$;

-- Takes the lock that all changes but an extension need, and recovers if state may have been lost.
CREATE OR REPLACE FUNCTION @schema@.vin_lock() RETURNS bigint
LANGUAGE plpgsql AS $$
DECLARE
  writer text;
  now_ms bigint;
  lost boolean;
BEGIN
  -- A real write: above READ COMMITTED, a caller with an old snapshot then fails rather than miss a lane.
  INSERT INTO vin_state AS s (id, floor_ms) VALUES ('state', 0)
  ON CONFLICT (id) DO UPDATE SET floor_ms = s.floor_ms RETURNING server INTO writer;
  now_ms := @schema@.vin_now();
  lost := writer IS DISTINCT FROM @schema@.vin_server();
  WITH gone AS (DELETE FROM vin_state WHERE id LIKE 'lane:%' AND (lost OR to_ms < now_ms) RETURNING to_ms)
  UPDATE vin_state SET
    server = @schema@.vin_server(),
    floor_ms = greatest(floor_ms, (SELECT max(to_ms) + 1 FROM gone), CASE WHEN lost THEN now_ms + 5251 END)
  WHERE id = 'state' AND (lost OR EXISTS (SELECT FROM gone));
  RETURN now_ms;
END $$;

-- Adds the lowest free lane of the greatest width from want (0 for a fair share) down to narrowest. Needs vin_lock.
CREATE OR REPLACE FUNCTION @schema@.vin_allocate(
  lane_id text, who text, low bigint, high bigint, want float8, narrowest float8, spare bigint, now_ms bigint
) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  WITH held AS (
    SELECT start, start + width AS stop FROM vin_state WHERE id LIKE 'lane:%'
  ), gaps AS (
    SELECT lag(stop, 1, low) OVER (ORDER BY start) AS first, start AS stop
    FROM (SELECT * FROM held WHERE start >= low AND start < high UNION ALL SELECT high, high) AS edges
  ), room AS (
    SELECT sum(stop - first) AS free, (SELECT count(*) FROM held) AS crowd FROM gaps
  )
  INSERT INTO vin_state (id, start, width, from_ms, to_ms, holder)
  SELECT lane_id, aligned, size, greatest(now_ms, (SELECT floor_ms FROM vin_state WHERE id = 'state')), now_ms + 5000, who
  FROM room, gaps, generate_series(0, @sequenceBits@) AS bits,
    LATERAL (SELECT 1::bigint << bits AS size) AS sized,
    LATERAL (SELECT (first + size - 1) / size * size AS aligned) AS placed
  WHERE stop > first AND aligned + size <= stop AND free - size >= spare AND size >= narrowest
    AND size <= greatest(1, CASE WHEN want > 0 THEN want ELSE least((high - low) / 6.0, free) / (crowd + 1) END)
  ORDER BY size DESC, aligned
  LIMIT 1;
  IF NOT FOUND AND narrowest = 1 AND spare = 0 THEN
    INSERT INTO vin_state (id, start, width, to_ms) VALUES ('wanted', low, high - low, now_ms)
    ON CONFLICT (id) DO UPDATE SET start = low, width = high - low, to_ms = now_ms;
  END IF;
END $$;

REVOKE ALL ON FUNCTION @schema@.vin_admit, @schema@.vin_lock, @schema@.vin_allocate FROM PUBLIC;
