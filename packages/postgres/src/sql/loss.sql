-- Nothing is granted more than 5000 ms ahead, so whatever has been forgotten lies below now + 5000 + a margin of 250.

-- Changes whenever the state may be older than it was: with the server process, and with each catalog row on the way to
-- the table. Copying, renaming, emptying or restoring any of those writes its row anew.
CREATE OR REPLACE FUNCTION @schema@.vin_server() RETURNS text
LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN (
    SELECT concat_ws(' ', extract(epoch FROM pg_postmaster_start_time()), d.oid, d.xmin, n.xmin, c.oid, c.xmin)
    FROM pg_database d, pg_class c
    JOIN pg_namespace n ON n.oid = c.relnamespace
    WHERE d.datname = current_database() AND c.oid = to_regclass(@tableText@)
  );
END $$;

-- Rows from a dump or from logical replication may be out of date. They count as a loss, and never fail the load.
CREATE OR REPLACE FUNCTION @home@.vin_on_load() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  UPDATE @table@ SET server = NULL WHERE id = 'state' AND server IS NOT NULL;
  RETURN CASE WHEN NOT EXISTS (SELECT FROM @table@ WHERE id = NEW.id) THEN NEW END;
END $$;

IF NOT EXISTS (SELECT FROM pg_trigger WHERE tgrelid = to_regclass(@tableText@) AND tgname = 'vin_on_load') THEN
  -- VIN's own functions, of every release, end their search path with pg_temp.
  CREATE TRIGGER vin_on_load BEFORE INSERT ON @table@ FOR EACH ROW
  WHEN (current_setting('search_path') NOT LIKE '%, pg\_temp') EXECUTE FUNCTION @home@.vin_on_load();
END IF;
-- A restore that disables triggers enables this one again only for ordinary sessions.
IF EXISTS (SELECT FROM pg_trigger WHERE tgrelid = to_regclass(@tableText@) AND tgname = 'vin_on_load' AND tgenabled <> 'A') THEN
  ALTER TABLE @table@ ENABLE ALWAYS TRIGGER vin_on_load;
END IF;

-- A lane's ID is what lets a caller cut it short. Only its hash is stored, so nobody can read it, or name an ordered lane.
CREATE OR REPLACE FUNCTION @home@.vin_lane_id(grant_id text) RETURNS text
LANGUAGE sql STABLE AS $$ SELECT 'lane:' || left(encode(sha256(convert_to(grant_id, 'UTF8')), 'hex'), 32) $$;

-- Whether no state has been lost. These functions must have written the state row, on this server: a copy of the row
-- has another xmin. The window that the caller holds must be in its lane or below the floor, and its last ordered ID
-- must be counted or below the floor.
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
    SELECT FROM @table@ AS state
    WHERE id = 'state' AND holder = xmin::text AND server = @schema@.vin_server()
      AND (held_to < floor_ms OR EXISTS (SELECT FROM @table@ WHERE id = held_id AND to_ms >= held_to))
      AND (seen_tick < floor_ms OR EXISTS (
        SELECT FROM @table@ WHERE id = counter_id AND (to_ms, start) >= (seen_tick, seen_position)
      ))
  );
END $$;

-- Raises the floor, checks that each column keeps a large number, and records who wrote the row. Needs vin_hold.
-- It always writes: above READ COMMITTED, a caller with an old snapshot then fails rather than miss a lane.
CREATE OR REPLACE FUNCTION @home@.vin_raise_floor(at_least bigint) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  proof constant bigint := 281474976710657;
  wanted bigint := greatest(at_least, (SELECT floor_ms FROM @table@ WHERE id = 'state'));
  kept bigint[];
  writer text;
BEGIN
  UPDATE @table@ SET floor_ms = wanted, start = proof, width = proof, from_ms = proof, to_ms = proof
  WHERE id = 'state' RETURNING ARRAY[floor_ms, start, width, from_ms, to_ms]::bigint[], xmin::text INTO kept, writer;
  IF kept IS DISTINCT FROM ARRAY[wanted, proof, proof, proof, proof] THEN
    RAISE 'VIN_MANGLED vin_state';
  END IF;
  UPDATE @table@ SET holder = writer, server = @schema@.vin_server() WHERE id = 'state';
END $$;

-- Takes the lock that all changes but an extension need, recovers if state may have been lost, and gives the time.
CREATE OR REPLACE FUNCTION @home@.vin_hold(request jsonb) RETURNS bigint
LANGUAGE plpgsql AS $$
DECLARE
  now_ms bigint;
  reached bigint := greatest((request #>> '{held,to}')::bigint, (request #>> '{last,tick}')::bigint, 0);
BEGIN
  LOOP
    PERFORM FROM @table@ WHERE id = 'state' FOR UPDATE;
    EXIT WHEN FOUND;
    INSERT INTO @table@ (id, floor_ms) VALUES ('state', 0) ON CONFLICT (id) DO NOTHING;
    EXIT WHEN FOUND;
  END LOOP;
  now_ms := @schema@.vin_now();
  IF NOT @home@.vin_intact(request) THEN
    -- A caller can lift the floor only to 10 s ahead, so no one call stops all grants for long. If its window ends
    -- later than that, its next request names the window again, and lifts the floor further.
    reached := least(reached, now_ms + 10000);
    WITH gone AS (DELETE FROM @table@ WHERE id LIKE 'lane:%' RETURNING to_ms)
    SELECT greatest(reached, max(to_ms), now_ms + 5250) INTO reached FROM gone;
    PERFORM @home@.vin_raise_floor(reached + 1);
  END IF;
  RETURN now_ms;
END $$;
