IF EXISTS (
  SELECT FROM @home@.vin_state WHERE id LIKE 'lane:%' AND start / @shardSize@ = @shard@ AND to_ms >= @schema@.vin_now()
) THEN
  RAISE 'VIN_SHARD_TAKEN: a generator holds a lane in shard @shard@, which vin_next needs. Take it out of that generator''s `shards`.';
END IF;
INSERT INTO @home@.vin_state (id, floor_ms, sql_shard) VALUES ('state', 0, @shard@)
ON CONFLICT (id) DO UPDATE SET sql_shard = excluded.sql_shard;

-- Holds (milliseconds since the epoch, sequence) as one number, for all types. No rollback ever takes it back.
CREATE SEQUENCE IF NOT EXISTS @home@.vin_sequence;

CREATE OR REPLACE FUNCTION @schema@.vin_next(data_type integer) RETURNS bigint
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  tick bigint;
  slot bigint;
BEGIN
  IF data_type IS NULL OR data_type NOT BETWEEN 0 AND @highestType@ THEN
    RAISE numeric_value_out_of_range USING MESSAGE = format(
      'VIN_INVALID_TYPES: data type %s does not fit the layout (0 to @highestType@). Pass the model''s number from the registry.',
      coalesce(data_type::text, 'NULL'));
  END IF;

  -- Rolling this block back frees its lock, on a cancel too, and leaves the sequence and the variables as they are.
  BEGIN
    PERFORM pg_advisory_xact_lock(5654862, 2);
    slot := nextval(@sequence@);
    tick := @schema@.vin_now() - (@epoch@);
    IF tick <= 0 THEN
      RAISE 'VIN_CLOCK: the server''s clock is not after the layout''s epoch. Correct the clock.';
    ELSIF greatest(tick, slot >> @sequenceBits@) > @maxTick@ THEN
      RAISE 'VIN_LAYOUT_EXPIRED: the timestamp field has run out. Use a layout with more timestampBits.';
    ELSIF slot >> @sequenceBits@ < tick THEN
      -- The low bits carry on, so they stay evenly spread at any rate.
      slot := setval(@sequence@, (tick << @sequenceBits@) | (slot % least(@shardSize@, 64)));
    ELSIF slot % @shardSize@ = 0 AND slot >> @sequenceBits@ > tick THEN
      -- A millisecond has filled. Never gaining on the clock keeps a crash safe, should it lose the latest values.
      PERFORM pg_sleep(0.001);
    END IF;
    RAISE SQLSTATE 'VIN00';
  EXCEPTION WHEN SQLSTATE 'VIN00' THEN
    NULL;
  END;

  RETURN ((slot >> @sequenceBits@) << @timeShift@) | (@shard@::bigint << @shardShift@)
    | ((data_type::bigint & @maxType@) << @sequenceBits@) | (slot % @shardSize@);
END $$;
