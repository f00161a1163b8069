// MySQL spoils keys in three ways that Postgres does not, each with no error:
// - It compares a bigint with quoted digits as doubles, as in `IN ('1', NULL)`, and so matches neighbouring keys.
// - Without strict mode, or under IGNORE, it stores the largest value that fits a column which is too narrow.
// - An AUTO_INCREMENT counter jumps to the highest key, and then hands out the one that VIN makes next.
// All three depend on the real column, whatever the application declares, so the guard asks the catalog.
import { VinError } from "../../error.ts";
import { smallestLikelyKey, wholeNumberIn } from "../../layout/key-size.ts";
import type { Layout } from "../../layout/layout.ts";
import { hasLostDigits } from "../../rounded.ts";
import type { UnknownColumn } from "../../sql/flow.ts";
import { warner } from "../../warn.ts";
import type { Soon } from "../and-then.ts";
import { type AskDatabase, Catalog, holdsText, type StoredColumn } from "../catalog.ts";
import { isExactNumber, isTooNarrow, rounds } from "./column-types.ts";
import { asIntegers, IntegerText } from "./integer-text.ts";
import { spread } from "./spread.ts";
import { type PlannedValue, planOf } from "./statement-plan.ts";

/** A value on its way into a column. */
export interface MysqlWrite {
  readonly column: UnknownColumn;
  readonly value: unknown;
}

/** A column into which the ORM copies the key of a related row. That may be an old key, which is small. */
export interface MysqlLink {
  readonly column: UnknownColumn;
  /** Whether the statement has IGNORE, under which even strict mode clamps. */
  readonly ignoresErrors: boolean;
}

interface KeyWrite {
  readonly column: UnknownColumn;
  readonly key: bigint;
  /** A JS number may be a measurement, for which a float is right. */
  readonly isExact: boolean;
}

/** No key has fewer digits, so most statements need no second look. */
const LONG_NUMBER = /\d{10}/;

/** One for each database. Its checks give a promise only where they have to ask the catalog. */
export class MysqlGuard {
  private readonly warn = warner();

  /** `givenLayouts` gives those of the generators whose keys may go to this database. A test's stand-in may have none. */
  constructor(
    private readonly givenLayouts: () => readonly (Layout | undefined)[],
    private readonly catalog: Catalog = new Catalog("mysql"),
  ) {}

  /** Checks a statement with `?` for its parameters, and gives the parameters to send. */
  checkStatement(statement: string, given: readonly unknown[], ask: AskDatabase): Soon<readonly unknown[]> {
    this.catalog.noteStatement(statement);
    if (!given.some(isLong) && !LONG_NUMBER.test(statement)) return given;
    const { text, values: params, gather } = spread(statement, given);
    const plan = planOf(text, params.length);
    const writes = this.keyWrites(plan.flatMap((planned) => writesOf(planned, params)));
    // Small numbers are changed too, as one piece of text in a list has MySQL compare the others as doubles.
    const compared = params.some(isPastDoubles) ? plan.filter((planned) => isComparedText(planned, params)) : [];
    const columns = [...writes.map(({ column }) => column), ...compared.flatMap(({ comparedWith }) => comparedWith)];
    return this.catalog.verify(columns, this.orWarn(ask), () => {
      this.refuseNarrow(writes);
      const exact = [...params];
      for (const { source, comparedWith } of compared)
        if (this.areNumbers(comparedWith)) exact[source as number] = asIntegers(params[source as number]);
      return gather(exact);
    });
  }

  /** Checks the writes of an ORM that sends its keys as integers, and whose statements are out of reach. */
  checkWrites(writes: readonly MysqlWrite[], links: readonly MysqlLink[], ask: AskDatabase): Soon<void> {
    const keyWrites = this.keyWrites(writes);
    const columns = [...keyWrites, ...links].map(({ column }) => column);
    return this.catalog.verify(columns, this.orWarn(ask), () => {
      for (const link of links) this.refuseNarrowLink(link);
      this.refuseNarrow(keyWrites);
    });
  }

  private layouts(): Layout[] {
    return this.givenLayouts().filter((layout) => layout !== undefined);
  }

  /** A proxy may not let the catalog be read. If the connection is at fault, the statement fails with its own error. */
  private orWarn(ask: AskDatabase): AskDatabase {
    return async (query) => {
      try {
        return await ask(query);
      } catch (error) {
        // The catalog goes on to information_schema.
        if (query.values.length === 0) throw error;
        this.warn(
          "VIN could not read information_schema.columns, so it has not checked that a key fits its column. Let this user read it, or keep MySQL in strict mode.",
        );
        return [];
      }
    };
  }

  private keyWrites(writes: readonly MysqlWrite[]): KeyWrite[] {
    const ranges = this.layouts().map((layout) => ({ min: smallestLikelyKey(layout), max: layout.maxId }));
    return writes.flatMap(({ column, value }) => {
      const key = integerIn(value);
      const isKey = key !== undefined && ranges.some(({ min, max }) => key >= min && key <= max);
      return isKey ? { column, key, isExact: typeof value !== "number" } : [];
    });
  }

  private areNumbers(columns: readonly UnknownColumn[]): boolean {
    const types = columns.flatMap((column) => this.catalog.find(column)?.type ?? []);
    // Beside a text column, it is the integer that would be compared as a double.
    return types.some(isExactNumber) && !types.some(holdsText);
  }

  private refuseNarrow(writes: readonly KeyWrite[]): void {
    const written = new Set<StoredColumn>();
    for (const { column, key, isExact } of writes) {
      const stored = this.catalog.find(column);
      if (!stored) continue;
      if (isTooNarrow(stored.type, key) || (isExact && rounds(stored.type, key))) throw tooNarrow(stored);
      written.add(stored);
    }
    for (const stored of written) this.warnOf(stored);
  }

  /** Where MySQL would itself refuse a key that does not fit, it is left to, so that old keys can still be linked. */
  private refuseNarrowLink({ column, ignoresErrors }: MysqlLink): void {
    const stored = this.catalog.find(column);
    if (!stored || (isStrict(stored.mode) && !ignoresErrors)) return;
    if (this.layouts().some(({ maxId }) => isTooNarrow(stored.type, maxId))) throw tooNarrow(stored);
  }

  private warnOf({ table, name, extra, mode }: StoredColumn): void {
    if (/auto_increment/i.test(extra)) {
      this.warn(
        `${table}.${name} still has AUTO_INCREMENT. An insert that bypasses VIN gets the highest key plus one, which VIN may make too. Take it off, with ALTER TABLE … MODIFY.`,
      );
    }
    if (!isStrict(mode)) {
      this.warn(
        "MySQL is not in strict mode, so SQL that copies a key into a narrower column stores a wrong one, and VIN sees only keys that you pass. Add STRICT_TRANS_TABLES to sql_mode.",
      );
    }
  }
}

function isStrict(mode: string): boolean {
  return mode.includes("STRICT_");
}

function integerIn(value: unknown): bigint | undefined {
  return wholeNumberIn(value instanceof IntegerText ? String(value) : value);
}

/** Whether a parameter, or an item of it, passes a test. */
function anyIn(param: unknown, test: (value: unknown) => boolean): boolean {
  return Array.isArray(param) ? param.some((item) => anyIn(item, test)) : test(param);
}

function isLong(param: unknown): boolean {
  return anyIn(param, (value) => LONG_NUMBER.test(String(integerIn(value))));
}

function isPastDoubles(param: unknown): boolean {
  return anyIn(param, (value) => hasLostDigits(Number(integerIn(value))));
}

function isComparedText({ source, comparedWith }: PlannedValue, params: readonly unknown[]): boolean {
  const isDigits = (value: unknown): boolean => typeof value === "string" && wholeNumberIn(value) !== undefined;
  return comparedWith.length > 0 && typeof source === "number" && anyIn(params[source], isDigits);
}

function writesOf({ source, storedIn }: PlannedValue, params: readonly unknown[]): MysqlWrite[] {
  // Some versions of TypeORM write a JS number into the text, so a literal counts as one.
  const value = typeof source === "number" ? params[source] : Number(wholeNumberIn(source));
  return storedIn.map((column) => ({ column, value }));
}

function tooNarrow({ table, name, type }: StoredColumn): VinError {
  return new VinError(
    "VIN_SCHEMA",
    `${table}.${name} is ${type} in the database, which cannot hold a key, so the statement was not sent. Make the column a bigint.`,
  );
}
