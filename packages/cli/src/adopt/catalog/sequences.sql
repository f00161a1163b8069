-- name: drawn
SELECT last_value FROM pg_sequences WHERE format('%I.%I', schemaname, sequencename) = $1

-- name: highestSerial
-- Of any table, and the time in Unix milliseconds.
SELECT ARRAY[coalesce(max(last_value), 0), floor(extract(epoch FROM now()) * 1000)]::text[]
FROM pg_sequences WHERE last_value < 2 ^ 31 AND sequencename !~ '^vin_'

-- name: otherUsers
-- What draws from sequence $1, apart from the defaults of columns $2. A function's body is only text to Postgres, so
-- those are found by name.
SELECT pg_describe_object(classid, objid, 0) FROM pg_depend
LEFT JOIN pg_attrdef a ON classid = a.tableoid AND a.oid = objid
WHERE refclassid = 'pg_class'::regclass AND refobjid = $1::regclass AND deptype = 'n'
  AND concat(adrelid, ' ', adnum) <> ALL ($2)
UNION SELECT 'function ' || p.oid::regprocedure::text FROM pg_proc p, pg_class s
WHERE s.oid = $1::regclass AND prosrc ~* '(next|curr|set)val' AND strpos(prosrc, relname) > 0
