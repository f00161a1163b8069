// Columns that may hold keys, though no foreign key and no entry in `references` says whether they do.
import type { Adoption } from "../adoption.ts";
import { identifier, plain } from "../sql-text.ts";
import { allHolders, inheritedFrom, type Key } from "./keys.ts";
import { type Column, holdsIntegers, isNarrow, label, linksOf } from "./schema.ts";

export interface Suspect {
  readonly column: Column;
  /** The key that it is named after. */
  readonly named?: Key;
  /** Those that its values are found in. */
  readonly matched?: readonly Key[];
}

function undecided({ schema, keys }: Adoption): Column[] {
  const linked = linksOf(schema).flatMap(({ from, to }) => [from, to]);
  const known = new Set([
    ...allHolders(keys),
    ...schema.references.map(({ from }) => from),
    ...linked,
    ...linked.flatMap((column) => inheritedFrom(schema, column)),
  ]);
  const counts = (column: Column): boolean => Boolean(column.sequence || column.default?.includes("vin_next"));
  return schema.columns.filter(
    (column) =>
      holdsIntegers(column) && !known.has(column) && !counts(column) && inheritedFrom(schema, column).length === 0,
  );
}

/** A name in snake case, with each word in the singular as far as an ending shows it, between underscores. */
function stems(name: string): string {
  const snake = name.replace(/([a-z\d])([A-Z])/g, "$1_$2").toLowerCase();
  return `_${snake}_`.replace(/ies_/g, "y_").replace(/(?<=s|x|ch|sh)es_|(?<!s)s_/g, "_");
}

function byName({ keys }: Adoption, column: Column): Suspect[] {
  const name = stems(column.name);
  const isNamedAfter = ({ column: key }: Key): boolean => {
    const table = stems(key.table.bare);
    // Such as the id of users_history, which is made like users.
    if (key.name === column.name) return name !== "_id_" || stems(column.table.bare).includes(table);
    return (
      name
        .replace(/(.)id_$/, "$1_")
        .replace("__", "_")
        .includes(table) && !/_(count|num|total|max|min)_/.test(name)
    );
  };
  const named = keys.filter(isNamedAfter).sort((a, b) => b.column.table.bare.length - a.column.table.bare.length)[0];
  return named || /._(id|by|fk|ref|of)_$|^_(id|fk)_./.test(name) ? [{ column, named }] : [];
}

/** Those that are named like a reference, and could not hold a new key. */
export function narrowSuspects(adoption: Adoption): Suspect[] {
  return undecided(adoption).flatMap((column) => (isNarrow(column) ? byName(adoption, column) : []));
}

/** Those of any width that are named like a reference, or in a sample of whose values at least half are keys of one table. */
export async function allSuspects(adoption: Adoption): Promise<Suspect[]> {
  const { catalog, keys } = adoption;
  const suspects: Suspect[] = [];
  for (const column of undecided(adoption).filter(({ generated, table }) => !generated && table.kind !== "f")) {
    const name = identifier(column.name);
    const values = `SELECT ${column.baseType.endsWith("[]") ? `unnest(${name})` : name} FROM ${column.table.name}`;
    const sample = await catalog.attempt(() =>
      catalog.list(
        `SELECT DISTINCT value FROM (SELECT value FROM (${values}) AS every (value) WHERE value > 0 LIMIT 2000) AS first`,
      ),
    );
    const matched: Key[] = [];
    for (const key of keys) {
      const count = `SELECT count(*) FROM ${key.column.table.name} WHERE ${identifier(key.column.name)} = ANY ($1::bigint[])`;
      // What this role cannot read may hold anything.
      if (
        sample instanceof Error ||
        (sample.length > 0 && Number(await catalog.value(count, sample)) * 2 >= sample.length)
      )
        matched.push(key);
    }
    const [named] = byName(adoption, column);
    if (named || matched.length > 0) suspects.push({ column, ...named, matched });
  }
  return suspects;
}

/** Whether the name is that of the key or its table, or ends as a reference's does. */
function endsAsReference(column: Column, { column: key }: Key): boolean {
  const name = stems(column.name);
  return key.name === column.name || name === stems(key.table.bare) || /(id|fk|ref)_$/.test(name);
}

function lineFor({ schema, keys }: Adoption, { column, named, matched = [] }: Suspect): string {
  const tableOf = (key: Key): string => JSON.stringify(plain(key.column.table.name));
  const start = `  ${JSON.stringify(label(column))}:`;
  if (named && endsAsReference(column, named)) return `${start} ${tableOf(named)}, // or null, if it is no reference`;
  // Where the name leaves a doubt, as cardNumber does, the line is a comment, so that pasting it decides nothing.
  const open = `  //${start.slice(1)}`;
  if (named) return `${open} ${tableOf(named)} if it holds that table's keys, or else null`;
  const stem = stems(column.name).replace(/id_$/, "");
  const kind = schema.columns.find(
    ({ table, name }) => table === column.table && [`${stem}type_`, `${stem}kind_`].includes(stems(name)),
  );
  const key = matched[0] ?? (keys[0] as Key);
  const where = kind && `{ ${JSON.stringify(kind.name)}: ${JSON.stringify(key.type)} }`;
  if (where) return `${open} such as { table: ${tableOf(key)}, where: ${where} }, or null if it is no reference`;
  const tables =
    matched.length > 0
      ? `${matched.map(tableOf).join(" or ")}, whose keys its values match`
      : "the table that it refers to";
  return `${open} ${tables}, or null if it is no reference`;
}

/** What to tell the user of them, with lines to paste. */
export function aboutSuspects(adoption: Adoption, suspects: readonly Suspect[]): string[] {
  if (suspects.length === 0) return [];
  const list = suspects.map(({ column }) => label(column)).join(", ");
  return [
    [
      `These columns may hold keys, but have no foreign key: ${list}. Decide on each, in vin.config.ts:`,
      "export const references = {",
      ...suspects.map((suspect) => lineFor(adoption, suspect)),
      "};",
    ].join("\n"),
  ];
}
