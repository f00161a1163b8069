-- name: limits
-- What uses one of the columns $2 of tables $1, and also casts to an integer or sets a limit.
SELECT DISTINCT replace(pg_describe_object(classid, objid, 0), 'rule _RETURN on ', '')
FROM pg_depend
JOIN unnest($1::oid[], $2::integer[]) AS key (relation, number) ON (refobjid, refobjsubid) = (relation, number)
LEFT JOIN pg_rewrite r ON (classid, objid) = (r.tableoid, r.oid)
LEFT JOIN pg_policy p ON (classid, objid) = (p.tableoid, p.oid)
LEFT JOIN pg_constraint c ON (classid, objid) = (c.tableoid, c.oid) AND contype = 'c' AND conislocal
WHERE refclassid = 'pg_class'::regclass AND (
  pg_get_constraintdef(c.oid) ~ '<=? [(]*.?[0-9]'
  OR concat(pg_get_ruledef(r.oid), pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))
    ~ '[)]::(integer|smallint)'
) ORDER BY 1

-- name: generated
-- The generated columns that are made from the columns named $2 of tables $1.
SELECT DISTINCT format('%s.%I', adrelid::regclass, a.attname)
FROM pg_attrdef JOIN pg_attribute a ON (attrelid, attnum) = (adrelid, adnum)
JOIN unnest($1::oid[], $2::text[]) AS key (relation, name) ON relation = adrelid
WHERE attgenerated <> '' AND strpos(pg_get_expr(adbin, adrelid), quote_ident(name)) > 0 ORDER BY 1

-- name: stale
-- The materialized views that call a function, apart from $1.
SELECT DISTINCT ev_class::regclass::text FROM pg_rewrite r JOIN pg_class c ON c.oid = ev_class
JOIN pg_depend ON (classid, objid) = (r.tableoid, r.oid) AND refclassid = 'pg_proc'::regclass
WHERE relkind = 'm' AND c.oid <> ALL ($1) ORDER BY 1

-- name: clients
SELECT DISTINCT coalesce(nullif(application_name, ''), 'the role ' || usename) FROM pg_stat_activity
WHERE datname = current_database() AND usename IS NOT NULL AND application_name <> 'vin adopt' ORDER BY 1

-- name: publications
SELECT DISTINCT pubname FROM pg_publication_tables WHERE format('%I.%I', schemaname, tablename) = ANY ($1) ORDER BY 1

-- name: lockShare
-- Roughly how much of the server's table of locks it takes to change relations $1. Each part of them that is dropped
-- or made takes a lock, and so do its replacement and its TOAST table.
SELECT (2 * count(DISTINCT (classid, objid)) + 8 * cardinality($1::oid[]))::float8
  / current_setting('max_locks_per_transaction')::integer
  / (current_setting('max_connections')::integer + current_setting('max_prepared_transactions')::integer)
FROM pg_depend WHERE refclassid = 'pg_class'::regclass AND refobjid = ANY ($1)
