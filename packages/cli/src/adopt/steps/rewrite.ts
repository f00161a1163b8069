import { type Adoption, rowCounts, typeNumber, vinFunction } from "../adoption.ts";
import { findDependents } from "../catalog/dependents.ts";
import { allHolders, byTopTable, type Key, refuse } from "../catalog/keys.ts";
import { oldKeys, unreadable } from "../catalog/old-keys.ts";
import { type Column, label, linksOf, tablesOf } from "../catalog/schema.ts";
import { aboutSuspects, allSuspects } from "../catalog/suspects.ts";
import { partNames } from "../catalog/traits.ts";
import { derivedValues } from "../catalog/warnings.ts";
import { addForeignKey, dropForeignKey, lockAll, refreshes, restoreNames, withoutTriggers } from "../script/blocks.ts";
import { fail, type Plan, section } from "../script/script.ts";
import { identifier, literal, plain } from "../sql-text.ts";
import { installation, notWidened, unswitched } from "./switch.ts";

const LINKS =
  "Each old key changes, so links that are held outside this database will break: URLs, public IDs, tokens, caches, search indexes and other services. So will keys inside JSON or text.";

/** A time with no zone is read as UTC, which is how the ORMs write it. */
const AS_TIME: Readonly<Record<string, string>> = {
  "timestamp with time zone": "",
  "timestamp without time zone": " AT TIME ZONE 'UTC'",
  '"date"': "::timestamp AT TIME ZONE 'UTC'",
};

const isList = ({ baseType }: Column): boolean => baseType.endsWith("[]");

function isOld({ vin }: Adoption, column: Column): string {
  const [name, range] = [identifier(column.name), `BETWEEN 0 AND ${(vin.legacy?.keysBelow ?? 0n) - 1n}`];
  return isList(column)
    ? `EXISTS (SELECT FROM unnest(${name}) AS items (item) WHERE item ${range})`
    : `${name} ${range}`;
}

const mapOf = ({ keys }: Adoption, key: Key): string => `pg_temp.vin_keys_${keys.indexOf(key) + 1}`;

/** The keys that a column holds, each with the condition for the rows in which it does. */
function targetsOf({ schema, keys }: Adoption, column: Column): [Key, string][] {
  return keys.flatMap((key): [Key, string][] => {
    const links = linksOf(schema).filter(({ from, to }) => from === column && key.holders.includes(to));
    const when =
      links.length > 0 && links.every((link) => link.when) ? links.map((link) => link.when).join(" OR ") : "true";
    return key.holders.includes(column) ? [[key, when]] : [];
  });
}

/** The SQL for a column's new value. */
function rewritten(adoption: Adoption, column: Column): string {
  const old = `target.${identifier(column.name)}`;
  const choices = targetsOf(adoption, column).map(([key, when]) => {
    const newFor = (value: string): string =>
      `coalesce((SELECT keys.new FROM ${mapOf(adoption, key)} AS keys WHERE keys.old = ${value}), ${value})`;
    const list = `ARRAY(SELECT ${newFor("item")} FROM unnest(${old}) WITH ORDINALITY AS items (item, place) ORDER BY place)`;
    return `WHEN (${when}) AND ${isOld(adoption, column)} THEN ${isList(column) ? list : newFor(old)}`;
  });
  return `CASE ${choices.join(" ")} ELSE ${old} END`;
}

/** The SQL for a row's time, and why some rows have none that will do. */
async function timeOf(adoption: Adoption, { column }: Key, name: string): Promise<{ time: string; faults: string[] }> {
  const { catalog, schema, vin } = adoption;
  const source = schema.columns.find((other) => other.table === column.table && other.name === name);
  const cast = AS_TIME[source?.baseType ?? ""];
  if (!source || cast === undefined)
    return {
      time: "",
      faults: [
        `${plain(column.table.name)} has no date or timestamp column ${name}. Rewrite it in a run of its own, with another --time.`,
      ],
    };
  const time = identifier(name) + cast;
  const found = await catalog.attempt(() =>
    catalog.value<string[]>(
      `SELECT ARRAY[count(*) FILTER (WHERE ${time} IS NULL), count(*) FILTER (WHERE ${time} < $1), count(*) - count(DISTINCT ${identifier(column.name)})]::text[] || min(${time})::text
    FROM ${column.table.name} WHERE ${isOld(adoption, column)}`,
      new Date(vin.layout.epoch).toISOString(),
    ),
  );
  if (found instanceof Error) return { time, faults: [unreadable(column, found)] };
  const [blank, early, repeated, first] = found;
  const faults = [
    blank !== "0" && `${label(source)} is NULL in ${blank} old row(s). Give them a time.`,
    repeated !== "0" &&
      `${label(column)} has ${repeated} repeated old key(s), so a reference would not say which row it means.`,
    early !== "0" &&
      `${label(source)} is before the layout's epoch in ${early} old row(s), from ${first}. Choose an earlier epoch before the first insert, or leave the old keys as they are.`,
  ];
  return { time, faults: faults.filter((fault) => fault !== false) };
}

function obstacles({ schema, keys }: Adoption): string[] {
  const pairs = linksOf(schema).filter(({ when }) => !when);
  const mixed = schema.references.filter(({ when }) => when).map(({ from }) => from);
  return keys.flatMap(({ holders, doubtful }) => [
    ...doubtful
      .filter(({ table }) => table.kind === "r")
      .map(
        (column) =>
          `${label(column)} has no foreign key, though a table beside or below it has, so it may hold something else. If it holds these keys, give it one (NOT VALID will do).`,
      ),
    ...holders
      .filter(({ generated, table }) => generated || table.kind === "f")
      .map((column) => `${label(column)} is generated or foreign, so it cannot be rewritten.`),
    ...linksOf(schema)
      .filter(({ to }) => holders.includes(to) && mixed.includes(to))
      .map(
        ({ from, to }) =>
          `${label(from)} refers to ${label(to)}, which holds keys in only some rows. Declare it by a "where" of its own.`,
      ),
    ...pairs
      .filter(({ from, to }) => holders.includes(from) && !holders.includes(to))
      .map(
        ({ from, to }) =>
          `${label(from)} also refers to ${label(to)}, so it cannot take new values. Drop one of its foreign keys.`,
      ),
  ]);
}

export async function rewrite(adoption: Adoption, timeColumn: string): Promise<Plan> {
  const { catalog, schema, keys, vin } = adoption;
  const old = await oldKeys(adoption);
  if (!vin.legacy) refuse(old.warnings.slice(-1).map((warning) => `rewrite needs the legacy option. ${warning}`));
  const times: Awaited<ReturnType<typeof timeOf>>[] = [];
  for (const key of keys) times.push(await timeOf(adoption, key, timeColumn));
  refuse([
    ...notWidened(adoption),
    ...unswitched(adoption).map(({ column }) => `${label(column)} can still get old keys. Apply \`vin adopt switch\`.`),
    ...old.faults,
    ...times.flatMap(({ faults }) => faults),
    ...obstacles(adoption),
    // A reference that is left out would then point at no row.
    ...aboutSuspects(adoption, times.some(({ faults }) => faults.length > 0) ? [] : await allSuspects(adoption)),
  ]);

  const holders = allHolders(keys);
  const groups = byTopTable(schema, holders);
  const tops = [...groups.keys()].map(({ name }) => name);
  const anyOld = (columns: Column[]): string =>
    columns
      .flatMap((column) => targetsOf(adoption, column).map(([, when]) => `(${when}) AND ${isOld(adoption, column)}`))
      .join(" OR ");
  const install = await installation(adoption);
  // A parent table's come first. Added later, one would absorb a matching foreign key that is a partition's own.
  const foreignKeys = schema.foreignKeys
    .filter(({ inherited, pairs }) => !inherited && pairs.some(({ to }) => holders.includes(to)))
    .sort((a, b) => a.table.parents.length - b.table.parents.length);
  const held = holders.map(({ table, name }) => `(to_regclass(${literal(table.name)}), ${literal(name)})`).join(", ");
  const { views } = await findDependents(catalog, holders, true);
  const rows = await rowCounts(adoption, new Map([...groups].map(([table, columns]) => [table, anyOld(columns)])));
  return {
    summary: [
      `Replaces the old keys of ${keys.map(({ column }) => label(column)).join(", ")}, and every reference to them, with IDs from ${timeColumn}.`,
      `Rewrites ${rows} while readers and writers wait.`,
      ...install.summary,
    ],
    warnings: [
      LINKS,
      ...(await derivedValues(
        catalog,
        holders,
        views.map(({ oid }) => oid),
      )),
      ...old.warnings,
    ],
    seesAllRows: true,
    done: keys
      .map(({ column }) => `NOT EXISTS (SELECT FROM ${column.table.name} WHERE ${isOld(adoption, column)})`)
      .join(" AND "),
    statements: [
      ...install.statements,
      ...lockAll([
        ...tops,
        ...foreignKeys.flatMap(({ pairs }) => pairs.flatMap(({ from, to }) => [from.table.name, to.table.name])),
        ...views.filter(({ materialized }) => materialized).map(({ name }) => name),
      ]),
      ...holders.filter(isList).map((column) => {
        const name = identifier(column.name);
        const odd = `EXISTS (SELECT FROM ${column.table.name} WHERE array_ndims(${name}) > 1 OR array_lower(${name}, 1) <> 1)`;
        return fail(
          odd,
          `${label(column)} has an array that is nested or does not start at 1, and would lose its shape.`,
        );
      }),
      ...section(
        "Each old key, and its new one.",
        keys.flatMap((key, at) => [
          `CREATE TABLE ${mapOf(adoption, key)} (old bigint PRIMARY KEY, new bigint NOT NULL);`,
          `INSERT INTO ${mapOf(adoption, key)} SELECT ${identifier(key.column.name)}, ${vinFunction(adoption, "vin_id_at")}(${typeNumber(adoption, key)}, ${times[at]?.time}, ${identifier(key.column.name)}) FROM ${key.column.table.name} WHERE ${isOld(adoption, key.column)};`,
        ]),
      ),
      ...section("Without its foreign keys, nothing cascades and no row is checked twice.", [
        ...foreignKeys.map(dropForeignKey),
        fail(
          `EXISTS (SELECT FROM pg_constraint JOIN pg_attribute ON attrelid = confrelid AND attnum = ANY (confkey) WHERE (attrelid, attname) IN (${held}))`,
          "A foreign key has been added since this SQL was printed. Run vin adopt rewrite again.",
        ),
      ]),
      ...section(
        "The rows, with no trigger or rule firing.",
        withoutTriggers(
          tops,
          [...groups].map(([table, columns]) => {
            const set = columns.map((column) => `${identifier(column.name)} = ${rewritten(adoption, column)}`);
            return `UPDATE ${table.name} AS target SET ${set.join(", ")} WHERE ${anyOld(columns)};`;
          }),
        ),
      ),
      ...section("The foreign keys, as they were.", [
        ...foreignKeys.flatMap(addForeignKey),
        ...restoreNames(
          await partNames(
            catalog,
            tablesOf(holders).map(({ oid }) => oid),
          ),
        ),
      ]),
      ...section("What was made from the old keys.", [
        `DROP TABLE ${keys.map((key) => mapOf(adoption, key)).join(", ")};`,
        ...tops.map((name) => `ANALYZE ${name};`),
        // A view's own rows are those that its owner may see.
        "PERFORM set_config('row_security', vin_row_security, true);",
        ...refreshes(views),
      ]),
    ],
  };
}
