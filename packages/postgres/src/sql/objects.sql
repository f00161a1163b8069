DECLARE
  installed text[];
  publication name;
  existing oid[] := ARRAY(SELECT oid FROM pg_proc WHERE proname = ANY (@functions@));
BEGIN
  IF to_regprocedure(@schemaPrefix@ || 'vin_format()') IS NOT NULL THEN
    installed := @schema@.vin_format();
    IF installed[1] <> '1' THEN
      RAISE 'VIN_STATE_VERSION %: a later VIN installed this schema. Upgrade @vin-id/postgres.', installed[1];
    ELSIF installed[2] <> '@layout@' THEN
      RAISE 'VIN_LAYOUT_MISMATCH % is installed, and this SQL is for @layout@. Use the same layout, or another schema for unrelated IDs.', installed[2];
    ELSIF installed[4] <> '@keysBelow@/@until@' THEN
      RAISE 'VIN_LEGACY_MISMATCH % is installed as legacy (keysBelow/until), and this SQL is for @keysBelow@/@until@. Use the installed values.', installed[4];
    END IF;
  END IF;

@body@
END
