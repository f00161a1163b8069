// The statements of an online widening, worked out from a survey. None of this reads the database.
import type { Attachment } from "../catalog/dependents.ts";
import { type Column, distinct, type Table, wideType } from "../catalog/schema.ts";
import { addForeignKey, commentOn, dropForeignKey, grant, lockAll, restore, restoreGrants } from "../script/blocks.ts";
import { execute, quoted } from "../script/script.ts";
import { identifier, literal, tokensOf } from "../sql-text.ts";
import { around, attach } from "../widening.ts";
import {
  copyName,
  guarded,
  isCopy,
  isGuarded,
  MOVED_ON,
  onShadows,
  SYNC_TRIGGER,
  shadowOf,
  syncFunction,
  unguarded,
  validationMark,
} from "./scaffold.ts";
import { type Constraint, changes, type Index, type Sequence, type Survey, type TableSurvey } from "./survey.ts";

/** How long one try for the locks may hold traffic up. The rest of half a second is for the change itself. */
const HOLD_MS = 200;
const IMPATIENT = "PERFORM set_config('lock_timeout', '50ms', true);";

const shadow = (column: Column): string => identifier(shadowOf(column));

/** SQL for whether a row's shadows are behind. */
export function unfilled(columns: readonly Column[], row = ""): string {
  const differs = (column: Column): string =>
    `${row}${shadow(column)} IS DISTINCT FROM ${row}${identifier(column.name)}::${wideType(column)}`;
  return `(${columns.map(differs).join(" OR ")})`;
}

export interface Check {
  readonly name: string;
  readonly definition: string;
  /** The numbers of the columns that it is on. */
  readonly columns: readonly number[];
  /** Whether it has to be validated before the swap. */
  readonly valid: boolean;
  /** The user's check that it is a copy of. */
  readonly original?: Constraint;
}

/** First the proof that every row is filled. Then the proof that lets SET NOT NULL skip its scan, and the user's checks. */
export function checksOf(each: TableSurvey): [Check, ...Check[]] {
  const { columns, constraints } = each;
  const check = (definition: string, on: readonly number[], original?: Constraint): Check => ({
    name: copyName(definition, original?.name),
    definition,
    columns: on,
    valid: original?.valid ?? true,
    original,
  });
  const numbers = columns.map(({ number }) => number);
  const copyOf = (one: Constraint): Check =>
    check(onShadows(one.definition.replace(/ NOT VALID$/, ""), columns), shadowNumbers(each, one.columns), one);
  return [
    check(`CHECK (NOT ${unfilled(columns)})`, [...numbers, ...shadowNumbers(each, numbers)]),
    ...columns.filter(({ notNull }) => notNull).map((column) => notNullCheck(each, column)),
    ...constraints.filter((one) => one.expression && changes(each, one) && !isCopy(one.name)).map(copyOf),
  ];
}

function notNullCheck(each: TableSurvey, column: Column): Check {
  const definition = `CHECK (${shadow(column)} IS NOT NULL)`;
  return { name: copyName(definition), definition, columns: shadowNumbers(each, [column.number]), valid: true };
}

/** These columns, with its shadow in the place of each that has one. */
function shadowNumbers({ columns, shadows }: TableSurvey, numbers: readonly number[]): number[] {
  return numbers.map((number) => {
    const column = columns.find((one) => one.number === number);
    return (column && shadows.find(({ name }) => name === shadowOf(column))?.number) ?? number;
  });
}

/** A copy is named after the names in it. A migration can give those names to other columns, and the copy is then stale. */
function isOn(copy: { readonly columns: readonly number[] }, numbers: readonly number[]): boolean {
  // 0 stands for an expression.
  const listed = (columns: readonly number[]): string => distinct(columns.filter(Boolean)).sort().join();
  return listed(copy.columns) === listed(numbers);
}

function isMade({ name, columns }: Check, constraint: Constraint): boolean {
  return constraint.name === name && isOn(constraint, columns);
}

export function unvalidated(each: TableSurvey): Check[] {
  return checksOf(each).filter(
    (check) => check.valid && !each.constraints.some((one) => isMade(check, one) && one.valid),
  );
}

export interface IndexCopy {
  readonly original: Index;
  readonly bare: string;
  readonly create: string;
  readonly built?: Index;
}

export function indexCopies(each: TableSurvey): IndexCopy[] {
  return each.indexes
    .filter((index) => changes(each, index))
    .map((original) => {
      const tokens = tokensOf(original.definition);
      const body = onShadows(tokens.slice(tokens.indexOf("USING")).join(""), each.columns);
      const bare = copyName(original.bare, original.unique, original.tablespace, body);
      return {
        original,
        bare,
        create: `CREATE ${original.unique ? "UNIQUE " : ""}INDEX CONCURRENTLY ${identifier(bare)} ON ${each.table.name} ${body}`,
        built: each.indexes.find(
          (index) => index.bare === bare && index.valid && isOn(index, shadowNumbers(each, original.columns)),
        ),
      };
    });
}

/** The copies that a killed run left invalid, or whose originals have changed. */
export function staleIndexes(each: TableSurvey): string[] {
  const current = indexCopies(each).map(({ built }) => built);
  return each.indexes
    .filter((index) => isCopy(index.bare) && !current.includes(index))
    .map(({ bare }) => beside(each.table, bare));
}

const beside = ({ schema }: Table, name: string): string => `${identifier(schema)}.${identifier(name)}`;

function redefine(trigger: Attachment, definition: string): string[] {
  return [`DROP ${trigger.object};`, ...attach({ ...trigger, definition })];
}

function dropSync(table: Table): string[] {
  return [
    `DROP TRIGGER IF EXISTS ${identifier(SYNC_TRIGGER)} ON ${table.name};`,
    `DROP FUNCTION IF EXISTS ${syncFunction(table)};`,
  ];
}

/** Gives a table its shadows, their checks and their trigger. Nothing if it has them as they should be. */
export function prepare(each: TableSurvey): string[] {
  const { table, columns, shadows, constraints, triggers, rights, login } = each;
  const checks = checksOf(each);
  const added = columns.filter((column) => !shadows.some(({ name }) => name === shadowOf(column)));
  const alterations = [
    ...constraints
      .filter((one) => isCopy(one.name) && !checks.some((check) => isMade(check, one)))
      .map(({ name }) => `DROP CONSTRAINT ${identifier(name)}`),
    ...shadows
      .filter(({ name }) => !columns.map(shadowOf).includes(name))
      .map(({ name }) => `DROP ${identifier(name)}`),
    ...added.map((column) => `ADD ${shadow(column)} ${wideType(column)}`),
    ...checks
      .filter((check) => !constraints.some((one) => isMade(check, one)))
      .map(({ name, definition }) => `ADD CONSTRAINT ${identifier(name)} ${definition} NOT VALID`),
  ];
  const loud = triggers.filter(
    ({ definition }) => !isGuarded(definition) || !definition.includes(`'${login.replaceAll("'", "''")}'`),
  );
  if (alterations.length + loud.length === 0 && each.synced) return [];
  const copies = columns.map((column) => `NEW.${shadow(column)} := NEW.${identifier(column.name)};`).join(" ");
  const trigger = identifier(SYNC_TRIGGER);
  return [
    ...lockAll([table.name], HOLD_MS),
    IMPATIENT,
    ...dropSync(table),
    ...(alterations.length > 0 ? [execute(`ALTER TABLE ${table.name} ${alterations.join(", ")}`)] : []),
    // A role that may read each column can go on using SELECT *.
    ...added.flatMap((column) =>
      rights.grants
        .filter((one) => one.column === column.name)
        .map((one) => grant(table.name, { ...one, column: shadowOf(column) })),
    ),
    execute(
      `CREATE FUNCTION ${syncFunction(table)} RETURNS trigger LANGUAGE plpgsql AS ${quoted(`BEGIN ${copies} RETURN NEW; END`, "body")}`,
    ),
    execute(
      `CREATE TRIGGER ${trigger} BEFORE INSERT OR UPDATE ON ${table.name} FOR EACH ROW WHEN ${unfilled(columns, "NEW.")} EXECUTE FUNCTION ${syncFunction(table)}`,
    ),
    `ALTER TABLE ${table.name} ENABLE ALWAYS TRIGGER ${trigger};`,
    ...loud.flatMap((one) => redefine(one, guarded(one.definition, login))),
  ];
}

/** Takes from a table all that `prepare` and the steps after it have added. */
export function undo(table: Table, shadows: readonly Column[], triggers: readonly Attachment[]): string[] {
  return [
    ...lockAll([table.name], HOLD_MS),
    IMPATIENT,
    ...dropSync(table),
    ...shadows.map(({ name }) => `ALTER TABLE ${table.name} DROP ${identifier(name)};`),
    ...triggers
      .filter(({ definition }) => isGuarded(definition))
      .flatMap((one) => redefine(one, unguarded(one.definition))),
  ];
}

export function isReady({ tables }: Survey): boolean {
  return tables.every(
    (each) =>
      [...prepare(each), ...unvalidated(each), ...staleIndexes(each)].length === 0 &&
      indexCopies(each).every(({ built }) => built),
  );
}

/** An identity's sequence goes with its column, so the shadow gets one like it, which goes on from the same number. */
function keepingSequence({ table, columns }: TableSurvey, swap: readonly string[], sequence: Sequence): string[] {
  const column = columns.find(({ number }) => number === sequence.column) as Column;
  if (!sequence.identity) return [`ALTER SEQUENCE ${sequence.name} OWNED BY ${table.name}.${shadow(column)};`, ...swap];
  const when = column.identity === "a" ? "ALWAYS" : "BY DEFAULT";
  return [
    `DECLARE vin_was record; BEGIN SELECT * INTO vin_was FROM ${sequence.name};`,
    ...swap,
    `ALTER TABLE ${table.name} ALTER ${identifier(column.name)} ADD GENERATED ${when} AS IDENTITY (${sequence.identity});`,
    `PERFORM setval(${literal(sequence.name)}, vin_was.last_value, vin_was.is_called); END;`,
    ...commentOn(`SEQUENCE ${sequence.name}`, sequence.comment),
    ...restoreGrants(sequence.name, sequence.rights),
  ];
}

function swapColumn(each: TableSurvey, column: Column): string[] {
  const { table, constraints, rights } = each;
  const [alter, name] = [`ALTER TABLE ${table.name}`, identifier(column.name)];
  const named = constraints.find((one) => !one.expression && one.columns.includes(column.number));
  const grantsOn = (owner: string): typeof rights.grants => rights.grants.filter((one) => one.column === owner);
  return [
    `${alter} DROP ${name};`,
    `${alter} RENAME ${shadow(column)} TO ${name};`,
    ...(named ? [`${alter} ADD CONSTRAINT ${identifier(named.name)} ${named.definition};`] : []),
    ...commentOn(`CONSTRAINT ${identifier(named?.name ?? "")} ON ${table.name}`, named?.comment ?? null),
    ...(column.notNull && !named ? [`${alter} ALTER ${name} SET NOT NULL;`] : []),
    ...(column.notNull ? [`${alter} DROP CONSTRAINT ${identifier(notNullCheck(each, column).name)};`] : []),
    ...distinct(
      grantsOn(shadowOf(column)).map(({ grantee }) => `REVOKE ALL (${name}) ON ${table.name} FROM ${grantee} CASCADE;`),
    ),
    ...grantsOn(column.name).map((one) => grant(table.name, one)),
  ];
}

function swapIndex({ table, columns }: TableSurvey, { original, bare, built }: IndexCopy): string[] {
  const [copy, name] = [beside(table, bare), identifier(original.bare)];
  const kind = original.constraint === "p" ? "PRIMARY KEY" : "UNIQUE";
  return [
    ...columns
      .filter((column) => built?.labels.includes(shadowOf(column)) && !built.labels.includes(column.name))
      .map((column) => `ALTER TABLE ${copy} RENAME ${shadow(column)} TO ${identifier(column.name)};`),
    `ALTER INDEX ${copy} RENAME TO ${name};`,
    ...(original.constraint ? [`ALTER TABLE ${table.name} ADD CONSTRAINT ${name} ${kind} USING INDEX ${name};`] : []),
    ...commentOn(`CONSTRAINT ${name} ON ${table.name}`, original.comment),
  ];
}

function swapTable(each: TableSurvey): string[] {
  const { table, columns, sequences, statistics } = each;
  const swaps = columns.flatMap((column) => swapColumn(each, column));
  return [
    ...dropSync(table),
    ...statistics.map(({ name }) => `DROP STATISTICS ${name};`),
    ...sequences.reduce((inner, sequence) => keepingSequence(each, inner, sequence), swaps),
    ...each.columnTraits.map(execute),
    ...indexCopies(each).flatMap((copy) => swapIndex(each, copy)),
    ...checksOf(each).flatMap(({ name, original }) =>
      original
        ? [`ALTER TABLE ${table.name} RENAME CONSTRAINT ${identifier(name)} TO ${identifier(original.name)};`]
        : [],
    ),
    ...statistics.flatMap(({ name, definition, comment }) => [
      execute(definition),
      ...commentOn(`STATISTICS ${name}`, comment),
    ]),
  ];
}

/** What is left to do after the swap. */
export interface Remainder {
  readonly tables: readonly string[];
  readonly foreignKeys: readonly (readonly [table: string, name: string])[];
}

/** Puts the shadows in their columns' places. It changes only the catalog, so it takes as long on tables of any size. */
export function swap({ widening, tables, traits, digest }: Survey): string[] {
  const { foreignKeys, columns, always } = widening;
  const remainder: Remainder = {
    tables: tables.map(({ table }) => table.name),
    foreignKeys: foreignKeys.filter(({ valid }) => valid).map(({ table, name }) => [table.name, name]),
  };
  const mark = validationMark(([...columns, ...always][0] as Column).table);
  const change = [
    ...foreignKeys.map(dropForeignKey),
    ...tables.flatMap(swapTable),
    ...restore(traits),
    ...tables.flatMap((each) =>
      checksOf(each).flatMap(({ original }) =>
        commentOn(`CONSTRAINT ${identifier(original?.name ?? "")} ON ${each.table.name}`, original?.comment ?? null),
      ),
    ),
    ...foreignKeys.flatMap((key) =>
      addForeignKey(key.valid ? { ...key, definition: `${key.definition} NOT VALID` } : key),
    ),
  ];
  const isCurrent = `IF coalesce((${digest[0]}), '') <> ${literal(digest[1])} THEN RAISE SQLSTATE '${MOVED_ON}'; END IF;`;
  return [
    `CREATE FUNCTION ${mark} RETURNS void LANGUAGE sql AS '';`,
    ...commentOn(`FUNCTION ${mark}`, JSON.stringify(remainder)),
    ...around(widening, change, HOLD_MS, [IMPATIENT, isCurrent]),
  ];
}
