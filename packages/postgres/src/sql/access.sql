DECLARE
  owner oid := (SELECT proowner FROM pg_proc WHERE oid = to_regprocedure(@schemaPrefix@ || 'vin_format()'));
  -- Supabase's roles for requests over HTTP.
  web text[] := ARRAY(SELECT rolname::text FROM pg_roles WHERE rolname IN ('anon', 'authenticated'));
  named text[] := @grantTo@;
  callers text[] := named;
  narrowed boolean := false;
  item record;
  role_name text;
BEGIN
  -- Whoever applies this, one role owns it all, and so can apply it again.
  FOR item IN
    SELECT oid, relowner, relnamespace FROM pg_class
    WHERE oid IN (to_regclass(@tableText@), to_regclass(@sequence@), to_regclass(@opened@))
  LOOP
    IF NOT has_schema_privilege(owner, item.relnamespace, 'USAGE') THEN
      EXECUTE format('GRANT USAGE, CREATE ON SCHEMA %s TO %s', item.relnamespace::regnamespace, owner::regrole);
    END IF;
    IF item.relowner <> owner THEN
      EXECUTE format('ALTER TABLE %s OWNER TO %s', item.oid::regclass, owner::regrole);
    END IF;
    FOREACH role_name IN ARRAY web LOOP
      IF has_table_privilege(role_name, item.oid, 'SELECT, INSERT, UPDATE, DELETE, TRUNCATE') THEN
        EXECUTE format('REVOKE ALL ON %s FROM %I', item.oid::regclass, role_name);
      END IF;
    END LOOP;
  END LOOP;

  -- With no roles named, the callers are those of vin_grant, so applying this again lifts no limit.
  IF named IS NULL THEN
    callers := ARRAY(
      SELECT CASE grantee WHEN 0 THEN 'public' ELSE pg_get_userbyid(grantee)::text END
      FROM pg_proc, aclexplode(coalesce(proacl, acldefault('f', proowner)))
      WHERE pronamespace = to_regnamespace(@schemaQuoted@) AND proname = 'vin_grant'
    );
    narrowed := web <> '{}' AND callers && (web || 'public'::text);
  END IF;
  IF narrowed THEN
    -- Generators may be running under any other role.
    IF installed IS NOT NULL AND 'public' = ANY (callers) THEN
      callers := callers || ARRAY(
        SELECT rolname::text FROM pg_roles WHERE NOT rolsuper AND rolname !~ '^pg_'
          AND NOT EXISTS (SELECT FROM unnest(web) AS member WHERE pg_has_role(member, oid, 'MEMBER'))
      );
    END IF;
    callers := ARRAY(SELECT unnest(callers) EXCEPT SELECT unnest(web || 'public'::text));
  END IF;

  FOR item IN
    SELECT oid, proname, proowner, proname = ANY (@open@) AS open, proname = ANY (@requests@) AS requested FROM pg_proc
    WHERE proname = ANY (@functions@)
      AND pronamespace IN (to_regnamespace(@schemaQuoted@), to_regnamespace(@homeQuoted@))
  LOOP
    IF item.proowner <> owner THEN
      EXECUTE format('ALTER FUNCTION %s OWNER TO %s', item.oid::regprocedure, owner::regrole);
    END IF;
    -- vin_next keeps its callers: it cannot harm other IDs, and inserts over HTTP may rely on it already.
    CONTINUE WHEN item.open OR (named IS NULL AND item.oid = ANY (existing) AND (NOT narrowed OR item.proname = 'vin_next'));
    FOR role_name IN
      SELECT CASE grantee WHEN 0 THEN 'public' ELSE pg_get_userbyid(grantee)::text END
      FROM pg_proc, aclexplode(coalesce(proacl, acldefault('f', proowner))) WHERE oid = item.oid AND grantee <> owner
    LOOP
      EXECUTE format('REVOKE ALL ON FUNCTION %s FROM %I CASCADE', item.oid::regprocedure, role_name);
    END LOOP;
    CONTINUE WHEN NOT item.requested;
    FOREACH role_name IN ARRAY callers LOOP
      EXECUTE format('GRANT EXECUTE ON FUNCTION %s TO %I', item.oid::regprocedure, role_name);
    END LOOP;
  END LOOP;

  FOREACH role_name IN ARRAY coalesce(named, '{}') LOOP
    IF NOT has_schema_privilege(role_name, @schemaText@, 'USAGE') THEN
      EXECUTE format('GRANT USAGE ON SCHEMA %s TO %I', @schemaQuoted@, role_name);
    END IF;
  END LOOP;
END;
