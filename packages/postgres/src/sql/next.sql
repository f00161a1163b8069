IF @shard@ IS DISTINCT FROM (@installedShard@) THEN
  -- This waits for the transactions that may still be writing another shard, which generators could then take.
  ALTER SEQUENCE IF EXISTS @home@.vin_sequence NO CYCLE;
  PERFORM FROM @table@ WHERE id = 'state' FOR UPDATE;
  IF EXISTS (
    SELECT FROM @table@ WHERE id LIKE 'lane:%' AND start / @shardSize@ = @shard@ AND to_ms >= @schema@.vin_now()
  ) THEN
    RAISE 'VIN_SHARD_TAKEN: a generator holds a lane in shard @shard@, which vin_next needs. Take it out of that generator''s `shards`.';
  END IF;
END IF;

-- Holds a slot: (milliseconds since the epoch, sequence) as one number, for all types. No rollback ever takes it back.
CREATE SEQUENCE IF NOT EXISTS @home@.vin_sequence;
-- Holds the millisecond that was last opened. Its slots can be taken with no lock.
CREATE SEQUENCE IF NOT EXISTS @home@.vin_opened;

-- Immutable so that it runs once for each plan. Postgres plans again when the sequence is dropped.
CREATE OR REPLACE FUNCTION @schema@.vin_find(name text) RETURNS regclass
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  IF to_regclass(name) IS NULL THEN
    RAISE undefined_table USING MESSAGE = format(
      'vin_next needs %s, which is missing, as after a dump of one schema. Apply installSql(vin), or `vin sql`, again.', name);
  END IF;
  RETURN name::regclass;
END $$;

-- Takes a slot under the lock, at the clock or later, and opens its millisecond. The sequence is set only here, and
-- only to a later millisecond than that of a slot just drawn, so it never returns to one that was opened.
CREATE OR REPLACE FUNCTION @home@.vin_open(low_bits bigint) RETURNS bigint
LANGUAGE plpgsql AS $$
DECLARE
  opened bigint;
  slot bigint;
  tick bigint;
BEGIN
  -- Rolling this block back frees its lock, on a cancel too, and leaves the sequences and the variables as they are.
  PERFORM pg_advisory_xact_lock(5654862, 2);
  opened := pg_sequence_last_value(@opened@);
  slot := nextval(@sequence@);
  tick := @schema@.vin_now() - (@epoch@);
  IF tick <= 0 THEN
    RAISE 'VIN_CLOCK: the server''s clock is not after the layout''s epoch. Correct the clock.';
  ELSIF tick + (@epoch@) < @until@ THEN
    RAISE 'VIN_CLOCK: the server''s clock is before legacy.until, and IDs of such times are kept for past rows. Correct the clock, or wait.';
  END IF;
  -- A restore may have set one sequence back, or both, within the millisecond that was in use.
  IF slot >> @sequenceBits@ < opened THEN
    tick := greatest(tick + 1, opened + 1);
  ELSIF slot >> @sequenceBits@ < tick - 50 THEN
    tick := tick + 1;
  END IF;

  IF greatest(tick, slot >> @sequenceBits@) > @maxTick@ THEN
    RAISE 'VIN_LAYOUT_EXPIRED: the timestamp field has run out. Use a layout with more timestampBits.';
  ELSIF slot >> @sequenceBits@ < tick THEN
    slot := setval(@sequence@, (tick << @sequenceBits@) | low_bits);
  ELSIF slot >> @sequenceBits@ > greatest(tick, opened) THEN
    -- A millisecond has filled. Never gaining on the clock keeps a crash safe, should it lose the latest values.
    PERFORM pg_sleep(least((slot >> @sequenceBits@) - greatest(tick, opened), 50) / 1000.0);
  END IF;
  IF slot >> @sequenceBits@ IS DISTINCT FROM opened THEN
    opened := setval(@opened@, slot >> @sequenceBits@);
  END IF;
  RAISE SQLSTATE 'VIN00';
EXCEPTION WHEN SQLSTATE 'VIN00' THEN
  RETURN slot;
END $$;

CREATE OR REPLACE FUNCTION @schema@.vin_next(data_type integer) RETURNS bigint
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  -- In this order: a slot counts only if its millisecond was opened before it was drawn.
  opened bigint := pg_sequence_last_value(@schema@.vin_find(@opened@::text));
  slot bigint := nextval(@schema@.vin_find(@sequence@::text));
BEGIN
  IF data_type IS NULL OR data_type NOT BETWEEN 0 AND @highestType@ THEN
    RAISE numeric_value_out_of_range USING MESSAGE = format(
      'VIN_INVALID_TYPES: data type %s does not fit the layout (0 to @highestType@). Pass the model''s number from the registry.',
      coalesce(data_type::text, 'NULL'));
  ELSIF slot >> @sequenceBits@ IS DISTINCT FROM opened OR opened < @schema@.vin_now() - (@epoch@) THEN
    -- The low bits carry on, so they stay evenly spread at any rate.
    slot := @home@.vin_open(slot % least(@shardSize@, 64));
  END IF;
  RETURN ((slot >> @sequenceBits@) << @timeShift@) | (@shard@::bigint << @shardShift@)
    | ((data_type::bigint & @maxType@) << @sequenceBits@) | (slot % @shardSize@);
END $$;
