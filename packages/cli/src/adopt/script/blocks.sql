-- name: locks
-- Ordinary traffic takes its locks in any order, so holding one while waiting long for the next would deadlock with it.
-- Each try is therefore short, and lets go of everything if it fails. It goes on for as long as lock_timeout says.
DECLARE
    vin_limit text := current_setting('lock_timeout');
    vin_start timestamptz := clock_timestamp();
    vin_hold interval := least(@hold@, current_setting('deadlock_timeout')::interval / 2);
    vin_order oid[] := ARRAY(
      WITH RECURSIVE tree (oid) AS (
        SELECT unnest(@relations@)
        UNION SELECT inhrelid FROM pg_inherits JOIN tree ON inhparent = tree.oid
      ) SELECT oid FROM tree JOIN pg_class USING (oid) ORDER BY relkind IN ('v', 'm') DESC, relkind = 'S', oid DESC);
    vin_try timestamptz;
    vin_wait interval;
  BEGIN
    -- This lock stops no reader or writer. Autovacuum gives way only to a wait that is longer than the tries below.
    FOR vin_item IN SELECT oid FROM pg_class WHERE oid = ANY (vin_order) AND relkind = 'r' AND pg_has_role(relowner, 'USAGE')
      AND has_table_privilege(oid, 'UPDATE, DELETE, TRUNCATE') ORDER BY oid
    LOOP
      EXECUTE format('LOCK ONLY %s IN SHARE UPDATE EXCLUSIVE MODE', vin_item.oid::regclass);
    END LOOP;
    FOR vin_round IN 1..2147483647 LOOP
      vin_try := clock_timestamp();
      BEGIN
        -- LOCK takes no sequence or materialized view, and for a view takes all its tables. Naming the owner locks just one.
        FOR vin_item IN SELECT oid, CASE
          WHEN relkind IN ('r', 'p') AND has_table_privilege(oid, 'UPDATE, DELETE, TRUNCATE')
            THEN format('LOCK ONLY %s', oid::regclass)
          WHEN pg_has_role(relowner, 'USAGE') THEN format('ALTER TABLE %s OWNER TO %s', oid::regclass, relowner::regrole)
        END AS statement FROM pg_class WHERE oid = ANY (vin_order) ORDER BY array_position(vin_order, oid) LOOP
          vin_wait := vin_try + vin_hold - clock_timestamp();
          -- Whoever has a later lock is often waiting for an earlier one, so most tries do not wait long for those.
          IF vin_item.oid <> vin_order[1] AND vin_round % 8 <> 0 THEN vin_wait := least(vin_wait, '10 ms'); END IF;
          PERFORM set_config('lock_timeout', greatest(1, ceil(extract(epoch FROM vin_wait) * 1000))::integer::text, true);
          IF vin_item.statement IS NOT NULL THEN EXECUTE vin_item.statement; END IF;
        END LOOP;
        EXIT;
      EXCEPTION WHEN lock_not_available OR deadlock_detected THEN
        IF vin_limit <> '0' AND clock_timestamp() > vin_start + vin_limit::interval THEN
          RAISE lock_not_available USING MESSAGE = format('Gave up on %s after the lock timeout of %s. Nothing has changed.',
            vin_item.oid::regclass, vin_limit);
        END IF;
        vin_order := vin_item.oid || array_remove(vin_order, vin_item.oid);
        PERFORM pg_sleep(extract(epoch FROM clock_timestamp() - vin_try) * (0.5 + random()));
      END;
    END LOOP;
    PERFORM set_config('lock_timeout', vin_limit, true);
  END;

-- name: recompile
-- A connection keeps the types that a PL/pgSQL function met when it first ran, until the function is altered. Any of
-- them may have read a changed column into a record, so each gets the setting that it already has.
FOR vin_item IN SELECT p.oid, prosecdef FROM pg_proc p JOIN pg_language l ON l.oid = prolang
    WHERE lanname = 'plpgsql' AND proname !~ '^vin_' AND pg_has_role(proowner, 'USAGE')
      AND has_schema_privilege(pronamespace, 'USAGE') AND NOT pg_is_other_temp_schema(pronamespace)
  LOOP
    EXECUTE format('ALTER ROUTINE %s SECURITY %s', vin_item.oid::regprocedure,
      CASE WHEN vin_item.prosecdef THEN 'DEFINER' ELSE 'INVOKER' END);
  END LOOP;

-- name: unchanged
-- Only the version of Postgres that printed a definition prints it the same. A developer's database, or a migration
-- tool's scratch one, has other owners and grants.
IF current_setting('server_version_num')::integer / 10000 = @major@ THEN BEGIN
    PERFORM @settings@;
    FOR vin_item IN SELECT name FROM (VALUES @digests@) AS printed (name, digest, with_rights),
      (SELECT (@database@) = @printedIn@) AS origin (here)
    WHERE CASE WHEN here THEN with_rights ELSE digest END IS DISTINCT FROM
      CASE WHEN name LIKE '%)' THEN md5(pg_get_functiondef(to_regprocedure(name))) ELSE (@fingerprint@) END
    LOOP
      RAISE '% has changed since this SQL was printed. Run vin adopt widen again.', vin_item.name USING ERRCODE = 'VIN01';
    END LOOP;
    RAISE SQLSTATE 'VIN00'; -- Puts the settings back.
  EXCEPTION WHEN SQLSTATE 'VIN00' THEN NULL; END; END IF;

-- name: revokeAll
-- Default privileges may have given the new relation more than the old one had.
FOR vin_item IN SELECT DISTINCT grantee FROM pg_class, aclexplode(coalesce(relacl, acldefault('r', relowner)))
    WHERE oid = @name@::regclass AND (@fromOwnerToo@ OR grantee <> relowner)
  LOOP
    EXECUTE format('REVOKE ALL ON %s FROM %s', @name@,
      CASE vin_item.grantee WHEN 0 THEN 'PUBLIC' ELSE vin_item.grantee::regrole::text END);
  END LOOP;

-- name: withSetting
DECLARE vin_was text := current_setting(@name@); BEGIN
    PERFORM set_config(@name@, @value@, true);
    @statement@
    PERFORM set_config(@name@, vin_was, true);
  END;

-- name: partNames
-- The first pass clears the way, in case two have swapped names.
FOR vin_pass IN 1..2 LOOP FOR vin_item IN
    SELECT rename || quote_ident(CASE vin_pass WHEN 1 THEN 'vin_' || oid ELSE wanted END) AS statement FROM (VALUES
      @names@
    ) AS kept (part, part_role, wanted) JOIN (@parts@
    ) AS parts ON relation = to_regclass(part) AND role = part_role AND name <> wanted
  LOOP EXECUTE vin_item.statement; END LOOP; END LOOP;

-- name: pauseTriggers
-- They are looked up as it runs, so none is missed. Postgres 14 counts a partition's copy of a trigger as internal.
CREATE TEMPORARY TABLE vin_paused AS
    WITH RECURSIVE tree (oid) AS (
      SELECT unnest(@tables@) UNION SELECT inhrelid FROM pg_inherits JOIN tree ON inhparent = tree.oid
    )
    SELECT tgrelid::regclass AS relation, format('TRIGGER %I', tgname) AS what, tgenabled AS state FROM pg_trigger
    WHERE tgrelid IN (TABLE tree) AND (NOT tgisinternal OR tgconstraint = 0)
    UNION ALL SELECT ev_class, format('RULE %I', rulename), ev_enabled FROM pg_rewrite WHERE ev_class IN (TABLE tree);
  FOR vin_item IN SELECT * FROM pg_temp.vin_paused WHERE state <> 'D' LOOP
    EXECUTE format('ALTER TABLE ONLY %s DISABLE %s', vin_item.relation, vin_item.what);
  END LOOP;

-- name: resumeTriggers
SET CONSTRAINTS ALL IMMEDIATE;
  FOR vin_item IN SELECT * FROM pg_temp.vin_paused WHERE state <> 'D' LOOP
    EXECUTE format('ALTER TABLE ONLY %s ENABLE %s %s', vin_item.relation,
      CASE vin_item.state WHEN 'R' THEN 'REPLICA' WHEN 'A' THEN 'ALWAYS' END, vin_item.what);
  END LOOP;
  DROP TABLE pg_temp.vin_paused;
