-- VIN, layout @layout@. One statement, so it applies whole or not at all. Safe to apply again.
DO $vin$
DECLARE
  path text := current_setting('search_path');
  chatter text := current_setting('client_min_messages');
  current name := current_schema();
  beside boolean := false;
  legacy text[];
  objects text := $objects$
@body@
  $objects$;
BEGIN
  PERFORM set_config('search_path', 'pg_catalog, pg_temp', true), set_config('client_min_messages', 'warning', true);
@patience@  PERFORM pg_advisory_xact_lock(5654862, 1);
  -- IF NOT EXISTS would ask for the right to create schemas even when this one is there.
  IF NOT EXISTS (SELECT FROM pg_namespace WHERE nspname = @schemaText@) THEN
    CREATE SCHEMA @schema@;
  END IF;

  -- Migration tools drop unknown tables from the schema of an application, so the table goes in a schema beside it.
  -- A table that is in use stays where it is. So do the sequences, since two sets at once would repeat IDs.
  IF @besideTable@ <> @homeTable@ THEN
    beside := EXISTS (
      SELECT FROM pg_proc WHERE oid = to_regprocedure(@schemaPrefix@ || 'vin_inspect()') AND strpos(prosrc, @besideTable@) > 0
    );
    -- A table that has been out of use must not come back with its old state.
    IF NOT beside AND to_regnamespace(@besideQuoted@) IS NOT NULL THEN
      DROP TABLE IF EXISTS @beside@.vin_state;
    END IF;
    beside := (beside OR (to_regclass(@homeTableText@) IS NULL AND (current = @schemaText@ OR EXISTS (
      SELECT FROM pg_class WHERE relnamespace = to_regnamespace(@schemaQuoted@) AND relkind IN ('r', 'p')
    )))) AND (to_regnamespace(@besideQuoted@) IS NOT NULL OR has_database_privilege(current_database(), 'CREATE'));
    IF beside IS TRUE AND to_regnamespace(@besideQuoted@) IS NULL THEN
      CREATE SCHEMA @beside@;
    END IF;
  END IF;
  objects := replace(objects, '<table>', CASE WHEN beside THEN @besideTable@ ELSE @homeTable@ END);
  objects := replace(objects, '<table as text>', CASE WHEN beside THEN @besideTableSource@ ELSE @homeTableSource@ END);

  -- Migration tools drop tables and sequences in public that they do not know, so ours go beside it where they can.
  IF @schemaText@ = 'public' THEN
    IF to_regclass('public.vin_state') IS NOT NULL
      OR (to_regnamespace('vin_data') IS NULL AND NOT has_database_privilege(current_database(), 'CREATE'))
    THEN
      objects := replace(objects, '"vin_data"', '"public"');
    ELSIF to_regnamespace('vin_data') IS NULL THEN
      CREATE SCHEMA vin_data;
    END IF;
  END IF;

  -- SQL that was made without the legacy option keeps the installed one.
  IF to_regprocedure(@schemaPrefix@ || 'vin_format()') IS NOT NULL THEN
    legacy := string_to_array((@schema@.vin_format())[4], '/');
  END IF;
  objects := replace(objects, '<installed keysBelow>', coalesce(legacy[1]::bigint::text, 'NULL'));
  objects := replace(objects, '<installed until>', coalesce(legacy[2]::bigint::text, 'NULL'));

  EXECUTE format('DO %L', replace(objects, '<installed shard>', coalesce((@installedShard@)::text, 'NULL')));
  PERFORM set_config('search_path', path, true), set_config('client_min_messages', chatter, true);
END
$vin$;
