import { withVin } from "@vin-id/drizzle";
import { matrix } from "@vin-id/testing";
import * as orm from "drizzle-orm";
import { between, eq, lt, max, sql } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { dialects } from "./schema.ts";

const NANOS = 1_797_833_000_000 * 1e6;
const ROUNDED = Number(2n ** 60n + 1n);
const outcome = (work) => (async () => await work())().catch((error) => error);

/** Where rounded numbers are refused, beside a table that has nothing to do with VIN. */
export function guardCases({ name, dialect, vin, another }) {
  const [core, table, vinColumns] = dialects[dialect];
  const number = dialect === "sqlite" ? core.integer : (column) => core.bigint(column, { mode: "number" });
  const small = core.integer ?? core.int;
  const samples = table("samples", { n: small("n"), at: number("at"), bytes: number("bytes") });
  const owners = table("users", { id: vinColumns(vin).vinId("User", "id").primaryKey() });
  const plain = another();
  const raw = (text) => (dialect === "sqlite" ? plain.run(sql.raw(text)) : plain.execute(sql.raw(text)));
  const reset = async () => {
    await raw("DELETE FROM samples");
    await raw("INSERT INTO samples VALUES (1, 1797832000000000000, 5), (2, 1797831000000000000, 6)");
  };

  describe("the guard against rounded numbers", () => {
    beforeAll(() => raw("CREATE TABLE samples (n integer, at bigint, bytes bigint)"));

    // On libsql all integers are bigints, which VIN turns back into numbers for Drizzle's own columns.
    test.skipIf(name === "libsql").each(
      Object.entries({
        "an insert": (db) => db.insert(samples).values({ n: 3, at: NANOS }),
        "an update by a template": (db) => db.update(samples).set({ at: sql`${NANOS}` }),
        "a read": (db) => db.select().from(samples),
        "a subquery": (db) => db.select().from(db.select({ at: samples.at }).from(samples).as("inner")),
        aggregates: (db) => db.select({ last: max(samples.at), total: sql`sum(${samples.at})` }).from(samples),
        "a range": (db) =>
          db
            .select({ n: samples.n })
            .from(samples)
            .where(between(samples.bytes, 0, 1e18)),
        "a placeholder": (db) =>
          db
            .select({ n: samples.n })
            .from(samples)
            .where(lt(samples.bytes, sql.placeholder("to")))
            .prepare(`guard${Math.random()}`)
            .execute({ to: 1e18 }),
      }),
    )(
      'with "keys", %s on another table is as without VIN, and by default the refusal names the option',
      async (_, work) => {
        const through = async (db) => {
          await reset();
          const result = await work(db);
          return [
            Array.isArray(result) && !result[0]?.affectedRows ? [...result] : "done",
            await plain.select().from(samples),
          ];
        };
        expect(await through(withVin(another(), { guard: "keys" }))).toStrictEqual(await through(plain));
        await reset();
        const strict = await outcome(() => work(withVin(another())));
        // better-sqlite3 reads such a value exactly, as a bigint.
        if (name === "better-sqlite3" && !(strict instanceof Error))
          expect(JSON.stringify(strict, (_, value) => (typeof value === "bigint" ? "exact" : value))).toContain(
            "exact",
          );
        else
          expect(strict).toMatchObject({
            code: "VIN_ROUNDED_KEY",
            message: expect.stringContaining('{ guard: "keys" }'),
          });
      },
    );

    test('with "keys", a reference that is declared in any way is still guarded', async () => {
      const inline = table("samples", { at: number("at").references(() => owners.id) });
      const after = table("samples", { at: number("at") }, ({ at }) => [
        core.foreignKey({ columns: [at], foreignColumns: [owners.id] }),
      ]);
      const remote = table("samples", { at: number("at").references(() => inline.at) });
      const related = table("samples", { at: number("at") });
      const tables = { owners, related };
      const options = matrix
        ? {
            relations: orm.defineRelations(tables, (r) => ({
              owners: { all: r.many.related({ from: r.owners.id, to: r.related.at }) },
            })),
          }
        : {
            schema: {
              ...tables,
              links: orm.relations(related, ({ one }) => ({
                owner: one(owners, { fields: [related.at], references: [owners.id] }),
              })),
            },
          };
      const db = withVin(another(options), { guard: "keys" });
      for (const one of [inline, after, remote, related, core.alias(inline, "other")]) {
        const error = await outcome(() => db.select({ one: sql`1` }).from(one).where(eq(one.at, ROUNDED)));
        expect(error).toMatchObject({ code: "VIN_ROUNDED_KEY", message: expect.not.stringContaining("guard") });
      }
    });

    test("a rounded number is refused anywhere in a template that is about keys", async () => {
      const db = withVin(another());
      for (const query of [
        db.update(owners).set({ id: sql`case when ${owners.id} > 0 then ${ROUNDED} end` }),
        db.delete(owners).where(sql`${owners.id} in (values (1), (${ROUNDED}))`),
        db.delete(owners).where(sql`${owners.id} > 0 and id = ${ROUNDED}`),
      ])
        expect(await outcome(() => query)).toMatchObject({ code: "VIN_ROUNDED_KEY" });
    });

    test('with "keys", a builder that two tables share is guarded only where it is a reference', async () => {
      const shared = { at: number("at") };
      const linked = table("samples", shared, ({ at }) => [
        core.foreignKey({ columns: [at], foreignColumns: [owners.id] }),
      ]);
      const db = withVin(another(), { guard: "keys" });
      const filter = (one) => outcome(() => db.select({ one: sql`1` }).from(one).where(eq(one.at, ROUNDED)));
      expect([await filter(table("samples", shared)), await filter(linked)]).toMatchObject([
        { length: 0 },
        { code: "VIN_ROUNDED_KEY" },
      ]);
    });

    test.runIf(matrix)('with "keys", the columns of a junction table are guarded', async () => {
      const relations = orm.defineRelations({ owners, samples }, (r) => ({
        owners: {
          friends: r.many.owners({ from: r.owners.id.through(r.samples.at), to: r.owners.id.through(r.samples.bytes) }),
        },
      }));
      const db = withVin(another({ relations }), { guard: "keys" });
      for (const row of [{ at: ROUNDED }, { bytes: ROUNDED }])
        expect(await outcome(() => db.insert(samples).values(row))).toMatchObject({ code: "VIN_ROUNDED_KEY" });
    });

    test.runIf(name === "better-sqlite3")(
      'with "keys", a key stays exact in a custom reference and in a subquery',
      async () => {
        const id = 2n ** 60n + 1n;
        await raw("DELETE FROM samples");
        await raw(`INSERT INTO samples VALUES (1, ${id}, 0)`);
        const custom = core.customType({ dataType: () => "integer", fromDriver: BigInt });
        const linked = table("samples", { n: small("n"), at: custom("at").references(() => owners.id) });
        const inner = sql`(select at from samples where n = ${linked.n})`;
        const db = withVin(another(), { guard: "keys" });
        expect(await db.select({ at: linked.at, inner }).from(linked)).toEqual([{ at: id, inner: id }]);
      },
    );

    test("wrapping one database changes no other that shares its tables", async () => {
      await reset();
      const work = async () => [
        await plain.select().from(samples),
        await plain.select().from(samples).where(eq(samples.at, NANOS)),
      ];
      const before = await work();
      await outcome(() => withVin(another()).select().from(samples));
      expect(await work()).toStrictEqual(before);
    });

    test.runIf(dialect === "pg")("an error in reading what a write returns says that the write happened", async () => {
      await reset();
      const db = withVin(another());
      const write = await outcome(() => db.update(samples).set({ bytes: 9 }).returning());
      const read = await outcome(() => db.select().from(samples));
      expect([write, read].map(({ message }) => /write itself has happened/.test(message))).toEqual([true, false]);
      expect(await db.select({ bytes: samples.bytes }).from(samples)).toEqual([{ bytes: 9 }, { bytes: 9 }]);
    });

    test.runIf(dialect === "pg")("an array of numbers is guarded too", async () => {
      const lists = table("lists", { all: number("all").array() });
      const db = withVin(another());
      for (const work of [
        () => db.insert(lists).values({ all: [1, ROUNDED] }),
        () => db.delete(lists).where(eq(lists.all, [ROUNDED])),
      ])
        expect(await outcome(work)).toMatchObject({ code: "VIN_ROUNDED_KEY", statusCode: 400 });
    });
  });
}
