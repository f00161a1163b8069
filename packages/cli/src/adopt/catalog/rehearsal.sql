-- name: path
SELECT string_agg(DISTINCT relnamespace::regnamespace::text, ',') FROM pg_class WHERE oid = ANY ($1)

-- name: relations
-- Those of relations $1 that a bare name finds, in order.
SELECT c.oid, quote_ident(relname) AS name, rtrim(pg_get_viewdef(c.oid), ';') AS query, ARRAY(
  SELECT refobjid FROM pg_rewrite r JOIN pg_depend ON (classid, objid) = (r.tableoid, r.oid)
  WHERE ev_class = c.oid AND ev_type = '1' AND refobjid = ANY ($1) AND refobjid <> c.oid
) AS reads
FROM pg_class c WHERE c.oid = ANY ($1) AND pg_table_is_visible(c.oid) ORDER BY array_position($1, c.oid)

-- name: expressions
-- As queries, what Postgres parses again when relations $1 change: policies, indexes, checks and triggers' conditions.
SELECT DISTINCT pg_describe_object(classid, objid, 0) AS name, format('SELECT %s FROM %s', expression, source) AS query,
  ARRAY(
    SELECT refobjid FROM pg_depend r WHERE (r.classid, r.objid) = (d.classid, d.objid) AND refobjid = ANY ($1) ORDER BY 1
  ) AS reads
FROM pg_depend d, LATERAL (
  SELECT unnest(ARRAY[pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid)]), polrelid::regclass::text
  FROM pg_policy p WHERE (p.tableoid, p.oid) = (classid, objid)
  UNION ALL
  SELECT unnest(ARRAY[pg_get_expr(indexprs, indrelid), pg_get_expr(indpred, indrelid)]), indrelid::regclass::text
  FROM pg_index JOIN pg_class c ON c.oid = indexrelid WHERE (c.tableoid, c.oid) = (classid, objid) AND NOT relispartition
  UNION ALL
  SELECT pg_get_expr(conbin, conrelid), conrelid::regclass::text
  FROM pg_constraint c WHERE (c.tableoid, c.oid) = (classid, objid) AND conislocal
  UNION ALL
  SELECT substring(pg_get_triggerdef(oid) FROM ' WHEN (\(.*\)) EXECUTE '),
    format('%1$s AS new, %1$s AS old', tgrelid::regclass)
  FROM pg_trigger t WHERE (t.tableoid, t.oid) = (classid, objid) AND tgparentid = 0
) AS parsed (expression, source)
WHERE refclassid = 'pg_class'::regclass AND refobjid = ANY ($1) AND expression IS NOT NULL ORDER BY 1, 2
