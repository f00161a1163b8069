-- name: owner
SELECT relowner::regrole::text AS owner, relacl IS NOT NULL AS listed FROM pg_class WHERE oid = $1

-- name: grants
-- Those on relation $1 and its columns, in the order that they were made.
SELECT attname AS column, array_agg(privilege_type) AS privileges, is_grantable AS "passesOn",
  attname IS NULL AND count(*) = (SELECT count(*) FROM aclexplode(acldefault('r', relowner))) AS all,
  CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END AS grantee, grantee = relowner AS "toOwner",
  CASE WHEN grantor <> relowner THEN grantor::regrole::text END AS grantor
FROM pg_class c, LATERAL (
  SELECT 0, NULL, relacl
  UNION ALL SELECT attnum, attname, attacl FROM pg_attribute WHERE attrelid = c.oid AND NOT attisdropped
) AS lists (attnum, attname, acl),
aclexplode(acl) WITH ORDINALITY AS entry (grantor, grantee, privilege_type, is_grantable, place)
WHERE c.oid = $1 GROUP BY relowner, attnum, attname, entry.grantor, entry.grantee, is_grantable
ORDER BY attnum, min(place)
