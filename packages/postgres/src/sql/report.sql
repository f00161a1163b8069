json_build_object(
  'now', floor(extract(epoch FROM clock_timestamp()) * 1000),
  'standby', pg_is_in_recovery(),
  'fsync', current_setting('fsync') = 'on',
  'readOnly', current_setting('default_transaction_read_only') = 'on',
  'replicated', EXISTS (SELECT FROM pg_stat_replication),
  'synchronous', current_setting('synchronous_standby_names') <> '',
  'lacksStandby', @lacksStandby@,
  'unlogged', EXISTS (
    SELECT FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace WHERE relname = 'vin_state' AND relpersistence = 'u'
      AND nspname IN (@schema@, 'vin_data_' || @schema@, CASE @schema@ WHEN 'public' THEN 'vin_data' END)
  ),
  'published', EXISTS (SELECT FROM pg_publication WHERE puballtables),
  'mayCreate', coalesce(
    (SELECT has_schema_privilege(oid, 'CREATE') FROM pg_namespace WHERE nspname = @schema@),
    has_database_privilege(current_database(), 'CREATE')
  ),
  'sqlShard', (
    SELECT substring(prosrc FROM '[|] [(]([0-9]+)::bigint << ')::integer FROM pg_proc
    JOIN pg_namespace n ON n.oid = pronamespace WHERE nspname = @schema@ AND proname = 'vin_next' LIMIT 1
  ),
  'open', EXISTS (
    SELECT FROM pg_proc JOIN pg_namespace n ON n.oid = pronamespace,
      (SELECT 'public' UNION SELECT rolname FROM pg_roles WHERE rolname IN ('anon', 'authenticated')) AS roles (role)
    WHERE nspname = @schema@ AND proname IN ('vin_request', 'vin_grant', 'vin_release', 'vin_ordered')
      AND has_function_privilege(role, pg_proc.oid, 'EXECUTE') AND has_schema_privilege(role, n.oid, 'USAGE')
  )
)
