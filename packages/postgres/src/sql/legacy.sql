IF @keysBelow@ IS NOT NULL THEN
  -- On the first install with legacy, fields.sql changes its results for old keys, so stored results are out of date.
  IF to_regprocedure(@schemaPrefix@ || 'vin_id_at(integer, timestamptz, bigint)') IS NULL THEN
    DECLARE
      item record;
    BEGIN
      FOR item IN
        SELECT DISTINCT relkind, objid::regclass AS relation, pg_describe_object(classid, objid, objsubid) AS name
        FROM pg_depend JOIN pg_proc p ON refclassid = 'pg_proc'::regclass AND p.oid = refobjid
        LEFT JOIN pg_class c ON classid = 'pg_class'::regclass AND c.oid = objid AND objsubid = 0
        WHERE pronamespace = to_regnamespace(@schemaQuoted@) AND proname IN ('vin_time', 'vin_type', 'vin_shard')
          AND classid IN ('pg_class'::regclass, 'pg_attrdef'::regclass)
      LOOP
        IF item.relkind = 'i' THEN
          EXECUTE format('REINDEX INDEX %s', item.relation);
        ELSIF item.relkind IS DISTINCT FROM 'I' THEN
          RAISE 'VIN_UNSUPPORTED: % keeps the time, type or shard of keys, and legacy makes those NULL for old keys. Drop it, apply this, and add it again.', item.name;
        END IF;
      END LOOP;
    END;
  END IF;

  -- The same ID as vin.idAt gives. Time is cut into buckets that each have a position for every old key.
  CREATE OR REPLACE FUNCTION @schema@.vin_id_at(data_type integer, moment timestamptz, n bigint) RETURNS bigint
  LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
  DECLARE
    per_ms constant bigint := (@maxShard@ + 1)::bigint * @shardSize@;
    length constant bigint := (@keysBelow@::bigint - 1) / per_ms + 1;
    lowest constant bigint := ((@keysBelow@::bigint - 1) >> @timeShift@) / length + 1;
    highest constant bigint := ((@until@)::bigint - (@epoch@)) / length - 1;
    tick constant numeric := floor(extract(epoch FROM moment AT TIME ZONE 'UTC') * 1000) - (@epoch@);
  BEGIN
    IF data_type NOT BETWEEN 0 AND @highestType@ THEN
      RAISE numeric_value_out_of_range USING MESSAGE = format(
        'VIN_INVALID_TYPES: data type %s does not fit the layout (0 to @highestType@). Pass the model''s number from the registry.', data_type);
    ELSIF n < 0 OR n >= @keysBelow@ THEN
      RAISE numeric_value_out_of_range USING MESSAGE = format(
        'VIN_INVALID_INPUT: the row''s number is %s. Give one of its own, from 0 and below @keysBelow@, such as its old key.', n);
    ELSIF tick < 0 THEN
      RAISE datetime_field_overflow USING MESSAGE = format(
        'VIN_INVALID_INPUT: %s is before the layout''s epoch. Choose an earlier epoch before the first insert.', moment);
    END IF;
    RETURN ((least(greatest(div(tick, length), lowest), highest)::bigint * length + n / per_ms) << @timeShift@)
      | ((n % per_ms / @shardSize@) << @shardShift@) | ((data_type::bigint & @maxType@) << @sequenceBits@) | (n % @shardSize@);
  END $$;
END IF;
