-- name: dependents
-- What depends on column $2 of relation $1, or with NULL on any part of it, leaving out what Postgres handles itself.
SELECT DISTINCT kind, CASE kind WHEN 'view' THEN coalesce(ev_class, objid) ELSE objid END AS oid, description
FROM pg_depend d JOIN pg_class target ON target.oid = $1 JOIN pg_type row_type ON row_type.oid = target.reltype
LEFT JOIN pg_rewrite r ON classid = r.tableoid AND r.oid = objid
LEFT JOIN pg_class c ON classid = c.tableoid AND c.oid = objid
LEFT JOIN pg_constraint k ON classid = k.tableoid AND k.oid = objid AND contype <> 'f'
LEFT JOIN pg_attrdef a ON classid = a.tableoid AND a.oid = objid
LEFT JOIN pg_trigger t ON classid = t.tableoid AND t.oid = objid
LEFT JOIN pg_proc p ON classid = p.tableoid AND p.oid = objid,
pg_describe_object(classid, objid, objsubid) AS description,
LATERAL (SELECT replace(classid::regclass::text, '"', '')) AS named (class),
LATERAL (SELECT CASE
  -- An index that Postgres would not make again as it is: one that only some partitions have, a partitioned one
  -- whose options are not its root's, or one that names an operator class for the old type.
  WHEN $2::integer IS NOT NULL AND deptype = 'a' AND EXISTS (
    SELECT FROM pg_index JOIN pg_class i ON i.oid = indexrelid
    LEFT JOIN pg_class root ON root.oid = pg_partition_root(i.oid)
    WHERE i.oid IN (c.oid, k.conindid) AND (
      i.relkind = 'I' AND (NOT indisvalid OR i.reloptions IS DISTINCT FROM root.reloptions) OR EXISTS (
        SELECT FROM unnest(indkey::smallint[], indclass::oid[]) AS part (attnum, opclass)
        JOIN pg_opclass o ON o.oid = opclass
        WHERE attnum = $2 AND NOT opcdefault AND opcintype = ANY ('{int2, int4, _int2, _int4}'::regtype[])
      ))
  ) THEN 'obstacle'
  WHEN deptype = 'i' OR tgparentid <> 0 OR tgname ~ '^~vin_' OR c.relkind IN ('i', 'I', 'S') THEN NULL
  WHEN rulename = '_RETURN' OR c.relkind IN ('v', 'm') THEN 'view'
  WHEN adrelid = $1 AND (adnum = $2 OR $2 IS NULL) THEN NULL
  WHEN class IN ('pg_trigger', 'pg_policy', 'pg_rewrite') THEN class
  WHEN class IN ('pg_constraint', 'pg_statistic_ext') AND $2 IS NOT NULL THEN NULL
  -- A function can do without its body for a while, unless an index, a check or a column has to call it meanwhile.
  WHEN prosqlbody IS NOT NULL AND refclassid = 'pg_class'::regclass AND NOT EXISTS (
    SELECT FROM pg_depend caller WHERE (caller.refclassid, caller.refobjid) = (p.tableoid, p.oid)
      AND caller.classid IN ('pg_class'::regclass, 'pg_constraint'::regclass, 'pg_statistic_ext'::regclass)
  ) THEN class
  ELSE 'obstacle'
END) AS sorted (kind)
WHERE kind IS NOT NULL AND (
  refclassid = 'pg_class'::regclass AND refobjid = $1 AND refobjsubid = coalesce($2::integer, refobjsubid)
  OR refclassid = 'pg_type'::regclass AND refobjid IN (row_type.oid, row_type.typarray)
    AND ($2 IS NULL OR c.relkind IN ('r', 'p', 'm'))
)
-- Postgres 14 does not record that a view uses the columns of the rows that a function returns.
UNION SELECT 'view', ev_class, pg_describe_object(r.tableoid, r.oid, 0) FROM pg_rewrite r, pg_class target
WHERE current_setting('server_version_num')::integer < 150000 AND target.oid = $1 AND rulename = '_RETURN' AND r.oid >= 16384
  AND ev_action::text ~ format(':funcexpr [{]FUNCEXPR :funcid \d+ :funcresulttype %s ', reltype)
ORDER BY description

-- name: view
SELECT oid, oid::regclass::text AS name, relkind = 'm' AS materialized, relispopulated AS populated
FROM pg_class WHERE oid = $1

-- name: pg_trigger
-- This and the next two give the object's kind, name, table and definition, and what puts back its state of firing.
SELECT 'TRIGGER' AS kind, tgname AS name, tgrelid::regclass::text AS table, pg_get_triggerdef(oid) AS definition, ARRAY(
  SELECT format('ALTER TABLE IF EXISTS ONLY %s %s TRIGGER %I', part.tgrelid::regclass,
    CASE part.tgenabled WHEN 'D' THEN 'DISABLE' WHEN 'R' THEN 'ENABLE REPLICA' ELSE 'ENABLE ALWAYS' END, tgname)
  FROM pg_trigger part WHERE tgname = t.tgname AND part.tgenabled <> 'O'
    AND (part.oid = t.oid OR part.tgrelid IN (SELECT relid FROM pg_partition_tree(t.tgrelid)))
) AS states FROM pg_trigger t WHERE oid = $1

-- name: pg_rewrite
SELECT 'RULE' AS kind, rulename AS name, ev_class::regclass::text AS table, pg_get_ruledef(oid) AS definition, ARRAY(
  SELECT format('ALTER TABLE %s %s RULE %I', ev_class::regclass,
    CASE ev_enabled WHEN 'D' THEN 'DISABLE' WHEN 'R' THEN 'ENABLE REPLICA' ELSE 'ENABLE ALWAYS' END, rulename)
  WHERE ev_enabled <> 'O'
) AS states FROM pg_rewrite WHERE oid = $1

-- name: pg_policy
SELECT 'POLICY' AS kind, polname AS name, polrelid::regclass::text AS table, '{}'::text[] AS states, concat(
  format('CREATE POLICY %I ON %s AS %s FOR %s TO %s', polname, polrelid::regclass,
    CASE WHEN polpermissive THEN 'PERMISSIVE' ELSE 'RESTRICTIVE' END,
    CASE polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE' WHEN 'd' THEN 'DELETE' ELSE 'ALL' END,
    (SELECT string_agg(CASE role WHEN 0 THEN 'PUBLIC' ELSE role::regrole::text END, ', ') FROM unnest(polroles) AS role)),
  ' USING (' || pg_get_expr(polqual, polrelid) || ')',
  ' WITH CHECK (' || pg_get_expr(polwithcheck, polrelid) || ')'
) AS definition FROM pg_policy WHERE oid = $1

-- name: pg_proc
SELECT oid::regprocedure::text AS name, pg_get_functiondef(oid) AS definition, pg_get_function_sqlbody(oid) AS body
FROM pg_proc WHERE oid = $1

-- name: fingerprint
-- A digest of all that is dropped with a relation or stated anew, and of its rights if asked. For a table that is only
-- its triggers, rules and policies.
SELECT md5(string_agg(part, ' ' ORDER BY part COLLATE "C")) FROM pg_class c, LATERAL (
      SELECT pg_get_ruledef(oid) || ev_enabled::text FROM pg_rewrite WHERE ev_class = c.oid
      UNION ALL SELECT pg_get_triggerdef(oid) || tgenabled::text FROM pg_trigger WHERE tgrelid = c.oid AND NOT tgisinternal
      UNION ALL SELECT concat(polname, polcmd, polpermissive, polroles::regrole[],
        pg_get_expr(polqual, c.oid), pg_get_expr(polwithcheck, c.oid)) FROM pg_policy WHERE polrelid = c.oid
      UNION ALL SELECT part FROM (
        SELECT concat(reloptions, obj_description(c.oid, 'pg_class'))
        UNION ALL SELECT concat(relowner::regrole, unnest(coalesce(relacl, acldefault('r', relowner)))) WHERE @rights@
        UNION ALL SELECT concat(attname, CASE WHEN @rights@ THEN attacl END, col_description(c.oid, attnum))
          FROM pg_attribute WHERE attrelid = c.oid
        UNION ALL SELECT pg_get_indexdef(indexrelid) FROM pg_index WHERE indrelid = c.oid
      ) AS own (part) WHERE relkind IN ('v', 'm')
    ) AS parts (part) WHERE c.oid = to_regclass(@name@)

-- name: database
SELECT concat(oid, ' ', datname) FROM pg_database WHERE datname = current_database()
