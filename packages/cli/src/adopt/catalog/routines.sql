-- name: routines
-- The user's own functions and procedures. `arguments` has the type of each that is passed in.
SELECT p.oid, proname AS bare, p.oid::regprocedure::text AS name, lanname AS language,
  coalesce(pg_get_function_sqlbody(p.oid), prosrc) AS source, prosqlbody IS NOT NULL AS parsed,
  ARRAY(SELECT format_type(type, NULL) FROM unnest(proargtypes) AS type) AS arguments,
  ARRAY(
    SELECT jsonb_build_object('name', lower(coalesce(nullif(name, ''), '$' || place)), 'place', place, 'table', typrelid::bigint)
    FROM unnest(coalesce(proallargtypes, proargtypes::oid[]), proargnames) WITH ORDINALITY AS argument (type, name, place)
    JOIN pg_type ON pg_type.oid = type WHERE typrelid <> 0
  ) AS "rowArguments",
  (coalesce(proallargtypes, proargtypes::oid[]) || prorettype) && '{int2, int4, _int2, _int4}'::regtype[]::oid[]
    AS "hasInteger",
  prorettype = 'trigger'::regtype AS "isTrigger", typrelid AS "returnsRowsOf", pg_has_role(proowner, 'USAGE') AS owned
FROM pg_proc p JOIN pg_namespace n ON n.oid = pronamespace JOIN pg_language l ON l.oid = prolang
JOIN pg_type t ON t.oid = prorettype
WHERE nspname !~ '^pg_' AND nspname <> 'information_schema' AND proname !~ '^vin_'
  AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = p.tableoid AND objid = p.oid AND deptype IN ('e', 'i'))
ORDER BY name

-- name: triggers
-- `rows` has the names under which the trigger's function sees the rows of its statement.
SELECT tgname AS name, tgrelid AS table, tgrelid::regclass::text AS "tableName", tgfoid AS routine,
  array_remove(ARRAY[tgnewtable, tgoldtable]::text[], NULL) AS rows
FROM pg_trigger WHERE NOT tgisinternal AND tgparentid = 0 AND tgenabled <> 'D' ORDER BY 3, 1
