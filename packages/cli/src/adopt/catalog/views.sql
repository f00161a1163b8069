-- name: definition
-- The statements that make view $1 with its comment and indexes. $2 is its kind.
SELECT statement FROM pg_class c
LEFT JOIN pg_am m ON m.oid = relam LEFT JOIN pg_tablespace s ON s.oid = reltablespace,
LATERAL (
  SELECT string_agg(format('%s = %L', option_name, option_value), ', ') FROM pg_options_to_table(
    reloptions || ARRAY(SELECT 'toast.' || unnest(t.reloptions) FROM pg_class t WHERE t.oid = c.reltoastrelid)
  ) WHERE option_name !~ '^pg_'
) AS own (options),
LATERAL (
  SELECT 1, concat(
    format('CREATE %s %s', $2::text, c.oid::regclass), ' USING ' || quote_ident(nullif(amname, 'heap')),
    ' WITH (' || options || ')', ' TABLESPACE ' || quote_ident(spcname),
    E' AS\n', rtrim(pg_get_viewdef(c.oid), ';'), CASE relkind WHEN 'm' THEN ' WITH NO DATA' END)
  UNION ALL SELECT 2,
    format('COMMENT ON %s %s IS ', $2::text, c.oid::regclass) || quote_literal(obj_description(c.oid, 'pg_class'))
  UNION ALL SELECT 3, pg_get_indexdef(indexrelid) FROM pg_index WHERE indrelid = c.oid
) AS parts (rank, statement)
WHERE c.oid = $1 AND statement IS NOT NULL ORDER BY rank, statement

-- name: operatorSchemas
-- Those of the operators that view $1 uses.
SELECT string_agg(DISTINCT oprnamespace::regnamespace::text, ', ') FROM pg_rewrite r
JOIN pg_depend ON (classid, objid) = (r.tableoid, r.oid)
JOIN pg_operator o ON (refclassid, refobjid) = (o.tableoid, o.oid)
WHERE ev_class = $1

-- name: obstacles
SELECT format('the view %s belongs to an extension', objid::regclass) FROM pg_depend
WHERE classid = 'pg_class'::regclass AND objid = ANY ($1) AND deptype IN ('e', 'x')
UNION SELECT format('the view %s has a security label', objoid::regclass) FROM pg_seclabel
WHERE classoid = 'pg_class'::regclass AND objoid = ANY ($1)
