import { setTimeout as sleep } from "node:timers/promises";
import { localPgbouncer, localPostgres, sql, until } from "@vin-id/testing";
import fc from "fast-check";
import { test } from "vitest";
import { database, server, types, USERS } from "../adopt/database.ts";
import { busy, byPlainWiden, config, stateOf, WIDEN } from "../adopt/online.ts";
import { vin } from "../vin.ts";

const EXECUTE = `${WIDEN} --online --execute`;
const RUNS = "FROM pg_stat_activity WHERE application_name = 'vin adopt' AND datname = current_database()";

/** Has the command wait at the first statement that matches a pattern, for as long as `keeper` holds a lock. */
async function gate(db, context) {
  const keeper = await db.connect(context, db.admin);
  await keeper.query(`SELECT pg_advisory_lock(1); CREATE SCHEMA gate; GRANT USAGE ON SCHEMA gate TO PUBLIC;
    CREATE TABLE gate.stop (pattern text); INSERT INTO gate.stop VALUES (NULL); GRANT SELECT ON gate.stop TO PUBLIC;
    CREATE FUNCTION gate.wait() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN
      IF current_query() ~ (TABLE gate.stop) THEN
        PERFORM set_config('lock_timeout', '0', true), pg_advisory_xact_lock(1);
      END IF;
    END $$;
    CREATE EVENT TRIGGER gate ON ddl_command_start EXECUTE FUNCTION gate.wait()`);
  const count = async (query) => (await sql(db.admin, query)).length;
  return {
    /** Runs the command until it waits there, or at `isThere`. Then it does `meanwhile`, and kills it. */
    async killAt(pattern, { args = EXECUTE, isThere = `SELECT ${RUNS} AND wait_event = 'advisory'`, meanwhile } = {}) {
      await keeper.query("UPDATE gate.stop SET pattern = $1", [pattern]);
      const stop = new AbortController();
      const run = db.adopt(args, config, { signal: stop.signal });
      await Promise.race([until(() => count(isThere)), run.then(({ stderr }) => Promise.reject(new Error(stderr)))]);
      await meanwhile?.();
      stop.abort();
      await run;
      await until(async () => !(await count(`SELECT ${RUNS}`)));
    },
    remove: () => keeper.query("DROP SCHEMA gate CASCADE"),
  };
}

/** Three clients, each on users of its own, so that their statements give the same result in any interleaving. */
async function traffic(db, context) {
  const [done, state] = [[], { running: true }];
  const work = async (own) => {
    const client = await db.connect(context);
    const picks = fc.sample(fc.tuple(fc.nat(6), fc.nat(288)), { seed: own, numRuns: 20_000 });
    for (const [at, [kind, place]] of picks.entries()) {
      if (!state.running) return;
      const [old, fresh] = [
        `SELECT id FROM users WHERE name = 'user ${101 + place * 10 + own}'`,
        10_000 + at * 3 + own,
      ];
      const statement = [
        `INSERT INTO users (id, name) VALUES (${fresh}, 'new ${fresh}')`,
        `INSERT INTO posts (id, "user ""id""", readers) OVERRIDING SYSTEM VALUE SELECT ${fresh}, id, ARRAY[id] FROM (${old}) AS one`,
        `UPDATE users SET id = ${fresh} WHERE id = (${old})`,
        `UPDATE posts SET title = 'edited ${at}' WHERE "user ""id""" = (${old})`,
        `INSERT INTO likes (user_id, post) SELECT "user ""id""", id FROM posts WHERE "user ""id""" = (${old}) AND id < 9999 ON CONFLICT DO NOTHING`,
        place % 8 ? "SELECT FROM leaders LIMIT 1" : `DELETE FROM users WHERE id = (${old})`,
        `SELECT * FROM users WHERE id = (${old}) FOR UPDATE`,
      ][kind];
      await client.query(statement);
      done.push(statement);
      await sleep(20);
    }
  };
  const clients = Promise.all([0, 1, 2].map(work));
  clients.catch(() => {});
  return async () => {
    state.running = false;
    await clients;
    return done;
  };
}

test("killed in each phase under traffic, it carries on, and ends as the plain widen does", async (context) => {
  const { expect } = context;
  const db = await database(busy, { asOwner: true });
  const [{ killAt, remove }, stop, holder] = [
    await gate(db, context),
    await traffic(db, context),
    await db.connect(context),
  ];
  await killAt('ALTER TABLE "public"."posts" ADD');
  await killAt("^never", {
    args: `${EXECUTE} --rows-per-second 500`,
    isThere: "SELECT FROM pg_description WHERE description ~ '^[1-9]\\d* to '",
  });
  await killAt("^ALTER TABLE .* VALIDATE", {
    async meanwhile() {
      expect((await db.adopt(EXECUTE, config)).stderr).toContain("Another online widening is running");
      expect((await db.adopt(WIDEN, config)).stderr).toContain("under way");
    },
  });
  // An index build waits for a transaction that is older than itself, and is left invalid.
  await holder.query("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
  await killAt("^never", { isThere: `SELECT ${RUNS} AND query ~ '^CREATE' AND wait_event = 'virtualxid'` });
  await holder.query("COMMIT");
  await killAt("vin_widen_validation\\(\\) RETURNS");
  await killAt("^ALTER TABLE .* VALIDATE CONSTRAINT .*fkey");
  expect((await db.adopt(`${WIDEN} --online --abort`, config)).stderr).toContain("have been swapped");
  expect((await db.adopt("check users=User posts=Post", config)).stdout).toContain("under way");
  await remove();
  expect(await db.adopt(EXECUTE, config)).toMatchObject({ stderr: expect.stringContaining("Validating"), code: 0 });
  const statements = await stop();
  expect(new Set(statements.map((statement) => statement.slice(0, 13))).size).toBe(8);
  expect(await stateOf(db)).toEqual((await byPlainWiden(busy, WIDEN, config, statements)).state);
});

test.concurrent("--abort just before the swap leaves all as it was, and the application could not silence its triggers", async (context) => {
  const db = await database(busy, { asOwner: true });
  const [before, { stdout: plain }] = [await stateOf(db), await db.adopt(WIDEN, config)];
  const { killAt, remove } = await gate(db, context);
  await killAt("vin_widen_validation\\(\\) RETURNS");
  await remove();
  await context.expect(db.query(plain)).rejects.toThrow("under way");
  const reader = await db.connect(context, db.admin.replace("postgres@", "reader@"));
  context.expect((await reader.query("SELECT * FROM users")).rowCount).toBe(3000);
  await context
    .expect(reader.query("SET vin.filling = on; UPDATE users SET boss = 2 WHERE id = 1"))
    .rejects.toThrow("table log");
  context.expect((await db.adopt(`${WIDEN} --online --abort`, config)).code).toBe(0);
  context.expect(await stateOf(db)).toEqual(before);
});

test.concurrent("it takes in what changes between two runs, and fills rows that have moved behind its place", async (context) => {
  const db = await database(busy, { asOwner: true });
  const changes = [
    "CREATE INDEX late ON likes (post)",
    "ALTER TABLE users DROP CONSTRAINT not_own_boss, ADD CHECK (boss > 0)",
    "CREATE TRIGGER late AFTER UPDATE ON posts FOR EACH ROW EXECUTE FUNCTION note_change()",
    "REVOKE UPDATE (boss) ON users FROM reader",
  ];
  const { killAt, remove } = await gate(db, context);
  await killAt("^COMMENT ON FUNCTION");
  await remove();
  // As after VACUUM FULL or a restore, the notes no longer fit the tables.
  for (const { name } of await db.query("SELECT oid::regprocedure AS name FROM pg_proc WHERE proname ~ '^vin_widen'"))
    await db.query(`COMMENT ON FUNCTION ${name} IS '9 to 9'`);
  await db.query(changes.join(";"));
  context.expect((await db.adopt(EXECUTE, config)).code).toBe(0);
  context.expect(await stateOf(db)).toEqual((await byPlainWiden(busy, WIDEN, config, changes)).state);
});

test.concurrent("it passes over a locked row until it is free, and outlasts a reader from before the backfill", async (context) => {
  const db = await database(
    "CREATE TABLE users (id serial); CREATE TABLE posts (readers integer[]); INSERT INTO users VALUES (1), (2)",
  );
  const [old, locker, { killAt, remove }] = [
    await db.connect(context),
    await db.connect(context),
    await gate(db, context),
  ];
  const args = "widen users=User --online --execute";
  await killAt('ALTER TABLE "public"."posts" ADD', { args });
  await remove();
  await locker.query("BEGIN; SELECT FROM users WHERE id = 1 FOR UPDATE");
  await old.query("BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
  const run = db.adopt(args, config);
  const filled = async () =>
    (await db.query("TABLE users")).filter((row) => !Object.values(row).includes(null)).map(({ id }) => id);
  await until(async () => `${await filled()}` === "2");
  await locker.query("COMMIT");
  await until(async () => (await db.query(`SELECT ${RUNS} AND query ~ 'backend_xmin'`)).length);
  context.expect((await old.query("SELECT id FROM users ORDER BY id")).rows).toEqual([{ id: 1 }, { id: 2 }]);
  await old.query("COMMIT");
  context
    .expect([(await run).code, await db.query("TABLE users ORDER BY id")])
    .toEqual([0, [{ id: "1" }, { id: "2" }]]);
});

test.concurrent("it refuses a pooler, through which its settings would reach the application", async ({
  expect,
  onTestFinished,
}) => {
  const pooler = await localPgbouncer(server.port);
  onTestFinished(pooler.stop);
  expect((await vin(`adopt widen users=1 --online --execute --database ${pooler.url}`)).stderr).toContain("pooler");
});

const shapes = fc.array(
  fc.record({
    key: fc.constantFrom(
      "serial",
      "smallserial",
      "bigserial",
      "integer GENERATED ALWAYS AS IDENTITY (MAXVALUE 9999)",
      "bigint GENERATED ALWAYS AS IDENTITY",
    ),
    adopted: fc.boolean(),
    links: fc.array(
      fc.record({
        to: fc.nat(3),
        type: fc.constantFrom("integer", "smallint", "bigint", "integer NOT NULL DEFAULT 1"),
        rule: fc.constantFrom("", "ON DELETE CASCADE", "ON UPDATE CASCADE DEFERRABLE INITIALLY DEFERRED", "NOT VALID"),
        extras: fc.subarray([
          (t, c) => `CREATE INDEX ON ${t} (${c}, note)`,
          (t, c) => `CREATE UNIQUE INDEX ON ${t} (id, (${c} + 1)) WHERE ${c} IS NOT NULL`,
          (t, c) => `CREATE INDEX ON ${t} USING hash (${c})`,
          (t, c) => `ALTER TABLE ${t} ADD UNIQUE (${c}, id)`,
          (t, c) => `ALTER TABLE ${t} ADD CHECK (${c} IN (1, 2, 3) OR coalesce(${c}, id) > 0)`,
          (t, c) => `CREATE VIEW ${t}_${c} AS SELECT id, ${c} FROM ${t} UNION SELECT 1, max(${c}) FROM ${t}`,
          (t, c) => `CREATE POLICY ${c} ON ${t} USING (${c} = ANY (ARRAY[id, 1]))`,
          (t, c) => `CREATE STATISTICS ${t}_${c}_stats ON ${c}, note FROM ${t}`,
          (t, c) => `GRANT SELECT (${c}) ON ${t} TO reader WITH GRANT OPTION`,
          (t, c) =>
            `CREATE TRIGGER ${c} BEFORE UPDATE ON ${t} FOR EACH ROW WHEN (OLD.${c} > 0 OR NEW.note = 'x') EXECUTE FUNCTION touch()`,
        ]),
      }),
      { maxLength: 3 },
    ),
  }),
  { minLength: 2, maxLength: 4 },
);

test.concurrent.for(fc.sample(shapes, { seed: 25, numRuns: 10 }))(
  "random schema %# ends as under the plain widen",
  async (tables, { expect }) => {
    const ddl = [
      "CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.note := ''touched''; RETURN NEW; END'",
      ...tables.flatMap(({ key, links }, at) => [
        `CREATE TABLE t${at} (${[`id ${key} PRIMARY KEY`, ...links.map(({ type }, n) => `c${n} ${type}`), "note text"]})`,
        `INSERT INTO t${at} (${["note", ...links.map((_, n) => `c${n}`)]}) SELECT ${["n", ...links.map((_, n) => `1 + n * ${n} % 200`)]} FROM generate_series(1, 200) n`,
      ]),
      ...tables.flatMap(({ links }, at) =>
        links.flatMap(({ to, rule, extras }, n) => [
          `ALTER TABLE t${at} ADD FOREIGN KEY (c${n}) REFERENCES t${to % tables.length} ${rule}`,
          ...extras.map((extra) => extra(`t${at}`, `c${n}`)),
        ]),
      ),
    ].join(";\n");
    const args = `widen ${tables.flatMap(({ adopted }, at) => (adopted || at === 0 ? [`t${at}=1`] : [])).join(" ")}`;
    const [db, plain] = await Promise.all([database(ddl, { asOwner: true }), byPlainWiden(ddl, args)]);
    expect(await db.adopt(`${args} --online --execute`)).toMatchObject({ stderr: expect.anything(), code: 0 });
    expect(await stateOf(db)).toEqual(plain.state);
  },
);

test.concurrent("it names all that it cannot carry over, and changes nothing", async ({ expect }) => {
  const plpgsql = (name, body, declared = "") =>
    `CREATE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql AS $$ DECLARE ${declared} BEGIN ${body}; RETURN NULL; END $$;
    CREATE TRIGGER ${name} AFTER INSERT ON users FOR EACH ROW EXECUTE FUNCTION ${name}();`;
  const db = await database(
    `${USERS} CREATE TABLE history (LIKE users);
    ${plpgsql("spreads", "INSERT INTO history SELECT NEW.*")}
    ${plpgsql("copies", "INSERT INTO history SELECT u.* FROM users AS u")}
    ${plpgsql("lists", "INSERT INTO public.users VALUES (1, now())")}
    ${plpgsql("fills", "SELECT id, made INTO one FROM users", "one users%ROWTYPE;")}
    ${plpgsql("mixes", "SELECT * INTO one FROM users", "one history;")}
    ${plpgsql("safe", "SELECT * INTO one FROM users; PERFORM to_jsonb(NEW.*), count(*) FROM users WHERE EXISTS (SELECT * FROM users); INSERT INTO users (made) VALUES (now())", "one record;")}
    CREATE FUNCTION returns_listed() RETURNS SETOF users LANGUAGE sql AS 'SELECT id, made FROM users';
    CREATE FUNCTION safe_all() RETURNS SETOF users LANGUAGE sql AS 'SELECT * FROM users';
    CREATE TABLE parts (owner bigint REFERENCES users, day date) PARTITION BY RANGE (day);
    CREATE TABLE notes (owner integer REFERENCES users, n bigint, UNIQUE (owner) DEFERRABLE, EXCLUDE (owner WITH =));
    INSERT INTO notes VALUES (1, 0); ALTER TABLE notes ADD CONSTRAINT positive CHECK (n > 0) NOT VALID;
    CREATE TABLE hidden (owner integer REFERENCES users); ALTER TABLE hidden ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
    CREATE RULE quiet AS ON UPDATE TO notes DO INSTEAD NOTHING;
    CREATE TRIGGER "é" BEFORE UPDATE ON notes FOR EACH ROW EXECUTE FUNCTION suppress_redundant_updates_trigger();
    CREATE MATERIALIZED VIEW kept AS SELECT id FROM users`,
    { asOwner: true },
  );
  await sql(db.admin, "CREATE PUBLICATION feed FOR TABLE users; CREATE VIEW theirs AS SELECT id FROM users");
  const dump = await db.dump();
  const { code, stderr } = await db.adopt("widen users=User --online --execute");
  expect([code, await db.dump()]).toEqual([1, dump]);
  for (const reason of [
    "--accept copies,fills,lists,mixes,returns_listed,spreads\n",
    "parts has partitions",
    "publication feed",
    "materialized view kept",
    "notes_owner_key on notes is deferrable",
    "notes_owner_excl on notes is an exclusion",
    "NOT VALID constraint positive",
    "rows of hidden",
    "rule quiet",
    "trigger é",
    "theirs belongs to the role postgres",
  ])
    expect(stderr).toContain(reason);
});

/** Why an owner's online widening of `users` is refused, once it is plain that nothing was changed. */
async function refusal(expect, ddl, asAdmin = "") {
  const db = await database(`${USERS} ${ddl}`, { asOwner: true });
  await sql(db.admin, asAdmin);
  const dump = await db.dump();
  const { code, stderr } = await db.adopt("widen users=User --online --execute");
  expect([code, await db.dump()]).toEqual([1, dump]);
  return stderr;
}

test.concurrent("it refuses what it would restate with a list of aliases, which goes by order", async ({ expect }) => {
  const stderr = await refusal(
    expect,
    `CREATE TABLE notes (id bigint); CREATE FUNCTION everyone() RETURNS SETOF users LANGUAGE sql AS 'TABLE users';
    CREATE VIEW called AS SELECT id FROM everyone();
    CREATE VIEW aliased AS SELECT a FROM users AS u (a);
    CREATE VIEW joined AS SELECT a FROM (users CROSS JOIN notes) AS j (a, b, c);
    CREATE VIEW clashing AS SELECT u.id FROM users FULL JOIN notes USING (id), users AS u;
    CREATE POLICY known ON notes USING (id IN (SELECT a FROM users AS u (a)));
    CREATE FUNCTION newest() RETURNS bigint LANGUAGE sql RETURN (SELECT max(a) FROM users AS u (a));
    CREATE VIEW safe AS SELECT id, n FROM users AS u JOIN notes USING (id), generate_series(1, 2) AS s (n)`,
  );
  expect(
    stderr
      .match(/(?<=(view|policy|function) )\w+(?=.* by their order)/g)
      .sort()
      .join(),
  ).toBe("aliased,called,clashing,joined,known,newest");
});

test.concurrent("it names each right that it would turn out to lack", async ({ expect }) => {
  const stderr = await refusal(
    expect,
    `REVOKE UPDATE, REFERENCES ON users FROM owner; CREATE TABLE notes (owner integer); GRANT SELECT ON users TO reader WITH GRANT OPTION;
    CREATE VIEW theirs AS SELECT id FROM users`,
    `ALTER TABLE notes ADD FOREIGN KEY (owner) REFERENCES users; ALTER VIEW theirs OWNER TO guest;
    REVOKE CREATE ON SCHEMA public FROM PUBLIC;
    CREATE STATISTICS pairs ON id, made FROM users;
    CREATE FUNCTION newest() RETURNS bigint LANGUAGE sql RETURN (SELECT max(id) FROM users);
    CREATE FUNCTION audit() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END'; REVOKE ALL ON FUNCTION audit FROM PUBLIC;
    CREATE TRIGGER audit AFTER UPDATE ON users EXECUTE FUNCTION audit();
    SET ROLE reader; GRANT SELECT (id) ON users TO guest`,
  );
  for (const reason of [
    "lacks UPDATE on users",
    "lacks REFERENCES on users",
    "theirs cannot be given back to the role guest",
    "pairs belongs to the role postgres",
    "newest() belongs to the role postgres",
    "EXECUTE on audit()",
    "reader has made a grant on users",
  ])
    expect(stderr).toContain(reason);
});

test.concurrent("it follows whole rows through views and functions", async ({ expect }) => {
  const stderr = await refusal(
    expect,
    `CREATE VIEW active AS TABLE users; CREATE TABLE history (LIKE users);
    CREATE FUNCTION everyone() RETURNS SETOF users LANGUAGE sql AS 'SELECT * FROM users';
    CREATE FUNCTION safe() RETURNS SETOF users LANGUAGE sql AS 'SELECT * FROM everyone()';
    CREATE FUNCTION copies() RETURNS void LANGUAGE sql AS 'INSERT INTO history SELECT * FROM everyone()';
    CREATE FUNCTION fills() RETURNS void LANGUAGE plpgsql AS 'DECLARE one users; BEGIN SELECT * INTO one FROM active; END';
    CREATE FUNCTION gives() RETURNS SETOF users LANGUAGE sql AS 'SELECT * FROM active'`,
  );
  expect(stderr).toContain("--accept copies,fills,gives\n");
});

async function endsAsPlain(expect, ddl) {
  const args = "widen users=User";
  const [db, plain] = await Promise.all([database(USERS + ddl, { asOwner: true }), byPlainWiden(USERS + ddl, args)]);
  expect(await db.adopt(`${args} --online --execute`)).toMatchObject({ stderr: expect.anything(), code: 0 });
  expect(await stateOf(db)).toEqual(plain.state);
}

test.concurrent("the backfill does not fire a trigger on a generated column", ({ expect }) =>
  endsAsPlain(
    expect,
    `ALTER TABLE users ADD known boolean GENERATED ALWAYS AS (made IS NOT NULL) STORED;
    CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''fired''; END';
    CREATE TRIGGER on_known AFTER UPDATE OF known ON users FOR EACH ROW EXECUTE FUNCTION fail()`,
  ));

test.concurrent("it tells a column from the unit of time of the same name", ({ expect }) =>
  endsAsPlain(
    expect,
    `CREATE TABLE terms (year integer REFERENCES users, began date, CHECK (extract(year FROM began) > year));
    INSERT INTO terms VALUES (1, '2024-01-01')`,
  ));

test.concurrent("it warns of upserts on a unique column of its own", async ({ expect }) => {
  const db = await database(`${USERS} CREATE TABLE profiles (owner integer PRIMARY KEY REFERENCES users)`);
  expect((await db.adopt("widen users=User --online")).stdout).toMatch(/duplicate key error: .*profiles_pkey/);
});

test.concurrent("it names a row that was an orphan all along, and finishes once that is mended", async ({ expect }) => {
  const db = await database(`${USERS} CREATE TABLE notes (owner integer REFERENCES users);
    SET session_replication_role = replica; INSERT INTO notes VALUES (99)`);
  const run = () => db.adopt("widen users=User --online --execute");
  expect((await run()).stderr).toMatch(
    /now bigints.*\(owner\)=\(99\).*\nMend those rows, and run the same command again.\s*$/,
  );
  await db.query("DELETE FROM notes");
  expect((await run()).code).toBe(0);
});

test.concurrent("it waits while a replica lags", async (context) => {
  const primary = await localPostgres();
  const standby = await primary.standby();
  context.onTestFinished(() => Promise.all([primary.stop(), standby.stop()]));
  const db = await database(`${USERS} INSERT INTO users (made) SELECT now() FROM generate_series(1, 5000)`, {
    on: primary,
  });
  await until(async () => (await db.query("SELECT FROM pg_stat_replication WHERE replay_lsn IS NOT NULL")).length);
  await sql(standby.url, "SELECT pg_wal_replay_pause()");
  await until(
    async () => (await sql(standby.url, "SELECT pg_get_wal_replay_pause_state() AS state"))[0].state === "paused",
  );
  const run = db.adopt("widen users=User --online --execute --max-lag 1", { types });
  const asked = new Set();
  await until(async () => {
    for (const { at } of await db.query(`SELECT query_start::text AS at ${RUNS} AND query ~ 'replay_lsn'`))
      asked.add(at);
    return asked.size > 8;
  });
  const rows = await db.query("TABLE users");
  context.expect(rows.filter((row) => Object.values(row).includes(null)).length).toBeGreaterThan(4000);
  await sql(standby.url, "SELECT pg_wal_replay_resume()");
  context.expect((await run).code).toBe(0);
});
