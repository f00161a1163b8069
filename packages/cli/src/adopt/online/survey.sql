-- name: indexes
-- Those of table $1, each with the columns that it uses in any way.
SELECT i.oid, relname AS bare, pg_get_indexdef(i.oid) AS definition, indisvalid AS valid, indisunique AS unique,
  coalesce(spcname, '') AS tablespace, contype AS constraint, coalesce(condeferrable, false) AS deferrable,
  obj_description(k.oid, 'pg_constraint') AS comment, pg_relation_size(i.oid)::float8 AS bytes,
  indkey::integer[] || ARRAY(
    SELECT refobjsubid FROM pg_depend WHERE (classid, objid) = (i.tableoid, i.oid) AND refobjid = indrelid
  ) AS columns,
  ARRAY(SELECT attname::text FROM pg_attribute WHERE attrelid = i.oid) AS labels
FROM pg_index JOIN pg_class i ON i.oid = indexrelid LEFT JOIN pg_tablespace s ON s.oid = reltablespace
LEFT JOIN pg_constraint k ON (conindid, conrelid) = (i.oid, indrelid) AND contype IN ('p', 'u', 'x')
WHERE indrelid = $1
ORDER BY indisunique, i.oid

-- name: constraints
-- The checks of table $1, and from Postgres 18 its NOT NULLs.
SELECT conname AS name, pg_get_constraintdef(oid) AS definition, pg_get_expr(conbin, conrelid) AS expression,
  convalidated AS valid, coalesce(conkey::integer[], '{}') AS columns, obj_description(oid, 'pg_constraint') AS comment
FROM pg_constraint WHERE conrelid = $1 AND contype IN ('c', 'n') ORDER BY conname

-- name: statistics
-- The extended statistics of table $1 that use one of its columns $2.
SELECT format('%s.%I', stxnamespace::regnamespace, stxname) AS name, pg_get_statisticsobjdef(oid) AS definition,
  obj_description(oid, 'pg_statistic_ext') AS comment
FROM pg_statistic_ext s WHERE stxrelid = $1 AND EXISTS (
  SELECT FROM pg_depend WHERE (classid, objid) = (s.tableoid, s.oid) AND refobjid = $1 AND refobjsubid = ANY ($2)
) ORDER BY 1

-- name: sequences
-- Those that belong to columns $2 of table $1. An identity's has the options that it would have as a bigint.
SELECT seqrelid AS oid, seqrelid::regclass::text AS name, refobjsubid AS column,
  obj_description(seqrelid, 'pg_class') AS comment,
  CASE deptype WHEN 'i' THEN format('SEQUENCE NAME %s START %s INCREMENT %s MINVALUE %s MAXVALUE %s CACHE %s %s',
    seqrelid::regclass, seqstart, seqincrement,
    CASE seqmin WHEN -highest - 1 THEN -9223372036854775807 - 1 ELSE seqmin END,
    CASE seqmax WHEN highest THEN 9223372036854775807 ELSE seqmax END,
    seqcache, CASE WHEN seqcycle THEN 'CYCLE' ELSE 'NO CYCLE' END)
  END AS identity
FROM pg_depend JOIN pg_sequence ON classid = 'pg_class'::regclass AND seqrelid = objid,
LATERAL (SELECT CASE seqtypid WHEN 'smallint'::regtype THEN 32767 ELSE 2147483647::bigint END) AS type (highest)
WHERE refclassid = classid AND refobjid = $1 AND refobjsubid = ANY ($2) AND deptype IN ('a', 'i') ORDER BY 2

-- name: triggers
-- Those of this table that an UPDATE of a new column would fire, and those that have been kept from it. Under a BEFORE
-- trigger, Postgres counts every generated column as updated.
SELECT oid, tgqual IS NOT NULL AND pg_get_triggerdef(oid) ~ 'vin[.]filling' AS guarded FROM pg_trigger
WHERE tgrelid = @table@ AND NOT tgisinternal AND tgname <> '~vin_widen' AND (
  tgtype & 16 <> 0 AND tgenabled IN ('O', 'A') AND (
    tgattr = '' OR EXISTS (SELECT FROM pg_attribute WHERE attrelid = tgrelid AND attnum = ANY (tgattr) AND attgenerated <> '')
  ) OR pg_get_triggerdef(oid) ~ 'vin[.]filling'
)

-- name: table
-- $2 is the function that keeps the shadows of table $1 in step.
SELECT pg_table_size($1)::float8 AS bytes, SESSION_USER AS login, EXISTS (
  SELECT FROM pg_trigger WHERE tgrelid = $1 AND tgfoid = to_regprocedure($2) AND tgenabled = 'A'
) AS synced

-- name: digest
-- Changes with whatever a swap of these tables would otherwise lose or undo.
SELECT md5(string_agg(part, ' ' ORDER BY part COLLATE "C")) FROM unnest(@tables@) AS target (id), LATERAL (
      SELECT concat_ws('.', classid, objid, refobjid, refobjsubid) FROM pg_depend
        WHERE refclassid = 'pg_class'::regclass AND refobjid = id
      UNION ALL SELECT concat_ws('.', id, attnum, xmin) FROM pg_attribute WHERE attrelid = id
      UNION ALL SELECT concat_ws('.', id, objsubid, xmin) FROM pg_description WHERE objoid = id
      UNION ALL SELECT concat_ws('.', oid, xmin) FROM pg_constraint WHERE conrelid = id
      UNION ALL SELECT concat_ws('.', oid, xmin) FROM pg_trigger WHERE tgrelid = id
      UNION ALL SELECT concat_ws('.', c.oid, c.xmin, i.xmin) FROM pg_index i JOIN pg_class c ON c.oid = indexrelid
        WHERE indrelid = id
    ) AS parts (part)

-- name: marks
-- Every function that an online widening has added.
SELECT oid::regprocedure::text AS name, proname = 'vin_widen_validation' AS swapped, obj_description(oid, 'pg_proc') AS note
FROM pg_proc WHERE proname ~ '^vin_widen_' ORDER BY 1

-- name: obstacles
-- What stands in the way on tables $1, whose columns change, and on relations $2, which the swap locks. $3 names the
-- columns, triggers, functions and statistics that are made again.
SELECT format('%s belongs to the role %s. Connect as that role, or as one that is a member of it', oid::regclass, relowner::regrole)
FROM pg_class WHERE oid = ANY ($2::regclass[]) AND NOT pg_has_role(relowner, 'USAGE')
UNION SELECT format('This role may not create objects in the schema %s. Grant it CREATE there', relnamespace::regnamespace)
FROM pg_class WHERE oid = ANY ($2::regclass[]) AND (oid = ANY ($1) OR relkind IN ('v', 'm'))
  AND NOT has_schema_privilege(relnamespace, 'CREATE')
UNION SELECT format('This role lacks %s on %s. Grant it that meanwhile', privilege, oid::regclass)
FROM pg_class, unnest('{SELECT, UPDATE, TRIGGER, REFERENCES}'::text[]) AS privilege
WHERE oid = ANY ($1) AND pg_has_role(relowner, 'USAGE') AND NOT has_table_privilege(oid, privilege)
  AND (privilege <> 'REFERENCES' OR oid IN (SELECT confrelid FROM pg_constraint))
UNION SELECT format('%s belongs to the role %s. Connect as that role, or as one that is a member of it', name, owner::regrole)
FROM (
  SELECT oid::regprocedure::text, proowner FROM pg_proc WHERE prosqlbody IS NOT NULL
  UNION ALL SELECT format('%s.%I', stxnamespace::regnamespace, stxname), stxowner FROM pg_statistic_ext
) AS owned (name, owner) WHERE name = ANY ($3) AND NOT pg_has_role(owner, 'USAGE')
UNION SELECT format('%s cannot be given back to the role %s. Grant that role CREATE on the schema %s',
  oid::regclass, relowner::regrole, relnamespace::regnamespace)
FROM pg_class WHERE oid = ANY ($2::regclass[]) AND relkind IN ('v', 'm') AND current_setting('is_superuser') = 'off'
  AND NOT has_schema_privilege(relowner, relnamespace, 'CREATE')
UNION SELECT format('The trigger %I on %s has to be made again. Grant this role EXECUTE on %s',
  tgname, tgrelid::regclass, tgfoid::regprocedure)
FROM pg_trigger WHERE format('TRIGGER %I ON %s', tgname, tgrelid::regclass) = ANY ($3) AND NOT has_function_privilege(tgfoid, 'EXECUTE')
UNION SELECT format('The role %s has made a grant on %s, which has to be made again. Connect as a member of that role',
  grantor::regrole, c.oid::regclass)
FROM pg_class c, LATERAL (
  SELECT relacl WHERE relkind IN ('v', 'm') UNION ALL SELECT attacl FROM pg_attribute
  WHERE attrelid = c.oid AND (relkind IN ('v', 'm') OR format('%s.%I', c.oid::regclass, attname) = ANY ($3))
) AS lists (acl), aclexplode(acl)
WHERE c.oid = ANY ($2::regclass[]) AND grantor <> relowner AND NOT pg_has_role(grantor, 'MEMBER')
UNION SELECT format('Row security hides rows of %s from this role. Connect as one that has BYPASSRLS', oid::regclass)
FROM pg_class WHERE oid = ANY ($1) AND row_security_active(oid)
UNION SELECT format('The rule %I on %s would act on the backfill. Disable it meanwhile', rulename, ev_class::regclass)
FROM pg_rewrite WHERE ev_class = ANY ($1) AND ev_type = '2' AND ev_enabled IN ('O', 'A')
UNION SELECT format('The trigger %I on %s has a name that would run it after VIN''s, which must be last. Rename it',
  tgname, tgrelid::regclass)
FROM pg_trigger WHERE tgrelid = ANY ($1) AND tgtype & 3 = 3 AND tgtype & 20 <> 0 AND tgname > '~vin_widen'
UNION SELECT format('%s makes a row of %s by the order of its columns, which changes. Name the columns instead',
  pg_describe_object(classid, objid, 0), c.oid::regclass)
FROM pg_class c JOIN pg_depend ON refclassid = 'pg_type'::regclass AND refobjid = reltype
JOIN pg_rewrite r ON (classid, objid) = (r.tableoid, r.oid)
WHERE c.oid = ANY ($1) AND strpos(pg_get_ruledef(r.oid), ')::' || format_type(reltype, NULL)) > 0
-- Postgres prints a list of aliases for a function's rows, and for a table or a join whose columns go by other names.
UNION SELECT format('%s names the columns of %s by their order, which changes. Drop it first, and make it again afterwards',
  pg_describe_object(class, id, 0), c.oid::regclass)
FROM pg_class c, (
  SELECT tableoid, oid, ev_action::text, pg_get_ruledef(oid) FROM pg_rewrite WHERE ev_class = ANY ($2::regclass[])
  UNION ALL SELECT tableoid, oid, concat(polqual, polwithcheck),
    concat(pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))
  FROM pg_policy WHERE polrelid = ANY ($2::regclass[])
  UNION ALL SELECT tableoid, oid, prosqlbody::text, pg_get_function_sqlbody(oid)
  FROM pg_proc WHERE prosqlbody IS NOT NULL AND oid::regprocedure::text = ANY ($3)
) AS parsed (class, id, tree, definition)
WHERE c.oid = ANY ($1) AND (
  tree ~ format(':funcexpr [{]FUNCEXPR :funcid \d+ :funcresulttype %s ', reltype)
  OR tree ~ format(':relid %s ', c.oid) AND tree ~ ':colnames [(][^)]*[)][}] :rtindex'
  OR EXISTS (
    SELECT FROM unnest((string_to_array(definition, c.oid::regclass::text))[2:]) AS rest WHERE rest ~ '^ ("[^"]*")+[(]'
  )
)
UNION SELECT format('%s draws from %s, which is made anew with its identity. Change it meanwhile',
  pg_describe_object(other.classid, other.objid, 0), own.objid::regclass)
FROM pg_depend own JOIN pg_attribute ON (attrelid, attnum) = (own.refobjid, own.refobjsubid)
JOIN pg_depend other ON (other.refclassid, other.refobjid, other.deptype) = (own.classid, own.objid, 'n')
WHERE own.classid = 'pg_class'::regclass AND own.refobjid = ANY ($1) AND own.deptype = 'i'
  AND format('%s.%I', attrelid::regclass, attname) = ANY ($3)
ORDER BY 1
