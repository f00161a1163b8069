// The `references` export of the config module, which says what foreign keys do not.
import { identifier, literal, plain } from "../sql-text.ts";
import type { Catalog } from "./catalog.ts";
import { findTable, inheritedFrom, keyColumn } from "./keys.ts";
import { type Column, holdsIntegers, label, type Reference, type Schema } from "./schema.ts";

const FORMS = 'Give a table, null, { table, where: { column: value } }, or a list of those with a "where" each.';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export async function readReferences(catalog: Catalog, schema: Schema, given: unknown = {}): Promise<Reference[]> {
  if (!isRecord(given)) throw new Error('references is not an object. Write it as { "flights.pilot": "bees" }.');
  const references: Reference[] = [];
  for (const [name, value] of Object.entries(given)) {
    try {
      const from = findColumn(schema, name);
      const targets = [value].flat();
      if (targets.length === 0) throw new Error(FORMS);
      if (value === null) references.push({ from });
      else
        for (const target of targets)
          references.push(await reference(catalog, schema, from, target, targets.length > 1));
    } catch (error) {
      throw new Error(`In references, ${JSON.stringify(name)}: ${(error as Error).message}`);
    }
  }
  return references;
}

function findColumn(schema: Schema, name: string): Column {
  const column = schema.columns.find(
    (each) => label(each) === name || `${each.table.schema}.${each.table.bare}.${each.name}` === name,
  );
  if (!column) throw new Error("There is no such column. Write TABLE.COLUMN, or SCHEMA.TABLE.COLUMN outside public.");
  const [parent] = inheritedFrom(schema, column);
  if (parent) throw new Error(`This column comes from ${label(parent)}. Declare that one.`);
  return column;
}

async function reference(
  catalog: Catalog,
  schema: Schema,
  from: Column,
  target: unknown,
  isOneOfMany: boolean,
): Promise<Reference> {
  const { table, where = {}, ...rest } = isRecord(target) ? target : { table: target };
  const fits = isRecord(where) && Object.keys(rest).length === 0 && (!isOneOfMany || Object.keys(where).length > 0);
  if (typeof table !== "string" || !fits) throw new Error(FORMS);
  if (!holdsIntegers(from))
    throw new Error(`It is ${plain(from.type)}. Only integers, and arrays of them, can be declared.`);
  const conditions = Object.entries(where).map(([name, value]) => {
    if (!schema.columns.some((column) => column.table === from.table && column.name === name))
      throw new Error(`${plain(from.table.name)} has no column ${name}. Correct the "where".`);
    const values = [value].flat();
    if (
      values.length === 0 ||
      values.some((each) => each !== null && !/^(string|number|bigint|boolean)$/.test(typeof each))
    )
      throw new Error(`Give ${name} a string, a number, a boolean or null, or a list of those.`);
    const tests = values.map(
      (each) => `${identifier(name)} ${each === null ? "IS NULL" : `= ${literal(String(each))}`}`,
    );
    return `(${tests.join(" OR ")})`;
  });
  const when = conditions.join(" AND ") || undefined;
  // Postgres reads the values as it parses the query, and stops at the division before it checks any rights.
  const tried =
    when &&
    (await catalog.attempt(() => catalog.rows(`SELECT 1 / 0 FROM ${from.table.name} WHERE ${when}`), catalog.path));
  if (tried instanceof Error && /^(22P02|42883)$/.test(tried.code ?? ""))
    throw new Error(`${tried.message}. Correct the "where".`);
  return { from, to: keyColumn(schema, await findTable(catalog, schema, table)), when };
}
