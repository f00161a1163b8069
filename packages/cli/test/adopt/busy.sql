-- Much of what an online widening has to restate, on tables that an application can write to while it does.
CREATE TABLE users (
  id serial PRIMARY KEY WITH (fillfactor = 80),
  name text NOT NULL,
  boss integer REFERENCES users ON UPDATE CASCADE ON DELETE SET NULL,
  edits numeric NOT NULL DEFAULT 0,
  CONSTRAINT not_own_boss CHECK (id <> boss),
  CONSTRAINT by_name UNIQUE (name) INCLUDE (id)
);
CREATE TABLE posts (
  id integer GENERATED ALWAYS AS IDENTITY (START 5 CACHE 1) PRIMARY KEY,
  "user ""id""" integer NOT NULL DEFAULT 1 REFERENCES users ON UPDATE CASCADE ON DELETE CASCADE,
  readers integer[] DEFAULT '{}',
  title text
);
CREATE TABLE likes (
  user_id integer REFERENCES users ON UPDATE CASCADE ON DELETE CASCADE DEFERRABLE,
  post smallint,
  PRIMARY KEY (user_id, post)
);
CREATE TABLE wide (owner bigint REFERENCES users ON UPDATE CASCADE ON DELETE CASCADE, name text REFERENCES users (name) ON DELETE CASCADE);
CREATE TABLE log (entry text);

INSERT INTO users (name) SELECT 'user ' || n FROM generate_series(1, 3000) n;
UPDATE users SET boss = id - 100 WHERE id % 10 = 0 AND id > 100;
INSERT INTO posts ("user ""id""", readers, title) SELECT id, ARRAY[id, 1], name FROM users ORDER BY id;
INSERT INTO likes SELECT id, id + 4 FROM users WHERE id % 2 = 0 UNION ALL SELECT 1, 9999;
INSERT INTO wide SELECT id, name FROM users WHERE id % 7 = 0;
ALTER TABLE likes ADD FOREIGN KEY (post) REFERENCES posts ON DELETE CASCADE NOT VALID;
ALTER TABLE likes ADD CONSTRAINT positive CHECK (post > 0) NO INHERIT NOT VALID;

CREATE FUNCTION id(bigint) RETURNS bigint IMMUTABLE LANGUAGE sql AS 'SELECT $1';
CREATE INDEX by_user ON posts ("user ""id""" DESC NULLS LAST, title) WHERE title <> '"id"' AND id > 0;
CREATE INDEX by_call ON users (id(id), (boss % 7));
CREATE INDEX by_reader ON posts USING gin (readers);
CREATE INDEX ON users (boss);
CREATE STATISTICS pairs ON user_id, post FROM likes;
ALTER STATISTICS pairs SET STATISTICS 20;
ALTER INDEX by_call ALTER COLUMN 1 SET STATISTICS 50;
ALTER TABLE likes CLUSTER ON likes_pkey, REPLICA IDENTITY USING INDEX likes_pkey;
ALTER TABLE users ALTER boss SET STATISTICS 7, ALTER boss SET (n_distinct = 5);
ALTER TABLE posts ALTER readers SET STORAGE MAIN;
COMMENT ON COLUMN users.id IS 'The key';
COMMENT ON INDEX by_user IS 'Newest first';
COMMENT ON CONSTRAINT users_pkey ON users IS 'A $sql$ key';
COMMENT ON CONSTRAINT not_own_boss ON users IS 'A check';
COMMENT ON CONSTRAINT users_boss_fkey ON users IS 'A link';
COMMENT ON STATISTICS pairs IS 'Pairs';
COMMENT ON SEQUENCE posts_id_seq IS 'An identity';
GRANT USAGE ON posts_id_seq, users_id_seq TO reader;
GRANT SELECT (id, name, boss, edits), UPDATE (boss) ON users TO reader;

CREATE VIEW tallies AS SELECT u.id, u.name, count(*) FROM users u JOIN posts ON "user ""id""" = u.id GROUP BY u.id;
CREATE VIEW leaders AS SELECT name FROM tallies WHERE count > 1;
GRANT SELECT ON tallies TO reader;
CREATE MATERIALIZED VIEW later AS SELECT id FROM users WITH NO DATA;
CREATE FUNCTION newest() RETURNS bigint LANGUAGE sql RETURN (SELECT max(id) FROM users);
ALTER TABLE posts ENABLE ROW LEVEL SECURITY;
CREATE POLICY own ON posts TO reader USING ("user ""id""" = current_setting('app.user')::bigint);

CREATE FUNCTION note_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN INSERT INTO log VALUES (TG_NAME || NEW.id); RETURN NEW; END $$;
CREATE FUNCTION count_edit() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN NEW.edits := OLD.edits + 1; RETURN NEW; END $$;
CREATE TRIGGER zz_edits BEFORE UPDATE ON users FOR EACH ROW EXECUTE FUNCTION count_edit();
CREATE TRIGGER on_any AFTER INSERT OR UPDATE ON users FOR EACH ROW WHEN (NEW.id > 0 AND NEW.name <> 'WHEN (') EXECUTE FUNCTION note_change('EXECUTE');
ALTER TABLE users ENABLE ALWAYS TRIGGER on_any;
COMMENT ON TRIGGER on_any ON users IS 'Always';
CREATE TRIGGER on_key AFTER UPDATE OF id ON users FOR EACH ROW EXECUTE FUNCTION note_change();
CREATE TRIGGER on_statement AFTER UPDATE ON posts WHEN (true) EXECUTE FUNCTION note_change();
CREATE CONSTRAINT TRIGGER at_commit AFTER UPDATE ON posts INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION note_change();
