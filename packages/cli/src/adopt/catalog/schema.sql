-- name: tables
SELECT c.oid, c.oid::regclass::text AS name, relname AS bare, nspname AS schema, relkind AS kind,
  ARRAY(SELECT inhparent FROM pg_inherits WHERE inhrelid = c.oid) AS parents,
  EXISTS (SELECT FROM pg_partitioned_table WHERE partrelid = c.oid AND partstrat <> 'l') AS uniform,
  CASE
    WHEN relkind = 'f' THEN 'it is a foreign table'
    WHEN reloftype <> 0 THEN 'it is a typed table'
    WHEN EXISTS (SELECT FROM pg_depend WHERE classid = c.tableoid AND objid = c.oid AND deptype = 'e')
      THEN 'it belongs to an extension'
  END AS "fixedBy"
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
WHERE relkind IN ('r', 'p', 'f') AND nspname !~ '^pg_' AND nspname <> 'information_schema' AND relname <> 'vin_state'
ORDER BY nspname, relname

-- name: columns
-- Those of tables $1.
SELECT attrelid AS oid, attnum AS number, attname AS name, format_type(atttypid, NULL) AS type,
  format_type(coalesce(nullif(typbasetype, 0), atttypid), NULL) AS "baseType", attnotnull AS "notNull",
  attidentity AS identity, attgenerated <> '' AS generated, pg_get_expr(adbin, adrelid) AS default,
  EXISTS (SELECT FROM pg_constraint WHERE conrelid = attrelid AND contype = 'p' AND attnum = ANY (conkey)) AS primary,
  EXISTS (
    SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND (objid, objsubid) = (attrelid, attnum)
      AND refclassid = classid AND refobjid = attrelid AND deptype = 'i'
  ) AS partitions,
  coalesce(
    (SELECT min(seqrelid::regclass::text) FROM pg_depend JOIN pg_sequence ON seqrelid = refobjid
      WHERE classid = d.tableoid AND objid = d.oid AND refclassid = 'pg_class'::regclass),
    CASE WHEN attidentity <> '' THEN pg_get_serial_sequence(attrelid::regclass::text, attname)::regclass::text END
  ) AS sequence
FROM pg_attribute JOIN pg_type t ON t.oid = atttypid LEFT JOIN pg_attrdef d ON (adrelid, adnum) = (attrelid, attnum)
WHERE attrelid = ANY ($1) AND attnum > 0 AND NOT attisdropped
ORDER BY array_position($1, attrelid), attnum

-- name: foreignKeys
-- Those between tables $1, in the order in which they act, which is that of their triggers' names.
SELECT conname AS name, conrelid AS source, confrelid AS target, conkey AS from, confkey AS to,
  (SELECT indkey::integer[] FROM pg_index WHERE indexrelid = conindid) AS indexed,
  pg_get_constraintdef(oid) AS definition, obj_description(oid, 'pg_constraint') AS comment,
  conparentid <> 0 AS inherited, convalidated AS valid
FROM pg_constraint c WHERE contype = 'f' AND conrelid = ANY ($1) AND confrelid = ANY ($1)
ORDER BY (SELECT min(tgname) FROM pg_trigger WHERE tgconstraint = c.oid AND tgrelid = confrelid), conname, conrelid

-- name: estimatedRows
-- Of table $1, with its partitions and children.
WITH RECURSIVE tree (oid) AS (SELECT $1::oid UNION SELECT inhrelid FROM pg_inherits JOIN tree ON inhparent = tree.oid)
SELECT coalesce(sum(greatest(reltuples, pg_stat_get_live_tuples(oid))), 0)::float8
FROM tree JOIN pg_class USING (oid) WHERE relkind = 'r'
