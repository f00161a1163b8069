import { fitsNumbers } from "@vin-id/core/adapter";
import { type Adoption, typeNumber, vinFunction } from "../adoption.ts";
import { missingFunctions } from "../catalog/functions.ts";
import { allHolders, byTopTable, type Key, refuse } from "../catalog/keys.ts";
import { oldKeys, otherUsers } from "../catalog/old-keys.ts";
import { sequenceRoutines } from "../catalog/routines.ts";
import { type Column, distinct, label, tablesOf } from "../catalog/schema.ts";
import { aboutSuspects, narrowSuspects } from "../catalog/suspects.ts";
import { lockAll } from "../script/blocks.ts";
import { anyColumn, comment, execute, fail, IS_NARROW, type Plan, section } from "../script/script.ts";
import { identifier, literal, plain } from "../sql-text.ts";
import { tooNarrow } from "../widening.ts";

function vinNext(adoption: Adoption, key: Key): string {
  return `${vinFunction(adoption, "vin_next")}(${typeNumber(adoption, key)})`;
}

/** The key's own column, in its table and in each partition or child. */
function copies({ column, holders }: Key): Column[] {
  const found = [column];
  for (const { table } of found)
    found.push(...holders.filter((other) => other.name === column.name && other.table.parents.includes(table.oid)));
  return found;
}

/** The keys whose default is not yet `vin_next` with their number. */
export function unswitched(adoption: Adoption): Key[] {
  return adoption.keys.filter((key) => copies(key).some((column) => column.default !== vinNext(adoption, key)));
}

export function notWidened(adoption: Adoption): string[] {
  return tooNarrow(adoption).map((column) => `${label(column)} is ${plain(column.type)}. Apply \`vin adopt widen\`.`);
}

/** VIN's installation between two lines that mark it, with a sentence for the top. Nothing if the database has it. */
export async function installation(adoption: Adoption): Promise<{ summary: string[]; statements: string[] }> {
  const sql = await missingFunctions(adoption);
  if (!sql) return { summary: [], statements: [] };
  const [start, end] = ["===== START OF VIN'S INSTALLATION =====", "===== END OF VIN'S INSTALLATION ====="];
  return {
    summary: [
      `The ${sql.trim().split("\n").length} lines between the two marks below install VIN's functions. They are what \`vin sql\` prints, and touch none of your tables.`,
      "For a shorter migration, apply `vin sql` in one of its own, and print this again.",
    ],
    statements: ["", comment(start), execute(sql), comment(end)],
  };
}

export async function switchKeys(adoption: Adoption): Promise<Plan> {
  const { legacy } = adoption.vin;
  const keys = unswitched(adoption);
  const { faults, warnings } = await oldKeys(adoption);
  const columns = keys.flatMap(copies);
  const unused: string[] = [];
  for (const sequence of distinct(columns.flatMap((column) => column.sequence ?? []))) {
    const users = (await otherUsers(adoption, sequence, columns)).join(", ");
    const identity = columns.some((column) => column.identity && column.sequence === sequence);
    if (identity && users)
      faults.push(
        `The sequence ${plain(sequence)} goes with its identity, but is also used by: ${users}. Change those first.`,
      );
    else if (users) warnings.push(`The sequence ${plain(sequence)} is kept, as it is also used by: ${users}.`);
    else if (!identity) unused.push(sequence);
  }
  warnings.push(
    ...notWidened(adoption),
    ...aboutSuspects(adoption, narrowSuspects(adoption)),
    ...sequenceRoutines(adoption.routines, tablesOf(adoption.keys.map(({ column }) => column))),
  );
  refuse(faults);
  const install = await installation(adoption);
  if (keys.length === 0)
    return {
      ...install,
      summary: ["Nothing to switch: each key's default is vin_next.", ...install.summary],
      warnings,
    };

  for (const column of columns.filter(({ partitions }) => partitions))
    warnings.push(
      `${label(column)} is what its table is partitioned by. Make sure that a partition takes the new keys.`,
    );

  const change = (key: Key): string[] => {
    const { table, name, identity } = key.column;
    const alter = `ALTER TABLE ${table.name} ALTER ${identifier(name)}`;
    return [
      ...(identity ? [`${alter} DROP IDENTITY IF EXISTS;`] : []),
      `${alter} SET DEFAULT ${vinNext(adoption, key)};`,
    ];
  };
  const holders = [...byTopTable(adoption.schema, allHolders(keys)).values()]
    .flat()
    .filter(({ type, baseType }) => type === baseType);
  // Serial keys have gone on being issued since this was printed.
  const stillBelow = (sequence: string): string =>
    fail(
      `pg_sequence_last_value(to_regclass(${literal(sequence)})) >= ${legacy?.keysBelow}`,
      `The sequence ${plain(sequence)} has passed legacy.keysBelow.`,
    );
  return {
    summary: [
      `Makes vin_next the default of ${keys.map(({ column }) => label(column)).join(", ")}, in place of a serial or an identity.`,
      `Rewrites 0 rows. ${whoMustBeReady(adoption)} Once it has made a key, the columns cannot go back to 32 bits.`,
      ...install.summary,
    ],
    warnings,
    statements: [
      // It can be printed before widen is applied, so that both are reviewed together.
      fail(anyColumn(holders, IS_NARROW), "A key or a reference is not a bigint yet. Apply vin adopt widen first."),
      ...install.statements,
      ...lockAll(keys.flatMap(({ column: { table, sequence } }) => [table.name, sequence ?? []].flat())),
      ...section("The switch.", [
        ...keys.flatMap(({ column: { sequence } }) => (legacy && sequence ? [stillBelow(sequence)] : [])),
        ...keys.flatMap(change),
        ...unused.map((sequence) => `DROP SEQUENCE IF EXISTS ${sequence};`),
      ]),
    ],
  };
}

function whoMustBeReady({ vin }: Adoption): string {
  return fitsNumbers(vin.layout)
    ? "The new keys fit a JS number. Apply it once no running process or client keeps a key in 32 bits."
    : "The new keys do not fit a JS number. Apply it once every running process and client can read a 64-bit key.";
}
