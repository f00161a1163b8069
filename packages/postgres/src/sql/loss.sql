-- Nothing is granted more than 5000 ms ahead, so whatever has been forgotten lies below now + 5000 + a margin of 250.

-- Changes with a restart, a failover, or a restore from a dump: whenever the state may be older than it was.
CREATE OR REPLACE FUNCTION @schema@.vin_server() RETURNS text
LANGUAGE sql STABLE AS $$
  SELECT extract(epoch FROM pg_postmaster_start_time())::text || ' ' || (@homePrefix@ || 'vin_state')::regclass::oid::text
$$;

CREATE OR REPLACE FUNCTION @home@.vin_lane_id(grant_id text) RETURNS text
LANGUAGE sql IMMUTABLE AS $$ SELECT 'lane:' || grant_id $$;

-- Whether this server wrote the state, and the state knows all that the caller does. Each window that was granted is in
-- its lane or below the floor, and each ordered ID is counted or below the floor.
CREATE OR REPLACE FUNCTION @home@.vin_intact(request jsonb) RETURNS boolean
LANGUAGE plpgsql AS $$
DECLARE
  held_id text := @home@.vin_lane_id(request #>> '{held,id}');
  held_to bigint := coalesce((request #>> '{held,to}')::bigint, 0);
  counter_id text := 'ordered:' || (request ->> 'dataType');
  seen_tick bigint := coalesce((request #>> '{last,tick}')::bigint, 0);
  seen_position bigint := request #>> '{last,position}';
BEGIN
  RETURN EXISTS (
    SELECT FROM @home@.vin_state AS state
    WHERE id = 'state' AND server = @schema@.vin_server()
      AND (held_to < floor_ms OR EXISTS (SELECT FROM @home@.vin_state WHERE id = held_id AND to_ms >= held_to))
      AND (seen_tick < floor_ms OR EXISTS (
        SELECT FROM @home@.vin_state WHERE id = counter_id AND (to_ms, start) >= (seen_tick, seen_position)
      ))
  );
END $$;

-- Raises the floor, and checks that each column keeps a large number. Needs vin_hold.
-- It always writes: above READ COMMITTED, a caller with an old snapshot then fails rather than miss a lane.
CREATE OR REPLACE FUNCTION @home@.vin_raise_floor(at_least bigint) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  proof constant bigint := 281474976710657;
  wanted bigint := greatest(at_least, (SELECT floor_ms FROM @home@.vin_state WHERE id = 'state'));
  kept bigint[];
BEGIN
  UPDATE @home@.vin_state SET floor_ms = wanted, start = proof, width = proof, from_ms = proof, to_ms = proof
  WHERE id = 'state' RETURNING ARRAY[floor_ms, start, width, from_ms, to_ms]::bigint[] INTO kept;
  IF kept IS DISTINCT FROM ARRAY[wanted, proof, proof, proof, proof] THEN
    RAISE 'VIN_MANGLED vin_state';
  END IF;
END $$;

-- Takes the lock that all changes but an extension need, recovers if state may have been lost, and gives the time.
CREATE OR REPLACE FUNCTION @home@.vin_hold(request jsonb) RETURNS bigint
LANGUAGE plpgsql AS $$
DECLARE
  now_ms bigint;
  reached bigint := greatest((request #>> '{held,to}')::bigint, (request #>> '{last,tick}')::bigint, 0);
BEGIN
  LOOP
    PERFORM FROM @home@.vin_state WHERE id = 'state' FOR UPDATE;
    EXIT WHEN FOUND;
    INSERT INTO @home@.vin_state (id, floor_ms) VALUES ('state', 0) ON CONFLICT (id) DO NOTHING;
    EXIT WHEN FOUND;
  END LOOP;
  now_ms := @schema@.vin_now();
  IF NOT @home@.vin_intact(request) THEN
    -- The caller's word lifts the floor by 10 s at most, so no one call stops all grants for long. It will say it again.
    reached := least(reached, now_ms + 10000);
    WITH gone AS (DELETE FROM @home@.vin_state WHERE id LIKE 'lane:%' RETURNING to_ms)
    SELECT greatest(reached, max(to_ms), now_ms + 5250) INTO reached FROM gone;
    PERFORM @home@.vin_raise_floor(reached + 1);
    UPDATE @home@.vin_state SET server = @schema@.vin_server() WHERE id = 'state';
  END IF;
  RETURN now_ms;
END $$;
