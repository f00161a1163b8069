-- name: columns
-- The comments, defaults and settings of the columns of relation $1, whose kind is $2.
SELECT attname AS column, statement, place > 4 AS "ofType"
FROM pg_attribute JOIN pg_type t ON t.oid = atttypid LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum),
format('ALTER %s %s ALTER %I SET ', $2::text, attrelid::regclass, attname) AS change,
unnest(ARRAY[
  format('COMMENT ON COLUMN %s.%I IS ', attrelid::regclass, attname) || quote_literal(col_description(attrelid, attnum)),
  change || 'DEFAULT ' || pg_get_expr(adbin, adrelid),
  change || 'STATISTICS ' || nullif(attstattarget, -1),
  change || '(' || (
    SELECT string_agg(format('%s = %L', option_name, option_value), ', ') FROM pg_options_to_table(attoptions)
    WHERE option_name !~ '^pg_'
  ) || ')',
  change || 'COMPRESSION ' || CASE attcompression WHEN 'p' THEN 'pglz' WHEN 'l' THEN 'lz4' END,
  change || 'STORAGE ' || CASE nullif(attstorage, typstorage)
    WHEN 'p' THEN 'PLAIN' WHEN 'e' THEN 'EXTERNAL' WHEN 'm' THEN 'MAIN' WHEN 'x' THEN 'EXTENDED' END
]) WITH ORDINALITY AS traits (statement, place)
WHERE attrelid = $1 AND attnum > 0 AND statement IS NOT NULL ORDER BY attnum, place

-- name: indexes
-- What the indexes of relations $1 lose when they are made again. Postgres keeps most of it for those of a plain table,
-- apart from indexes $2, which are replaced.
SELECT indrelid::regclass::text AS table, statement
FROM pg_index JOIN pg_class c ON c.oid = indexrelid JOIN pg_class t ON t.oid = indrelid
LEFT JOIN pg_tablespace s ON s.oid = c.reltablespace
LEFT JOIN pg_class root ON root.oid = pg_partition_root(c.oid),
LATERAL (
  SELECT unnest(ARRAY[
    format('COMMENT ON INDEX %s IS ', c.oid::regclass) || coalesce(quote_literal(obj_description(c.oid, 'pg_class')),
      CASE WHEN obj_description(root.oid, 'pg_class') IS NOT NULL THEN 'NULL' END),
    format('ALTER INDEX %s RESET (', c.oid::regclass) || (
      SELECT string_agg(option_name, ', ') FROM pg_options_to_table(root.reloptions)
      WHERE option_name NOT IN (SELECT option_name FROM pg_options_to_table(c.reloptions)) AND c.relkind = 'i'
    ) || ')',
    format('ALTER INDEX %s SET (', c.oid::regclass) || (
      SELECT string_agg(format('%s = %L', option_name, option_value), ', ') FROM pg_options_to_table(c.reloptions)
      WHERE option_name !~ '^pg_' AND c.relkind = 'i'
    ) || ')',
    format('ALTER INDEX %s SET TABLESPACE ', c.oid::regclass) || quote_ident(spcname),
    CASE WHEN indisclustered THEN format('ALTER TABLE %s CLUSTER ON %I', indrelid::regclass, c.relname) END,
    CASE WHEN indisreplident THEN format('ALTER TABLE %s REPLICA IDENTITY USING INDEX %I', indrelid::regclass, c.relname) END
  ]) WHERE c.relispartition OR t.relkind = 'm' OR c.oid = ANY ($2)
  UNION ALL SELECT format('ALTER INDEX %s ALTER COLUMN %s SET STATISTICS %s', c.oid::regclass, attnum, attstattarget)
  FROM pg_attribute WHERE attrelid = c.oid AND attstattarget >= 0
) AS traits (statement)
WHERE indrelid = ANY ($1) AND statement IS NOT NULL ORDER BY 1, 2

-- name: statistics
SELECT stxrelid::regclass::text AS table,
  format('ALTER STATISTICS %s.%I ', stxnamespace::regnamespace, stxname) || change AS statement
FROM pg_statistic_ext,
unnest(ARRAY['OWNER TO ' || stxowner::regrole::text, 'SET STATISTICS ' || nullif(stxstattarget, -1)]) AS change
WHERE stxrelid = ANY ($1) AND change IS NOT NULL ORDER BY 2

-- name: parts
-- Each index and foreign key that a partition has from its parent, with what identifies it apart from its name.
SELECT indrelid AS relation, 'index ' || (SELECT relname FROM pg_class WHERE oid = pg_partition_root(indexrelid)) AS role,
      relname AS name, c.oid, format('ALTER INDEX %s RENAME TO ', c.oid::regclass) AS rename
    FROM pg_index JOIN pg_class c ON c.oid = indexrelid WHERE relispartition
    UNION ALL SELECT c.conrelid, 'key ' || p.conname, c.conname, c.oid,
      format('ALTER TABLE %s RENAME CONSTRAINT %I TO ', c.conrelid::regclass, c.conname)
    FROM pg_constraint c JOIN pg_constraint p ON p.oid = c.conparentid WHERE c.contype = 'f' AND c.conrelid <> p.conrelid

-- name: partNames
SELECT format('(%L, %L, %L)', relation::regclass, role, name) FROM (@parts@) AS parts WHERE relation = ANY ($1) ORDER BY 1

-- name: partComments
SELECT conrelid::regclass::text AS table,
  format('COMMENT ON CONSTRAINT %I ON %s IS %L', conname, conrelid::regclass, description) AS statement
FROM pg_constraint c JOIN pg_description ON (classoid, objoid) = (c.tableoid, c.oid)
WHERE conrelid = ANY ($1) AND NOT conislocal
