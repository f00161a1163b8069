CREATE OR REPLACE FUNCTION @schema@.vin_time(id bigint) RETURNS timestamptz
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE AS $$
  SELECT (timestamp 'epoch' + ((id >> @timeShift@) + @epoch@) * interval '1 millisecond') AT TIME ZONE 'UTC'
$$;

CREATE OR REPLACE FUNCTION @schema@.vin_type(id bigint) RETURNS integer
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE AS $$ SELECT ((id >> @sequenceBits@) & @maxType@)::integer $$;

CREATE OR REPLACE FUNCTION @schema@.vin_shard(id bigint) RETURNS integer
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE AS $$ SELECT ((id >> @shardShift@) & @maxShard@)::integer $$;

-- The lowest ID of the millisecond that holds this moment: 0 before the epoch, and no more than a bigint holds.
CREATE OR REPLACE FUNCTION @schema@.vin_min_at(moment timestamptz) RETURNS bigint
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE AS $$
  SELECT least(
    greatest(floor(extract(epoch FROM moment AT TIME ZONE 'UTC') * 1000) - (@epoch@), 0) * (1::bigint << @timeShift@),
    9223372036854775807
  )::bigint
$$;
