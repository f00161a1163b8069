-- VIN, layout @layout@. One statement, so it applies whole or not at all. Safe to apply again.
DO $vin$
DECLARE
  installed text[];
  known boolean;
  home text := @schemaText@;
  path text := current_setting('search_path');
BEGIN
  PERFORM pg_advisory_xact_lock(5654862, 1);
  -- IF NOT EXISTS would ask for the right to create schemas even when this one is there.
  IF NOT EXISTS (SELECT FROM pg_namespace WHERE nspname = @schemaText@) THEN
    CREATE SCHEMA @schema@;
  END IF;

  known := EXISTS (SELECT FROM pg_proc JOIN pg_namespace n ON n.oid = pronamespace WHERE nspname = @schemaText@ AND proname = 'vin_format');
  IF known THEN
    installed := @schema@.vin_format();
    IF installed[1] <> '1' THEN
      RAISE 'VIN_STATE_VERSION %: a later VIN installed this schema. Upgrade @vin-id/postgres.', installed[1];
    ELSIF installed[2] <> '@layout@' THEN
      RAISE 'VIN_LAYOUT_MISMATCH % is installed, and this SQL is for @layout@. Use the same layout, or another schema for unrelated IDs.', installed[2];
    END IF;
  END IF;

  -- Migration tools drop tables and sequences in public that they do not know, so ours go beside it where they can.
  IF home = 'public' AND to_regclass('public.vin_state') IS NULL THEN
    IF to_regnamespace('vin_data') IS NULL AND has_database_privilege(current_database(), 'CREATE') THEN
      CREATE SCHEMA vin_data;
    END IF;
    home := coalesce(to_regnamespace('vin_data')::text, home);
  END IF;
  PERFORM set_config('search_path', quote_ident(home) || ', pg_temp', true);

  <<objects>>
  BEGIN
@body@
  END;

  PERFORM set_config('search_path', path, true);
END
$vin$;
